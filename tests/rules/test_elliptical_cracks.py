"""Surface, corner and embedded cracks: against Newman and Raju's equations in full, and against Irwin's solution."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.special import ellipe

from parts import codes, component, refusal
from rules import handbook_cracks as book
from rules.numeric_parts import INSIDE, OUTSIDE, SY, answered, checks, loading, same, shape, values

LEFM = "fracture.lefm"
# How many of the handbook's a, c, b and t make the crack's depth and length, and the plate's width and thickness.
WHOLE = {"surface": (1, 2, 2, 1), "corner": (1, 1, 1, 1), "embedded": (2, 2, 2, 2)}
KINDS = list(WHOLE)


def plate(kind, a, c, b, t, **loads):
    sizes = np.multiply(WHOLE[kind], (a, c, b, t))
    names = ("crack_depth", "crack_length", "width", "thickness")
    geometry = shape(f"{kind}_cracked_plate", **dict(zip(names, sizes, strict=True)))
    return component(geometry, loading(**(loads or {"stress": 100})))


def samples(kind, count=80):
    """a, c, b and t over the whole range, then the remote and the bending stress."""
    rng = np.random.default_rng(5)
    for _ in range(count):
        a = 20 * rng.uniform(0.02, 0.8)
        c = a / rng.uniform(0.2 if kind == "corner" else 0.03, 2)
        bending = 0 if kind == "embedded" else rng.uniform(-150, 150)
        yield a, c, c / rng.uniform(0.02, 0.499), 20, rng.uniform(-30, 150), bending


def stresses(S, Sb):
    return {"stress": S} | ({"bending_stress": Sb} if Sb else {})


@pytest.mark.parametrize("kind", KINDS)
def test_both_ends_of_the_crack_follow_newman_and_raju(kind):
    cases = list(samples(kind))
    cases += [(a, 5, 30, 20, 100, 0) for a in (5 * INSIDE, 5, 5 * OUTSIDE)]
    ours = checks(LEFM, [plate(kind, *case[:4], **stresses(*case[4:])) for case in cases])
    for check, case in zip(ours, cases, strict=True):
        depth, surface = (max(K, 0) for K in book.newman_raju(kind, *case))
        assert values(check, "K_depth", "K_surface", "K") == same((depth, surface, max(depth, surface)))
        assert "unverified_range" in codes(check)


def test_a_force_and_a_moment_act_on_the_gross_section_bent_through_its_thickness():
    loads = {"force": 70 * 200 * 20, "moment": 90 * 200 * 20**2 / 6}
    for check in checks(LEFM, [plate("surface", 4, 8, 100, 20, **loads), plate("corner", 4, 8, 200, 20, **loads)]):
        assert values(check, "Sg", "Sb") == same((70, 90))


def test_a_penny_crack_gives_sneddons_solution():
    """Q is a fit to the elliptic integral, good to 0.13 %."""
    (check,) = checks(LEFM, [plate("embedded", 1, 1, 1e4, 1e4)])
    assert values(check, "K_depth", "K_surface") == approx([book.intensity(2 / pi, 100, 1)] * 2, rel=1e-3)


@pytest.mark.parametrize(("a", "c"), [(1, 30), (1, 4), (1, 1.5), (1.5, 1), (2, 1)])
def test_an_ellipse_in_an_infinite_solid_gives_irwins_solution(a, c):
    short, long = sorted((a, c))
    peak = book.intensity(1 / ellipe(1 - (short / long) ** 2), 100, short)
    ends = [peak, peak * sqrt(short / long)]
    (check,) = checks(LEFM, [plate("embedded", a, c, 1e5, 1e5)])
    assert values(check, "K_depth", "K_surface") == approx(ends if a < c else ends[::-1], rel=1.3e-3)


def test_a_long_shallow_surface_crack_is_an_edge_crack():
    (check,) = checks(LEFM, [plate("surface", 1, 1e4, 1e7, 1e4)])
    assert check.values["K"] == approx(book.intensity(1.1215, 100, 1), rel=0.01)


def test_a_small_quarter_circle_is_the_same_at_both_ends():
    """It is a penny crack raised by two free surfaces, each worth no more than the edge crack's 1.12."""
    (check,) = checks(LEFM, [plate("corner", 1, 1, 1e4, 1e4)])
    assert check.values["K_depth"] == approx(check.values["K_surface"])
    assert 1.12 < check.values["K"] / book.intensity(2 / pi, 100, 1) < 1.12**2


