"""What decides a life beyond the S-N line itself: Haibach's rule, the mean-stress method, and brittleness."""

import math

from parts import codes, component
from rules import handbook_fatigue as book
from rules.cyclic_parts import POINT, all_checked, checks, cycle, in_step, steel
from rules.numeric_parts import same

GOODMAN, MINER, SMITH_DOLAN = "fatigue.goodman", "life.miner", "fatigue.smith_dolan"
LINE = book.Line(1000, 0.8, 250)
SLOPE = 3 / math.log10(800 / 250)
ON_THE_LINE = {"Se": "250 MPa", "f": 0.8}
BRITTLE = steel(1000, 800, behaviour="brittle", compressive_strength="3000 MPa")


def at_point(loads, material=None, given=ON_THE_LINE, **more):
    return component(POINT, loads, material or steel(1000, 800), given=given, **more)


def reversed_blocks(*blocks):
    """Each is an amplitude and a count. With no mean, no swing between them is larger than they are."""
    return {"blocks": [{"cycles": count, "sx": cycle(amplitude)} for amplitude, count in blocks]}


def test_cycles_under_the_limit_do_damage_by_haibachs_slope_once_any_cycle_exceeds_it():
    spectra = [reversed_blocks((largest, 1), (200, 1e7)) for largest in (250.001, 250)]
    exceeded, within = checks(MINER, [at_point(spectrum) for spectrum in spectra])
    assert exceeded.values["D"] == same(1 / LINE.life(250.001) + 1e7 / (1e6 * 1.25 ** (2 * SLOPE - 1)))
    assert (within.status, within.values["D"]) == ("pass", 0)


def test_the_least_share_of_a_cycle_above_the_limit_starts_the_damage():
    (check,) = checks(MINER, [at_point(reversed_blocks((300, 0.005), (200, 1e7)))])
    assert check.values["D"] > 1e7 / LINE.life_once_damaged(200)


def test_a_spectrums_factor_ends_where_its_largest_cycle_would_start_the_damage():
    (check,) = checks(GOODMAN, [at_point(reversed_blocks((125, 1), (120, 1e9)))])
    assert check.factor == same(2)


def test_one_load_case_above_the_limit_makes_another_under_it_do_damage_in_their_sum():
    cases = [{"id": "rare", "sx": cycle(300), "cycles": 10}, {"id": "usual", "sx": cycle(240), "cycles": 1e7}]
    (by_rule,) = all_checked([at_point(cases)])
    together = by_rule[f"all/{MINER}"]
    assert [by_rule[f"{case}/{MINER}"].status for case in ("rare", "usual", "all")] == ["pass", "pass", "fail"]
    assert together.values["D"] == same(book.damage([(300, 0, 10), (240, 0, 1e7)], LINE))
    assert "cycles_below_limit" in codes(together)


def test_a_materials_own_curve_goes_on_under_its_limit_from_its_own_knee_and_slope():
    """Both curves pass through 200 MPa at 1e7 cycles, with a slope of 8 above that."""
    basquin = {"coefficient": f"{200 * 2e7**0.125!r} MPa", "exponent": -0.125}
    corners = [(1e3, 700), (1e7 / 2**8, 400), (1e7, 200)]
    points = [{"cycles": cycles, "amplitude": f"{amplitude} MPa"} for cycles, amplitude in corners]
    materials = [steel(1000, 800, sn_curve=curve, endurance_limit="200 MPa") for curve in (basquin, points)]
    spectrum, marin = reversed_blocks((400, 10), (160, 1e8)), {"ka": 1, "kb": 1, "kc": 1}
    lives = checks(MINER, [at_point(spectrum, material, given=marin) for material in materials])
    assert [check.values["D"] for check in lives] == same([10 * 2**8 / 1e7 + 1e8 / (1e7 * 1.25**15)] * 2)


def test_the_life_follows_the_chosen_fatigue_method_and_of_several_the_shortest():
    load = {"sx": cycle(260, 300), "cycles": 1e4}
    choices = [[name] for name in book.CRITERIA] + [["gerber", "soderberg", "goodman"], ["gerber", "asme_elliptic"]]
    lives = checks(MINER, [at_point(load, methods={"fatigue": names}) for names in choices])
    by_method = {name: LINE.life(book.reversed_stress(260, 300, 1000, 800, name)) for name in book.CRITERIA}
    assert [check.factor * 1e4 for check in lives] == same([min(map(by_method.get, names)) for names in choices])


def test_with_no_method_chosen_the_life_is_goodmans_or_for_a_brittle_material_smith_dolans():
    load = {"sx": cycle(260, 300), "cycles": 1e4}
    lives = checks(MINER, [at_point(load), at_point(load, BRITTLE)])
    stresses = [book.reversed_stress(260, 300, 1000, criterion=name) for name in ("goodman", "smith_dolan")]
    assert [check.factor * 1e4 for check in lives] == same([LINE.life(stress) for stress in stresses])


def test_a_brittle_material_tires_by_its_largest_principal_stress_where_that_is_above_von_mises():
    cases = [
        ({"sx": in_step(100, 60), "sy": in_step(50, 30)}, (100, 60)),
        ({"sx": in_step(-100, 60), "sy": in_step(-50, 30)}, (100, 60)),
        ({name: in_step(100, 60) for name in ("sx", "sy", "sz")}, (100, 60)),
        ({"sx": in_step(100, 60), "sy": in_step(-100, -60)}, (100 * math.sqrt(3), 60 * math.sqrt(3))),
    ]
    for check, (_, (sa, sm)) in zip(
        checks(SMITH_DOLAN, [at_point(loads, BRITTLE) for loads, _ in cases]), cases, strict=True
    ):
        assert (check.values["sa"], check.values["sm"]) == same((sa, sm))
        assert check.factor == same(book.factor("smith_dolan", sa, sm, 250, 1000, 800))
    (ductile,) = checks(GOODMAN, [at_point(cases[0][0])])
    assert ductile.values["sa"] == same(book.von_mises(100, 50))
