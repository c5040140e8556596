"""Stress concentration. No shoulder or groove lies on the grid of the table that designcheck interpolates."""

import math
from functools import partial

from crosscheck.comparison import Comparison, Family
from crosscheck.models import cross_holes, notches
from crosscheck.product import declared_error, in_mm, reported

KT = Family(title="Kt at shoulders, grooves and holes", higher_is_safe=True, mesh_error=0.01)
CROSS_HOLE_KT = Family(title="Kt at a cross hole, on the gross section", higher_is_safe=True, mesh_error=0.02)

SMALL = 40
PROFILES = {"shoulder": notches.shoulder, "groove": notches.groove}
REVERSED_LOADS = {
    "tension": {"force": {"min": "-10 kN", "max": "10 kN"}},
    "bending": {"moment": {"min": "-100 N*m", "max": "100 N*m"}},
    "torsion": {"torque": {"min": "-100 N*m", "max": "100 N*m"}},
}
# The same loads in N and N mm.
LOAD_SIZES = {"tension": 1e4, "bending": 1e5, "torsion": 1e5}
# Pairs of D/d and r/d, from a sharp notch in a low step to a gentle one in a high step.
PROPORTIONS = [(1.027, 0.0028), (1.08, 0.12), (1.25, 0.012), (1.6, 0.04), (1.85, 0.005), (1.85, 0.38)]
QUICK = {
    ("round", "shoulder", "tension", 1.25),
    ("round", "shoulder", "torsion", 1.027),
    ("round", "groove", "bending", 1.6),
    ("flat", "shoulder", "tension", 1.25),
    ("flat", "groove", "bending", 1.08),
}


def reported_kt(*, geometry, load, loads=None, **more):
    return reported(
        "Kts" if load == "torsion" else "Kt",
        rule="fatigue.goodman",
        geometry=geometry,
        loads=loads or REVERSED_LOADS[load],
        fatigue={"finish": "machined", "rotating": False},
        **more,
    )


def stepped_bar(*, bar, notch, load, step_ratio, radius_ratio):
    large, radius = SMALL * step_ratio, SMALL * radius_ratio
    if bar == "round":
        model = notches.round_kt
        geometry = {"type": "round_bar", **in_mm(diameter=SMALL)}
        notch_sizes = in_mm(large_diameter=large, radius=radius)
    else:
        model = notches.flat_kt
        geometry = {"type": "rectangular_bar", **in_mm(width=SMALL, thickness=10)}
        notch_sizes = in_mm(large_width=large, radius=radius)
    return Comparison(
        name=f"{bar.capitalize()} {notch} in {load}, D/d {step_ratio}, r/d {radius_ratio}",
        family=KT,
        model=partial(model, profile=PROFILES[notch](small=SMALL, large=large, radius=radius), load=load),
        product=partial(reported_kt, geometry=geometry, load=load, notch={"type": notch, **notch_sizes}),
        most_over_safe=0.03,
        quick=(bar, notch, load, step_ratio) in QUICK,
    )


def stepped_bars():
    """Each load takes every other pair of proportions, and the next load takes the rest, to save time."""
    loads_of = {"round": ["tension", "bending", "torsion"], "flat": ["tension", "bending"]}
    return [
        stepped_bar(bar=bar, notch=notch, load=load, step_ratio=step_ratio, radius_ratio=radius_ratio)
        for bar, loads in loads_of.items()
        for notch in PROFILES
        for turn, load in enumerate(loads)
        for step_ratio, radius_ratio in PROPORTIONS[turn % 2 :: 2]
    ]


