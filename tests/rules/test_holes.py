"""What a hole does that a shoulder does not: it raises the stress from a shear force, and its edge is uniaxial."""

from math import sqrt

from pytest import approx

from parts import component
from rules import handbook_notches as book
from rules.cyclic_parts import steel
from rules.handbook_static import circle
from rules.numeric_parts import IRON, IRON_SUT, checks, loading, same, shape

RUPTURE, GOODMAN = "rupture.modified_mohr", "fatigue.goodman"
ROUND, FLAT = shape("round_bar", diameter=20), shape("rectangular_bar", width=20, thickness=6)
PINHOLE, HOLE = shape("hole", diameter=1e-8), shape("hole", diameter=4)
FULLY_SENSITIVE = {"Se": "200 MPa", "q": 1, "qs": 1}


def test_a_shear_force_puts_kirschs_four_times_its_stress_on_a_small_hole_and_none_on_a_groove():
    V = 10 * circle(20).A_shear
    notches = [PINHOLE, shape("groove", large_diameter=30, radius=1)]
    parts = [component(ROUND, loading(shear_force=V), IRON, notch=notch) for notch in notches]
    assert [check.factor for check in checks(RUPTURE, parts)] == approx([IRON_SUT / 40, IRON_SUT / 10])


def test_in_fatigue_the_edge_of_a_cross_hole_counts_as_the_normal_stress_that_it_is():
    """Shear t puts 4 t along the edge of a small hole, and that alone is the von Mises stress there."""
    section = circle(20)
    cases = [
        (PINHOLE, loading(torque=(0, 20 * section.Zt)), 4),
        (PINHOLE, loading(shear_force=(0, 20 * section.A_shear)), 4),
        (HOLE, loading(torque=(0, 20 * section.Zt)), book.cross_hole(0.2, 0)[2]),
    ]
    parts = [component(ROUND, loads, steel(), notch=notch, given=FULLY_SENSITIVE) for notch, loads, _ in cases]
    for check, (_, _, concentration) in zip(checks(GOODMAN, parts), cases, strict=True):
        assert (check.values["sa"], check.values["sm"]) == approx([10 * concentration] * 2)


def test_a_sheared_flat_bar_with_a_hole_is_incomplete_until_kts_is_given():
    nominal_10_MPa = 10 * 2 / 3 * (20 - 4) * 6
    for notch in (HOLE, shape("elliptical_hole", length=4, radius=1)):
        steady = component(FLAT, loading(shear_force=nominal_10_MPa), IRON, notch=notch)
        lacking, given = checks(RUPTURE, [steady, steady | {"given": {"Kts": 2.5}}])
        assert (lacking.status, given.factor) == ("incomplete", same(IRON_SUT / (2 * 2.5 * 10)))
        varying = component(FLAT, loading(shear_force=(-nominal_10_MPa, nominal_10_MPa)), steel(), notch=notch)
        givens = [FULLY_SENSITIVE, FULLY_SENSITIVE | {"Kts": 2.5}]
        lacking, given = checks(GOODMAN, [varying | {"given": values} for values in givens])
        assert (lacking.status, given.factor) == ("incomplete", same(200 / (sqrt(3) * 2.5 * 10)))


def test_rupture_at_a_cross_hole_takes_twice_a_given_kts():
    part = component(ROUND, loading(torque=10 * circle(20).Zt), IRON, notch=PINHOLE, given={"Kts": 1.7})
    assert checks(RUPTURE, [part])[0].factor == approx(IRON_SUT / 34)


def test_compression_pulls_the_crown_of_a_hole_apart_by_every_theory():
    """A material that is far stronger in compression breaks there first, at a tension as large as the net stress."""
    ceramic = IRON | {"compressive_strength": "2000 MPa", "fracture_toughness": "5 MPa*m^0.5"}
    theories = ["modified_mohr", "coulomb_mohr", "max_normal"]
    cracked = shape("cracked_hole", width=20, thickness=6, hole_diameter=4, crack_length=0.1, cracks=2)
    for stress in (10, 0.005):
        on_strips = loading(force=-stress * 16 * 6)
        parts = [
            component(FLAT, on_strips, ceramic, notch=HOLE),
            component(cracked, on_strips, ceramic),
            component(ROUND, loading(force=-stress * circle(20).A), ceramic, notch=PINHOLE),
            component(FLAT, loading(force=-stress * 20 * 6), ceramic),
        ]
        for theory in theories:
            factors = [
                check.factor
                for check in checks(f"rupture.{theory}", [p | {"methods": {"rupture": theory}} for p in parts])
            ]
            assert factors == approx([IRON_SUT / stress] * 3 + [2000 / stress])
