"""Paris' law on every cracked geometry, against its closed form and against scipy's integration.

The integrator aims at one part in ten thousand, which is the tolerance on lives and sizes.
"""

import json
import math

import numpy as np
import pytest
import yaml
from pytest import approx

from parts import codes, component
from rules import handbook_growth as book
from rules.cyclic_parts import all_checked, between, checks, history, sized, statuses, steel
from rules.handbook_fatigue import rainflow

PARIS = "crack_growth.paris"
C, M, SY, NU = 6.89e-12, 3, 600, 0.3
CENTRE = sized("center_cracked_plate", width=100, thickness=5, crack_length=4)
RING = sized("cracked_round_bar", diameter=40, crack_depth=1)
UNITS = {"force": "N", "moment": "N*mm", "torque": "N*mm", "pressure": "MPa"}


def near(expected):
    return approx(expected, rel=1e-4)


def material(KIc=50, m=M, **more):
    paris = {"C": f"{C} m/cycle", "m": m, "K_unit": "MPa*m^0.5"}
    return steel(800, SY, fracture_toughness=f"{KIc} MPa*m^0.5", poisson_ratio=NU, paris=paris) | more


def varying(names, high, low):
    """The loads move together, from `low` to `high`."""
    ends = zip(names, high, low, strict=True)
    return {name: {"from": f"{bottom} {UNITS[name]}", "to": f"{top} {UNITS[name]}"} for name, top, bottom in ends}


def generic(load, stuff=None, **more):
    geometry = sized("generic_crack", crack_size=0.5) | {"geometry_factor": 1.12}
    return component(geometry, load, stuff or material(), **more)


def critical(stress):
    return 1000 * (50 / (1.12 * stress)) ** 2 / math.pi


def test_at_constant_F_the_life_is_the_closed_form_on_the_tensile_part_of_the_cycle():
    grid = [(m, low) for m in (1, 2, 2.25, 3, 4, 8) for low in (60, 0, -300)]
    parts = [generic({"stress": between(low, 200), "cycles": 1e4}, material(m=m)) for m, low in grid]
    for (m, low), check in zip(grid, checks(PARIS, parts), strict=True):
        N = book.constant_F_life(1.12, 200 - max(low, 0), 0.5, critical(200), C, m)
        found = (check.values["a_f"], check.values["N"], check.factor, check.values["inspection_interval"])
        assert found == near((critical(200), N, N / 1e4, N / 5))


def test_paris_constants_in_inches_give_the_same_life():
    ksi_root_inch = 6.894757293168 * math.sqrt(0.0254)
    paris = {"C": f"{C / 0.0254 * ksi_root_inch**M} in/cycle", "m": M, "K_unit": "ksi*in^0.5"}
    (found,) = checks(PARIS, [generic({"stress": between(0, 200), "cycles": 1}, material(paris=paris))])
    assert found.factor == near(book.constant_F_life(1.12, 200, 0.5, critical(200), C, M))


PLATE = {"width": 60, "thickness": 8}
HOLE = sized("cracked_hole", width=200, thickness=5, hole_diameter=16, crack_length=1)
THROUGH = {
    "centre": (CENTRE, book.centre(50, 5, SY), 2, {"force": 6e4}),
    "double edge": (
        sized("double_edge_cracked_plate", **PLATE, crack_length=1),
        book.double_edge(30, 8, SY),
        1,
        {"force": 7e4},
    ),
    "edge": (
        sized("edge_cracked_plate", **PLATE, crack_length=1),
        book.edge(60, 8, SY),
        1,
        {"force": 3e4, "moment": 4e5},
    ),
    "bend": (
        sized("three_point_bend", **PLATE, span=240, crack_length=3),
        book.three_point(60, 8, SY),
        3,
        {"force": 9e3},
    ),
    "compact": (sized("compact_specimen", **PLATE, crack_length=14), book.compact(60, 8, SY), 14, {"force": 8e3}),
    "wedge": (sized("wedge_loaded_crack", **PLATE, crack_length=6), book.wedge(30, 8, SY), 3, {"force": 2e4}),
    "cylinder": (
        sized("cracked_cylinder", outer_diameter=400, thickness=8, crack_length=10),
        book.cylinder(400, 8, SY),
        5,
        {"pressure": 4},
    ),
    "one at a hole": (HOLE | {"cracks": 1}, book.hole(200, 5, 8, 1, SY), 1, {"force": 2e5}),
    "two at a hole": (HOLE | {"cracks": 2}, book.hole(200, 5, 8, 2, SY), 1, {"force": 2e5}),
}


