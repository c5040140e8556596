"""Bars, beams and pins: stresses at the candidate points, twist, columns and beam-columns."""

from math import cos, degrees, pi, sqrt, tanh

import numpy as np
import pytest
from pytest import approx

from parts import STEEL, TOUGH_STEEL, check_of, checked, codes, component, refusal
from rules import handbook_cracks
from rules import handbook_static as book
from rules.numeric_parts import (
    INSIDE,
    IRON,
    IRON_E,
    IRON_SUC,
    IRON_SUT,
    KIC,
    NU,
    OUTSIDE,
    SUT,
    SY,
    E,
    checks,
    loading,
    results,
    same,
    shape,
)

MISES, LIMIT, BUCKLING = "yield.von_mises", "limit_load.plastic", "buckling.column"
MOHR = "rupture.modified_mohr"
BARS = {
    "round": ("round_bar", {"diameter": 30}, book.circle(30)),
    "tube": ("round_bar", {"diameter": 30, "bore": 22}, book.circle(30, 22)),
    "upright": ("rectangular_bar", {"width": 40, "thickness": 12}, book.rectangle(40, 12)),
    "flat": ("rectangular_bar", {"width": 15, "thickness": 35}, book.rectangle(15, 35)),
}


def load_cases(count=60):
    """P, M, T and V of either sign, each sometimes absent."""
    rng = np.random.default_rng(9)
    found = rng.uniform(-1, 1, (count, 4)) * (4e4, 1.5e5, 1e5, 3e4) * (rng.random((count, 4)) < 0.7)
    return found[found.any(axis=1)].tolist()


def loads(P=0, M=0, T=0, V=0):
    return loading(force=P, moment=M, torque=T, shear_force=V)


def mises_factor(points):
    return SY / max(sqrt(normal**2 + 3 * shear**2) for normal, shear in points)


def rupture_factor(points):
    states = [book.principal(sx=normal, txy=shear) for normal, shear in points]
    return min(book.modified_mohr(s1, s3, IRON_SUT, IRON_SUC) for s1, _, s3 in states)


def i_beam(h=200, b=100, tf=10, tw=6, **more):
    return shape("i_beam", depth=h, flange_width=b, flange_thickness=tf, web_thickness=tw, **more)


def i_section(h, b, tf, tw):
    """A, I, the weak axis' I, and the first moment of half the section, from its three rectangles."""
    web = h - 2 * tf
    strong = tw * web**3 / 12 + 2 * (b * tf**3 / 12 + b * tf * ((h - tf) / 2) ** 2)
    return 2 * b * tf + web * tw, strong, (2 * tf * b**3 + web * tw**3) / 12, b * tf * (h - tf) / 2 + tw * web**2 / 8


@pytest.mark.parametrize("name", BARS)
def test_a_bar_is_checked_from_both_fibres_to_the_neutral_axis_with_its_shears_adding(name):
    kind, sizes, section = BARS[name]
    points = [book.surface_points(section, kind == "round_bar", *case) for case in load_cases()]
    ductile = results([component(shape(kind, **sizes), loads(*case)) for case in load_cases()])
    # The rim's sines and cosines are written to seven places.
    assert [check_of(one, MISES).factor for one in ductile] == approx([mises_factor(one) for one in points], rel=1e-7)
    limits = [book.bar_limit(section, SY, *case, linear=name == "tube") for case in load_cases()]
    assert [check_of(one, LIMIT).factor for one in ductile] == same(limits)


def test_the_result_names_the_worst_point():
    cases = [loads(P=1e4, M=1e5), loads(P=1e4, M=-1e5), loads(T=1e4, V=1e4), loads(T=-1e4, V=1e4)]
    points = [
        check.point for check in checks(MISES, [component(shape("round_bar", diameter=30), one) for one in cases])
    ]
    assert points == ["top fibre", "bottom fibre", "neutral axis, near side", "neutral axis, far side"]


