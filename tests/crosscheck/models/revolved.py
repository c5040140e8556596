"""A round part under a force, a moment or a torque, from a mesh of its section: x is the axis and y the radius.

CalculiX's axisymmetric elements neither bend nor twist, so the section is swept into a thin wedge of solids. In an
elastic body of revolution each displacement varies round the axis in a known way: not at all under a force or a
torque, and as the cosine or sine of the angle under a moment. Equations tie the wedge's nodes in that way to one
amplitude for each node of the section. The wedge stands 45 degrees from the plane of bending, where the sine and the
cosine weigh the same, as they do over a whole turn.
"""

import numpy as np

from crosscheck.models import calculix
from crosscheck.models.plane import Solution
from crosscheck.models.prisms import sweep
from crosscheck.models.triangles import edge_forces

AXIAL, RADIAL, HOOP = 0, 1, 2
WEDGE_ANGLE = np.radians(1)
# A pinhole along the axis, as a share of the radius, keeps the wedge's elements from collapsing there.
PINHOLE = 1e-3


def variation(load, angle):
    """The axial, radial and hoop displacement for a unit amplitude, at an angle from the middle of the wedge."""
    cosine, sine = np.cos(np.pi / 4 + angle), np.sin(np.pi / 4 + angle)
    return {"tension": (1, 1, 0), "bending": (cosine, cosine, sine), "torsion": (0, 0, 1)}[load]


def tie_cards(*, node, amplitude_node, angle, load):
    cosine, sine = np.cos(angle), np.sin(angle)
    to_cartesian = np.array([[1, 0, 0], [0, cosine, -sine], [0, sine, cosine]])
    cards = []
    for direction, weights in enumerate(to_cartesian * variation(load, angle)):
        terms = [(amplitude_node, amplitude, -weight) for amplitude, weight in enumerate(weights) if weight]
        if terms:
            cards += calculix.equation_cards([(node, direction, 1), *terms])
        else:
            cards += calculix.support_cards([([node], direction)])
    return cards


def end_forces(mesh, load):
    """The wedge's share of a force of 1 N, or of a moment or torque of 1 N mm, on the far end."""
    nodes = mesh.nodes_at(x=mesh.length)
    radius = mesh.points[nodes, 1].max()
    forces = np.zeros((len(mesh.points), 3))
    if load == "tension":
        forces[:, AXIAL] = edge_forces(mesh, nodes, lambda r: r * WEDGE_ANGLE / (np.pi * radius**2))
    elif load == "bending":
        # The stress and the displacement both go as the cosine, whose square is a half at the wedge.
        forces[:, AXIAL] = edge_forces(mesh, nodes, lambda r: r**2 * WEDGE_ANGLE / 2 / (np.pi * radius**4 / 4))
    else:
        forces[:, HOOP] = edge_forces(mesh, nodes, lambda r: r**2 * WEDGE_ANGLE / (np.pi * radius**4 / 2))
    return forces


def supports_of(load, held_nodes):
    if load == "torsion":
        return [(held_nodes, HOOP)]
    against_drifting_sideways = [(held_nodes[:1], RADIAL)] if load == "bending" else []
    return [(held_nodes, AXIAL), *against_drifting_sideways]


def in_plane_of_bending(tensors):
    """From the middle of the wedge to the plane of bending, where the cosine is 1 and the sine is 0."""
    goes_as_cosine = np.array([[1, 1, 0], [1, 1, 0], [0, 0, 1]])
    return tensors * goes_as_cosine / np.cos(np.pi / 4)


def solve(mesh, *, load, held_nodes):
    """The amplitudes under a unit load. `held_nodes` lie on a cross-section that stays plane and does not turn."""
    wedge = sweep(mesh, layers=1)
    angles = (wedge.share - 0.5) * WEDGE_ANGLE
    x, radius = mesh.points[wedge.flat_node].T
    # The section's nodes come first. They belong to no element, and only carry the amplitudes.
    count = len(mesh.points)
    points = np.concatenate(
        [np.pad(mesh.points, ((0, 0), (0, 1))), np.column_stack([x, radius * np.cos(angles), radius * np.sin(angles)])]
    )
    cards = [
        *calculix.node_cards(points),
        *calculix.element_cards(count + wedge.elements, element_type="C3D15"),
        *calculix.material_cards(),
        *calculix.support_cards(supports_of(load, held_nodes)),
    ]
    for node, (amplitude_node, angle) in enumerate(zip(wedge.flat_node, angles, strict=True), start=count):
        cards += tie_cards(node=node, amplitude_node=amplitude_node, angle=angle, load=load)
    output = calculix.run([*cards, *calculix.static_step_cards(end_forces(mesh, load))])

    tensors = np.zeros((count, 3, 3))
    in_middle = angles == 0
    tensors[wedge.flat_node[in_middle]] = calculix.nodal_stresses(output, node_count=len(points))[count:][in_middle]
    return Solution(
        displacements=calculix.printed_vectors(output, heading="displacements", node_count=len(points))[-1][:count],
        principal_stresses=calculix.largest_principal(in_plane_of_bending(tensors) if load == "bending" else tensors),
    )
