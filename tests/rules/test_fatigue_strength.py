"""The Marin factors and the S-N line, against Shigley's chapter 6 and me-toolbox."""

import itertools
import math

import pytest
from me_toolbox.fatigue import EnduranceLimit
from pytest import approx

from parts import codes, component, refusal
from rules import handbook_fatigue as book
from rules.cyclic_parts import (
    MACHINED,
    POINT,
    TURNING,
    all_checked,
    bar,
    bent,
    checks,
    cycle,
    sized,
    statuses,
    steel,
    values,
)

GOODMAN = "fatigue.goodman"
MOMENT, FORCE = cycle(10, 0, "N*m"), cycle(1, 0, "kN")
POINTS = [{"cycles": n, "amplitude": f"{s} MPa"} for n, s in ((1e3, 400), (1e5, 200), (1e8, 100))]
ALUMINIUM = steel(480) | {"class": "aluminum"}
WITH_A_LIMIT = {"class": "titanium"}


def close(expected):
    return approx(expected, rel=1e-9)


def at_point(amplitude, cycles=None, material=None, **given):
    load = {"sx": cycle(amplitude)} | ({"cycles": cycles} if cycles else {})
    return component(POINT, load, material or steel(), given=given)


def test_the_surface_factor_follows_table_6_2_in_both_editions_and_is_at_most_one():
    grid = list(itertools.product(book.FINISHES, (150, 420, 1300), (10, 11)))
    parts = [bent(steel(Sut), fatigue=TURNING | {"finish": finish, "edition": e}) for finish, Sut, e in grid]
    assert values("ka", parts) == close([book.surface_factor(*row) for row in grid])


def test_the_size_factor_follows_equation_6_20_on_both_sides_of_each_limit():
    sizes = [2.8, 7.59, 7.65, 30, 50.8, 51.2, 253]
    grid = [*itertools.product(sizes, (10, 11)), (1, 11)]
    parts = [bent(d=d, fatigue=TURNING | {"edition": edition}) for d, edition in grid]
    assert values("kb", parts) == close([book.size_factor(*row) for row in grid])


def test_a_size_outside_equation_6_20_is_incomplete_until_kb_is_given():
    small = {"moment": "0.01 N*m"}
    parts = [bent(d=2.78, load=small), bent(d=255), bent(d=255, fatigue=TURNING | {"edition": 11})]
    assert statuses([*parts, bent(d=255, given={"kb": 0.6})]) == ["incomplete"] * 3 + ["pass"]


def test_a_part_that_does_not_rotate_takes_its_equivalent_diameter_by_table_6_3():
    beam = sized("i_beam", depth=100, flange_width=50, flange_thickness=8, web_thickness=5)
    parts = [
        (bar(40), {"moment": MOMENT}, 0.370 * 40),
        (sized("rectangular_bar", width=50, thickness=12), {"moment": MOMENT}, 0.808 * math.sqrt(600)),
        (beam, {"moment": MOMENT}, 0.808 * math.sqrt(5000)),
        (sized("pin", diameter=30) | {"shear_planes": 2}, {"shear_force": FORCE}, 0.370 * 30),
    ]
    found = values("kb", [component(shape, load, steel(), fatigue=MACHINED) for shape, load, _ in parts])
    assert found == close([book.size_factor(d) for *_, d in parts])


def test_the_load_factor_follows_equation_6_26_and_an_axial_load_has_no_size_effect():
    loads = [{"moment": MOMENT}, {"force": FORCE}, {"torque": MOMENT}, {"force": FORCE, "torque": "5 N*m"}]
    found = checks(GOODMAN, [bent(load=load, fatigue=MACHINED) for load in loads])
    kb = book.size_factor(0.370 * 30)
    assert [one.values["kc"] for one in found] == [1, 0.85, 0.59, 1]
    assert [one.values["kb"] for one in found] == close([kb, 1, book.size_factor(30), kb])


