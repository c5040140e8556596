"""Limit loads and section properties: against Dowling's chapter 8, and by integration over the section."""

from itertools import pairwise
from math import pi, sqrt

import numpy as np
import pytest
from numpy.polynomial.legendre import leggauss
from pytest import approx
from scipy.optimize import brentq

from parts import TOUGH_STEEL, check_of, checked, component
from rules import handbook_cracks as book
from rules.handbook_static import bar_limit, circle, rectangle
from rules.numeric_parts import SY, checks, loading, results, same, shape, values

LIMIT = "limit_load.plastic"
ALPHAS = [0.01, 0.2, 0.45, 0.7, 0.97]
GAUSS = leggauss(40)


def cracked(kind, a, **more):
    return shape(kind, width=40, thickness=8, crack_length=a, **more)


def integral(function, *breaks):
    """Gauss' rule on each piece, in a variable that smooths the square root at the edge of a circle."""
    nodes, weights = GAUSS
    shares, slopes = (1 + np.sin(nodes * pi / 2)) / 2, weights * np.cos(nodes * pi / 2) * pi / 4
    pieces = pairwise(sorted(set(breaks)))
    return sum((high - low) * np.sum(slopes * function(low + (high - low) * shares)) for low, high in pieces)


def chord(diameter, y):
    return np.sqrt(np.maximum(diameter**2 - 4 * y**2, 0))


def plastic_factor(width, edges, P, M):
    """The multiple of P and M, both positive, that puts the whole section at +Sy or -Sy. M is about y = 0."""

    def resultants(axis):
        def stress(y):
            return SY * np.sign(y - axis) * width(y)

        return integral(stress, axis, *edges), integral(lambda y: stress(y) * y, axis, *edges)

    axis = brentq(lambda axis: np.dot(resultants(axis), (M, -P)), min(edges) + 1e-9, max(edges) - 1e-9, xtol=1e-13)
    return resultants(axis)[1] / M


def test_the_limits_for_each_load_alone_are_dowlings():
    for x in (0.2, 0.7):
        expected = [
            (cracked("center_cracked_plate", 40 * x), 1 - x),
            (cracked("double_edge_cracked_plate", 20 * x), 1 - x),
            (cracked("wedge_loaded_crack", 40 * x), 1 - x),
            (cracked("edge_cracked_plate", 40 * x), -x + sqrt(2 * x**2 - 2 * x + 1)),
            (cracked("compact_specimen", 40 * x), -x - 1 + sqrt(2 * (1 + x**2))),
            (cracked("three_point_bend", 40 * x, span=200), 40 * (1 - x) ** 2 / 200),
            (cracked("cracked_hole", 15 * x, hole_diameter=10, cracks=2), (30 - 30 * x) / 40),
        ]
        ours = checks(LIMIT, [component(one, loading(force=700 if x < 0.5 else -700)) for one, _ in expected])
        for check, (_, share) in zip(ours, expected, strict=True):
            assert (check.values["Po"], 700 * check.factor) == same([320 * SY * share] * 2)
        assert [ours[index].values["Mo"] for index in (3, 5)] == same([40 * 320 * SY * (1 - x) ** 2 / 4e3] * 2)


def test_an_edge_crack_takes_force_and_moment_together_with_their_signs():
    cases = [(40 * x, P, M) for x in ALPHAS for P in (-9e3, 0, 2e4) for M in (-2e5, 5e4)]
    ours = checks(LIMIT, [component(cracked("edge_cracked_plate", a), loading(force=P, moment=M)) for a, P, M in cases])
    assert [check.factor for check in ours] == same([book.edge_limit(P, M, a, 40, 8, SY) for a, P, M in cases])


