"""Paris' law flatters a short crack, so a cracked part is also checked for fatigue as if it had none."""

import pytest

from parts import check_of, component
from rules.cyclic_parts import MACHINED, steel
from rules.numeric_parts import INSIDE, caveats, loading, results, rules_run, same, shape

RULES = ("fatigue.goodman", "first_cycle.von_mises", "life.miner")
MATERIAL = steel(fracture_toughness="60 MPa*m^0.5", paris={"C": "1e-11 m/cycle", "m": 3, "K_unit": "MPa*m^0.5"})
PLATE = {"width": 40, "thickness": 10}
ELLIPSE = PLATE | {"crack_depth": 1, "crack_length": 2}
PULL, BEND = {"force": (0, 1.6e5)}, {"force": (0, 6e4), "moment": (-6e5, 2e5)}
ON_EDGE, ON_FACE = shape("rectangular_bar", **PLATE), shape("rectangular_bar", width=10, thickness=40)
# The cracked part and its loads, then the same part with no crack and the same loads, as that one states them.
TWINS = {
    "centre": (shape("center_cracked_plate", **PLATE, crack_length=4), PULL, {"geometry": ON_EDGE}),
    "edge": (shape("edge_cracked_plate", **PLATE, crack_length=4), BEND, {"geometry": ON_EDGE}),
    "embedded": (shape("embedded_cracked_plate", **ELLIPSE), PULL, {"geometry": ON_EDGE}),
    "surface": (shape("surface_cracked_plate", **ELLIPSE), {"moment": (-2.5e5, 2e5)}, {"geometry": ON_FACE}),
    "hole": (
        shape("cracked_hole", **PLATE, hole_diameter=8, crack_length=1, cracks=1),
        {"force": (0, 7e4)},
        {"geometry": ON_EDGE, "notch": shape("hole", diameter=8)},
    ),
    "ring": (
        shape("cracked_round_bar", diameter=25, crack_depth=1),
        {"force": (0, 4e4), "moment": (-3e5, 2e5), "torque": (0, 2e5)},
        {"geometry": shape("round_bar", diameter=25)},
    ),
    "bend specimen": (
        shape("three_point_bend", **PLATE, span=160, crack_length=4),
        {"force": (0, 3e4)},
        {"geometry": ON_EDGE, "loads": [{"id": "service", "cycles": 1e4, **loading(moment=(0, 3e4 * 40))}]},
    ),
}


def cycled(geometry, loads, fatigue=MACHINED):
    return component(geometry, loading(**loads) | {"cycles": 1e4}, MATERIAL, fatigue=fatigue)


@pytest.mark.parametrize("name", TWINS)
def test_a_cracked_part_tires_as_the_same_part_with_no_crack_does(name):
    geometry, loads, without_crack = TWINS[name]
    part = cycled(geometry, loads)
    cracked, whole = results([part, part | without_crack])
    expected = [check_of(whole, rule).factor for rule in RULES]
    assert None not in expected
    assert [check_of(cracked, rule).factor for rule in RULES] == same(expected)


def test_a_cracked_hole_takes_heywoods_constant_for_a_hole():
    geometry, loads, without_crack = TWINS["hole"]
    part = cycled(geometry, loads, fatigue=MACHINED | {"notch_method": "heywood"})
    cracked, whole = (check_of(result, RULES[0]) for result in results([part, part | without_crack]))
    assert cracked.factor == same(whole.factor)


def test_without_fatigue_data_a_long_crack_is_left_to_paris_law_and_a_short_one_is_incomplete():
    plates = [shape("edge_cracked_plate", **PLATE, crack_length=a) for a in (0.5, 0.5 * INSIDE)]
    long, short = results([cycled(plate, {"force": (0, 1e4)}, fatigue={}) for plate in plates])
    assert (long.status, rules_run(long) & set(RULES)) == ("pass", {"first_cycle.von_mises"})
    assert "fatigue_not_assessed" in caveats(long)
    assert [check_of(short, rule).status for rule in RULES] == ["incomplete", "pass", "incomplete"]


def test_a_failure_in_fatigue_stands_however_long_the_crack():
    (result,) = results([cycled(shape("edge_cracked_plate", **PLATE, crack_length=2), {"force": (-1.8e5, 1.8e5)})])
    assert check_of(result, "fatigue.goodman").status == "fail"


@pytest.mark.parametrize(("behaviour", "rule"), [("ductile", "fatigue.goodman"), ("brittle", "fatigue.smith_dolan")])
def test_a_thick_cracked_cylinder_tires_at_its_bore_as_a_whole_one_does(behaviour, rule):
    sizes = {"outer_diameter": 112, "thickness": 10}
    shapes = [shape("cracked_cylinder", **sizes, crack_length=2), shape("cylinder", **sizes)]
    material = {"material": MATERIAL | {"behaviour": behaviour}}
    cracked, whole = results([cycled(geometry, {"pressure": (0, 30)}) | material for geometry in shapes])
    assert check_of(cracked, rule).values["sa"] == same(check_of(whole, rule).values["sa"])