def test_a_varying_torque_stresses_the_whole_rim_so_the_size_factor_takes_the_whole_diameter():
    parts = []
    for torque in ("5 N*m", cycle(0.000005, 5, "N*m")):
        parts.append(bent(load={"moment": MOMENT, "torque": torque}, fatigue=MACHINED))
        shaft = {"type": "shaft", "segments": [{"length": "400 mm", "diameter": "30 mm"}], "bearings": ["0 m", "0.4 m"]}
        load = {"forces": [{"at": "0.2 m", "y": FORCE}], "torques": [{"from": "0 m", "to": "0.4 m", "torque": torque}]}
        parts.append(component(shaft, load, steel(), fatigue=MACHINED | {"rotating": False}))
    assert values("kb", parts) == close([book.size_factor(d) for d in (0.370 * 30, 0.370 * 30, 30, 30)])


def test_the_endurance_limit_is_the_product_of_equation_6_18():
    grid = [(400, 0.5), (1395, 0.9), (1405, 0.999), (1800, 0.999999)]
    parts = [bent(steel(Sut), fatigue=TURNING | {"reliability": R}, given={"k_misc": 0.8}) for Sut, R in grid]
    marin = [
        book.surface_factor("machined", Sut) * book.size_factor(30) * book.reliability_factor(R) for Sut, R in grid
    ]
    assert values("Se", parts) == close(
        [0.8 * k * book.specimen_limit(row[0]) for k, row in zip(marin, grid, strict=True)]
    )


def test_a_reliability_is_the_same_as_a_fraction_a_number_or_a_percentage():
    parts = [bent(fatigue=TURNING | {"reliability": typed}) for typed in (0.99, 99, "99 %")]
    assert values("ke", parts) == close([book.reliability_factor(0.99)] * 3)


def test_the_marin_factors_agree_with_me_toolbox():
    """It has the tenth edition only, rounds 7.62^0.107 = 1.2427 to 1.24, and tabulates ke to three places."""
    names = {"ground": "ground", "cold_drawn": "cold-drawn", "hot_rolled": "hot-rolled", "forged": "as forged"}
    grid = list(itertools.product(names, ((500, 12, 90), (900, 45, 99), (1250, 120, 99.99))))
    parts = [bent(steel(Sut), d, fatigue=TURNING | {"finish": name, "reliability": R}) for name, (Sut, d, R) in grid]
    for (name, (Sut, d, R)), ours in zip(grid, checks(GOODMAN, parts), strict=True):
        theirs = EnduranceLimit(Sut / 2, Sut, names[name], True, 0, 1, "bending", 20, R, diameter=d)
        assert ours.values["ka"] == close(theirs.Ka)
        assert ours.values["kb"] == close(theirs.Kb * (7.62**0.107 / 1.24 if d <= 51 else 1))
        assert ours.values["ke"] == approx(theirs.Ke, abs=6e-4)


def test_a_hot_steel_takes_its_strength_from_table_6_4():
    degrees = [25, 45, *range(60, 600, 25), 600]
    material = steel(800, temperature_range=["0 degC", "20 degC"])
    found = checks(GOODMAN, [bent(material, temperature=f"{one} degC") for one in degrees])
    for degree, check in zip(degrees, found, strict=True):
        Sut = 800 * book.hot_ratio(degree)
        assert book.hot_ratio(degree) == close(EnduranceLimit.calc_kd(degree))
        assert check.values["Se"] == close(book.surface_factor("machined", Sut) * book.size_factor(30) * Sut / 2)


def test_no_strength_is_assumed_at_a_temperature_that_the_data_do_not_cover():
    parts = [
        bent(temperature="602 degC"),
        bent(temperature="-51 degC"),
        bent(steel(endurance_limit="100 MPa"), temperature="300 degC"),
        bent(steel(sn_curve=POINTS), load={"moment": "1 N*m", "cycles": 1e5}, temperature="300 degC"),
        bent(ALUMINIUM | {"endurance_limit": {"20 degC": "130 MPa", "200 degC": "90 MPa"}}, temperature="150 degC"),
    ]
    found = checks(GOODMAN, parts)
    assert {check.status for check in found} == {"incomplete"}
    assert "ends at 600 degC" in found[0].notes[0].text


