"""Flat bars and I beams that tip over sideways, against Timoshenko and Gere's solution."""

import re
from dataclasses import asdict
from math import floor, pi, sqrt

import pytest
from pytest import approx
from scipy.optimize import brentq

from parts import check_of, codes, component
from rules import handbook_buckling as book
from rules.numeric_parts import INSIDE, NU, OUTSIDE, E, caveats, checks, loading, results, rules_run, same, shape

LATERAL = "buckling.lateral"
ELASTIC = book.Elastic(E=E, nu=NU)
NO_MODULUS = {"yield_strength": "500 MPa", "elongation": "20 %"}
FLAT = book.Flat(depth=150, thickness=6)
ROLLED = book.IBeam(depth=300, flange_width=150, flange_thickness=10.7, web_thickness=7.1)
THIN_WEB = book.IBeam(depth=300, flange_width=60, flange_thickness=30, web_thickness=2)
STUBBY_FLANGES = book.IBeam(depth=300, flange_width=30, flange_thickness=40, web_thickness=2)
SECTIONS = {
    "flat": FLAT,
    "nearly square": book.Flat(depth=30, thickness=25),
    "rolled": ROLLED,
    "thin web": THIN_WEB,
    "stubby flanges": STUBBY_FLANGES,
}


def beam(section, **lengths):
    if isinstance(section, book.Flat):
        return shape("rectangular_bar", width=section.depth, thickness=section.thickness, **lengths)
    return shape("i_beam", **asdict(section), **lengths)


def moment_that_is_safe_up_to(length, section):
    """With the policy's factor of 3."""
    return book.critical_moment(section, length, ELASTIC) / 3


@pytest.mark.parametrize("name", SECTIONS)
def test_a_moment_and_a_thrust_interact_and_a_tension_earns_no_credit(name):
    section = SECTIONS[name]
    cases = [(L, P, M) for L in (400, 3000) for P in (0, 0.005, 5e4, -0.005, -3e3, -2e5) for M in (2e6, -3e5)]
    parts = [component(beam(section, length=L), loading(force=P, moment=M)) for L, P, M in cases]
    for check, (L, P, M) in zip(checks(LATERAL, parts), cases, strict=True):
        assert check.factor == same(book.lateral_factor(section, L, ELASTIC, M, thrust=max(-P, 0)))
        assert check.values["M_cr"] == same(book.critical_moment(section, L, ELASTIC) / 1000)


def test_a_narrow_flat_tips_over_at_prandtls_moment():
    """M = (pi / L) (h t^3 / 6) sqrt(E G), less what the strip's two edges take from its torsion constant."""
    (check,) = checks(LATERAL, [component(beam(book.Flat(depth=1000, thickness=1), length=2e4), loading(moment=1))])
    assert check.factor == approx(pi / 2e4 * 1000 / 6 * sqrt(E * ELASTIC.G), rel=4e-4)


def test_a_rolled_beam_keeps_the_handbooks_stiffness_and_a_thin_web_loses_some():
    stiffnesses = [section.stiffness_with_a_rigid_web(3000, ELASTIC) for section in (ROLLED, THIN_WEB)]
    parts = [component(beam(section, length=3000), loading(moment=1e6)) for section in (ROLLED, THIN_WEB)]
    rolled, thin = (
        check.factor * 1e6 / (pi / 3000 * sqrt(E * section.properties[2] * stiffness))
        for check, section, stiffness in zip(checks(LATERAL, parts), (ROLLED, THIN_WEB), stiffnesses, strict=True)
    )
    assert rolled == same(1)
    assert thin < 0.8


def test_the_span_is_the_unbraced_length_or_else_the_longer_of_the_length_and_the_effective_length():
    spans = [
        ({"unbraced_length": 700}, 700),
        ({"unbraced_length": 700, "length": 2000, "effective_length_factor": 2}, 700),
        ({"length": 2000, "effective_length_factor": 2}, 4000),
        ({"length": 2000, "effective_length_factor": 0.5}, 2000),
    ]
    parts = [component(beam(FLAT, **lengths), loading(moment=1e6)) for lengths, _ in spans]
    expected = [book.lateral_factor(FLAT, span, ELASTIC, M=1e6) for _, span in spans]
    assert [check.factor for check in checks(LATERAL, parts)] == same(expected)


def test_an_unknown_poissons_ratio_is_taken_as_three_tenths():
    material = NO_MODULUS | {"elastic_modulus": "70 GPa"}
    (check,) = checks(LATERAL, [component(beam(FLAT, length=2000), loading(moment=1e6), material)])
    assert check.factor == same(book.lateral_factor(FLAT, 2000, book.Elastic(E=70e3, nu=0.3), M=1e6))


