"""Limit loads: a part that does not harden is stretched until the load that it takes stops rising.

Deflections are taken as small, as limit analysis does. Plates are in plane stress, where they are weakest.
"""

import numpy as np

from crosscheck.models import calculix, plane
from crosscheck.models.bricks import face_forces
from crosscheck.models.calculix import ELASTIC_MODULUS, X, Y, Z
from crosscheck.models.cracks import Crack, one_crack_outline, strip_outline, two_cracks_outline
from crosscheck.models.prisms import sweep
from crosscheck.models.triangles import Corner, Focus, Sizes, fill

YIELD_STRENGTH = 400.0
YIELD_STRAIN = YIELD_STRENGTH / ELASTIC_MODULUS
# The load has levelled off once the last fifth of the travel adds less than this share of it.
LEVEL = 0.002


def levelled_load(cards, *, moves, load_of_reactions, node_count):
    """Moves nodes along x by the distances in `moves`, and returns the load at which the reactions level off."""
    output = calculix.run(
        [
            *cards,
            *["*STEP, INC=200", "*STATIC", "0.02, 1, 1e-6, 0.1", "*BOUNDARY"],
            *(f"{node + 1}, 1, 1, {calculix.number(distance)}" for node, distance in moves.items()),
            *["*NODE PRINT, NSET=NALL", "RF", "*END STEP"],
        ]
    )
    tables = calculix.printed_vectors(output, heading="forces", node_count=node_count)
    loads = [load_of_reactions(reactions) for reactions in tables]
    assert abs(loads[-1] - loads[-3]) < LEVEL * loads[-1], f"the load is still changing: {loads[-3:]}"
    return loads[-1]


def limit_multiple(mesh, *, cards, forces, travel, read_along=X):
    """The multiple of `forces` at which the part flows.

    A load cannot be pushed past its limit, so a displacement is prescribed instead: the mean of the loaded nodes'
    displacements, weighted by their forces. Its reaction has the same pattern as the forces.
    """
    control = len(mesh.points)
    weights = forces / np.abs(forces).sum()
    terms = [(node, direction, weights[node, direction]) for node, direction in np.argwhere(weights)]
    terms.sort(key=lambda term: (term[1] != read_along, -abs(term[2])))
    pattern = forces[:, read_along]
    return levelled_load(
        [
            *calculix.node_cards(np.concatenate([mesh.points, mesh.points[:1]])),
            *cards,
            *calculix.equation_cards([*terms, (control, X, -1)]),
        ],
        moves={control: travel},
        load_of_reactions=lambda reactions: reactions[:control, read_along] @ pattern / (pattern @ pattern),
        node_count=control + 1,
    )


def plate_limit(mesh, *, supports, stress, travel):
    """The multiple of a stress, `stress(y)`, on the far end."""
    # A linear stress would make the loaded end yield before the section is fully plastic, so that end stays elastic.
    at_loaded_end = mesh.points[mesh.elements, X].mean(axis=1) > 0.7 * mesh.length
    rest = mesh.elements[~at_loaded_end]
    cards = [
        *calculix.element_cards(rest, element_type="CPS6"),
        *calculix.element_cards(mesh.elements[at_loaded_end], element_type="CPS6", name="GRIP", first=len(rest)),
        *calculix.material_cards(yield_strength=YIELD_STRENGTH, thickness=plane.SHEET_THICKNESS),
        *calculix.material_cards(name="GRIP", thickness=plane.SHEET_THICKNESS),
        *calculix.support_cards(supports),
    ]
    forces = plane.end_forces(mesh, stress) * plane.SHEET_THICKNESS
    return limit_multiple(mesh, cards=cards, forces=forces, travel=travel)


def cracked_plate_limit(refinement, *, outline, crack, width, stress, held_across, other_foci=()):
    ligament = abs(crack.far_side - crack.tip)
    foci = [Focus(x=0, y=crack.tip, size=crack.scale / 30), Focus(x=0, y=crack.tip, size=ligament / 3, reach=ligament)]
    mesh = fill(outline, Sizes(foci=[*foci, *other_foci], largest=width / 2, refinement=refinement, growth=0.8))
    supports = [(crack.ligament_nodes(mesh), X), (mesh.nodes_at(**held_across), Y)]
    return plate_limit(mesh, supports=supports, stress=stress, travel=12 * YIELD_STRAIN * width)


def centre_crack_limit(refinement, *, width, crack_length):
    """The remote stress at collapse."""
    crack = Crack(mouth=0, tip=crack_length / 2, far_side=width / 2)
    outline = strip_outline(bottom=0, top=width / 2, length=1.5 * width, tip=crack.tip)
    return cracked_plate_limit(
        refinement, outline=outline, crack=crack, width=width, stress=lambda y: 1, held_across={"y": 0}
    )


def edge_crack_limit(refinement, *, width, crack_length, tension, bending):
    """The multiple of these two remote stresses at collapse. A positive bending stress opens the crack."""
    crack = Crack(mouth=width / 2, tip=width / 2 - crack_length, far_side=-width / 2)
    return cracked_plate_limit(
        refinement,
        outline=strip_outline(bottom=-width / 2, top=width / 2, length=2 * width, tip=crack.tip),
        crack=crack,
        width=width,
        stress=lambda y: tension + bending * 2 * y / width,
        held_across={"x": 0, "y": -width / 2},
    )


