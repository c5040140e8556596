import math
from statistics import NormalDist

import numpy as np
import pytest

from designcheck.studies.curves import fatigue
from designcheck.studies.curves.densities import densities
from parts import STEEL, component

POINT = {"type": "stress_state"}
GIVEN = {"Se": "200 MPa", "f": 0.9}
CYCLE = {"sx": {"mean": "100 MPa", "amplitude": "80 MPa"}}


@pytest.mark.parametrize(
    ("method", "usage"),
    [
        ("goodman", lambda mean, amplitude: amplitude / 200 + mean / 700),
        ("soderberg", lambda mean, amplitude: amplitude / 200 + mean / 500),
        ("gerber", lambda mean, amplitude: amplitude / 200 + (mean / 700) ** 2),
        ("asme_elliptic", lambda mean, amplitude: (amplitude / 200) ** 2 + (mean / 500) ** 2),
    ],
)
def test_the_haigh_diagram_shows_the_criterion_that_ran(assess, swept, method, usage):
    one = assess(component(POINT, CYCLE, given=GIVEN, methods={"fatigue": method}))
    found = swept(fatigue.haigh, one, f"fatigue.{method}", ())
    (limit,) = found.limits.values()
    assert usage(*np.array(limit)) == pytest.approx(1)
    assert found.load_line.operating == pytest.approx((100, 80))


def test_the_sn_line_falls_from_f_sut_to_the_endurance_limit(assess, swept):
    found = swept(fatigue.stress_life, assess(component(POINT, CYCLE, given=GIVEN)), "fatigue.goodman")
    assert np.interp([1e3, 10**4.5, 1e6, 1e9], *found.strength) == pytest.approx([630, math.sqrt(630 * 200), 200, 200])
    assert found.applied.y == pytest.approx([80 / (1 - 100 / 700)])


def test_the_blocks_of_a_spectrum_are_shown_with_their_repeats(assess, swept):
    blocks = [
        {"cycles": cycles, "sx": {"mean": "0 MPa", "amplitude": f"{amplitude} MPa"}}
        for cycles, amplitude in ((100, 300), (5000, 220))
    ]
    one = assess(component(POINT, {"blocks": blocks, "repeats": 3}, given=GIVEN))
    assert swept(fatigue.stress_life, one, "life.miner").applied == ([300, 15000], [300, 220])
    assert swept(fatigue.haigh, one, "fatigue.goodman", ()).cycles == ([0, 0], [300, 220])


def two_blocks(larger):
    blocks = [{"cycles": 1000, "sx": {"mean": "0 MPa", "amplitude": f"{size} MPa"}} for size in (larger, 150)]
    return component(POINT, {"blocks": blocks}, given=GIVEN)


@pytest.mark.parametrize("rule", ["life.miner", "fatigue.goodman"])
def test_the_sn_line_goes_on_under_the_limit_at_haibachs_slope_once_a_cycle_exceeds_it(assess, swept, plots, rule):
    assessment = assess(two_blocks(larger=300))
    lives, stresses = swept(fatigue.stress_life, assessment, rule).once_damaged
    slope = 3 / math.log10(630 / 200)
    assert stresses[0] == 200
    assert lives == pytest.approx([1e6 * (200 / stress) ** (2 * slope - 1) for stress in stresses])
    assert "Haibach" in plots(assessment, rule)["S-N line"]


def test_a_spectrum_that_stays_under_the_limit_has_no_haibach_line(assess, plots):
    assert "Haibach" not in plots(assess(two_blocks(larger=190)), "life.miner")["S-N line"]


def test_the_swing_between_blocks_is_among_the_cycles_that_are_plotted(assess, swept):
    blocks = [{"cycles": 10, "sx": {"mean": f"{mean} MPa", "amplitude": "50 MPa"}} for mean in (250, -250)]
    assessment = assess(component(POINT, {"blocks": blocks, "repeats": 3}, given=GIVEN))
    counts, stresses = swept(fatigue.stress_life, assessment, "life.miner").applied
    assert counts == [27, 27, 3]
    assert stresses == pytest.approx([50 / (1 - 250 / 700), 50, 300])


def test_many_cycles_are_counted_at_or_above_each_stress(assess, swept):
    blocks = [{"cycles": 10, "sx": {"mean": "0 MPa", "amplitude": f"{400 - at} MPa"}} for at in range(30)]
    found = swept(fatigue.stress_life, assess(component(POINT, {"blocks": blocks}, given=GIVEN)), "life.miner")
    assert found.cumulative
    assert found.applied.x == pytest.approx([10 * (401 - stress) for stress in found.applied.y])


def test_a_given_fatigue_strength_has_no_sn_line(assess, plots):
    one = assess(component(POINT, CYCLE, given=GIVEN | {"Sf": "250 MPa"}))
    assert list(plots(one, "fatigue.goodman")) == ["Haigh diagram"]


def normal(mean, sd):
    return {"distribution": "normal", "mean": f"{mean} MPa", "sd": f"{sd} MPa"}


def test_normal_stress_and_strength_have_normal_densities(assess, origin):
    steel = STEEL | {"yield_strength": normal(500, 30)}
    one = assess(component(POINT, {"sx": normal(300, 40)}, steel, required={"reliability": 0.999}))
    found = densities(*origin(one, "reliability.interference"))
    for curve, exact in ((found.capacity, NormalDist(500, 30)), (found.spread, NormalDist(300, 40))):
        assert curve.y == pytest.approx([exact.pdf(x) for x in curve.x], abs=0.01 * exact.pdf(exact.mean))


def test_a_strength_that_is_not_random_is_one_value(assess, origin):
    one = assess(component(POINT, {"sx": normal(300, 40)}, required={"reliability": 0.999}))
    assert densities(*origin(one, "reliability.interference")).capacity == 500


def test_a_limit_state_that_does_not_separate_shows_its_factor(assess, plots):
    steel = STEEL | {"ultimate_strength": normal(700, 40)}
    one = assess(component(POINT, CYCLE, steel, given=GIVEN, required={"reliability": 0.999}))
    assert list(plots(one, "reliability.interference")) == ["Density of the safety factor"]