def test_only_a_moment_about_the_stronger_axis_can_tip_a_bar_over():
    def bar(thickness, **loads):
        return component(shape("rectangular_bar", width=30, thickness=thickness, length=900), loading(**loads))

    parts = [bar(29.9, moment=0.005), bar(30, moment=1e3), bar(60, moment=1e3), bar(5, force=-1e3, shear_force=1e3)]
    parts += [component(shape("round_bar", diameter=30, length=900), loading(moment=1e3))]
    assert [LATERAL in rules_run(result) for result in results(parts)] == [True, False, False, False, False]


def test_it_runs_beside_the_column_check_with_the_same_requirement():
    part = component(beam(ROLLED, length=3000), loading(force=-1e4, moment=1e6), required={"buckling": 2.2})
    (result,) = results([part])
    assert [check_of(result, f"buckling.{way}").required for way in ("column", "lateral", "local")] == [2.2] * 3


def stated_length(text):
    """It is rounded down, to four figures."""
    return float(re.search(r"L_safe of ([\d.]+) mm", text)[1])


@pytest.mark.parametrize(("section", "depths"), [(FLAT, 10), (ROLLED, 20)], ids=["flat", "rolled"])
def test_a_beam_of_no_length_is_incomplete_unless_it_is_safe_over_many_depths(section, depths):
    shortest = depths * section.depth
    lengths = [shortest * multiple for multiple in (INSIDE, OUTSIDE, 10 * INSIDE, 10 * OUTSIDE)]
    parts = [component(beam(section), loading(moment=moment_that_is_safe_up_to(L, section))) for L in lengths]
    short, long_enough, longer, longer_than_any = results(parts)
    assert check_of(short, LATERAL).status == "incomplete"
    assert lengths[0] - 1 <= stated_length(check_of(short, LATERAL).notes[0].text) <= lengths[0]
    assert not any(LATERAL in rules_run(result) for result in (long_enough, longer, longer_than_any))
    assert lengths[1] - 1 <= stated_length(caveats(long_enough)["length_assumed"]) <= lengths[1]
    assert ["length_assumed" in caveats(result) for result in (longer, longer_than_any)] == [True, False]


def test_the_safe_length_counts_the_thrust_and_the_stated_requirement():
    L_safe = brentq(lambda L: book.lateral_factor(FLAT, L, ELASTIC, M=6e5, thrust=2e3) - 2, 100, 1e4)
    part = component(beam(FLAT), loading(force=-2e3, moment=6e5), required={"buckling": 2})
    assert f"L_safe of {floor(10 * L_safe) / 10} mm" in checks(LATERAL, [part])[0].notes[0].text


def test_the_safe_length_is_that_of_the_worst_load_case():
    cases = [{"id": f"to{L}", **loading(moment=moment_that_is_safe_up_to(L, FLAT))} for L in (5000, 2000, 3000)]
    (result,) = results([component(beam(FLAT), cases)])
    assert "L_safe of 2000 mm" in caveats(result)["length_assumed"]


def test_a_given_critical_moment_needs_no_length_until_there_is_a_thrust():
    parts = [component(beam(FLAT), loading(force=P, moment=1e6), given={"M_cr": "4 kN*m"}) for P in (0, -1e4)]
    bent, pushed = checks(LATERAL, parts)
    assert (bent.factor, pushed.status) == (same(4), "incomplete")


@pytest.mark.parametrize(("material", "ratio"), [(NO_MODULUS, 5), (NO_MODULUS | {"class": "polymer"}, 3)])
def test_without_a_modulus_only_a_stocky_flat_goes_unassessed(material, ratio):
    sections = [book.Flat(depth=10 * ratio, thickness=10), book.Flat(depth=10 * ratio * OUTSIDE, thickness=10), ROLLED]
    parts = [component(beam(section, length=500), loading(moment=1e4), material) for section in sections]
    stocky, slender, rolled = results(parts)
    assert (stocky.status, LATERAL in rules_run(stocky)) == ("pass", False)
    for check in (check_of(slender, LATERAL), check_of(rolled, LATERAL)):
        assert (check.status, codes(check)) == ("incomplete", ["missing_data"])


def test_a_stocky_flat_with_a_modulus_is_checked_like_any_other():
    section = book.Flat(depth=40, thickness=10)
    parts = [component(beam(section, length=2e4), loading(moment=3e5)), component(beam(section), loading(moment=3e7))]
    assert [check.status for check in checks(LATERAL, parts)] == ["fail", "incomplete"]


def test_a_cracked_plate_that_is_bent_on_edge_or_compressed_says_that_its_buckling_is_not_assessed():
    def plate(width, **loads):
        return component(shape("edge_cracked_plate", width=width, thickness=10, crack_length=1), loading(**loads))

    parts = [plate(50 * OUTSIDE, moment=1), plate(50, force=-1), plate(50, moment=1), plate(100, force=1)]
    assert ["buckling_not_assessed" in caveats(result) for result in results(parts)] == [True, True, False, False]