def thin_segment(*, load, large, length, radius, quick=False):
    """A short length of a shaft that is thinner than both its neighbours."""
    neighbour = in_mm(length=200, diameter=large)
    geometry = {
        "type": "shaft",
        "segments": [neighbour, in_mm(length=length, diameter=SMALL), neighbour],
        "bearings": ["0 mm", f"{400 + length} mm"],
        **in_mm(fillet_radius=radius),
    }
    loads = {
        "bending": {"forces": [{"at": "190 mm", "y": {"min": "-1 kN", "max": "1 kN"}}]},
        "torsion": {"torques": [{"from": "0 mm", "to": "400 mm", **REVERSED_LOADS["torsion"]}]},
    }[load]
    profile = notches.groove(small=SMALL, large=large, radius=radius, flat_bottom=length - 2 * radius)
    return Comparison(
        name=f"Thin segment in {load}, D/d {large / SMALL:g}, r/d {radius / SMALL:g}, l/d {length / SMALL:g}",
        family=KT,
        model=partial(notches.round_kt, profile=profile, load=load),
        product=partial(reported_kt, geometry=geometry, load=load, loads=loads),
        most_over_safe=0.15,  # the rule is a bound
        quick=quick,
    )


def flat_hole(*, diameter, quick=False):
    geometry = {"type": "rectangular_bar", **in_mm(width=100, thickness=10)}
    notch = {"type": "hole", **in_mm(diameter=diameter)}
    return Comparison(
        name=f"Hole in a flat bar in tension, d/w {diameter / 100:g}",
        family=KT,
        model=partial(notches.hole_kt, width=100, diameter=diameter),
        product=partial(reported_kt, geometry=geometry, load="tension", notch=notch),
        most_over_safe=0.03,
        quick=quick,
        declared_error=declared_error("Kt_tension", geometry="rectangular_bar", notch="hole"),
    )


def reported_gross_kt(*, bore, hole_diameter, load):
    """designcheck's Kt is on a net section of its own choice, so this takes the stress amplitude that results."""
    peak_stress = reported(
        "sa",
        rule="fatigue.goodman",
        geometry={"type": "round_bar", **in_mm(diameter=SMALL, bore=bore)},
        loads=REVERSED_LOADS[load],
        notch={"type": "hole", **in_mm(diameter=hole_diameter)},
        given={"Se": "200 MPa", "q": 1, "qs": 1},
    )
    section_modulus = math.pi * (SMALL**4 - bore**4) / (32 * SMALL)
    section = {
        "tension": math.pi * (SMALL**2 - bore**2) / 4,
        "bending": section_modulus,
        "torsion": 2 * section_modulus,
    }
    return peak_stress / (LOAD_SIZES[load] / section[load])


def cross_hole(*, bore, hole_diameter, load):
    sizes = {"bore": bore, "hole_diameter": hole_diameter, "load": load}
    return Comparison(
        name=f"Cross hole in {load}, hole/D {hole_diameter / SMALL:g}, bore/D {bore / SMALL:g}",
        family=CROSS_HOLE_KT,
        model=partial(cross_holes.gross_kt, diameter=SMALL, **sizes),
        product=partial(reported_gross_kt, **sizes),
        most_over_safe=0.15,
        declared_error=declared_error(f"Ktg_{load}", geometry="round_bar", notch="hole"),
    )


COMPARISONS = [
    *stepped_bars(),
    thin_segment(load="bending", large=50, length=3, radius=1, quick=True),
    thin_segment(load="bending", large=44, length=2, radius=0.2),
    thin_segment(load="bending", large=72, length=8, radius=0.5),
    thin_segment(load="bending", large=72, length=19, radius=5),
    thin_segment(load="bending", large=50, length=21, radius=1),
    thin_segment(load="torsion", large=50, length=3, radius=1),
    thin_segment(load="torsion", large=72, length=8, radius=0.5),
    flat_hole(diameter=10),
    flat_hole(diameter=30, quick=True),
    flat_hole(diameter=50),
    flat_hole(diameter=70),
    flat_hole(diameter=90),
    *(
        cross_hole(bore=bore, hole_diameter=hole_diameter, load=load)
        for load in REVERSED_LOADS
        for bore, hole_diameter in [(0, 4), (0, 15), (30, 10), (32, 4)]
    ),
]
