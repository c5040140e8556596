"""A shaft's keyseats and necks: the factors that a segment gives, and a short thin segment as a groove."""

import pytest

from parts import codes, refusal
from rules import handbook_fatigue
from rules import handbook_notches as book
from rules.cyclic_parts import TURNING, steel
from rules.handbook_static import circle
from rules.numeric_parts import INSIDE, IRON, IRON_SUT, OUTSIDE, checks, mm, same, shaft, values

RUPTURE, GOODMAN = "rupture.modified_mohr", "fatigue.goodman"
SECTION = circle(20)
SHOULDER_KT, SHOULDER_KTS = (book.charted("round", "shoulder", load, 30, 20, 2) for load in ("bending", "torsion"))
Q, QS = handbook_fatigue.neuber(700, 2), handbook_fatigue.neuber(700, 2, torsion=True)
SHOULDER_KF, SHOULDER_KFS = 1 + Q * (SHOULDER_KT - 1), 1 + QS * (SHOULDER_KTS - 1)
TORQUE = [(0, 400, 1e4)]


def turning(part, **more):
    return part | {"material": steel(), "fatigue": TURNING} | more


def keyed_in_the_middle(given, **more):
    """The gear sits half way along its segment, far from any shoulder."""
    segments = [(10, 20), (380, 20, {"given": given}), (10, 20)]
    return turning(shaft(segments, (0, 400), [(200, 1e3, 0)], TORQUE), **more)


def keyed_at_a_shoulder(given, radius=2, **more):
    segments = [(100, 20, {"given": given}), (300, 30)]
    return turning(shaft(segments, (0, 400), [(150, 800, 0)], TORQUE, fillet_radius=mm(radius)), **more)


def notch_factors(parts):
    return [values(check, "x", "Kf", "Kfs") for check in checks(GOODMAN, parts)]


def test_a_segments_factors_hold_all_along_it_and_count_in_full_unless_a_sensitivity_is_given():
    cases = [
        ({"Kt": 2.14, "Kts": 3}, (2.14, 3)),
        ({"Kt": 2.14, "Kts": 3, "q": 0.5, "qs": 0.25}, (1.57, 1.5)),
        ({"Kf": 1.9, "Kfs": 2.2}, (1.9, 2.2)),
        ({"Kt": 2.14, "Kts": 3, "Kf": 1.9, "Kfs": 2.2}, (1.9, 2.2)),
    ]
    assert notch_factors([keyed_in_the_middle(given) for given, _ in cases]) == [same((200, *K)) for _, K in cases]


def test_a_keyseat_counts_in_full_even_in_cast_iron():
    part = keyed_in_the_middle({"Kt": 2.14, "Kts": 3}, material="ASTM 30 gray iron")
    assert values(checks("fatigue.smith_dolan", [part])[0], "Kf", "Kfs") == same((2.14, 3))


def test_at_a_shoulder_each_factor_is_the_larger_of_the_segments_and_the_shoulders():
    mild, harsh = {"Kf": 1.1, "Kfs": 1.1}, {"Kf": 1.1, "Kfs": 2.6}
    assert notch_factors([keyed_at_a_shoulder(given) for given in (mild, harsh, {"Kt": 1.1, "Kts": 1.1})]) == [
        same((100, SHOULDER_KF, Kfs)) for Kfs in (SHOULDER_KFS, 2.6, SHOULDER_KFS)
    ]
    givens = [{"Kt": 1.1, "Kts": 3}, {"Kt": 3, "Kts": 1.1}]
    brittle = checks(RUPTURE, [keyed_at_a_shoulder(given, material=IRON) for given in givens])
    assert [values(check, "Kt", "Kts") for check in brittle] == [same((SHOULDER_KT, 3)), same((3, SHOULDER_KTS))]


def test_a_keyseats_sensitivity_does_not_soften_the_shoulder_beside_it():
    given = {"Kt": 2, "Kts": 2, "q": 0.1, "qs": 0.1}
    assert notch_factors([keyed_at_a_shoulder(given)]) == [same((100, SHOULDER_KF, SHOULDER_KFS))]


def test_a_segments_factors_stand_in_for_a_shoulder_that_is_off_the_table():
    assert notch_factors([keyed_at_a_shoulder({"Kf": 4, "Kfs": 3}, radius=0.001)]) == [same((100, 4, 3))]


def test_a_pass_says_when_a_segments_factor_stands_for_a_shoulder_that_is_not_known():
    givens = [{"Kf": 1.2, "Kfs": 1.2}, {"Kt": 1.2, "Kts": 1.2}]
    parts = [keyed_at_a_shoulder(given, radius=radius) for radius in (0.001, 2) for given in givens]
    noted = [
        "shoulder_not_assessed" in codes(check) for check in checks(GOODMAN, [*parts, keyed_in_the_middle(givens[0])])
    ]
    assert noted == [True, True, False, False, False]


