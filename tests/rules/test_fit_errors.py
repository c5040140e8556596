"""A pass by less than the known error of a fit behind it says so. The errors are those seen against finite elements."""

import pytest

from parts import codes, component
from rules.numeric_parts import IRON, checks, loading, shape

RUPTURE, LEFM = "rupture.modified_mohr", "fracture.lefm"
ROUND, FLAT = shape("round_bar", diameter=20), shape("rectangular_bar", width=20, thickness=6)
HOLE = shape("hole", diameter=4)
THIN_WEB = shape("i_beam", depth=300, flange_width=60, flange_thickness=30, web_thickness=2, length=3000)
RING = shape("cracked_round_bar", diameter=100, crack_depth=20)
EDGE = shape("edge_cracked_plate", width=100, thickness=50, crack_length=40)
AT_HOLE = shape("cracked_hole", width=300, thickness=50, hole_diameter=40, crack_length=40, cracks=2)
# By fit: a part that rests on it, the rule that does, and its error.
FITS = {
    "hole in a strip": (component(FLAT, loading(force=1e3), IRON, notch=HOLE), RUPTURE, 0.015),
    "cross hole, tension": (component(ROUND, loading(force=1e3), IRON, notch=HOLE), RUPTURE, 0.05),
    "cross hole, bending": (component(ROUND, loading(moment=1e4), IRON, notch=HOLE), RUPTURE, 0.1),
    "cross hole, torsion": (component(ROUND, loading(torque=1e4), IRON, notch=HOLE), RUPTURE, 0.1),
    "thin web": (component(THIN_WEB, loading(moment=1e6)), "buckling.lateral", 0.1),
    "ring crack": (component(RING, loading(force=1e4)), LEFM, 0.035),
    "edge crack in bending": (component(EDGE, loading(moment=1e4)), LEFM, 0.025),
    "crack at a hole": (component(AT_HOLE, loading(force=1e3)), LEFM, 0.025),
}


def is_doubted(check, error):
    return any(note.code == "within_fit_error" and f"up to {100 * error:g} %" in note.text for note in check.notes)


@pytest.mark.parametrize("name", FITS)
def test_only_a_pass_within_the_error_of_a_fit_carries_a_caveat(name):
    part, rule, error = FITS[name]
    (plain,) = checks(rule, [part])
    margins = [-0.001, 0.001, 0.995 * error, 1.005 * error]
    mode = rule.partition(".")[0]
    thinner = checks(rule, [part | {"required": {mode: plain.factor / (1 + margin)}} for margin in margins])
    assert [check.status for check in thinner] == ["fail", "pass", "pass", "pass"]
    assert [is_doubted(check, error) for check in thinner] == [False, True, True, False]


def test_a_fit_for_a_load_that_is_absent_draws_no_caveat():
    part, rule, _ = FITS["cross hole, tension"]
    (plain,) = checks(rule, [part])
    (check,) = checks(rule, [part | {"required": {"rupture": plain.factor / 1.07}}])
    assert [note.text for note in check.notes if note.code == "within_fit_error"] == []


def test_a_given_factor_takes_the_fits_error_with_it():
    part = component(FLAT, loading(force=1e3), IRON, notch=HOLE, given={"Kt": 2})
    (check,) = checks(RUPTURE, [part | {"required": {"rupture": 0.999 * 200 * 96 / 2e3}}])
    assert (check.status, codes(check)) == ("pass", [])
