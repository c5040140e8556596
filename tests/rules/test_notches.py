"""Stress concentration, seen through the rupture of a brittle bar. The fits are those of Pilkey's table 6-1."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from parts import STEEL, check_of, checked, codes, component, refusal
from rules import handbook_notches as book
from rules.handbook_static import circle, modified_mohr, principal, rectangle
from rules.numeric_parts import (
    INSIDE,
    IRON,
    IRON_SUC,
    IRON_SUT,
    OUTSIDE,
    SY,
    answered,
    checks,
    loading,
    same,
    shape,
)

RUPTURE = "rupture.modified_mohr"
LOADS = {"tension": "force", "bending": "moment", "torsion": "torque"}
ROUND, FLAT = shape("round_bar", diameter=20), shape("rectangular_bar", width=20, thickness=6)
TWO_FITS = [key for key, fits in book.FITS.items() if len(fits) == 2]


def nominal(section, load):
    return 1000 / {"tension": section.A, "bending": section.Z, "torsion": section.Zt}[load]


def notched(bar, notch, load, **more):
    return component(bar, loading(**{LOADS[load]: 1000}), IRON, notch=notch, **more)


def stepped(bar, notch, load, D, h_over_r):
    large = {"large_diameter" if bar == "round" else "large_width": D}
    return notched(ROUND if bar == "round" else FLAT, shape(notch, **large, radius=(D - 20) / 2 / h_over_r), load)


def concentrations(parts, section, load):
    """The peak stress over the nominal one on that section."""
    return [IRON_SUT / check.factor / nominal(section, load) for check in checks(RUPTURE, parts)]


def step_factors(key, sizes):
    section = circle(20) if key[0] == "round" else rectangle(20, 6)
    return concentrations([stepped(*key, *one) for one in sizes], section, key[2])


@pytest.mark.parametrize("key", book.FITS, ids=" ".join)
def test_a_step_follows_its_fits_over_their_whole_range(key):
    rng = np.random.default_rng(12)
    ratios = [one for low, high in book.FITS[key] for one in (low * OUTSIDE, *rng.uniform(low, high, 6), high * INSIDE)]
    sizes = [(rng.uniform(20.2, 40), ratio) for ratio in ratios]
    assert step_factors(key, sizes) == same([book.cubic_fit(*key, D, 20, (D - 20) / 2 / ratio) for D, ratio in sizes])


@pytest.mark.parametrize("key", TWO_FITS, ids=" ".join)
def test_the_two_fits_of_a_step_meet(key):
    """Within 1 % at a shoulder. A groove's fits are cruder, and part by up to 4 % where it is deepest."""
    ours = step_factors(key, [(D, ratio) for D in (21, 24, 30, 40) for ratio in (1.9999, 2.0001)])
    assert ours[::2] == approx(ours[1::2], rel=0.01 if key[1] == "shoulder" else 0.04)


@pytest.mark.parametrize("key", book.FITS, ids=" ".join)
def test_a_step_is_refused_just_outside_its_fit(key):
    low, high = min(book.FITS[key])[0], max(book.FITS[key])[1]
    for side, expected in ((INSIDE, True), (OUTSIDE, False)):
        sizes = [(30, low / side), (40 * side, 1), *[(30, high * side)] * (key in TWO_FITS)]
        assert answered(RUPTURE, [stepped(*key, *one) for one in sizes]) == [expected] * len(sizes)


@pytest.mark.parametrize("key", [key for key in book.FITS if key[1] == "groove"], ids=" ".join)
def test_a_shallow_groove_is_half_an_ellipse_in_a_half_plane(key):
    """A semicircle gives 3.065 in tension and exactly 2 in shear."""
    assert step_factors(key, [(20.001, 1)]) == approx([2 if key[2] == "torsion" else 3.065], rel=0.025)


def test_a_sharp_shoulder_in_torsion_takes_nortons_power_law():
    key = ("round", "shoulder", "torsion")
    sizes = [(D, 4 * OUTSIDE) for D in (23.5, 25, 26.6, 33, 39.9)] + [(30, 12)]
    ours = step_factors(key, sizes)
    assert ours == same([book.power_law(D, 20, (D - 20) / 2 / ratio) for D, ratio in sizes])
    # The two sources differ by up to 5 % where they meet.
    assert ours[:5] == approx(step_factors(key, [(D, 4) for D, _ in sizes[:5]]), rel=0.05)
    assert "unverified_range" in codes(checks(RUPTURE, [stepped(*key, 30, 12)])[0])
    edges = [one for side in (INSIDE, OUTSIDE) for one in [(30, 12.5 * side), (40 * side, 6)]]
    assert answered(RUPTURE, [stepped(*key, *one) for one in edges]) == [True, True, False, False]


def test_the_corrected_coefficient_is_marked_unverified_where_it_is_used():
    ours = checks(RUPTURE, [stepped("flat", "shoulder", "bending", 30, 2 * side) for side in (INSIDE, OUTSIDE)])
    assert [codes(check) for check in ours] == [["unverified_formula"], []]


def test_no_fit_is_used_on_a_tube():
    tube = shape("round_bar", diameter=20, bore=10)
    notches = [shape(kind, large_diameter=30, radius=r) for kind in ("shoulder", "groove") for r in (1, 3)]
    assert not any(answered(RUPTURE, [notched(tube, notch, load) for notch in notches for load in LOADS]))


