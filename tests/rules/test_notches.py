"""Stress concentration, seen through the rupture of a brittle bar."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from parts import STEEL, check_of, checked, component, refusal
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


def nominal(section, load):
    return 1000 / {"tension": section.A, "bending": section.Z, "torsion": section.Zt}[load]


def notched(bar, notch, load, **more):
    return component(bar, loading(**{LOADS[load]: 1000}), IRON, notch=notch, **more)


def stepped(bar, notch, load, D, r):
    large = {"large_diameter" if bar == "round" else "large_width": D}
    return notched(ROUND if bar == "round" else FLAT, shape(notch, **large, radius=r), load)


def concentrations(parts, section, load):
    """The peak stress over the nominal one on that section."""
    return [IRON_SUT / check.factor / nominal(section, load) for check in checks(RUPTURE, parts)]


def step_factors(key, sizes):
    section = circle(20) if key[0] == "round" else rectangle(20, 6)
    return concentrations([stepped(*key, *one) for one in sizes], section, key[2])


@pytest.mark.parametrize("key", book.COLUMNS, ids=" ".join)
def test_a_step_takes_the_tables_value_on_its_grid_and_interpolates_logarithms_between(key):
    table = book.grid(*key)
    corners = [(20.2, 0.02), (20.2, 10), (40, 0.02), (40, 10)]
    middle_of_first_cell = (20 * (1 + sqrt(0.01 * 0.02)), 20 * sqrt(0.001 * 0.002))
    anywhere = np.exp(np.random.default_rng(12).uniform(np.log([0.01, 0.001]), np.log([1, 0.5]), (20, 2)))
    sizes = [(20 * (1 + step), 20 * radius) for step, radius in anywhere.tolist()]
    expected = [table[0, 0], table[0, -1], table[-1, 0], table[-1, -1], table[:2, :2].prod() ** 0.25]
    expected += [book.charted(*key, D, 20, r) for D, r in sizes]
    assert step_factors(key, [*corners, middle_of_first_cell, *sizes]) == same(expected)


@pytest.mark.parametrize("key", book.COLUMNS, ids=" ".join)
def test_a_step_lower_or_blunter_than_the_table_takes_its_edge(key):
    table = book.grid(*key)
    sizes = [(20.2 - 0.2 * (1 - INSIDE), 0.02), (20.001, 0.02), (40, 10 * OUTSIDE), (40, 200), (20.001, 200)]
    assert step_factors(key, sizes) == same([table[0, 0], table[0, 0], table[-1, -1], table[-1, -1], table[0, -1]])


@pytest.mark.parametrize("key", book.COLUMNS, ids=" ".join)
def test_a_step_higher_or_sharper_than_the_table_is_refused(key):
    sizes = [size for side in (INSIDE, OUTSIDE) for size in [(40 * side, 1), (30, 0.02 / side)]]
    assert answered(RUPTURE, [stepped(*key, *size) for size in sizes]) == [True, True, False, False]


@pytest.mark.parametrize("key", [key for key in book.COLUMNS if key[1] == "groove"], ids=" ".join)
def test_a_shallow_groove_is_half_an_ellipse_in_a_half_plane(key):
    """A semicircle gives 3.065 in tension and exactly 2 in shear. This one takes only 1 % of the diameter."""
    half_plane = 2 if key[2] == "torsion" else 3.065
    section_left = (20 / 20.2) ** {"tension": 1, "bending": 2, "torsion": 2}[key[2]]
    assert step_factors(key, [(20.2, 0.1)]) == approx([half_plane * section_left], rel=0.025)


@pytest.mark.parametrize("key", book.COLUMNS, ids=" ".join)
def test_the_table_falls_with_the_radius_and_rises_from_its_lowest_step(key):
    """That is why its edges are safe for whatever is gentler."""
    table = book.grid(*key)
    assert table.min() > 1
    assert (np.diff(table, axis=1) < 0).all()
    assert (table[1] > table[0]).all()


def test_a_coefficient_of_a_withdrawn_fit_may_be_given_and_changes_nothing():
    part = stepped("round", "shoulder", "bending", 30, 2) | {"given": {"C1_b": 0.1}}
    assert concentrations([part], circle(20), "bending") == same(
        [book.charted("round", "shoulder", "bending", 30, 20, 2)]
    )


def test_the_table_is_not_used_on_a_tube():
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
    Kt = [book.charted("round", "groove", load, 26, 20, 2) for load in LOADS]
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
