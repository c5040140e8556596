"""Cylinders and spheres: Lamé's solution, the thin-wall formulas, and equilibrium."""

from math import inf, log, pi, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from parts import check_of, checked, codes, component, refusal
from rules import handbook_cracks
from rules import handbook_static as book
from rules.numeric_parts import (
    INSIDE,
    IRON,
    IRON_SUC,
    IRON_SUT,
    KIC,
    SY,
    E,
    checks,
    factor,
    loading,
    results,
    same,
    shape,
    values,
)

MISES, LIMIT, RUPTURE = "yield.von_mises", "limit_load.plastic", "rupture.modified_mohr"
LEAK, ASKED = "leak_before_break.through_crack", {"required": {"leak_before_break": 1}}


def vessel(kind, ri, ro, **more):
    return shape(kind, outer_diameter=2 * ro, thickness=ro - ri, **more)


def cylinder_states(ri, ro, closed, p, P, T):
    """At the bore and the outside. Pressure from outside is the general solution A + B/r^2 with the faces swapped."""
    inside, outside = max(p, 0), max(-p, 0)
    A = (inside * ri**2 - outside * ro**2) / (ro**2 - ri**2)
    B = (inside - outside) * ri**2 * ro**2 / (ro**2 - ri**2)
    axial = A * closed + P / (pi * (ro**2 - ri**2))
    shear = 2 * T / (pi * (ro**4 - ri**4))
    return [book.principal(axial, A + B / r**2, A - B / r**2, shear * r) for r in (ri, ro)]


@pytest.mark.parametrize("ends", ["closed", "open"])
def test_a_cylinder_follows_lame_at_both_faces_under_all_its_loads(ends):
    rng = np.random.default_rng(11)
    loads = rng.uniform(-1, 1, (40, 3)) * (20, 2e5, 2e7) * (rng.random((40, 3)) < 0.75)
    cases = [(rng.uniform(10, 48), *one) for one in loads if one.any()]
    parts = [
        component(vessel("cylinder", ri, 50, ends=ends), loading(pressure=p, force=P, torque=T))
        for ri, p, P, T in cases
    ]
    brittle = checks(RUPTURE, [part | {"material": IRON} for part in parts])
    ductile = results(parts)
    for result, rupture, (ri, p, P, T) in zip(ductile, brittle, cases, strict=True):
        states = cylinder_states(ri, 50, ends == "closed", p, P, T)
        assert check_of(result, MISES).factor == same(SY / max(book.von_mises(*one) for one in states))
        assert rupture.factor == same(min(book.modified_mohr(s1, s3, IRON_SUT, IRON_SUC) for s1, _, s3 in states))
        wall = book.circle(100, 2 * ri)
        thrust = 0 if ends == "closed" else p * pi * (ri if p > 0 else 50) ** 2
        usages = [p * sqrt(3) / (2 * log(50 / ri)), (P - thrust) / wall.A, T * sqrt(3) / wall.Ztp]
        assert check_of(result, LIMIT).factor == same(SY / np.linalg.norm(usages))
    assert {check_of(result, MISES).point for result in ductile} == {"bore", "outside"}


@pytest.mark.parametrize("p", [35, -35])
def test_a_sphere_follows_lame_and_collapses_at_twice_yield_times_the_log_of_its_radii(p):
    for ri, result in zip(
        (10, 45), results([component(vessel("sphere", ri, 50), loading(pressure=p)) for ri in (10, 45)]), strict=True
    ):
        hoop, radial = np.subtract(book.lame_sphere(p, ri, 50, ri), max(-p, 0))
        assert radial == approx(-max(p, 0))
        assert values(check_of(result, MISES), "s1", "s2", "s3") == same(sorted([hoop, hoop, radial], reverse=True))
        assert check_of(result, LIMIT).factor == same(2 * SY * log(50 / ri) / 35)


def test_lames_hoop_stresses_balance_the_pressure_on_a_cut_through_the_centre():
    assert quad(lambda r: book.lame_cylinder(7, 20, 50, r)[0], 20, 50)[0] == approx(7 * 20)
    assert quad(lambda r: book.lame_sphere(7, 20, 50, r)[0] * 2 * pi * r, 20, 50)[0] == approx(7 * pi * 20**2)