def test_no_finish_size_or_endurance_limit_is_assumed():
    unnamed = {key: value for key, value in steel().items() if key != "class"}
    parts = [
        bent(fatigue={"rotating": True}),
        bent(ALUMINIUM),
        bent(unnamed),
        bent(ALUMINIUM | {"sn_curve": POINTS}),
        *(at_point(10, **given) | {"fatigue": MACHINED} for given in ({}, {"kb": 1}, {"kc": 1})),
    ]
    assert set(statuses(parts)) == {"incomplete"}


def test_the_strength_at_a_thousand_cycles_follows_each_edition():
    grid = [*itertools.product((300, 488, 492, 498, 502, 900, 1395), (10, 11)), (1600, 10)]
    parts = [
        bent(steel(Sut), load={"moment": "1 N*m", "cycles": 1e4}, fatigue=TURNING | {"edition": e}) for Sut, e in grid
    ]
    assert values("f", parts) == close([book.strength_fraction(*row) for row in grid])


def test_the_eleventh_editions_fit_for_f_is_not_extrapolated():
    part = bent(steel(1405), load={"moment": "1 N*m", "cycles": 1e4}, fatigue=TURNING | {"edition": 11})
    assert statuses([part, part | {"given": {"f": 0.77}}]) == ["incomplete", "pass"]


def test_the_fatigue_strength_follows_the_s_n_line_of_equation_6_13():
    counts = [0.5, 1.004, 30, 996, 1004, 5e4, 0.996e6, 1.004e6, 1e9]
    line = book.Line(700, book.strength_fraction(700), 200)
    found = checks(GOODMAN, [at_point(50, count, Se="200 MPa") for count in counts])
    assert [one.values["Sf"] for one in found] == close([line.strength(count) for count in counts])
    assert ["low_cycle" in codes(one) for one in found] == [count < 1000 for count in counts]


def test_the_life_follows_equation_6_16_from_unbounded_to_none():
    line = book.Line(700, 0.8, 200)
    stresses = [199, 200, 201, 400, line.strength(1004), line.strength(996), 698]
    found = checks(GOODMAN, [at_point(stress, Se="200 MPa", f=0.8) for stress in [*stresses, 700, 900]])
    assert [one.values["N"] for one in found] == [None, None, *(close(line.life(one)) for one in stresses[2:]), 0, 0]
    assert ["low_cycle" in codes(one) for one in found[3:6]] == [False, False, True]


def test_a_line_that_would_rise_above_the_ultimate_strength_is_incomplete():
    """With Se' = 0.86 Sut, equation 6-10 gives f = 1.12."""
    strong = steel(endurance_limit="600 MPa")
    parts = [at_point(50, count, strong, Se="200 MPa") for count in (900, 1e4)]
    assert set(statuses([*parts, at_point(50, 1e4, Se="562 MPa", f=0.8)])) == {"incomplete"}


@pytest.mark.parametrize(("limit", "status"), [(0.996, "pass"), (1.004, "incomplete")])
def test_the_estimate_of_f_may_reach_one_and_no_more(limit, status):
    stated = 1045 * (limit * 700 / 1045) ** (math.log(2e6) / math.log(2000))
    assert book.strength_fraction(700, limit=stated) == close(limit)
    assert statuses([at_point(50, 1e4, steel(endurance_limit=f"{stated} MPa"), Se="200 MPa")]) == [status]


def test_a_materials_points_are_joined_on_logarithmic_axes_and_take_the_marin_factors():
    k = book.surface_factor("machined", 480) * book.size_factor(30)
    moment = k * math.sqrt(200 * 100) * math.pi * 30**3 / 32
    (found,) = all_checked([bent(ALUMINIUM | {"sn_curve": POINTS}, load={"moment": f"{moment} N*mm", "cycles": 1e4})])
    assert found[GOODMAN].values["Sf"] == close(k * math.sqrt(400 * 200))
    assert found["life.miner"].factor == close(math.sqrt(1e5 * 1e8) / 1e4)


def on_curve(curve, amplitude, cycles, **more):
    return at_point(amplitude, cycles, ALUMINIUM | {"sn_curve": curve} | more, ka=1, kb=1, kc=1)