def test_the_edge_and_compact_limits_are_those_of_a_plastic_ligament():
    """The force acts at mid-width of the plate, and on the load line of the specimen."""
    parts = [component(cracked("edge_cracked_plate", 12), loading(force=2e4, moment=5e4))]
    parts += [component(cracked("compact_specimen", 12), loading(force=2e4))]
    moments = [5e4 + 2e4 * (26 - 20), 2e4 * 26]
    expected = [plastic_factor(lambda y: 8, (-14, 14), 2e4, M) for M in moments]
    assert [check.factor for check in checks(LIMIT, parts)] == approx(expected)


def test_one_crack_at_a_hole_leaves_a_plastic_section_that_is_off_centre():
    """The force acts at mid-width. To keep it there, the far edge of the longer ligament yields in compression."""
    for a in (0.01, 3, 12):

        def moment(axis, a=a):
            pieces = [(-20, axis, -1), (axis, -5, 1), (5 + a, 20, 1)]
            return sum(sign * (high**2 - low**2) / 2 for low, high, sign in pieces)

        compressed = 20 + brentq(moment, -20, -5, xtol=1e-13)
        (check,) = checks(
            LIMIT, [component(cracked("cracked_hole", a, hole_diameter=10, cracks=1), loading(force=700))]
        )
        assert (check.values["Po"], 700 * check.factor) == same([8 * SY * (30 - a - 2 * compressed)] * 2)


SECTIONS = {
    "round": (shape("round_bar", diameter=30), lambda y: chord(30, y), (-15, 15)),
    "tube": (shape("round_bar", diameter=30, bore=24), lambda y: chord(30, y) - chord(24, y), (-15, -12, 12, 15)),
    "rectangle": (shape("rectangular_bar", width=30, thickness=9), lambda y: 9, (-15, 15)),
    "ring crack": (shape("cracked_round_bar", diameter=40, crack_depth=5), lambda y: chord(30, y), (-15, 15)),
    "i beam": (
        shape("i_beam", depth=30, flange_width=20, flange_thickness=3, web_thickness=2),
        lambda y: np.where(abs(y) < 12, 2, 20),
        (-15, -12, 12, 15),
    ),
}


@pytest.mark.parametrize("name", SECTIONS)
def test_a_bars_limits_are_integrals_over_its_section_and_their_interaction_is_a_lower_bound(name):
    geometry, width, edges = SECTIONS[name]
    cases = [(1e4, M) for M in (1e4, 1e5, 1e6)]
    ours = checks(LIMIT, [component(geometry, loading(force=P, moment=M)) for P, M in cases])
    area, modulus = integral(width, *edges), integral(lambda y: abs(y) * width(y), 0, *edges)
    assert values(ours[0], "Po", "Mo") == approx((SY * area, SY * modulus / 1000))
    for check, case in zip(ours, cases, strict=True):
        exact = plastic_factor(width, edges, *case)
        assert check.factor == approx(exact) if name == "rectangle" else 0.75 * exact < check.factor <= exact


def test_the_limit_torque_is_twice_the_volume_of_nadais_sand_heap():
    """The heap's slope is the yield stress in shear."""
    x, y = np.meshgrid((np.arange(600) + 0.5) / 20, (np.arange(180) + 0.5) / 20)
    roof = np.minimum(np.minimum(x, 30 - x), np.minimum(y, 9 - y)).sum() / 400
    cone, flat_top = pi * 15**3 / 3, pi * (15**3 - 12**3) / 3
    names = ("rectangle", "round", "ring crack", "tube")
    ours = checks(LIMIT, [component(SECTIONS[name][0], loading(torque=1e5)) for name in names])
    expected = [2 * volume * SY / sqrt(3) / 1e5 for volume in (roof, cone, cone, flat_top)]
    assert [check.factor for check in ours] == approx(expected, rel=1e-4)


def test_a_ring_crack_has_the_limit_load_of_its_core():
    cases = np.random.default_rng(10).uniform(-1, 1, (12, 3)) * (1e5, 5e5, 5e5)
    parts = [component(SECTIONS["ring crack"][0], loading(force=P, moment=M, torque=T)) for P, M, T in cases]
    assert [check.factor for check in checks(LIMIT, parts)] == same([bar_limit(circle(30), SY, *one) for one in cases])


