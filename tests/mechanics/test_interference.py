"""Failure probabilities of limit functions whose answer is known."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from designcheck.mechanics.interference import from_normal, interference

Phi = stats.norm.cdf


def probability(limit, count):
    with np.errstate(all="ignore"):
        estimate = interference(limit, count)
    return Phi(estimate.z), estimate


@pytest.mark.parametrize("family", ["normal", "lognormal", "weibull"])
@pytest.mark.parametrize("sd", [0.5, 10, 80])
def test_a_distribution_has_the_stated_mean_and_deviation(family, sd):
    variates, weights = np.polynomial.hermite_e.hermegauss(120)
    values, weights = from_normal(family, 100, sd)(variates), weights / weights.sum()
    assert (weights @ values, math.sqrt(weights @ (values - 100) ** 2)) == approx((100, sd), rel=1e-8)


def test_weibulls_tails_are_scipys():
    theirs, variates = stats.weibull_min(7, scale=300), np.array([-6.0, -1, 2])
    assert from_normal("weibull", theirs.mean(), theirs.std())(variates) == approx(theirs.ppf(Phi(variates)), rel=1e-9)


@pytest.mark.parametrize("count", [1, 2, 6])
@pytest.mark.parametrize("beta", [-2, 0.3, 6, 20])
def test_a_plane_is_exact_however_its_function_is_bent(count, beta):
    _, estimate = probability(lambda u: np.arcsinh(beta - u.sum(axis=1) / math.sqrt(count)), count)
    assert (estimate.z, estimate.method) == (approx(-beta, rel=1e-7), "closed form")
    assert estimate.direction**2 == approx(1 / count, rel=1e-5)


def test_both_tails_of_one_variable_count():
    assert probability(lambda u: 3 - np.abs(u[:, 0] - 0.1), 1)[0] == approx(Phi(-3.1) + Phi(-2.9), rel=1e-8)


@pytest.mark.parametrize("radius", [2, 6.5])
def test_the_outside_of_a_circle_is_rayleighs_tail(radius):
    pf, estimate = probability(lambda u: radius - np.hypot(*u.T), 2)
    assert (pf, estimate.method) == (approx(math.exp(-(radius**2) / 2), rel=1e-4), "quadrature")


@pytest.mark.parametrize("beta", [3, 6])
def test_sampling_corrects_form_on_a_curved_surface_and_repeats_itself(beta):
    def limit(u):
        return beta - u[:, 0] - 0.04 * (u[:, 1:] ** 2).sum(axis=1)

    pf, estimate = probability(limit, 4)
    assert pf == approx(stats.chi2(3).expect(lambda x: Phi(0.04 * x - beta), epsabs=0), rel=4 * estimate.error)
    assert (estimate.z_form, estimate.z) == (approx(-beta), probability(limit, 4)[1].z)
    assert estimate.error < 0.03


@pytest.mark.parametrize("count", [2, 3, 5])
@pytest.mark.parametrize("beta", [4, 9, 60])
def test_a_cliff_is_found_although_every_slope_leads_elsewhere(count, beta):
    pf, _ = probability(lambda u: np.where(u[:, 1] > 3.8, -50, beta - u[:, 0]), count)
    assert pf == approx(Phi(-3.8) + Phi(-beta), rel=0.05)


def test_a_mode_is_found_although_a_milder_one_hides_it_near_the_medians():
    pf, _ = probability(lambda u: np.minimum(0.08 - 0.01 * u[:, 0], 4 - (u[:, 1] + u[:, 2]) / math.sqrt(2)), 3)
    assert pf == approx(Phi(-4), rel=0.05)


@pytest.mark.parametrize(("level", "z"), [(1.0, -math.inf), (-1.0, math.inf)])
def test_a_limit_that_nothing_moves_is_certain(level, z):
    assert probability(lambda u: np.full(len(u), level), 3)[1].z == z
