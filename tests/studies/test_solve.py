"""`solve`, judged by putting its answer back into `check`, and by closed forms."""

import copy
import json
from math import pi, sqrt

import numpy as np
import pytest
import yaml
from pytest import approx

import designcheck
from designcheck.loading.project import load_data
from designcheck.rendering.solution import as_data, as_text
from designcheck.studies.solve import solve
from parts import STEEL, component
from rules import handbook_cracks as book
from rules.numeric_parts import IRON, KIC, SY, E, loading, results, same, shape

PLATE = shape("center_cracked_plate", width=100, thickness=5, crack_length=20)
ROD = shape("round_bar", diameter=20)
SHAFT = {
    "type": "shaft",
    "segments": [{"length": "100 mm", "diameter": "30 mm"}, {"length": "300 mm", "diameter": "36 mm"}],
    "fillet_radius": "2 mm",
    "bearings": ["0 mm", "400 mm"],
}
STILL = {"fatigue": {"rotating": False}}


def solved(data, name, load_case=None):
    return solve(load_data(data), name, load_case)


def answer(data, name, load_case=None):
    return as_data(solved(data, name, load_case))


def codes(solution):
    return [note.code for note in solution["notes"]]


def with_value(part, path, text):
    part = copy.deepcopy(part)
    holder = part
    for key in path[:-1]:
        holder = holder[key]
    holder[path[-1]] = text
    return part


def problems(k):
    """Each a part whose loads are k times the usual, what to solve for, and where that is written."""
    edge = component(
        shape("edge_cracked_plate", width=60, thickness=8, crack_length=9), loading(force=2e4 * k, moment=1e5)
    )
    strut = component(ROD | {"length": "700 mm"}, loading(force=-4e3 * k, moment=4e4))
    pipe = component(shape("cylinder", outer_diameter=200, thickness=3), loading(pressure=20 * k, torque=1e7))
    flaw = component(
        shape("surface_cracked_plate", width=300, thickness=25, crack_depth=3, crack_length=30), loading(stress=160 * k)
    )
    holed = component(
        shape("rectangular_bar", width=60, thickness=8), loading(force=6e3 * k), IRON, notch=shape("hole", diameter=5)
    )
    shaft = component(SHAFT, {"forces": [{"at": "200 mm", "y": f"{9e3 * k} N", "z": "2 kN"}]}, **STILL)
    return [
        *((edge, name, ("geometry", name)) for name in ("width", "thickness", "crack_length")),
        (edge | {"methods": {"fracture": "fad"}}, "force", ("loads", 0, "force")),
        *((strut, name, ("geometry", name)) for name in ("diameter", "length", "bore")),
        *((strut, name, ("loads", 0, name)) for name in ("force", "moment", "scale")),
        (pipe, "thickness", ("geometry", "thickness")),
        (flaw, "crack_depth", ("geometry", "crack_depth")),
        (holed, "notch.diameter", ("notch", "diameter")),
        (shaft, "segments.2.diameter", ("geometry", "segments", 1, "diameter")),
        (shaft, "forces.1.y", ("loads", 0, "forces", 0, "y")),
    ]


@pytest.mark.parametrize("seed", range(2))
def test_the_answer_has_a_margin_of_zero_and_just_beyond_it_the_named_check_fails(seed):
    cases = problems(np.random.default_rng(seed).uniform(0.7, 1.2))
    answers = [answer(part, name) for part, name, _ in cases]
    trials = []
    for (part, _, path), solution in zip(cases, answers, strict=True):
        step = abs(solution["value"]) * (1e-6 if solution["bound"] == "max" else -1e-6)
        trials += [
            with_value(part, path, f"{solution['value'] + more!r} {solution['unit']}".strip()) for more in (0, step)
        ]
    checked = results(trials)
    for solution, at, beyond in zip(answers, checked[::2], checked[1::2], strict=True):
        assert (at.status, beyond.status) == ("pass", "fail"), solution["for"]
        assert at.controlling.margin == approx(0, abs=1e-8)
        assert beyond.controlling.rule == solution["controlling"]["rule"]


@pytest.mark.parametrize("present", [0.001, 3, 20, 5000])
def test_the_answer_does_not_depend_on_whether_the_present_value_passes(present):
    solution = answer(component(shape("round_bar", diameter=present), loading(force=5e4)), "diameter")
    assert (solution["value"], solution["unit"], solution["bound"]) == (
        same(sqrt(4 * 5e4 * 1.5 / (pi * SY))),
        "mm",
        "min",
    )


