"""The integrator of crack growth, against laws that have a closed form."""

import numpy as np
from pytest import approx

from designcheck.mechanics.growth import grow


def grown(rates, residual, start):
    with np.errstate(all="ignore"):
        return grow(rates, residual, np.array(start, dtype=float))


def test_power_laws_of_any_steepness_match_their_integrals_and_end_on_the_safe_side():
    powers, ends = np.array([0.25, 1.5, 2, 5, 20]), np.array([1e4, 50, 1.001, 30, 10])
    growth = grown(lambda a, picked: a ** powers[picked], lambda a, picked: a[0] / ends[picked] - 1, np.ones((1, 5)))
    assert growth.cycles == approx((ends ** (1 - powers) - 1) / (1 - powers), rel=2e-4)
    assert growth.sizes[0] == approx(ends, rel=1e-6)
    assert (growth.sizes[0] <= ends).all()


def test_two_sizes_grow_together():
    """With a' = c and c' = a from 1 and 3, a + c = 4 exp(N) and c - a = 2 exp(-N)."""
    growth = grown(lambda sizes, _: sizes[::-1], lambda sizes, _: sizes.sum(axis=0) / 40 - 1, [[1], [3]])
    assert growth.cycles[0] == approx(np.log(10), rel=1e-5)
    assert growth.sizes[:, 0] == approx([19.9, 20.1], rel=1e-5)


def test_growth_stops_where_the_range_ends():
    growth = grown(lambda a, _: a, lambda a, _: np.where(a[0] <= 3, -0.5, np.nan), [[1]])
    assert (growth.cycles[0], growth.sizes[0, 0]) == approx((np.log(3), 3), rel=1e-6)


def test_a_critical_crack_has_no_life_a_still_one_has_no_end_and_an_unknown_one_has_no_answer():
    rates, residuals = np.array([1, 0, np.nan, 1]), np.array([0.1, -1, -1, np.nan])
    growth = grown(lambda a, picked: a * rates[picked], lambda _, picked: residuals[picked], np.ones((1, 4)))
    assert growth.cycles.tolist() == approx([0, np.inf, np.nan, np.nan], nan_ok=True)
