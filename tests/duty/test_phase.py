"""Loads that state no phase are paired in the worst way, and those written from and to move as one."""

import random
from itertools import product

import pytest

from duty.by_hand import GIVEN, LOADS, POINT, SY, between, every_pairing, goodman, in_step, von_mises
from parts import STEEL, check_of, checked, codes, component, refusal


def point(loads, **more):
    return checked(POINT, loads, STEEL, given=GIVEN, **more)


def factor(result, rule, load_case=None):
    return check_of(result, rule, load_case).factor


@pytest.mark.parametrize("seed", range(12))
def test_each_check_takes_its_own_worst_pairing(seed):
    draw = random.Random(seed)
    ranges = [sorted(draw.sample(range(-150, 150), 2)) for _ in LOADS]
    result = point({name: between(*ends) for name, ends in zip(LOADS, ranges, strict=True)})
    peak = max(von_mises(*corner) for corner in product(*ranges))
    assert factor(result, "yield.von_mises") == pytest.approx(SY / peak)
    assert factor(result, "first_cycle.von_mises") == pytest.approx(SY / peak)
    assert factor(result, "fatigue.goodman") == pytest.approx(min(map(goodman, every_pairing(*ranges))))


@pytest.mark.parametrize(
    "sy",
    [between(-100, 0), {"mean": "-50 MPa", "amplitude": "50 MPa"}, {"mean": "-50 MPa", "range": "100 MPa"}],
    ids=["min and max", "amplitude", "range"],
)
def test_no_way_of_writing_a_range_states_a_phase(sy):
    result = point({"sx": between(0, 120), "sy": sy})
    assert factor(result, "yield.von_mises") == pytest.approx(SY / von_mises(120, -100))
    assert factor(result, "fatigue.goodman") == pytest.approx(goodman([(0, 0), (120, -100)]))


@pytest.mark.parametrize("cycle", [[(0, -100), (120, 0)], [(0, 0), (120, -100)], [(120, 0), (0, -100)]])
def test_loads_written_from_and_to_move_as_one_in_either_order_of_size(cycle):
    sx, sy = zip(*cycle, strict=True)
    result = point({"sx": in_step(*sx), "sy": in_step(*sy)})
    assert factor(result, "yield.von_mises") == pytest.approx(SY / max(von_mises(*state) for state in cycle))
    assert factor(result, "fatigue.goodman") == pytest.approx(goodman(cycle))
    assert result.caveats == ()


def test_a_load_of_unstated_phase_is_paired_with_those_in_step_as_a_whole():
    result = point({"sx": in_step(0, 120), "sy": in_step(0, 100), "txy": between(-40, 0)})
    cycles = [[(0, 0, 0), (120, 100, -40)], [(0, 0, -40), (120, 100, 0)]]
    assert factor(result, "yield.von_mises") == pytest.approx(SY / von_mises(120, 100, 40))
    assert factor(result, "fatigue.goodman") == pytest.approx(min(map(goodman, cycles)))


@pytest.mark.parametrize("scale", [2, -1.5])
def test_a_scale_keeps_loads_in_step(scale):
    result = point({"sx": in_step(0, 120), "sy": in_step(-100, 0), "scale": scale})
    assert factor(result, "fatigue.goodman") == pytest.approx(goodman([(0, -100 * scale), (120 * scale, 0)]))


def test_combined_cases_are_independent_though_each_is_in_step():
    cases = [
        {"id": "lift", "sx": in_step(0, 100), "sy": in_step(0, 60)},
        {"id": "wind", "sx": in_step(30, 0), "sy": in_step(-50, 0)},
        {"id": "both", "combine": {"lift": 1.2, "wind": 2}},
    ]
    cycles = [[(60, -100), (120, 72)], [(0, 0), (180, -28)]]
    result = point(cases)
    peak = max(von_mises(*state) for cycle in cycles for state in cycle)
    assert factor(result, "yield.von_mises", "both") == pytest.approx(SY / peak)
    assert factor(result, "fatigue.goodman", "both") == pytest.approx(min(map(goodman, cycles)))


def test_the_ranges_of_combined_cases_never_cancel():
    cases = [
        {"id": "push", "sx": in_step(0, 100)},
        {"id": "pull", "sx": in_step(0, -100)},
        {"id": "both", "combine": {"push": 1, "pull": 1}},
    ]
    assert factor(point(cases), "fatigue.goodman", "both") == pytest.approx(goodman([(-100,), (100,)]))


def combination_of(count):
    cases = [{"id": f"part {number}", "sx": between(0, 10)} for number in range(count)]
    return point([*cases, {"id": "sum", "combine": {case["id"]: 1 for case in cases}}])


def test_ten_independent_loads_are_paired():
    result = combination_of(10)
    assert result.status == "pass"
    assert factor(result, "fatigue.goodman", "sum") == pytest.approx(goodman([(0,), (100,)]))


@pytest.mark.parametrize("count", [11, 25])
def test_more_than_ten_independent_loads_are_incomplete(count):
    checks = [check for check in combination_of(count).checks if check.load_case == "sum"]
    assert {check.status for check in checks} == {"incomplete"}
    assert all("too_many_loads" in codes(check) for check in checks)


def test_the_phase_is_a_caveat_where_another_pairing_would_do_better():
    (caveat,) = point({"sx": between(0, 120), "sy": between(-100, 0)}).caveats
    assert caveat.code == "phase_assumed"
    assert set(caveat.rules) == {"yield.von_mises", "fatigue.goodman", "first_cycle.von_mises"}


@pytest.mark.parametrize(
    "loads",
    [{"sx": between(0, 120), "sy": "-100 MPa"}, {"sx": between(0, 120), "txy": between(-40, 40)}],
    ids=["one load varies", "every pairing is as bad"],
)
def test_the_phase_is_no_caveat_where_it_changes_nothing(loads):
    result = point(loads)
    assert (result.status, result.caveats) == ("pass", ())


def test_only_the_checks_that_the_pairing_changes_note_it():
    """Von Mises' amplitude and mean ignore the sign of a shear, but its peak depends on which ends meet."""
    result = point({"sx": between(0, 120), "txy": between(0, 40)})
    assert "phase_assumed" in codes(check_of(result, "yield.von_mises"))
    assert "phase_assumed" not in codes(check_of(result, "fatigue.goodman"))


@pytest.mark.parametrize(
    "load",
    [
        {"from": "0 MPa"},
        {"from": "0 MPa", "max": "9 MPa"},
        {"range": "9 MPa"},
        {"mean": "0 MPa", "range": "9 MPa", "amplitude": "9 MPa"},
    ],
)
def test_half_a_range_or_a_mixture_of_forms_is_refused(load):
    assert "min and max, from and to, or a mean" in refusal(component(POINT, {"sx": load}))


def test_a_negative_range_is_refused():
    assert "range" in refusal(component(POINT, {"sx": {"mean": "0 MPa", "range": "-9 MPa"}}))