def test_a_cracked_cylinder_collapses_when_its_bulged_hoop_stress_reaches_yield():
    geometry = shape("cracked_cylinder", outer_diameter=204, thickness=4, crack_length=60)
    (check,) = checks(LIMIT, [component(geometry, loading(pressure=3))])
    assert (check.factor, check.values["p_o"] / 3) == same([SY / (book.folias(30, 100, 4) * 75)] * 2)


def test_a_limit_load_takes_the_lower_of_the_two_yield_strengths():
    materials = [TOUGH_STEEL | {"compressive_yield_strength": f"{size} MPa"} for size in (400, 600)]
    ours = checks(LIMIT, [component(SECTIONS["rectangle"][0], loading(force=270), one) for one in materials])
    assert [check.factor for check in ours] == same([400, SY])


@pytest.mark.parametrize(("d", "bore", "hole"), [(30, 0, 9), (30, 20, 6), (30, 8, 11), (30, 0, 24)])
def test_a_cross_hole_leaves_the_section_less_its_slot(d, bore, hole):
    """x runs across the slot, which lies in the plane of bending and so takes the outer fibres."""

    def net(strip):
        def both(x):
            return 2 * (strip(x, chord(d, x)) - strip(x, chord(bore, x)))

        return integral(both, hole / 2, max(bore, hole) / 2, d / 2)

    A, second, plastic = net(lambda x, h: h), net(lambda x, h: h**3 / 12), net(lambda x, h: h**2 / 4)
    J, gross = second + net(lambda x, h: x**2 * h), circle(d, bore)
    bar, notch = shape("round_bar", diameter=d, bore=bore), shape("hole", diameter=hole)
    alone = [{"force": 1e3}, {"moment": 1e3}, {"torque": 1e3}, {"shear_force": 1e3}, {"force": 1e3, "moment": 1e4}]
    ours = results([component(bar, loading(**one), notch=notch) for one in alone])
    root = sqrt(3)
    elastic = [A, 2 * second / d, 2 * J / d / root, gross.A_shear * A / gross.A / root, 1 / (1 / A + 5 * d / second)]
    limits = [A, plastic, gross.Ztp * J / (2 * gross.I_min) / root, A / root, 1 / (1 / A + 10 / plastic)]
    assert [check_of(one, "yield.von_mises").factor * 1e3 / SY for one in ours] == same(elastic)
    assert [check_of(one, LIMIT).factor * 1e3 / SY for one in ours] == same(limits)


@pytest.mark.parametrize("t", [4, 30])
@pytest.mark.parametrize("notch", [shape("hole", diameter=16), shape("elliptical_hole", length=16, radius=2)])
def test_a_hole_in_a_flat_bar_leaves_two_strips(notch, t):
    strip, root = rectangle(12, t), sqrt(3)
    second, plastic = 2 * (t * 12**3 / 12 + 12 * t * 14**2), 2 * 12 * t * 14
    bar = shape("rectangular_bar", width=40, thickness=t)
    alone = [{"force": 1e3}, {"moment": 1e3}, {"torque": 1e3}, {"force": 1e3, "moment": 1e4}]
    ours = results([component(bar, loading(**one), notch=notch) for one in alone])
    elastic = [2 * strip.A, second / 20, 2 * strip.Zt / root, 1 / (1 / (2 * strip.A) + 200 / second)]
    limits = [2 * strip.A, plastic, 2 * strip.Ztp / root, 1 / (1 / (2 * strip.A) + 10 / plastic)]
    assert [check_of(one, "yield.von_mises").factor * 1e3 / SY for one in ours] == same(elastic)
    assert [check_of(one, LIMIT).factor * 1e3 / SY for one in ours] == same(limits)


def test_a_brittle_part_has_no_limit_load():
    result = checked(SECTIONS["round"][0], loading(force=1e3), "ASTM 30 gray iron")
    assert [check.rule for check in result.checks] == ["rupture.modified_mohr"]