def test_a_factor_is_needed_only_for_a_load_that_is_present_and_can_be_given():
    hole = shape("hole", diameter=4)
    parts = [notched(FLAT, hole, load) for load in LOADS]
    parts += [notched(FLAT, hole, "bending", given={"Kt": 2}), notched(FLAT, hole, "torsion", given={"Kts": 2})]
    parts += [notched(FLAT, shape("groove", large_width=30, radius=2), "torsion")]
    assert answered(RUPTURE, parts) == [True, False, False, True, True, False]


def test_a_concentration_is_never_below_one():
    step = shape("shoulder", large_diameter=21, radius=1)
    assert concentrations([notched(ROUND, step, "bending", given={"C1_b": 0.1})], circle(20), "bending") == same([1])
    for load, name in (("tension", "Kt"), ("bending", "Kt"), ("torsion", "Kts")):
        part = notched(ROUND, shape("hole", diameter=4), load, given={f"Ktg_{load}": 1})
        assert checks(RUPTURE, [part])[0].values[name] == 1


def test_a_hole_in_a_strip_goes_from_kirschs_3_to_2():
    shares = [1e-9, 0.1, 0.3, 0.5, 0.8, 0.9999]
    ours = concentrations(
        [notched(FLAT, shape("hole", diameter=20 * x), "tension") for x in shares], rectangle(20, 6), "tension"
    )
    net = [Kt * (1 - x) for Kt, x in zip(ours, shares, strict=True)]
    assert net == same([book.flat_hole(x) for x in shares])
    assert (net[0], net[3], net[-1]) == approx((3, 2.16, 2), rel=2e-3)  # the middle one is Howland's


def test_an_elliptical_hole_follows_inglis_in_a_wide_plate():
    sizes = [(1, 0.5), (1.5, 0.03), (2 * INSIDE, 4)]
    parts = [
        notched(FLAT, shape("elliptical_hole", length=L, radius=r), "tension") for L, r in [*sizes, (2 * OUTSIDE, 1)]
    ]
    assert answered(RUPTURE, parts) == [True, True, True, False]
    expected = [(1 + 2 * sqrt(L / 2 / r)) * 20 / (20 - L) for L, r in sizes]
    assert concentrations(parts[:3], rectangle(20, 6), "tension") == same(expected)


@pytest.mark.parametrize("load", LOADS)
def test_a_cross_hole_peaks_at_its_gross_factor_times_the_gross_stress(load):
    """A small one is Kirsch's hole: 3 in tension, and 4 in shear."""
    sizes = [(1e-7, 0.5), (0.2, 0), *(np.random.default_rng(13).random((12, 2)) * (0.4, 0.8)).tolist()]
    parts = [
        notched(shape("round_bar", diameter=20, bore=20 * e), shape("hole", diameter=20 * y), load) for y, e in sizes
    ]
    ours = [
        IRON_SUT / check.factor / nominal(circle(20, 20 * e), load)
        for check, (_, e) in zip(checks(RUPTURE, parts), sizes, strict=True)
    ]
    assert ours == same([book.cross_hole(y, e)[list(LOADS).index(load)] for y, e in sizes])
    assert ours[0] == approx(4 if load == "torsion" else 3)


def test_a_cross_hole_is_refused_just_outside_its_fit():
    sizes = [one for side in (INSIDE, OUTSIDE) for one in [(8 * side, 0), (2, 16 * side)]]
    parts = [
        notched(shape("round_bar", diameter=20, bore=bore), shape("hole", diameter=hole), "bending")
        for hole, bore in sizes
    ]
    assert answered(RUPTURE, parts) == [True, True, False, False]


def test_each_load_on_a_brittle_bar_takes_its_own_factor():
    Kt = [book.cubic_fit("round", "groove", load, 26, 20, 2) for load in LOADS]
    section, notch = circle(20), shape("groove", large_diameter=26, radius=2)
    for P in (4e3, -3e4):
        result = checked(ROUND, loading(force=P, moment=-1e4, torque=2e4), IRON, notch=notch)
        normals = [Kt[0] * P / section.A + side * Kt[1] * 1e4 / section.Z for side in (1, 0, -1)]
        states = [principal(sx=normal, txy=Kt[2] * 2e4 / section.Zt) for normal in normals]
        expected = min(modified_mohr(s1, s3, IRON_SUT, IRON_SUC) for s1, _, s3 in states)
        assert check_of(result, RUPTURE).factor == same(expected)


def test_a_ductile_bar_sheds_its_concentration_and_needs_no_fit():
    result = checked(ROUND, loading(force=1e4), STEEL, notch=shape("groove", large_diameter=90, radius=0.01))
    assert [check.factor for check in result.checks] == same([SY * pi * 100 / 1e4] * 2)


def test_a_crack_does_not_strengthen_a_brittle_plate_with_a_hole():
    material = IRON | {"fracture_toughness": "20 MPa*m^0.5"}
    cracked = shape("cracked_hole", width=20, thickness=6, hole_diameter=4, crack_length=0.01, cracks=1)
    parts = [component(cracked, loading(force=1000), material), notched(FLAT, shape("hole", diameter=4), "tension")]
    assert concentrations(parts, rectangle(20, 6), "tension") == same([book.flat_hole(0.2) / 0.8] * 2)


@pytest.mark.parametrize(
    ("bar", "notch"),
    [
        (ROUND, shape("hole", diameter=20)),
        (FLAT, shape("hole", diameter=20)),
        (FLAT, shape("elliptical_hole", length=20, radius=1)),
        (ROUND, shape("shoulder", large_diameter=20, radius=1)),
        (FLAT, shape("groove", large_width=20, radius=1)),
    ],
)
def test_an_impossible_notch_is_an_error(bar, notch):
    assert "cannot be" in refusal(notched(bar, notch, "tension"))