@pytest.mark.parametrize("kind", ["surface", "corner"])
def test_a_shallow_crack_cannot_tell_bending_from_tension(kind):
    parts = [plate(kind, 1, 2, 1e5, 1e5, **{load: 100}) for load in ("stress", "bending_stress")]
    pulled, bent = checks(LEFM, parts)
    assert values(bent, "K_depth", "K_surface") == approx(values(pulled, "K_depth", "K_surface"), rel=1e-4)


@pytest.mark.parametrize("kind", KINDS)
def test_the_two_branches_meet_at_a_circle(kind):
    loads = stresses(100, 0 if kind == "embedded" else 50)
    long, deep = checks(LEFM, [plate(kind, 10, c, 100, 20, **loads) for c in (10.001, 9.999)])
    assert values(deep, "K_depth", "K_surface") == approx(values(long, "K_depth", "K_surface"), rel=2e-3)


def test_a_closing_moment_still_opens_the_bottom_of_a_deep_crack():
    (check,) = checks(LEFM, [plate("surface", 16, 16, 200, 20, bending_stress=-200)])
    assert check.values["K_surface"] == 0 < check.values["K_depth"] == check.values["K"]


@pytest.mark.parametrize("kind", KINDS)
def test_each_range_is_enforced(kind):
    def edges(side):
        found = [(16 * side, 20, 200, 20), (8, 20 * side, 40, 20)]
        return [*found, (8 * side, 4, 200, 20), *[(4, 20 * side, 200, 20)] * (kind == "corner")]

    assert all(answered(LEFM, [plate(kind, *sizes) for sizes in edges(INSIDE)]))
    assert not any(answered(LEFM, [plate(kind, *sizes) for sizes in edges(OUTSIDE)]))


@pytest.mark.parametrize("kind", KINDS)
def test_a_crack_through_the_thickness_or_across_the_width_is_an_error(kind):
    assert answered(LEFM, [plate(kind, 20 * INSIDE, 100 * INSIDE, 100, 20)]) == [False]
    assert "thickness" in refusal(plate(kind, 20, 30, 100, 20))
    assert "width" in refusal(plate(kind, 5, 100, 100, 20))


@pytest.mark.parametrize("kind", KINDS)
def test_the_limit_load_is_that_of_an_edge_crack_of_the_same_share_of_the_section(kind):
    cases = list(samples(kind, 30))
    ours = checks("limit_load.plastic", [plate(kind, *case[:4], **stresses(*case[4:])) for case in cases])
    for check, (*sizes, S, Sb) in zip(ours, cases, strict=True):
        depth, length, W, t = np.multiply(WHOLE[kind], sizes)
        alpha = depth * length / (t * min(W, length + (t if kind == "corner" else 2 * t)))
        assert check.factor == same(book.edge_limit(S * W * t, Sb * W * t**2 / 6, alpha * t, t, W, SY))


@pytest.mark.parametrize("kind", KINDS)
def test_the_critical_crack_has_the_present_shape(kind):
    (check,) = checks(LEFM, [plate(kind, 3, 7, 200, 20, stress=400)])
    a_c = check.values["a_c"]
    assert max(book.newman_raju(kind, a_c, a_c * 7 / 3, 200, 20, 400)) == same(60)


@pytest.mark.parametrize("kind", KINDS)
def test_the_ligament_under_the_crack_counts_for_plane_strain(kind):
    """It is 5 mm here, against a crack of 15 mm."""
    K = max(book.newman_raju(kind, 15, 20, 200, 20, 1))
    stress = SY * sqrt(0.005 / 2.5) / K
    ours = checks(LEFM, [plate(kind, 15, 20, 200, 20, stress=stress * side) for side in (INSIDE, OUTSIDE)])
    assert ["not_plane_strain" in codes(check) for check in ours] == [False, True]
