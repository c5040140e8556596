"""The peak stress at a hole across a round bar or tube, from an eighth of the bar.

The bar lies along x and the hole along z. A moment bends the bar in the plane of the hole, which is the worst case.
"""

import numpy as np

from crosscheck.models import calculix
from crosscheck.models.bricks import face_forces
from crosscheck.models.calculix import Mesh, X, Y, Z
from crosscheck.models.notches import pierced_outline
from crosscheck.models.prisms import sweep
from crosscheck.models.triangles import Focus, Sizes, fill

# The directions held on the planes x = 0, y = 0 and z = 0: one on a plane of symmetry, two on one of antisymmetry.
HELD_DIRECTIONS = {
    "tension": {"x": [X], "y": [Y], "z": [Z]},
    "bending": {"x": [X], "y": [Y], "z": [X, Y]},
    "torsion": {"x": [Y, Z], "y": [X, Z], "z": [X, Y]},
}


def angle_round(plan_y, *, radius, hole_radius, plan_width, last_angle):
    """Wraps the plan round a circle. Out to the hole's edge y keeps its value, so that the hole stays a cylinder."""
    at_hole = np.arcsin(np.minimum(plan_y, hole_radius) / radius)
    beyond = np.maximum(plan_y - hole_radius, 0)
    span = plan_width - hole_radius
    # A parabola carries on at the same slope, so the elements are not kinked.
    slope = 1 / np.sqrt(radius**2 - hole_radius**2)
    return at_hole + slope * beyond + (last_angle - at_hole - slope * span) * (beyond / span) ** 2


def bar_mesh(refinement, *, diameter, bore, hole_diameter):
    """A plan of the bar with its hole is swept from the bore, or from the plane z = 0, out to the surface."""
    radius, hole_radius = diameter / 2, hole_diameter / 2
    plan_width = np.pi / 2 * (bore / 2 or radius)
    hole = Focus(x=0, y=0, size=hole_radius / 8, reach=hole_radius)
    plan = fill(
        pierced_outline(half_width=plan_width, radius=hole_radius, length=1.25 * diameter),
        Sizes(foci=[hole], largest=diameter / 6, refinement=refinement, growth=0.4),
    )
    prisms = sweep(plan, layers=(4 if bore else 6) * refinement)
    x, plan_y = plan.points[prisms.flat_node].T
    wrap = {"hole_radius": hole_radius, "plan_width": plan_width}
    if bore:
        # The layers are thinnest at the two surfaces, near which the peak lies.
        layer_radius = bore / 2 + (radius - bore / 2) * (prisms.share - 0.06 * np.sin(2 * np.pi * prisms.share))
        angle = angle_round(plan_y, radius=layer_radius, last_angle=np.pi / 2, **wrap)
        y, z = layer_radius * np.sin(angle), layer_radius * np.cos(angle)
    else:
        # The last 2 degrees are left off, where the elements would collapse. They hold 0.002 % of the area.
        angle = angle_round(plan_y, radius=radius, last_angle=np.radians(88), **wrap)
        # The peak lies a little way down the hole, so the layers start at a fraction of its radius and then grow.
        thickening = 4 * radius / hole_radius
        depth = (thickening ** (1 - prisms.share) - 1) / (thickening - 1)
        y, z = radius * np.sin(angle), radius * np.cos(angle) * (1 - depth)
    return Mesh(points=np.column_stack([x, y, z]), elements=prisms.elements)


def gross_kt(refinement, *, diameter, bore, hole_diameter, load):
    """The peak principal stress at the hole, over the peak stress in the same bar with no hole."""
    mesh = bar_mesh(refinement, diameter=diameter, bore=bore, hole_diameter=hole_diameter)
    radius = diameter / 2
    traction = {
        "tension": lambda y, z: (1, 0, 0),
        "bending": lambda y, z: (z / radius, 0, 0),
        "torsion": lambda y, z: (0, -z / radius, y / radius),
    }[load]
    supports = [
        (mesh.nodes_at(**{axis: 0}), direction)
        for axis, directions in HELD_DIRECTIONS[load].items()
        for direction in directions
    ]
    output = calculix.run(
        [
            *calculix.node_cards(mesh.points),
            *calculix.element_cards(mesh.elements, element_type="C3D15"),
            *calculix.material_cards(),
            *calculix.support_cards(supports),
            *calculix.static_step_cards(face_forces(mesh, mesh.nodes_at(x=mesh.length), traction=traction)),
        ]
    )
    tensors = calculix.nodal_stresses(output, node_count=len(mesh.points))
    return calculix.largest_principal(tensors[mesh.points[:, X] < hole_diameter]).max()