@pytest.mark.parametrize("name", THROUGH)
def test_a_through_crack_grows_to_fracture_or_to_the_limit_load(name):
    geometry, crack, a, peaks = THROUGH[name]
    grid = [(KIc, list(peaks.values()), [R * peak for peak in peaks.values()]) for KIc, R in ((40, 0.2), (250, -0.5))]
    grid = grid[:1] if "hole" in name else grid  # the tough one would leave the formula's range
    parts = [component(geometry, varying(peaks, *ends) | {"cycles": 1}, material(KIc)) for KIc, *ends in grid]
    for (KIc, high, low), check in zip(grid, checks(PARIS, parts), strict=True):
        N, (a_f,) = book.life(crack, [a], [(1, high, low)], KIc, C, M)
        assert (check.values["N"], check.values["a_f"]) == near((N, a_f))
        assert "grows_out_of_range" not in codes(check)


def test_the_limit_load_may_come_at_the_compressive_end_and_never_to_a_brittle_plate():
    load = {"force": between(-240, 60, "kN"), "cycles": 1}
    ductile, brittle = checks(PARIS, [component(CENTRE, load, material(behaviour=b)) for b in ("ductile", "brittle")])
    K, _ = book.centre(50, 5, SY)
    assert ductile.values["a_f"] == near(50 * (1 - 240e3 / (500 * SY)))
    assert brittle.values["a_f"] == near(book.size_where(lambda a: K(a, 6e4)[0] - 50 * book.ROOT_M, 1, 49))


@pytest.mark.parametrize("kind", ["surface", "corner", "embedded"])
def test_an_elliptical_crack_grows_in_both_axes_until_critical_or_out_of_range(kind):
    names = ["force"] if kind == "embedded" else ["force", "moment"]
    grid = [(1, 3, 30, (1.2e6, 0)), (2, 1.5, 30, (9e5, 2e6)), (1, 2, 200, (3e5, 0)), (1, 1, 200, (1e5, 3e6))]
    grid = [(a, c, KIc, (P, moment * (kind != "embedded"))) for a, c, KIc, (P, moment) in grid]
    parts = []
    for a, c, KIc, peaks in grid:
        whole = {"crack_depth": a * (1 + (kind == "embedded")), "crack_length": c * (1 + (kind != "corner"))}
        load = {name: between(0, peak, UNITS[name]) for name, peak in zip(names, peaks, strict=False)} | {"cycles": 1}
        parts.append(component(sized(f"{kind}_cracked_plate", width=160, thickness=20, **whole), load, material(KIc)))
    crack, left = book.elliptical(kind, 160, 20, SY), set()
    for (a, c, KIc, peaks), check in zip(grid, checks(PARIS, parts), strict=True):
        N, sizes = book.life(crack, [a, c], [(1, peaks, (0, 0))], KIc, C, M)
        assert [check.values[name] for name in ("N", "a_f", "c_f")] == approx([N, *sizes], rel=3e-4)
        assert ("grows_out_of_range" in codes(check)) == (crack[2](*sizes) < 1e-6)
        left.add("grows_out_of_range" in codes(check))
    assert left == {True, False}


def test_a_life_cut_short_by_the_range_can_pass_but_not_fail():
    geometry, crack = HOLE | {"cracks": 2}, book.hole(200, 5, 8, 2, 1e5)
    K_at_end = crack[0](82, 1e4)[0] / book.ROOT_M
    N, _ = book.life(crack, [1], [(1, [1e4], [0])], K_at_end, C, M)
    rows = [(50, N / 5.02), (50, N / 4.98), (K_at_end / 0.997, N), (K_at_end / 0.9995, N)]
    loads = [(material(KIc), {"force": between(0, 10, "kN"), "cycles": cycles}) for KIc, cycles in rows]
    found = checks(PARIS, [component(geometry, load, stuff) for stuff, load in loads])
    assert [check.status for check in found] == ["pass", "incomplete", "incomplete", "fail"]
    assert (found[0].values["a_f"], found[0].values["N"]) == near((82, N))
    assert {"grows_out_of_range", "lower_bound"} <= set(codes(found[0]))


def test_a_ring_crack_grows_under_reversed_and_rotating_bending_and_reversed_torque():
    names = ("force", "moment", "torque")
    ends = [
        ((1e5, 0, 0), (2e4, 0, 0)),
        ((0, 8e5, 0), (0, -8e5, 0)),
        ((0, -2e5, 0), (0, -8e5, 0)),
        ((0, 0, 9e5), (0, 0, -9e5)),
        ((6e4, 5e5, 7e5), (-3e4, -6e5, 1e5)),
    ]
    parts = [component(RING, varying(names, *pair) | {"cycles": 1}, material()) for pair in ends]
    for P in (0, 2e5, -4e4):
        steady = {"force": f"{P} N", "moment": "600 N*m", "torque": "400 N*m", "cycles": 1}
        parts.append(component(RING, steady, material(), fatigue={"rotating": True}))
        ends.append(((P, 6e5, 4e5), (P, -6e5, 4e5)))
    for pair, check in zip(ends, checks(PARIS, parts), strict=True):
        N, (a_f,) = book.ring_life(20, SY, 1, *pair, 50, C, M, NU)
        assert (check.values["N"], check.values["a_f"]) == near((N, a_f))