def test_a_components_factors_replace_a_shoulders_but_never_lower_a_segments():
    mild = {"Kf": 1.1, "Kfs": 1.2}
    parts = [keyed_at_a_shoulder({"Kf": 1}) | {"given": mild}]
    parts += [keyed_in_the_middle({"Kt": 2.14, "Kts": 3}) | {"given": given} for given in (mild, {"Kt": 1.1, "Kts": 4})]
    assert notch_factors(parts) == [same((100, 1.1, 1.2)), same((200, 2.14, 3)), same((200, 2.14, 4))]


def test_a_segment_that_gives_a_factor_for_bending_alone_is_told_so():
    givens = [{"Kt": 2}, {"Kf": 2}, {"Kt": 2, "Kts": 1}]
    keyed = checks(GOODMAN, [keyed_in_the_middle(given) for given in givens])
    assert ["no_shear_concentration" in codes(check) for check in keyed] == [True, True, False]


@pytest.mark.parametrize("name", ["Kt", "Kts", "Kf", "Kfs"])
def test_a_segments_factor_may_be_one_but_no_less(name):
    assert notch_factors([keyed_in_the_middle({name: 1})]) == [same((200, 1, 1))]
    assert name in refusal(keyed_in_the_middle({name: INSIDE}))


def necked(neck, radius, load, left=30, right=30):
    """`neck` lists the lengths of its segments. The moment and the torque are the same all along it."""
    segments = [(200, left), *((length, 20) for length in neck), (200, right)]
    end = 400 + sum(neck)
    loads = {"bending": ([(50, 200, 0), (end - 50, 200, 0)], ()), "torsion": ((), [(0, end, 1e4)])}[load]
    return shaft(segments, (0, end), *loads, material=IRON, fillet_radius=mm(radius))


def concentrations(parts, load):
    nominal = 1e4 / (SECTION.Z if load == "bending" else SECTION.Zt)
    return [IRON_SUT / check.factor / nominal for check in checks(RUPTURE, parts)]


@pytest.mark.parametrize("load", ["bending", "torsion"])
def test_a_neck_goes_from_a_u_groove_to_a_shoulder_as_it_lengthens(load):
    groove, shoulder = (book.charted("round", notch, load, 30, 20, 1) for notch in ("groove", "shoulder"))
    cases = [
        (necked([2], 1, load), groove),
        (necked([2], 5, load), groove),  # no larger radius fits in it
        (necked([4], 1, load), shoulder + (groove - shoulder) / 2**0.75),
        (necked([1, 3], 1, load), book.neck(load, 30, 20, 1, length=4)),
        (necked([10 * INSIDE], 1, load), book.neck(load, 30, 20, 1, length=10 * INSIDE)),
        (necked([10 * OUTSIDE], 1, load), shoulder),
    ]
    assert concentrations([part for part, _ in cases], load) == same([Kt for _, Kt in cases])


@pytest.mark.parametrize("load", ["bending", "torsion"])
def test_each_end_of_a_neck_takes_its_own_step_and_a_short_step_on_the_way_down_is_no_neck(load):
    parts = [necked([3], 1, load, left=21, right=26), necked([3], 1, load, left=26, right=21)]
    parts += [necked([3], 1, load, left=26, right=20)]
    expected = [book.neck(load, 26, 20, 1, length=3)] * 2 + [book.charted("round", "shoulder", load, 26, 20, 1)]
    assert concentrations(parts, load) == same(expected)


def test_in_fatigue_a_neck_has_the_sensitivity_of_a_groove_of_its_capped_radius():
    fatigue = [TURNING | {"notch_method": method} for method in ("neuber", "heywood")]
    parts = [turning(necked([length], 5, "bending"), fatigue=how) for how in fatigue for length in (2, 20)]
    groove = book.charted("round", "groove", "bending", 30, 20, 1)
    shoulder = book.charted("round", "shoulder", "bending", 30, 20, 5)
    assert [check.values["Kf"] for check in checks(GOODMAN, parts)] == same(
        [
            1 + handbook_fatigue.neuber(700, 1) * (groove - 1),
            1 + handbook_fatigue.neuber(700, 5) * (shoulder - 1),
            handbook_fatigue.heywood(groove, 700, 1, "groove"),
            handbook_fatigue.heywood(shoulder, 700, 5, "shoulder"),
        ]
    )
