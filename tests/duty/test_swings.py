"""The cycles that lie between blocks, and between load cases, do damage too."""

import math
import random

import pytest
import yaml

import designcheck
from duty.by_hand import (
    GIVEN,
    POINT,
    SY,
    between,
    damage,
    in_step,
    rainflow,
    worst_cycle,
    written_out,
)
from parts import STEEL, TOUGH_STEEL, check_of, checked, codes, component

PARIS = TOUGH_STEEL | {"paris": {"C": "1e-11 m/cycle", "m": 3, "K_unit": "MPa*m^0.5"}}
CRACK = {"type": "generic_crack", "crack_size": "1 mm", "geometry_factor": 1.1}
APART = [(40, 150, 300), (25, -300, -150)]  # count, low, high: neither block alone reaches Se


def point(loads, **more):
    return checked(POINT, loads, STEEL, given=GIVEN, **more)


def life(result, load_case=None):
    return check_of(result, "life.miner", load_case).factor


def spectrum(blocks, load="sx", repeats=100):
    return {"blocks": [{"cycles": count, load: between(low, high)} for count, low, high in blocks], "repeats": repeats}


def counted_in_full(blocks, scale=1):
    return [(1, [(scale * high,), (scale * low,)]) for high, low in rainflow(written_out(blocks))]


def random_blocks(seed, levels):
    """Few levels, so that blocks often share an end, repeat or are steady. The first and last level are reached."""
    draw = random.Random(seed)
    blocks = [(draw.randint(1, 6), *sorted(draw.sample(levels, 2))) for _ in range(draw.randint(1, 5))]
    blocks += [(1, levels[0], draw.choice(levels[:-1])), (2, draw.choice(levels[1:]), levels[-1])]
    draw.shuffle(blocks)
    return blocks


def test_the_largest_swing_may_lie_between_the_blocks():
    counted = [(39, [(150,), (300,)]), (24, [(-300,), (-150,)]), (1, [(-300,), (300,)])]
    assert life(point(spectrum(APART))) == pytest.approx(1 / (100 * damage(counted)))


@pytest.mark.parametrize("seed", range(15))
def test_blocks_do_the_damage_of_their_every_reversal_counted_by_rainflow(seed):
    blocks = random_blocks(seed, range(-300, 301, 100))
    assert life(point(spectrum(blocks))) == pytest.approx(1 / (100 * damage(counted_in_full(blocks))))


def test_the_fatigue_factor_of_a_spectrum_is_the_multiple_that_uses_up_its_life():
    multiple = check_of(point(spectrum(APART, repeats=10_000)), "fatigue.goodman").factor
    assert 10_000 * damage(counted_in_full(APART, scale=multiple)) == pytest.approx(1)


@pytest.mark.parametrize("seed", range(4))
def test_blocks_and_the_same_loads_as_a_history_get_the_same_factors(write, seed):
    blocks = random_blocks(seed, range(-300, 301, 100))
    write("gauge.txt", "\n".join(map(str, written_out(blocks))))
    history = {"history": {"file": "gauge.txt", "as": "sx", "unit": "MPa"}, "repeats": 100}
    path = write("part.yaml", yaml.safe_dump(component(POINT, history, STEEL, given=GIVEN)))
    of_history = {check.rule: check.factor for check in designcheck.check(path).components[0].checks}
    assert {check.rule: check.factor for check in point(spectrum(blocks)).checks} == pytest.approx(of_history)


def test_steady_blocks_at_different_levels_make_a_cycle():
    result = point({"blocks": [{"cycles": 1, "sx": "300 MPa"}, {"cycles": 1, "sx": "-300 MPa"}], "repeats": 1000})
    assert life(result) == pytest.approx(1 / damage([(1000, [(300,), (-300,)])]))


def test_a_steady_load_beside_the_blocks_acts_in_their_swing():
    counted = [(count, [(high[0], 0, 30), (low[0], 0, 30)]) for count, (high, low) in counted_in_full(APART)]
    assert life(point(spectrum(APART) | {"txy": "30 MPa"})) == pytest.approx(1 / (100 * damage(counted)))


def two_loads(*blocks):
    return point({"blocks": [{"cycles": count, "sx": sx, "sy": sy} for count, sx, sy in blocks], "repeats": 100})


def test_where_several_loads_change_one_cycle_takes_each_through_its_whole_range():
    result = two_loads((40, in_step(100, 250), in_step(0, 50)), (25, in_step(-200, -100), in_step(-80, 0)))
    stated = [(40, [(100, 0), (250, 50)]), (25, [(-200, -80), (-100, 0)])]
    assert life(result) == pytest.approx(1 / (100 * damage([*stated, (1, worst_cycle((-200, 250), (-80, 50)))])))


def test_no_swing_is_added_where_a_block_of_unstated_phase_spans_it():
    result = two_loads((3, between(-200, 250), between(-80, 50)), (25, in_step(0, 100), in_step(40, 0)))
    counted = [(3, worst_cycle((-200, 250), (-80, 50))), (25, [(0, 40), (100, 0)])]
    assert life(result) == pytest.approx(1 / (100 * damage(counted)))


def test_a_block_in_step_that_spans_the_swing_gives_up_one_cycle_to_its_worst_pairing():
    """The second block pulls the loads in opposite ways, so the first one's phase need not hold between them."""
    result = two_loads((3, in_step(-250, 250), in_step(-80, 80)), (25, in_step(-100, 100), in_step(80, -80)))
    counted = [(2, [(-250, -80), (250, 80)]), (25, [(-100, 80), (100, -80)]), (1, [(-250, 80), (250, -80)])]
    assert life(result) == pytest.approx(1 / (100 * damage(counted)))