def test_the_peak_transverse_shear_has_shigleys_multiples_of_the_mean():
    shapes = [shape("round_bar", diameter=30), shape("round_bar", diameter=30, bore=29.999)]
    shapes += [shape("rectangular_bar", width=30, thickness=7)]
    ours = checks(MISES, [component(one, loads(V=1)) for one in shapes])
    assert [one.values["tau_max"] * one.values["A"] for one in ours] == approx([4 / 3, 2, 3 / 2])


@pytest.mark.parametrize("ratio", [1, 1.5, 3, 10])
def test_a_rectangle_in_torsion_agrees_with_saint_venants_series(ratio):
    """The handbook's fits are good to 4 % in stress and 0.5 % in stiffness."""
    b, c, odd = 10 * ratio, 10, range(1, 40, 2)
    J = b * c**3 / 3 * (1 - 192 / (pi**5 * ratio) * sum(tanh(n * pi * ratio / 2) / n**5 for n in odd))
    peak = 1e4 * c / J * (1 - 8 / pi**2 * sum(1 / (n**2 * np.cosh(n * pi * ratio / 2)) for n in odd))
    fit = b * c**3 * (1 / 3 - 0.21 / ratio * (1 - 1 / (12 * ratio**4)))
    (check,) = checks(MISES, [component(shape("rectangular_bar", width=c, thickness=b, length=500), loads(T=1e4))])
    assert check.values["tau_max"] == approx(peak, rel=0.04)
    assert fit == approx(J, rel=0.005)
    assert check.values["twist"] == same(degrees(1e4 * 500 * 2 * (1 + NU) / (E * fit)))


def test_twist_is_reported_in_degrees_where_there_is_a_length():
    tubes = [shape("round_bar", diameter=30, bore=20, **more) for more in ({"length": 800}, {})]
    long, unknown = checks(MISES, [component(tube, loads(T=2e5)) for tube in tubes])
    assert long.values["twist"] == same(degrees(2e5 * 800 * 2 * (1 + NU) / (E * pi * (30**4 - 20**4) / 32)))
    assert "twist" not in unknown.values


def test_an_i_beam_is_checked_at_its_fibres_its_axis_and_where_the_web_meets_a_flange():
    A, second, _, first = i_section(200, 100, 10, 6)
    cases = [(5 * P, 300 * M, 5 * V) for P, M, _, V in load_cases() if P or M or V]
    ours = results([component(i_beam(), loading(force=P, moment=M, shear_force=V)) for P, M, V in cases])
    for result, (P, M, V) in zip(ours, cases, strict=True):
        points = [(P / A + M * y / second, V / 1080 * (abs(y) < 100)) for y in (100, 90, 0, -90, -100)]
        assert check_of(result, MISES).factor == same(mises_factor(points))
        usage = np.hypot(abs(P) / A + abs(M) / (2 * first), sqrt(3) * V / 1080) / SY
        assert check_of(result, LIMIT).factor == same(1 / usage)
    assert {check_of(result, MISES).point for result in ours} >= {
        f"{side} {place}" for side in ("top", "bottom") for place in ("fibre", "of the web")
    }


def test_a_stocky_web_takes_the_exact_peak_shear_once_the_mean_is_a_tenth_too_low():
    webs = np.linspace(5, 100, 381).tolist()
    ours = checks(MISES, [component(i_beam(tw=tw), loading(shear_force=1e5)) for tw in webs])
    for check, tw in zip(ours, webs, strict=True):
        _, second, _, first = i_section(200, 100, 10, tw)
        mean, exact = 1e5 / (180 * tw), 1e5 * first / (second * tw)
        assert (check.point, check.values["tau_max"]) == ("neutral axis", same(mean if exact <= 1.1 * mean else exact))
    assert ours[-1].values["tau_max"] == same(1.5 * 1e5 / (200 * 100))


@pytest.mark.parametrize(
    "geometry",
    [lambda x: i_beam(tf=100 * x), lambda x: i_beam(tw=100 * x), lambda x: shape("round_bar", diameter=9, bore=9 * x)],
)
def test_an_impossible_section_is_an_error(geometry):
    assert checked(geometry(INSIDE), loading(force=1)).status == "pass"
    assert "cannot be" in refusal(component(geometry(OUTSIDE), loading(force=1)))


