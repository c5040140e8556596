"""Miner's rule over blocks, histories and load cases, against sums made cycle by cycle."""

import json
import math

import numpy as np
import pytest
import yaml
from pytest import approx

from parts import codes, component, refusal
from rules import handbook_fatigue as book
from rules.cyclic_parts import (
    MACHINED,
    POINT,
    SHAFT,
    TURNING,
    all_checked,
    bar,
    bent,
    between,
    checks,
    cycle,
    history,
    steel,
)

GOODMAN, MINER = "fatigue.goodman", "life.miner"
LINE = book.Line(1000, 0.8, 250)
BLOCKS = [(400, 100, 2e3), (300, -200, 1e4), (260, 50, 5e4), (120, 20, 1e6)]  # amplitude, mean, count
Z = math.pi * 30**3 / 32
LIMIT = book.surface_factor("machined", 700) * 350


@pytest.fixture(autouse=True)
def _beside_the_histories(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def close(expected):
    return approx(expected, rel=1e-9)


def at_point(loads, **more):
    return component(POINT, loads, steel(1000, 800), given={"Se": "250 MPa", "f": 0.8}, **more)


def in_blocks(rows):
    return {"blocks": [{"cycles": count, "sx": cycle(sa, sm)} for sa, sm, count in rows]}


def counted(series, repeats=1, scale=1):
    found = book.rainflow(series, repeats > 1).items()
    return [(abs(scale) * (high - low) / 2, scale * (high + low) / 2, repeats * n) for (high, low), n in found]


def line_of_bar(d_e):
    return book.Line(700, book.strength_fraction(700), LIMIT * book.size_factor(d_e))


def test_the_damage_of_blocks_is_miners_sum_and_the_factor_counts_the_repeats():
    (found,) = checks(MINER, [at_point(in_blocks(BLOCKS) | {"repeats": 3})])
    damage = book.damage(book.with_swings(BLOCKS), LINE)
    assert (found.values["D"], found.factor) == close((damage, 1 / (3 * damage)))


def test_the_factor_of_a_spectrum_is_the_multiple_of_its_loads_that_does_a_damage_of_one():
    rng = np.random.default_rng(3)
    spectra = [BLOCKS, *(rng.uniform((20, -200, 1), (400, 400, 3e4), (4, 3)).tolist() for _ in range(8))]
    parts = [at_point(in_blocks(rows) | {"repeats": 2}, methods={"fatigue": book.CRITERIA}) for rows in spectra]
    for rows, found in zip(spectra, all_checked(parts), strict=True):
        twice = [(sa, sm, 2 * count) for sa, sm, count in book.with_swings(rows)]
        for criterion in book.CRITERIA:
            assert found[f"fatigue.{criterion}"].factor == close(book.spectrum_factor(twice, LINE, 800, criterion))


def test_one_block_has_the_factor_of_the_same_cycle_stated_alone():
    rows = [(200, 150, count) for count in (50, 3e4, 1e8)]
    alone = [at_point({"sx": cycle(sa, sm), "cycles": count}) for sa, sm, count in rows]
    found = [check.factor for check in checks(GOODMAN, alone + [at_point(in_blocks([row])) for row in rows])]
    assert found[:3] == close(found[3:])


def test_a_thousand_blocks_sum_with_all_their_swings():
    rows = [(sa, sm, count / 250) for sa, sm, count in BLOCKS * 250]
    (check,) = checks(GOODMAN, [at_point(in_blocks(rows))])
    assert check.factor == close(book.spectrum_factor(book.with_swings(rows), LINE))


def test_cycles_under_the_limit_are_noted_only_beside_cycles_above_it():
    spectra = [[(251, 0, 10), (249, 0, 10)], [(251, 0, 10), (300, 0, 10)], [(249, 0, 10), (100, 0, 10)]]
    found = checks(MINER, [at_point(in_blocks(rows)) for rows in spectra])
    assert ["cycles_below_limit" in codes(one) for one in found] == [True, False, False]


def test_the_first_cycle_is_judged_on_the_highest_block_however_rare():
    (found,) = checks("first_cycle.von_mises", [at_point(in_blocks([(300, 0, 1e5), (10, -700, 1)]))])
    assert found.factor == close(800 / 710)


def test_a_spectrum_that_runs_off_the_materials_points_has_only_a_lower_bound():
    curve = [{"cycles": 1e4, "amplitude": "300 MPa"}, {"cycles": 1e7, "amplitude": "100 MPa"}]
    spectra = ([(240, 0, 10), (150, 0, 10)], [(150, 0, 10), (50, 0, 10)], [(240, 0, 1e4), (150, 0, 1e5)])
    given = {"ka": 1, "kb": 1, "kc": 1}
    parts = [component(POINT, in_blocks(rows), steel(sn_curve=curve), given=given) for rows in spectra]
    short, enough, inside = checks(GOODMAN, parts)
    assert (short.status, enough.status, inside.status) == ("incomplete", "pass", "fail")
    assert (enough.factor, "lower_bound" in codes(enough)) == (close(2), True)
    exponent = 3 / math.log10(3)
    assert inside.factor == close((0.8**exponent + 10 * 0.5**exponent) ** (-1 / exponent))


@pytest.mark.parametrize(("samples", "repeats", "scale"), [(60, 1, 1), (60, 400, -1.1), (5000, 7, 0.9)])
def test_a_history_does_the_damage_of_its_rainflow_cycles(write, samples, repeats, scale):
    series = np.random.default_rng(samples).normal(60, 150, samples).tolist()
    load = history(write, series) | {"repeats": repeats}
    scales = (scale, scale / 1.2)
    for one, found in zip(scales, all_checked([at_point(load | {"scale": one}) for one in scales]), strict=True):
        cycles = counted(series, repeats, one)
        assert found[MINER].factor == close(1 / book.damage(cycles, LINE))
        assert found[GOODMAN].factor == close(book.spectrum_factor(cycles, LINE))
        assert found["first_cycle.von_mises"].factor == close(800 / abs(one) / max(map(abs, series)))


def test_a_history_too_long_for_one_frame_loses_no_cycle(write):
    peaks = np.linspace(300, 500, 40_000)
    (found,) = checks(MINER, [at_point(history(write, np.column_stack([peaks, -peaks]).ravel()) | {"repeats": 2})])
    assert found.values["D"] == close(sum(1 / LINE.life(peak) for peak in peaks.tolist()))


def test_flat_monotonic_and_two_point_histories_are_ordinary_input(write):
    shapes = {"flat": [90] * 4, "zero": [0, 0], "rising": [-400, 0, 0, 400], "two": [400, -400], "broken": [1200] * 2}
    loads = [history(write, series, name=f"{name}.csv") for name, series in shapes.items()]
    flat, zero, rising, two, broken, closed = all_checked([*map(at_point, [*loads, loads[3] | {"repeats": 2}])])
    assert [(one[MINER].status, one[MINER].factor) for one in (flat, zero)] == [("pass", None)] * 2
    assert (flat[GOODMAN].factor, broken[GOODMAN].factor) == close((1000 / 90, 1000 / 1200))
    assert [one[MINER].values["D"] * LINE.life(400) for one in (rising, two, closed)] == close([0.5, 0.5, 1])


def test_a_history_acts_beside_steady_loads_at_the_worse_fibre(write):
    series = np.random.default_rng(5).normal(-300, 400, 40).tolist()
    load = history(write, series, "moment", "N*m") | {"force": "20 kN"}
    (found,) = checks(MINER, [bent(load=load, fatigue=MACHINED)])
    axial = 20e3 / (math.pi * 15**2)
    fibres = [[(sa, sm + axial, n) for sa, sm, n in counted(series, 1, side * 1e3 / Z)] for side in (1, -1)]
    assert found.values["D"] == close(max(book.damage(cycles, line_of_bar(0.370 * 30)) for cycles in fibres))


def test_a_history_on_a_shaft_is_carried_to_each_station(write):
    series = np.random.default_rng(8).normal(0, 9, 40).tolist()
    load = history(write, series, "forces.1.y", "kN") | {"forces": [{"at": "200 mm", "y": "0 kN"}]}
    part = component(SHAFT, load, steel(), fatigue=MACHINED | {"rotating": False}, given={"Kf": 1})
    cycles = [(sa, abs(sm), n) for sa, sm, n in counted(series, 1, 500 * 100 / Z)]
    assert checks(MINER, [part])[0].values["D"] == close(book.damage(cycles, line_of_bar(0.370 * 30)))


def test_a_history_of_bending_is_refused_on_a_part_that_turns(write):
    assert "how many turns" in refusal(bent(load=history(write, [0, 5, 1], "moment", "N*m")))


def test_damage_adds_across_load_cases_but_for_alternatives(write):
    series = [-200, 100, -300, 500, -100]
    cases = [
        {"id": "lift", "sx": cycle(300), "speed": "600 rpm", "duration": "1 h"},
        {"id": "travel", "repeats": 2, **in_blocks(BLOCKS[:2])},
        {"id": "trip", "repeats": 900, **history(write, series)},
        {"id": "other", "sx": cycle(500), "cycles": 1e4, "alternative": True},
        {"id": "parked", "sx": "100 MPa"},
    ]
    (found,) = all_checked([at_point(cases)])
    # The swing between the blocks of `travel` already spans every case, so none is added between them.
    cycles = [(300, 0, 36000), *book.with_swings(BLOCKS[:2]) * 2, *counted(series, 900)]
    assert found[f"all/{MINER}"].factor == close(1 / book.damage(cycles, LINE))


def test_cases_that_each_pass_fail_together_against_the_strictest_requirement():
    life = LINE.life(300)
    cases = [{"id": f"at{need}", "sx": cycle(300), "cycles": life / 7, "required": {"life": need}} for need in (2, 4)]
    (found,) = all_checked([at_point(cases)])
    assert [found[f"{case}/{MINER}"].status for case in ("at2", "at4", "all")] == ["pass", "pass", "fail"]


def test_each_case_in_the_sum_keeps_its_own_temperature():
    cases = [{"id": f"at{t}", "moment": "700 N*m", "cycles": 1e3, "temperature": f"{t} degC"} for t in (20, 500)]
    (found,) = all_checked([bent(load=cases)])
    hot = 700 * book.hot_ratio(500)
    line = book.Line(
        hot, book.strength_fraction(hot), book.surface_factor("machined", hot) * book.size_factor(30) * hot / 2
    )
    assert found[f"all/{MINER}"].values["D"] == close(sum(1e3 / one.life(700e3 / Z) for one in (line, line_of_bar(30))))


def test_on_a_turning_bar_the_damage_of_every_case_meets_at_one_fibre():
    load = {"moment": "600 N*m", "force": between(-50, 50, "kN"), "cycles": 1e3}
    (found,) = all_checked([bent(load=[{"id": "ahead", **load}, {"id": "astern", "scale": -1, **load}])])
    assert found[f"all/{MINER}"].factor == close(found[f"ahead/{MINER}"].factor / 2)


def solved(cli, write, part, name):
    write("part.yaml", yaml.safe_dump(part))
    return json.loads(cli("solve", "part.yaml", "--component", "C", "--for", name, "--format", "json").out)


def test_solve_finds_the_diameter_of_a_shaft_for_a_life(cli, write):
    load = {"forces": [{"at": "200 mm", "y": "12 kN"}], "cycles": 2e4}
    part = component(SHAFT, load, steel(), fatigue=TURNING, given={"Kf": 1}, required={"fatigue": 1, "yield": 1})
    found = solved(cli, write, part, "segments.1.diameter")
    d = found["value"]
    assert found["controlling"]["rule"] == MINER
    assert line_of_bar(d).life(6e3 * 100 / (math.pi * d**3 / 32)) == approx(5 * 2e4, rel=1e-7)


def test_solve_finds_the_scale_of_a_history(cli, write):
    series = np.random.default_rng(2).normal(0, 100, 300).tolist()
    part = component(bar(), history(write, series, "moment", "N*m") | {"repeats": 1e4}, steel(), fatigue=MACHINED)
    fibres = [book.spectrum_factor(counted(series, 1e4, side * 1e3 / Z), line_of_bar(0.370 * 30)) for side in (1, -1)]
    assert solved(cli, write, part, "scale")["value"] == approx(min(fibres) / 1.5, rel=1e-8)
