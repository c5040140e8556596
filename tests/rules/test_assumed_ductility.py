"""A material that states neither its elongation nor its behaviour may be too brittle to shed a notch's stress."""

import pytest

from parts import codes, component
from rules import handbook_notches
from rules.handbook_static import circle, von_mises
from rules.numeric_parts import INSIDE, OUTSIDE, caveats, checks, loading, results, same, shaft, shape

MISES = "yield.von_mises"
UNKNOWN = {"yield_strength": "500 MPa"}
ROUND, SECTION = shape("round_bar", diameter=20), circle(20)
GROOVE = shape("groove", large_diameter=30, radius=0.4)


def pulled(stress, material=UNKNOWN, **more):
    return component(ROUND, loading(force=stress * SECTION.A), material, **more)


def test_a_pass_says_that_it_rests_on_an_assumed_ductility():
    materials = [UNKNOWN, UNKNOWN | {"elongation": "10 %"}, UNKNOWN | {"behaviour": "ductile"}]
    passes = results([pulled(100, material) for material in materials])
    assert [(result.status, "ductility_assumed" in caveats(result)) for result in passes] == [
        ("pass", True),
        ("pass", False),
        ("pass", False),
    ]


@pytest.mark.parametrize("method", ["von_mises", "tresca", "coulomb_mohr"])
def test_yield_is_incomplete_where_it_would_pass_but_the_notch_would_yield(method):
    Kt, Kts = (handbook_notches.charted("round", "groove", load, 30, 20, 0.4) for load in ("bending", "torsion"))
    stress = 500 / (Kt**2 + 3 * Kts**2) ** 0.5

    def grooved(multiple):
        loads = loading(moment=multiple * stress * SECTION.Z, torque=multiple * stress * SECTION.Zt)
        return component(ROUND, loads, UNKNOWN, notch=GROOVE, methods={"yield": method})

    elastic, yielding, overloaded = checks(f"yield.{method}", [grooved(size) for size in (INSIDE, OUTSIDE, 3)])
    assert [elastic.status, yielding.status, overloaded.status] == ["pass", "incomplete", "fail"]
    assert "elongation" in yielding.notes[0].text


def test_a_given_concentration_counts_and_an_unknown_one_is_never_taken_as_harmless():
    off_the_table = shape("groove", large_diameter=90, radius=1)
    biaxial = 500 / von_mises(2, 1, 0) / 3
    parts = [pulled(200, given={"Kt": Kt}) for Kt in (2.5 * INSIDE, 2.5 * OUTSIDE)] + [pulled(1, notch=off_the_table)]
    for side in (INSIDE, OUTSIDE):
        parts.append(component("stress_state", loading(sy=2 * biaxial, sz=biaxial), UNKNOWN, given={"Kt": 3 * side}))
    assert [check.status for check in checks(MISES, parts)] == [
        "pass",
        "incomplete",
        "incomplete",
        "pass",
        "incomplete",
    ]


def test_a_shoulder_that_would_yield_counts_although_another_station_has_the_highest_nominal_stress():
    layout = ([(140, 20), (20, 30), (240, 20)], (0, 400), [(250, 1500, 0)], (), UNKNOWN)
    sharp, blunt = checks(MISES, [shaft(*layout, fillet_radius=radius) for radius in ("0.05 mm", "3 mm")])
    assert (sharp.status, blunt.status, blunt.values["x"]) == ("incomplete", "pass", 250)


def test_a_steel_under_1000_mpa_and_a_material_that_states_its_ductility_are_exempt():
    materials = [
        {"class": "steel", "yield_strength": "998 MPa"},
        {"yield_strength": "998 MPa", "elongation": "5 %"},
        {"class": "steel", "yield_strength": "1000 MPa"},
        {"class": "titanium", "yield_strength": "998 MPa"},
    ]
    mild, stated, hard, titanium = checks(MISES, [pulled(499, material, notch=GROOVE) for material in materials])
    assert (mild.factor, stated.factor, hard.status, titanium.status) == (same(2), same(2), "incomplete", "incomplete")
    assert "ductility_assumed" in codes(mild)