def test_a_materials_points_are_never_extrapolated():
    counts = (996, 1e3, 1e8, 1.004e8)
    assert statuses([on_curve(POINTS, 20, n) for n in counts]) == ["incomplete", "pass", "pass", "incomplete"]
    above, under, short = checks("life.miner", [on_curve(POINTS, *row) for row in ((401, 1), (99, 1e6), (99, 5e7))])
    assert (above.status, short.status) == ("incomplete", "incomplete")
    assert (under.factor, codes(under)) == (close(100), ["beyond_sn_curve", "lower_bound"])


def test_an_endurance_limit_continues_the_points_and_may_not_contradict_them():
    limits = ("90 MPa", "100 MPa", "100.4 MPa")
    lower, equal, higher = all_checked(
        [on_curve(POINTS, 50, 1e9, endurance_limit=limit, **WITH_A_LIMIT) for limit in limits]
    )
    assert [lower[GOODMAN].factor, equal[GOODMAN].factor, lower["life.miner"].factor] == [close(1.8), close(2), None]
    assert (higher[GOODMAN].status, higher["life.miner"].status) == ("incomplete", "incomplete")


def test_basquins_law_counts_reversals_and_stops_at_the_two_limits():
    law = {"coefficient": "900 MPa", "exponent": -0.11}
    parts = [on_curve(law, 150, 1e7), on_curve(law, 150, 2)]
    parts += [on_curve(law, 100, 1e9, endurance_limit="120 MPa", **WITH_A_LIMIT)]
    free, early, limited = all_checked(parts)
    assert free[GOODMAN].values["Sf"] == close(900 * 2e7**-0.11)
    assert free["life.miner"].factor == close((150 / 900) ** (-1 / 0.11) / 2 / 1e7)
    assert (early[GOODMAN].values["Sf"], limited[GOODMAN].values["Sf"]) == close((480, 120))
    assert (limited["life.miner"].status, limited["life.miner"].factor) == ("pass", None)


def test_the_estimated_line_says_that_it_was_made_for_steel():
    (found,) = checks(
        GOODMAN, [bent(ALUMINIUM | {"endurance_limit": "130 MPa"}, load={"moment": "1 N*m", "cycles": 1e4})]
    )
    assert "sn_line_for_steel" in codes(found)


def test_an_aluminiums_endurance_limit_gives_no_life_beyond_5e8_cycles():
    material = ALUMINIUM | {"endurance_limit": "130 MPa"}
    loads = [{"moment": "1 N*m", "cycles": cycles} for cycles in (1e7, 5e8, 5.01e8)] + [{"moment": "1 N*m"}]
    well_within, at_the_end, beyond, endless = all_checked([bent(material, load=load) for load in loads])
    assert [part[GOODMAN].status for part in (well_within, at_the_end)] == ["pass", "pass"]
    assert [part[GOODMAN].status for part in (beyond, endless)] == ["incomplete", "incomplete"]
    life = well_within["life.miner"]
    assert (life.status, life.factor, "lower_bound" in codes(life)) == ("pass", close(50), True)
    assert [part["life.miner"].status for part in (at_the_end, beyond)] == ["incomplete", "incomplete"]


def test_the_endurance_limit_of_a_class_that_seldom_has_one_is_noted():
    materials = [steel(endurance_limit="200 MPa") | {"class": name} for name in ("polymer", "titanium", "steel")]
    noted = ["endurance_limit_assumed" in codes(check) for check in checks(GOODMAN, list(map(bent, materials)))]
    assert noted == [True, False, False]


def test_a_given_value_must_be_one_that_could_be():
    limits = [
        *((name, 1, 1.004) for name in ("q", "qs", "f")),
        *((name, 1, 0.996) for name in ("Kf", "Kfs", "Kf_axial")),
    ]
    limits += [(name, *ends) for name in ("b_SN", "b_low") for ends in ((-1, -1.004), (0, 0.004))]
    limits += [("q", 0, -0.004), ("qs", 0, -0.004), ("Se", "1 MPa", "0 MPa")]
    all_checked([bent(given={name: allowed}) for name, allowed, _ in limits])
    parts = [bent(given={name: refused}) | {"id": f"C{at}"} for at, (name, _, refused) in enumerate(limits)]
    text = refusal({"components": parts})
    assert all(f"{name} " in text for name, *_ in limits)
    for part in parts[:10]:
        refusal(part)