@pytest.mark.parametrize("present", [0, 1e-3, 1e14])
def test_a_load_may_start_as_a_mere_placeholder(present):
    assert answer(component(ROD, loading(moment=present)), "moment")["value"] == same(SY / 1.5 * pi / 4)


def test_a_present_value_outside_the_formulas_range_is_no_obstacle():
    part = component(shape("compact_specimen", width=50, thickness=25, crack_length=5), loading(force=1e4))
    solution = answer(part, "crack_length")
    assert book.compact(solution["value"] / 50) * 1e4 / (25 * sqrt(50_000)) == same(KIC / 3)
    assert "passes from 10 mm up to 27.26 mm" in as_text(solved(part, "crack_length"), "si")


def test_a_compressive_load_is_limited_from_below_and_nothing_is_claimed_for_tension():
    solution = answer(component(ROD | {"length": "1 m"}, loading(force=-1e3)), "force")
    limit = -(pi**3) * E * 20**4 / 64 / 1e6 / 3
    assert (solution["bound"], solution["controlling"]["rule"]) == ("min", "buckling.column")
    assert solution["passing"] == [{"min": same(limit), "max": 0}]


def test_a_varying_load_keeps_the_ratio_of_its_ends_and_is_reported_by_its_peak():
    part = component(PLATE, loading(stress=(-50, 25)), skip={"crack_growth": "A few cycles only"})
    assert answer(part, "stress")["value"] == same(-2 * KIC / 3 / book.intensity(book.centre(0.2), 1, 10))


def test_a_load_that_several_cases_hold_needs_its_case_and_a_combination_follows_it():
    cases = [{"id": "dead", "sx": "100 MPa"}, {"id": "live", "sx": "9 MPa"}]
    part = component("stress_state", [*cases, {"id": "design", "combine": {"dead": 1.2, "live": 1.6}}])
    with pytest.raises(designcheck.InputError, match="--load-case: dead, live"):
        solved(part, "sx")
    solution = answer(part, "sx", "live")
    assert (solution["value"], solution["controlling"]["load_case"]) == (same((SY / 1.5 - 120) / 1.6), "design")
    assert answer(part, "scale")["value"] == same(SY / 1.5 / (120 + 1.6 * 9))
    assert answer(part, "scale", "dead")["value"] == same((SY / 1.5 - 1.6 * 9) / 120)


def test_each_case_keeps_its_own_requirement():
    cases = [{"id": "service", "force": "10 kN", "required": 4}, {"id": "proof", "force": "30 kN", "required": 1.1}]
    solution = answer(component(ROD, cases), "diameter")
    assert (solution["value"], solution["controlling"]["load_case"]) == (same(sqrt(4 * 4e4 / (pi * SY))), "service")


def test_a_margin_that_is_not_monotonic_is_noticed_and_both_edges_are_found():
    part = component(shape("wedge_loaded_crack", width=100, thickness=5, crack_length=20), loading(force=1.5e4))
    solution = answer(part, "crack_length")
    (stretch,) = solution["passing"]
    assert (solution["value"], solution["bound"], codes(solution)) == (stretch["max"], "max", ["not_monotonic"])
    assert [book.wedge(end / 100) * 1.5e4 / (5 * sqrt(50_000)) for end in stretch.values()] == same([KIC / 3] * 2)


def test_a_narrow_stretch_between_trials_is_found_and_printed_with_enough_digits():
    """With sx held, von Mises' stress is least at sy = sx/2."""
    sx = 2 / sqrt(3) * SY / 1.5 * (1 - 1e-8)
    solution = solved(component("stress_state", loading(sx=sx, sy=11)), "sy")
    half_width = sqrt((SY / 1.5) ** 2 - 0.75 * sx**2)
    assert solution.stretches == [approx((sx / 2 - half_width, sx / 2 + half_width), rel=1e-7)]
    printed = float(as_text(solution, "si").split()[3])
    assert abs(printed - sx / 2) < half_width


def own_rule(factor):
    rule = {"id": "company.limit", "title": "Limit", "source": "DS-1", "geometries": ["round_bar"], "required": 2}
    return {"rules": [rule | {"factor": factor}], "components": [component(ROD, loading(force=1e3))]}


def test_a_projects_own_rule_can_govern():
    solution = answer(own_rule("d / (12 * mm)"), "diameter")
    assert (solution["value"], solution["controlling"]["rule"]) == (24, "company.limit")


def test_a_failing_band_splits_the_passing_values_and_the_answer_bounds_the_present_stretch():
    solution = answer(own_rule("abs(d - 40 * mm) / (2 * mm)"), "diameter")
    assert solution["passing"] == [{"min": same(sqrt(6e3 / (pi * SY))), "max": 36}, {"min": 44, "max": None}]
    assert (solution["value"], codes(solution)) == (solution["passing"][0]["min"], ["not_monotonic"])


