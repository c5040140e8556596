"""Formulas that no built-in rule uses on a built-in geometry, and that a project's own definitions may."""

from math import pi, sqrt

import designcheck
from parts import check_of, codes, component
from rules.handbook_static import circle
from rules.numeric_parts import INSIDE, KIC, OUTSIDE, loading, same, shape

ROUND = shape("round_bar", diameter=20)


def own_check(formula, part):
    """The check of a project's rule whose factor is the formula."""
    rule = {"id": "house.rule", "title": "House rule", "factor": formula}
    data = {"rules": [rule], "components": [part | {"required": {"house": 1}}]}
    return check_of(designcheck.check_data(data).components[0], "house.rule")


def shouldered(D, bar=ROUND):
    return component(bar, loading(force=1e3), notch=shape("shoulder", large_diameter=D, radius=1.25))


def test_the_form_of_the_handbooks_fits_takes_a_projects_own_coefficients():
    """Here h / r = 4 and 2 h / D = 1 / 3."""
    assert own_check("cubic(fit(1, 2, 3), 3, 18, 81)", shouldered(30)).factor == same(17 + 1 + 2 + 3)
    assert own_check("cubic(0.5, 0, 0, 0)", shouldered(30)).factor == 1


def test_that_form_holds_for_a_solid_bar_up_to_twice_its_size():
    parts = [shouldered(40 * INSIDE), shouldered(40 * OUTSIDE), shouldered(30, ROUND | {"bore": "5 mm"})]
    assert [own_check("cubic(2, 1, 0, 0)", part).status for part in parts] == ["pass", "incomplete", "incomplete"]


def test_a_withdrawn_coefficient_has_no_value_and_says_what_to_use():
    check = own_check("C1_b", shouldered(30))
    assert (check.status, "Use Kt or Kts" in check.notes[0].text) == ("incomplete", True)


def test_the_von_mises_stress_can_be_asked_for_anywhere_on_a_round_rim():
    section = circle(20)
    loads = loading(
        force=10 * section.A, moment=50 * section.Z, torque=5 * section.Zt, shear_force=25 * section.A_shear
    )
    assert own_check("on_rim(0.6, 0.8) / MPa", component(ROUND, loads)).factor == same(sqrt(40**2 + 3 * 25**2))


def test_a_projects_vessel_with_no_radius_leaks_through_a_flat_wall_and_says_so():
    wall = {
        "id": "wall",
        "title": "Wall",
        "dimensions": {"thickness": {"symbol": "t", "kind": "length"}},
        "loads": {"stress": {"symbol": "S_wall", "kind": "stress"}},
        "let": {"S_hoop": "S_wall"},
    }
    part = component(shape("wall", thickness=10), loading(stress=200), required={"leak_before_break": 1})
    (check,) = designcheck.check_data({"geometries": [wall], "components": [part]}).components[0].checks
    assert check.values["c_c"] == same(1000 * (KIC / 200) ** 2 / pi)
    assert "flat_wall_assumed" in codes(check)
