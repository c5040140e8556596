"""The peak stress between a bar's outer fibre and its neutral axis, against a fine search over its surface."""

from math import sqrt

import numpy as np
import pytest
from pytest import approx

from parts import STEEL, component
from rules import handbook_static as book
from rules.numeric_parts import IRON, IRON_SUC, IRON_SUT, SY, checks, loading, shape

BARS = {
    "round": (shape("round_bar", diameter=30), book.circle(30)),
    "rectangle": (shape("rectangular_bar", width=40, thickness=12), book.rectangle(40, 12)),
}


def largest_and_smallest(normal, shear):
    radius = np.hypot(normal / 2, shear)
    return normal / 2 + radius, normal / 2 - radius


# By rule: a material for it, and the factor at a point with a normal and a shear stress.
THEORIES = {
    "yield.von_mises": (STEEL, lambda normal, shear: SY / sqrt(normal**2 + 3 * shear**2)),
    "rupture.modified_mohr": (
        IRON,
        lambda *stress: book.modified_mohr(*largest_and_smallest(*stress), IRON_SUT, IRON_SUC),
    ),
}


def rival_loads(section, count=500):
    """P, M, T and V of either sign, with stresses so alike that the peak falls anywhere on the surface."""
    rng = np.random.default_rng(21)
    anywhere = rng.uniform(-1, 1, (count, 4)) * (60, 60, 40, 60)
    # Under a large torque, a rectangle's largest principal stress peaks at the height (bending / 4) / shear.
    heights = np.linspace(-1, 1, 11).tolist()
    at_each_height = [(0, 40 * height, 300, shear) for height in heights for shear in (10, -10)]
    return (np.vstack([anywhere, at_each_height]) * (section.A, section.Z, section.Zt, section.A_shear)).tolist()


@pytest.mark.parametrize("rule", THEORIES)
@pytest.mark.parametrize("name", BARS)
def test_the_points_that_are_checked_find_the_peak_to_one_percent(name, rule):
    (geometry, section), (material, factor_at) = BARS[name], THEORIES[rule]
    cases = rival_loads(section)

    def least_factors(steps):
        surfaces = [book.surface_points(section, name == "round", *loads, steps=steps) for loads in cases]
        return np.array([min(factor_at(*point) for point in surface) for surface in surfaces])

    parts = [component(geometry, loading(force=P, moment=M, torque=T, shear_force=V), material) for P, M, T, V in cases]
    bar_checks = checks(rule, parts)
    factors = np.array([check.factor for check in bar_checks])
    assert factors == approx(least_factors(steps=None), rel=1e-7)  # the rim's sines are written to seven places
    assert max(factors / least_factors(steps=60)) < 1.01
    if material is IRON:  # every point decides some case, so that a slip in any of them would show
        assert len({check.point for check in bar_checks}) == {"round": 24, "rectangle": 20}[name]


def test_a_brittle_stub_fails_where_its_fibres_and_its_neutral_axis_would_pass():
    """With equal peaks s of bending and shear, the largest principal stress is s at both, and 2 s / sqrt(3) between."""
    section, stress = book.circle(40), IRON_SUT / 3.1
    loads = loading(moment=stress * section.Z, shear_force=stress * section.A_shear)
    (check,) = checks("rupture.modified_mohr", [component(shape("round_bar", diameter=40), loads, IRON)])
    assert (check.status, check.point) == ("fail", "60° round the rim")
    assert check.factor == approx(3.1 * sqrt(3) / 2, rel=0.005)