def test_the_answer_stays_inside_the_range_and_says_that_it_is_no_margin_that_ends_it():
    geometry = shape("surface_cracked_plate", width=500, thickness=20, crack_depth=3, crack_length=40)
    solution = answer(component(geometry, loading(stress=20)), "crack_depth")
    assert (solution["value"], codes(solution)) == (16, ["range_limit"])


def test_the_printed_answer_is_never_an_impossible_size():
    part = component(PLATE, loading(force=1e4), skip={"fracture": "Elsewhere", "limit_load": "Elsewhere"})
    assert as_text(solved(part, "crack_length"), "si").startswith("crack_length: at most 99.99 mm")


def test_a_count_takes_only_its_own_values():
    part = component(shape("pin", diameter=20, shear_planes=1), loading(shear_force=9e4))
    assert answer(part, "shear_planes")["value"] == 2


def test_a_size_that_limits_nothing_has_no_value():
    solution = answer(component(ROD | {"length": "1 m"}, loading(force=1e3)), "length")
    assert (solution["status"], solution["value"], codes(solution)) == ("pass", None, ["unbounded"])


@pytest.mark.parametrize(
    ("loads", "name", "units", "line"),
    [
        ({"force": 5e4}, "diameter", "si", "diameter: at least 13.82 mm"),  # 13.8198
        ({"force": 4.9e4}, "diameter", "si", "diameter: at least 13.69 mm"),  # 13.6809
        ({"force": 5e4}, "diameter", "us", "diameter: at least 0.5441 in"),  # 0.54409
        ({"moment": 1}, "moment", "si", "moment: at most 261.7 N·m"),  # 261.799
        ({"moment": -1}, "moment", "si", "moment: at least -261.7 N·m, that is, at most 261.7 N·m in size"),
    ],
)
def test_the_printed_answer_is_rounded_to_the_safe_side(loads, name, units, line):
    assert as_text(solved(component(ROD, loading(**loads)), name), units).splitlines()[0] == line


def test_an_exact_answer_is_printed_as_it_is():
    part = component("stress_state", loading(sx=37), required=2)
    assert as_text(solved(part, "sx"), "si").startswith("sx: at most 250 MPa")


def test_a_given_stress_cannot_be_solved_past_and_any_other_given_value_is_said_to_be_held():
    with pytest.raises(designcheck.InputError, match="the given K holds for the present"):
        solved(component(PLATE, loading(force=1e4), given={"K": "15 MPa*m^0.5"}), "force")
    solution = answer(component(PLATE, loading(stress=100), given={"F": 1}), "crack_length")
    assert (solution["value"], codes(solution)) == (same(2000 * (KIC / 300) ** 2 / pi), ["given_held"])


@pytest.fixture
def command(cli, write):
    def command(part, name, *more):
        write("part.yaml", yaml.safe_dump(part))
        return cli("solve", "part.yaml", "--component", "C", "--for", name, *more)

    return command


def test_the_json_has_the_value_its_unit_its_bound_and_the_controlling_check(command):
    done = command(component(ROD, loading(torque=1)), "torque", "--format", "json", "--units", "us")
    solution = json.loads(done.out)
    assert (done.code, solution["unit"], solution["bound"]) == (0, "N*m", "max")
    assert solution["value"] == same(SY / 1.5 / sqrt(3) * pi / 2)
    assert solution["controlling"] == approx(
        {"rule": "yield.von_mises", "load_case": "service", "factor": 1.5, "required": 1.5, "margin": 0}, abs=1e-8
    )


def test_where_no_value_passes_the_blocking_check_is_named(command):
    done = command(component("stress_state", loading(sx=500, sy=100)), "sy")
    assert done.code == 1
    assert "no value passes\nBlocked by yield.von_mises" in done.out
    assert "factor 1.154" in done.out  # 2/sqrt(3), at sy = sx/2
    assert "present sign" in done.out


def test_missing_data_blocks_every_value(command):
    done = command(component(PLATE, loading(force=1e4), STEEL), "thickness")
    assert (done.code, "Blocked by fracture.lefm" in done.out, "fracture_toughness" in done.out) == (1, True, True)


def test_an_unknown_name_is_an_error_with_a_suggestion(command):
    done = command(component(PLATE, loading(force=1e4)), "thicknes")
    assert (done.code, done.out) == (2, "")
    assert '"thickness"' in done.err