def test_a_pin_shares_its_load_between_its_planes():
    parts = [component(shape("pin", diameter=12, shear_planes=n), loading(shear_force=-2e4)) for n in (1, 2)]
    for planes, result in enumerate(results(parts), 1):
        assert [check.factor for check in result.checks] == same([SY / sqrt(3) * planes * pi * 36 / 2e4] * 2)
        assert "pin_bending_not_assessed" in codes(result.checks[0])
    assert "1 or 2" in refusal(component(shape("pin", diameter=12, shear_planes=3), loading(shear_force=1)))


@pytest.mark.parametrize("name", BARS)
def test_a_column_buckles_about_its_weak_axis_by_euler_or_johnson(name):
    kind, sizes, section = BARS[name]
    transition = pi * sqrt(2 * E / SY * section.I_min / section.A)
    lengths = [transition * share for share in (1e-4, 0.3, 0.8, INSIDE, OUTSIDE, 1.5, 4)]
    ours = checks(BUCKLING, [component(shape(kind, **sizes, length=L), loads(P=-2000)) for L in lengths])
    assert [one.factor for one in ours] == same(
        [book.column(section.A, section.I_min, L, E, SY) / 2000 for L in lengths]
    )
    stresses = [one.values["P_cr"] / section.A for one in ours]
    assert [stresses[0], (stresses[3] + stresses[4]) / 2] == approx([SY, SY / 2], rel=1e-5)


def test_an_i_beam_and_a_cracked_bar_buckle_on_their_least_section():
    A, _, weak, _ = i_section(200, 100, 10, 6)
    wide_A, strong, _, _ = i_section(40, 200, 5, 5)
    core = book.circle(16)
    shapes = [i_beam(length=900, effective_length_factor=2), i_beam(40, 200, 5, 5, length=1800)]
    shapes += [shape("cracked_round_bar", diameter=20, crack_depth=2, length=1800)]
    expected = [book.column(*one, 1800, E, SY) for one in [(A, weak), (wide_A, strong), (core.A, core.I_min)]]
    assert [one.factor for one in checks(BUCKLING, [component(one, loading(force=-1)) for one in shapes])] == same(
        expected
    )


def test_a_short_column_takes_the_strength_in_compression():
    bar, section = shape("round_bar", diameter=30, length=150), book.circle(30)
    materials = [STEEL | {"compressive_yield_strength": "350 MPa"}, IRON, STEEL | {"behaviour": "brittle"}]
    ours = checks(BUCKLING, [component(bar, loads(P=-1), material) for material in materials])
    strengths = [(E, 350), (IRON_E, IRON_SUC), (E, SY)]
    assert [one.factor for one in ours] == same([book.column(section.A, section.I_min, 150, *S) for S in strengths])


def test_buckling_is_checked_wherever_either_end_of_the_load_compresses():
    bar = shape("round_bar", diameter=20, length=1500)
    pulled, reversing = results([component(bar, loading(force=force)) for force in ((0, 9e3), (-1e3, 9e3))])
    assert BUCKLING not in [check.rule for check in pulled.checks]
    assert check_of(reversing, BUCKLING).factor == same(book.euler(pi * 20**4 / 64, 1500, E) / 1e3)


def test_a_column_without_its_length_or_its_modulus_is_incomplete():
    bare = {"yield_strength": "500 MPa", "elongation": "20 %"}
    short = checked(shape("round_bar", diameter=20), loads(P=-10, M=10))
    soft = checked(shape("round_bar", diameter=20, length=100), loads(P=-10, M=10), bare)
    assert [check.status for check in short.checks] == ["pass", "pass", "incomplete"]
    assert codes(check_of(short, MISES)) == ["moment_not_amplified"]
    assert [check.status for check in soft.checks] == ["incomplete"] * 3


