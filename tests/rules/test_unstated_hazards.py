"""Input that leaves a real hazard out of one check, because it was stated only for another."""

import math

import pytest

from parts import check_of, checked, codes
from rules.numeric_parts import IRON

POINT = {"type": "stress_state"}
LIMIT = {"Se": "250 MPa"}
ENDLESS = {"id": "running", "sx": {"min": "-160 MPa", "max": "160 MPa"}}


def starts(amplitude):
    return {"id": "start", "sx": {"mean": "0 MPa", "amplitude": f"{amplitude} MPa"}, "cycles": 10}


@pytest.mark.parametrize(("amplitude", "is_doubted"), [(300, True), (240, False)])
def test_an_endless_life_is_a_caveat_where_another_case_exceeds_the_endurance_limit(amplitude, is_doubted):
    result = checked(POINT, [starts(amplitude), ENDLESS], given=LIMIT)
    assert ("endurance_limit_exceeded" in codes(check_of(result, "fatigue.goodman", "running"))) == is_doubted
    assert ("endurance_limit_exceeded" in [caveat.code for caveat in result.caveats]) == is_doubted


def test_a_free_end_does_not_stiffen_a_cylinder_against_external_pressure():
    def factor(**lengths):
        vessel = {"type": "cylinder", "outer_diameter": "2 m", "thickness": "6 mm", **lengths}
        return check_of(checked(vessel, {"pressure": "-0.1 MPa"}), "buckling.local").factor

    # The critical pressure of a short cylinder falls as one over its length.
    assert factor(length="3 m", effective_length_factor=2) == pytest.approx(factor(length="3 m") / 2)
    assert factor(length="3 m", effective_length_factor=0.5) == pytest.approx(factor(length="3 m"))


def test_a_brittle_shaft_ruptures_at_a_notch_for_which_only_kf_is_given():
    def factor(**given):
        segment = {"length": "400 mm", "diameter": "40 mm", **given}
        shaft = {"type": "shaft", "segments": [segment], "bearings": ["0 mm", "400 mm"]}
        result = checked(shaft, {"forces": [{"at": "200 mm", "y": "1 kN"}]}, IRON, fatigue={"rotating": False})
        return check_of(result, "rupture.modified_mohr").factor

    assert factor(given={"Kf": 3}) == pytest.approx(factor() / 3)


@pytest.mark.parametrize(("given", "is_doubted"), [({"Kf": 3}, True), ({"Kf": 3, "Kt": 3}, False)])
def test_a_brittle_bar_with_only_kf_given_says_that_rupture_takes_no_notch(given, is_doubted):
    result = checked({"type": "round_bar", "diameter": "20 mm"}, {"force": "1 kN"}, IRON, given=given)
    assert ("notch_not_assessed" in codes(check_of(result, "rupture.modified_mohr"))) == is_doubted


def test_the_longest_safe_length_is_never_rounded_up():
    # A flat with no length: M_cr = pi sqrt(E I_y G J) / L must be three times the moment.
    second_moment, torsion_constant = 150 * 6**3 / 12, 150 * 6**3 * (1 / 3 - 0.21 * 0.04)
    length = math.pi * (207000 * second_moment * 207000 / 2.584 * torsion_constant) ** 0.5 / 9e6
    result = checked({"type": "rectangular_bar", "width": "150 mm", "thickness": "6 mm"}, {"moment": "3000 N*m"})
    assert f"L_safe of {int(10 * length) / 10} mm" in check_of(result, "buckling.lateral").notes[0].text