def test_a_thin_wall_gives_the_boiler_formulas_and_collapses_as_it_yields():
    shapes = [vessel("cylinder", 1e4, 1e4 + 1, ends=ends) for ends in ("closed", "open")]
    ours = results([component(one, loading(pressure=0.01)) for one in [*shapes, vessel("sphere", 1e4, 1e4 + 1)]])
    for result, expected in zip(ours, [(100, 50), (100, 0), (50, 50)], strict=True):
        assert values(check_of(result, MISES), "s1", "s2") == approx(expected, rel=2e-4)
        assert check_of(result, LIMIT).factor == approx(check_of(result, MISES).factor, rel=2e-4)


def test_a_cylinder_is_closed_unless_it_says_otherwise():
    result = checked(vessel("cylinder", 40, 50), loading(pressure=9))
    assert check_of(result, MISES).values["s2"] == same(16)


def test_a_squeezed_cracked_cylinder_and_a_thrust_on_a_cylinder_of_no_length_are_never_a_pass():
    parts = [component(vessel("cracked_cylinder", 45, 50, crack_length=3), loading(pressure=-0.1))]
    parts += [component(vessel("cylinder", 45, 50), loading(force=force)) for force in (-1, (-1, 5))]
    assert [check.status for check in checks("buckling.column", parts)] == ["incomplete"] * 3


def test_a_cylinder_is_a_column_under_a_thrust_and_never_under_pressure_alone():
    pipe, wall = vessel("cylinder", 45, 50, length=2000, effective_length_factor=2), book.circle(100, 90)
    pushed, squeezed = results([component(pipe, loading(force=-1e4)), component(pipe, loading(pressure=-1))])
    assert check_of(pushed, "buckling.column").factor == same(book.euler(wall.I_min, 4000, E) / 1e4)
    assert [check.rule for check in squeezed.checks if "buckling" in check.rule] == ["buckling.local"]


def test_a_crack_never_makes_a_cylinder_stronger_than_lame_says():
    sizes = [(4.6, 5.6), (99, 101)]  # near the thickest wall that is allowed, and a thin one
    cracked = [vessel("cracked_cylinder", ri, ro, crack_length=1e-6) for ri, ro in sizes]
    ductile = checks(MISES, [component(pipe, loading(pressure=1)) for pipe in cracked])
    brittle = checks(RUPTURE, [component(pipe, loading(pressure=1), IRON) for pipe in cracked])
    for (ri, ro), yielding, rupture in zip(sizes, ductile, brittle, strict=True):
        at_bore, mean_hoop = book.lame_cylinder(1, ri, ro, ri), (ri + ro) / 2 / (ro - ri)
        assert yielding.factor == same(SY / max(book.von_mises(*at_bore), mean_hoop))
        assert rupture.factor == same(IRON_SUT / at_bore[0])


def test_leak_before_break_compares_the_critical_half_length_of_a_bulging_crack_with_the_wall():
    """The lower pressure makes the crack long enough for the straight part of Folias' factor."""
    shapes = [vessel("cylinder", 100, 110), vessel("cracked_cylinder", 100, 110, crack_length=5)]
    shapes += [vessel("sphere", 100, 110)]
    in_cylinder = (book.lame_cylinder, lambda c: handbook_cracks.folias(c, 105, 10))
    in_sphere = (book.lame_sphere, lambda c: sqrt(1 + 1.95 * c**2 / (105 * 10)))
    for p in (30, 1):
        leaks = checks(LEAK, [component(shell, loading(pressure=p), **ASKED) for shell in shapes])
        for check, (lame, bulging) in zip(leaks, [in_cylinder, in_cylinder, in_sphere], strict=True):
            half_length = handbook_cracks.critical_through_crack(bulging, lame(p, 100, 110, 100)[0], KIC)
            assert (check.values["c_c"], check.factor) == same((half_length, half_length / 10))
        assert ["unverified_formula" in codes(check) for check in leaks] == [False, False, True]


def test_a_squeezed_vessel_has_no_critical_through_crack_and_the_least_pressure_inside_gives_it_one():
    parts = [component(vessel("sphere", 100, 110), loading(pressure=p), **ASKED) for p in (-30, 0.001)]
    assert [factor(check) == inf for check in checks(LEAK, parts)] == [True, False]


def test_a_wall_that_leaves_no_bore_is_an_error():
    assert checked(vessel("sphere", 50 * (1 - INSIDE), 50), loading(pressure=1)).status == "pass"
    assert "must leave a bore" in refusal(component(vessel("sphere", 0, 50), loading(pressure=1)))