def passes(cycles):
    """Of (count, high force, low force), on the centre crack."""
    return book.life(book.centre(50, 5, SY), [2], [(n, [high], [low]) for n, high, low in cycles], 50, C, M)[0]


def test_a_spectrum_grows_the_crack_by_all_its_cycles_and_ends_it_by_its_highest(write, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    series = np.random.default_rng(1).normal(2e4, 2e4, 30).tolist()
    blocks, steady = [(900, 4e4, 1e4), (1, 1.1e5, 1e5), (40, 7e4, -2e4)], [(3e4, 5e4, 0)]
    cases = [
        {
            "id": "duty",
            "repeats": 20,
            "blocks": [{"cycles": n, "force": between(low, high, "N")} for n, high, low in blocks],
        },
        {"id": "trip", "repeats": 500, **history(write, series, "force", "N")},
        {"id": "lift", "force": between(0, 50, "kN"), "cycles": 3e4},
        {"id": "other", "force": between(0, 150, "kN"), "cycles": 100, "alternative": True},
    ]
    (found,) = all_checked([component(CENTRE, cases, material())])
    one_of_each = rainflow([force for _, high, low in blocks for force in (low, high)], repeating=True)
    one_pass = [(n, *ends) for ends, n in one_of_each.items()] + [(n - 1, *ends) for n, *ends in blocks]
    between_cases = [(1, 1.1e5, min(-2e4, *series))]
    duty = [(20 * n, high, low) for n, high, low in one_pass]
    trip = [(500 * n, *ends) for ends, n in rainflow(series, True).items()]
    factors = [found[f"{case}/{PARIS}"].factor for case in ("duty", "trip", "all")]
    assert factors == near([passes(duty), passes(trip), passes(duty + trip + steady + between_cases)])
    assert found[f"duty/{PARIS}"].values["N"] == near(passes(one_pass) * sum(n for n, *_ in one_pass))


def test_a_closed_crack_does_not_grow_and_a_critical_one_has_no_life(write, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    loads = [{"stress": between(*ends), "cycles": 1e6} for ends in ((-200, -10), (0, 1200))]
    loads += [history(write, [level] * 3, "stress", name=f"{level}.csv") for level in (100, 1200)]
    loads += [history(write, [0, 200], "stress")]
    *found, half = checks(PARIS, list(map(generic, loads)))
    assert [(check.status, check.factor) for check in found] == [("pass", None), ("fail", 0)] * 2
    assert half.factor == near(2 * book.constant_F_life(1.12, 200, 0.5, critical(200), C, M))


def test_no_constant_toughness_strength_or_count_is_assumed():
    load = {"force": between(0, 10, "kN"), "cycles": 10}
    keys = ("paris", "fracture_toughness", "yield_strength")
    parts = [component(CENTRE, load, {key: value for key, value in material().items() if key != out}) for out in keys]
    parts += [component(CENTRE, {"force": load["force"]}, material())]
    parts += [component(CENTRE, load, material(), temperature="200 degC")]
    assert set(statuses(parts, PARIS)) == {"incomplete"}


def test_a_given_value_that_cannot_follow_the_crack_gives_no_life():
    givens = [{"K": "5 MPa*m^0.5"}, {"dK": "5 MPa*m^0.5"}, {"da_dN": "1e-7 mm"}, {"Po": "250 kN"}, {"a_f": "3 mm"}]
    parts = [component(CENTRE, {"force": between(0, 60, "kN"), "cycles": 1e4}, material(), given=one) for one in givens]
    assert set(statuses(parts, PARIS)) == {"incomplete"}


def test_a_given_geometry_factor_is_held_and_says_so():
    (found,) = checks(
        PARIS, [component(CENTRE, {"stress": between(0, 200), "cycles": 1}, material(), given={"F": 1.12})]
    )
    assert found.factor == near(book.constant_F_life(1.12, 200, 2, critical(200), C, M))
    assert "constant_geometry_factor" in codes(found)


def test_solve_finds_the_crack_that_just_lasts(cli, write):
    write("part.yaml", yaml.safe_dump(generic({"stress": between(0, 150), "cycles": 5e4})))
    found = json.loads(cli("solve", "part.yaml", "--component", "C", "--for", "crack_size", "--format", "json").out)
    assert book.constant_F_life(1.12, 150, found["value"], critical(150), C, M) == near(5 * 5e4)
