"""The factor on the loads at which a part that does not harden collapses."""

from functools import partial

from crosscheck.comparison import Comparison, Family
from crosscheck.models import collapse
from crosscheck.product import in_mm, reported

PLAIN = Family(title="Limit-load factor with no crack", higher_is_safe=False, mesh_error=0.01)
# A cracked plate flows in thin bands, which no mesh resolves. Its load comes down in step with the element size.
CRACKED = Family(
    title="Limit-load factor with a crack", higher_is_safe=False, mesh_error=0.02, change_if_extrapolated=0.05
)

WIDTH, THICKNESS = 100, 10
PLATE = in_mm(width=WIDTH, thickness=THICKNESS)
STRESS = 100


def reported_factor(geometry, loads):
    return partial(
        reported, "factor", rule="limit_load.plastic", geometry=geometry, loads=loads, required={"limit_load": 1}
    )


def flat_bar(*, tension, bending):
    loads = {"force": f"{tension * WIDTH * THICKNESS} N", "moment": f"{bending * THICKNESS * WIDTH**2 / 6} N*mm"}
    return Comparison(
        name=f"Flat bar, {tension} MPa of tension and {bending} MPa of bending",
        family=PLAIN,
        model=partial(collapse.flat_bar_limit, width=WIDTH, tension=tension, bending=bending),
        product=reported_factor({"type": "rectangular_bar", **PLATE}, loads),
        most_over_safe=0.02,
    )


def round_bar(*, bore, quick=False):
    return Comparison(
        name=f"Round bar in bending, bore/D {bore / 40:g}",
        family=PLAIN,
        model=lambda refinement: collapse.round_bar_limit_moment(refinement, diameter=40, bore=bore) / 1e6,
        product=reported_factor({"type": "round_bar", **in_mm(diameter=40, bore=bore)}, {"moment": "1 kN*m"}),
        most_over_safe=0.02,
        quick=quick,
    )


def cylinder(*, thickness, ends, quick=False):
    sizes = {"outer_diameter": 200, "thickness": thickness}
    return Comparison(
        name=f"Cylinder with {ends} ends, t/D {thickness / 200:g}",
        family=PLAIN,
        model=lambda refinement: collapse.cylinder_limit_pressure(refinement, ends=ends, **sizes) / 100,
        product=reported_factor({"type": "cylinder", **in_mm(**sizes), "ends": ends}, {"pressure": "100 MPa"}),
        most_over_safe=0.05,
        quick=quick,
    )


def edge_crack(*, crack_length, tension, bending):
    return Comparison(
        name=f"Edge crack, a/W {crack_length / WIDTH:g}, {tension} MPa of tension and {bending} MPa of bending",
        family=CRACKED,
        model=partial(
            collapse.edge_crack_limit, width=WIDTH, crack_length=crack_length, tension=tension, bending=bending
        ),
        product=reported_factor(
            {"type": "edge_cracked_plate", **PLATE, **in_mm(crack_length=crack_length)},
            {"stress": f"{tension} MPa", "bending_stress": f"{bending} MPa"},
        ),
        most_over_safe=0.12,  # designcheck takes no credit for the constraint that the crack gives its ligament
    )


def cracked_hole(*, hole_diameter, crack_length, count, quick=False):
    sizes = {"hole_diameter": hole_diameter, "crack_length": crack_length}
    cracks_in_words = "One crack" if count == 1 else "Two cracks"
    return Comparison(
        name=f"{cracks_in_words} at a hole, D/W {hole_diameter / WIDTH:g}, a/W {crack_length / WIDTH:g}",
        family=CRACKED,
        model=lambda refinement: collapse.cracked_hole_limit(refinement, width=WIDTH, cracks=count, **sizes) / STRESS,
        product=reported_factor(
            {"type": "cracked_hole", **PLATE, **in_mm(**sizes), "cracks": count}, {"stress": f"{STRESS} MPa"}
        ),
        most_over_safe=0.12,
        quick=quick,
    )


COMPARISONS = [
    flat_bar(tension=0, bending=100),
    flat_bar(tension=100, bending=150),
    round_bar(bore=0, quick=True),
    round_bar(bore=30),
    cylinder(thickness=50, ends="closed", quick=True),
    cylinder(thickness=50, ends="open"),
    cylinder(thickness=20, ends="open"),
    edge_crack(crack_length=40, tension=100, bending=0),
    edge_crack(crack_length=40, tension=0, bending=100),
    cracked_hole(hole_diameter=50, crack_length=18, count=1),
    cracked_hole(hole_diameter=20, crack_length=25, count=1, quick=True),
    cracked_hole(hole_diameter=50, crack_length=5, count=1),
    cracked_hole(hole_diameter=30, crack_length=10, count=2),
]