def test_blocks_in_proportion_to_one_that_spans_them_get_no_swing():
    result = two_loads((3, in_step(-250, 250), in_step(-80, 80)), (25, in_step(0, 125), in_step(0, 40)))
    counted = [(3, [(-250, -80), (250, 80)]), (25, [(0, 0), (125, 40)])]
    assert life(result) == pytest.approx(1 / (100 * damage(counted)))


def test_a_swing_is_no_load_in_a_static_check():
    """The swing pairs sx = 300 with sy = -300, which never act together."""
    result = two_loads((40, between(0, 300), "0 MPa"), (25, "0 MPa", between(-300, 0)))
    for rule in ("yield.von_mises", "first_cycle.von_mises"):
        assert check_of(result, rule).factor == pytest.approx(SY / 300)


def cases_of(blocks, load="sx"):
    return [
        {"id": f"case {number}", "cycles": count, load: between(low, high)}
        for number, (count, low, high) in enumerate(blocks, 1)
    ]


def test_the_case_all_adds_one_swing_over_its_cases():
    counted = [(40, [(150,), (300,)]), (25, [(-300,), (-150,)]), (1, [(-300,), (300,)])]
    assert life(point(cases_of(APART)), "all") == pytest.approx(1 / damage(counted))


def test_the_case_all_adds_no_swing_that_one_of_its_cases_spans():
    counted = [(40, [(-300,), (300,)]), (25, [(0,), (200,)])]
    assert life(point(cases_of([(40, -300, 300), (25, 0, 200)])), "all") == pytest.approx(1 / damage(counted))


def test_the_case_all_counts_the_swings_of_a_spectrum_in_every_pass():
    result = point([{"id": "duty", **spectrum(APART)}, *cases_of([(500, 0, 200)])])
    counted = [(100 * count, cycle) for count, cycle in counted_in_full(APART)]
    assert life(result, "all") == pytest.approx(1 / damage([*counted, (500, [(0,), (200,)])]))


@pytest.mark.parametrize(("share", "status"), [(0.98, "pass"), (1.02, "incomplete")])
def test_cases_that_would_fail_by_taking_turns_leave_all_incomplete(share, status):
    """At `share` = 1, the swing as often as the rarer case has cycles would just use up a fifth of the life."""
    each_turn = [(3, [(150,), (300,)]), (1, [(-300,), (-150,)]), (1, [(-300,), (300,)])]
    rarer = round(share / (5 * damage(each_turn)))
    check = check_of(point(cases_of([(3 * rarer, 150, 300), (rarer, -300, -150)])), "life.miner", "all")
    assert (check.status, "case_order_unknown" in codes(check)) == (status, status == "incomplete")


def test_cases_that_fail_in_any_order_fail():
    check = check_of(point(cases_of([(10**6, 0, 400), (10**6, -300, 0)])), "life.miner", "all")
    assert (check.status, "case_order_unknown" in codes(check)) == ("fail", False)


def test_an_alternative_case_makes_no_swing_with_the_others():
    cases = [*cases_of([(40, -250, 250), (25, 0, 200)]), {"id": "jam", "cycles": 9, "sx": between(300, 320)}]
    cases[-1]["alternative"] = True
    counted = [(40, [(-250,), (250,)]), (25, [(0,), (200,)])]
    assert life(point(cases), "all") == pytest.approx(1 / damage(counted))


def passes_to_fracture(ranges, peak):
    """Paris' law in closed form, for m = 3 and a constant geometry factor, in MPa and metres."""
    critical = (60 / (1.1 * peak)) ** 2 / math.pi
    growth = 1e-11 * (1.1 * math.sqrt(math.pi)) ** 3 * sum(size**3 for size in ranges)
    return 2 * (0.001**-0.5 - critical**-0.5) / growth


@pytest.mark.parametrize("seed", range(5))
def test_crack_growth_counts_the_swings_between_blocks(seed):
    blocks = random_blocks(seed, range(0, 201, 40))
    check = check_of(checked(CRACK, spectrum(blocks, "stress"), PARIS), "crack_growth.paris")
    ranges = [high - low for high, low in rainflow(written_out(blocks))]
    assert check.factor == pytest.approx(passes_to_fracture(ranges, peak=200) / 100, rel=1e-4)


def test_crack_growth_counts_the_swing_over_all_cases():
    result = checked(CRACK, cases_of([(40, 180, 200), (25, 0, 30)], "stress"), PARIS)
    expected = passes_to_fracture([20] * 40 + [30] * 25 + [200], peak=200)
    assert check_of(result, "crack_growth.paris", "all").factor == pytest.approx(expected, rel=1e-4)


def test_a_crack_that_would_outgrow_its_life_if_the_cases_took_turns_is_incomplete():
    assert (
        passes_to_fracture([20] * 10**5 + [30] * 10**5 + [200], peak=200) > 5 > passes_to_fracture([200] * 10**5, 200)
    )
    result = checked(CRACK, cases_of([(10**5, 180, 200), (10**5, 0, 30)], "stress"), PARIS)
    check = check_of(result, "crack_growth.paris", "all")
    assert (check.status, "case_order_unknown" in codes(check)) == ("incomplete", True)
