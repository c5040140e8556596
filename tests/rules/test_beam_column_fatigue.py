"""A strut under a varying thrust and moment, whose moment is amplified by the secant formula at the factored load."""

from scipy.optimize import brentq

from parts import component
from rules import handbook_fatigue, handbook_static
from rules.cyclic_parts import all_checked, steel
from rules.numeric_parts import E, same, shape

SECTION = handbook_static.circle(30)
P_EULER = handbook_static.euler(SECTION.I_min, 1200, E)
THRUST, MOMENT = 1.2e4, 1.5e5
LINE = handbook_fatigue.Line(700, 0.8, 200)
CYCLE = {"force": {"from": "0 N", "to": f"{-THRUST} N"}, "moment": {"from": "0 N*mm", "to": f"{MOMENT} N*mm"}}


def strut(loads):
    geometry = shape("round_bar", diameter=30, length=1200)
    return component(geometry, loads, steel(700, 490), given={"Se": "200 MPa", "f": 0.8})


def stresses(n):
    """The direct and the bending stress at the loaded end of the cycle, under n times the loads."""
    return n * THRUST / SECTION.A, handbook_static.secant_moment(n * THRUST, n * MOMENT, P_EULER) / SECTION.Z


def goodman_usage(n, strength):
    """At the worse fibre. The axial part of the amplitude is raised by 1 / 0.85, and a compressive mean is harmless."""
    direct, bending = stresses(n)
    pushed = (bending + direct / 0.85) / 2 / strength
    pulled = abs(bending - direct / 0.85) / 2 / strength + max(bending - direct, 0) / 2 / 700
    return max(pushed, pulled)


def multiple_at_which(usage):
    return brentq(lambda n: usage(n) - 1, 0.01, 0.9999 * P_EULER / THRUST, xtol=1e-14)


def test_the_factors_in_fatigue_and_on_the_first_cycle_amplify_the_moment_at_the_factored_load():
    (by_rule,) = all_checked([strut(CYCLE)])
    assert by_rule["fatigue.goodman"].factor == same(multiple_at_which(lambda n: goodman_usage(n, 200)))
    assert by_rule["first_cycle.von_mises"].factor == same(multiple_at_which(lambda n: sum(stresses(n)) / 490))


def test_a_spectrum_is_amplified_as_a_single_cycle_is():
    (by_rule,) = all_checked([strut({"blocks": [CYCLE | {"cycles": 2e4}]})])
    expected = multiple_at_which(lambda n: goodman_usage(n, LINE.strength(2e4)))
    assert by_rule["fatigue.goodman"].factor == same(expected)


def test_a_thrust_beyond_the_euler_load_fails_in_fatigue_however_small_the_moment():
    loads = {"force": f"{-1.5 * P_EULER} N", "moment": {"min": "0 N*m", "max": "1 N*m"}, "cycles": 1e4}
    (by_rule,) = all_checked([strut(loads)])
    assert [by_rule[rule].status for rule in ("fatigue.goodman", "first_cycle.von_mises", "life.miner")] == ["fail"] * 3