@pytest.mark.parametrize("name", BARS)
def test_a_beam_columns_factor_amplifies_the_moment_at_the_factored_load(name):
    kind, sizes, section = BARS[name]
    P_euler = book.euler(section.I_min, 900, E)
    cases = [(-share * P_euler, M) for share in (0.01, 0.2, 0.9, 1, 3) for M in (2e3, -9e4, 9e5)]
    parts = [component(shape(kind, **sizes, length=900), loads(P, M), required={"ultimate": 1}) for P, M in cases]
    short = {
        MISES: lambda P, M: mises_factor(book.bar_points(section, P, M)),
        "ultimate.von_mises": lambda P, M: mises_factor(book.bar_points(section, P, M)) * SUT / SY,
        LIMIT: lambda P, M: book.bar_limit(section, SY, P, M, linear=name == "tube"),
    }
    for result, (P, M) in zip(results(parts), cases, strict=True):
        for rule, factor_of in short.items():
            assert check_of(result, rule).factor == same(book.beam_column(factor_of, P, M, P_euler))


def test_a_beam_column_yields_where_the_secant_formula_says():
    """A force P at an eccentricity e gives (P / A) (1 + (e c / k^2) sec((L / 2k) sqrt(P / (E A))))."""
    area, gyration, eccentricity = pi * 15**2, 7.5, 12.5

    def peak_stress(P):
        return P / area * (1 + eccentricity * 15 / gyration**2 / cos(900 / (2 * gyration) * sqrt(P / (E * area))))

    result = checked(shape("round_bar", diameter=30, length=900), loads(-8e3, 1e5), methods={"yield": "tresca"})
    check = check_of(result, "yield.tresca")
    assert (peak_stress(8e3 * check.factor), check.values["svm"]) == same((SY, peak_stress(8e3)))


def test_an_effective_length_factor_under_that_of_two_fixed_ends_is_an_error_that_explains_shigleys_c():
    def strut(factor):
        return component(shape("round_bar", diameter=20, length=3000, effective_length_factor=factor), loads(P=-1))

    assert checks(BUCKLING, [strut(0.5)])[0].factor == same(book.euler(pi * 20**4 / 64, 1500, E))
    assert "C = 1/4 is a factor of 2" in refusal(strut(0.5 * INSIDE))


def test_a_brittle_beam_column_ruptures_on_the_side_that_its_amplified_moment_pulls():
    section = book.circle(30)
    result = checked(shape("round_bar", diameter=30, length=900), loads(-8e3, 1e5), IRON)
    expected = book.beam_column(
        lambda P, M: rupture_factor(book.bar_points(section, P, M)), -8e3, 1e5, book.euler(section.I_min, 900, IRON_E)
    )
    assert check_of(result, "rupture.modified_mohr").factor == same(expected)


def test_a_cracked_beam_column_fractures_under_the_amplified_moment():
    F, Fb, _ = handbook_cracks.ring(0.2)
    core = book.circle(16)

    def toughness_used(P, M):
        return max(handbook_cracks.intensity(1, F * P / (pi * 100) + Fb * M / (pi * 250), 2), 1e-30) / KIC

    def assessed(P, M):
        Lr = 1 / book.bar_limit(core, SY, P, M)
        return handbook_cracks.assessment_factor(toughness_used(P, M), Lr, SY, SUT, E, plateau=True)

    bar = shape("cracked_round_bar", diameter=20, crack_depth=2, length=600)
    result = checked(bar, loading(force=-5e3, moment=6e4), TOUGH_STEEL, methods={"fracture": ["lefm", "fad"]})
    for rule, factor_of in {"fracture.lefm": lambda *case: 1 / toughness_used(*case), "fracture.fad": assessed}.items():
        expected = book.beam_column(factor_of, -5e3, 6e4, book.euler(core.I_min, 600, E))
        assert check_of(result, rule).factor == same(expected)


def test_tension_does_not_amplify_a_moment():
    result = checked(shape("round_bar", diameter=30, length=9000), loads(8e3, 1e5))
    assert check_of(result, MISES).factor == same(mises_factor(book.bar_points(book.circle(30), 8e3, 1e5)))