def cracked_hole_limit(refinement, *, width, hole_diameter, crack_length, cracks):
    """The remote stress at collapse."""
    radius = hole_diameter / 2
    crack = Crack(mouth=radius, tip=radius + crack_length, far_side=width / 2)
    beside_hole = width / 2 - radius
    uncracked_side = Focus(x=0, y=-radius - beside_hole / 2, size=beside_hole / 3, reach=beside_hole / 2)
    outline_of = one_crack_outline if cracks == 1 else two_cracks_outline
    return cracked_plate_limit(
        refinement,
        outline=outline_of(width=width, radius=radius, tip=crack.tip, length=2 * width),
        crack=crack,
        width=width,
        stress=lambda y: 1,
        held_across={"x": 0, "y": -width / 2} if cracks == 1 else {"y": 0},
        other_foci=[uncracked_side] if cracks == 1 else [],
    )


def rectangle(*, length, bottom, top, size, refinement):
    outline = [Corner(0, bottom), Corner(length, bottom), Corner(length, top), Corner(0, top)]
    return fill(outline, Sizes(foci=[], largest=size, refinement=refinement))


def flat_bar_limit(refinement, *, width, tension, bending):
    """The multiple of these two stresses at which a plain bar collapses."""
    mesh = rectangle(length=1.5 * width, bottom=-width / 2, top=width / 2, size=width / 4, refinement=refinement)
    return plate_limit(
        mesh,
        supports=[(mesh.nodes_at(x=0), X), (mesh.nodes_at(x=0, y=-width / 2), Y)],
        stress=lambda y: tension + bending * 2 * y / width,
        travel=12 * YIELD_STRAIN * width,
    )


def quarter_slice(refinement, *, outer, inner):
    """A quarter of a thin slice from a long round bar or tube, whose axis is x."""
    inside = [Corner(0, inner, centre=(0, 0)), Corner(inner, 0)] if inner else [Corner(0, 0)]
    size = min(outer / 5, (outer - inner) / 2)
    section = fill(
        [*inside, Corner(outer, 0, centre=(0, 0)), Corner(0, outer)],
        Sizes(foci=[], largest=size, refinement=refinement),
    )
    prisms = sweep(section, layers=1)
    points = np.column_stack([prisms.share * size, section.points[prisms.flat_node]])
    return calculix.Mesh(points=points, elements=prisms.elements)


def slice_cards(mesh, supports):
    return [
        *calculix.element_cards(mesh.elements, element_type="C3D15"),
        *calculix.material_cards(yield_strength=YIELD_STRENGTH),
        *calculix.support_cards([(mesh.nodes_at(x=0), X), (mesh.nodes_at(z=0), Z), *supports]),
    ]


def round_bar_limit_moment(refinement, *, diameter, bore):
    """One face of the slice is turned against the other."""
    mesh = quarter_slice(refinement, outer=diameter / 2, inner=bore / 2)
    neutral_plane = mesh.nodes_at(y=0)
    turned = np.setdiff1d(mesh.nodes_at(x=mesh.length), neutral_plane)
    heights = mesh.points[turned, Y]
    turn = 20 * YIELD_STRAIN * mesh.length / (diameter / 2)
    return levelled_load(
        [*calculix.node_cards(mesh.points), *slice_cards(mesh, [(neutral_plane, X), (neutral_plane[:1], Y)])],
        moves=dict(zip(turned, turn * heights, strict=True)),
        load_of_reactions=lambda reactions: 4 * reactions[turned, X] @ heights,
        node_count=len(mesh.points),
    )


def cylinder_limit_pressure(refinement, *, outer_diameter, thickness, ends):
    outer, inner = outer_diameter / 2, outer_diameter / 2 - thickness
    mesh = quarter_slice(refinement, outer=outer, inner=inner)
    bore = np.flatnonzero(np.isclose(np.hypot(mesh.points[:, Y], mesh.points[:, Z]), inner))
    forces = face_forces(mesh, bore, traction=lambda y, z: (0, y / inner, z / inner))
    # The planes of symmetry take these forces, which would otherwise be read as pressure.
    forces[mesh.nodes_at(y=0), Y] = forces[mesh.nodes_at(z=0), Z] = 0
    cards = slice_cards(mesh, [(mesh.nodes_at(y=0), Y)])
    # The cut face stays plane, so the thrust on a closed end can act at any one of its nodes.
    *followers, leader = mesh.nodes_at(x=mesh.length)
    for node in followers:
        cards += calculix.equation_cards([(node, X, 1), (leader, X, -1)])
    forces[leader, X] = np.pi * inner**2 / 4 if ends == "closed" else 0
    travel = 5 * YIELD_STRAIN * outer**2 / inner
    return limit_multiple(mesh, cards=cards, forces=forces, travel=travel, read_along=Y)
