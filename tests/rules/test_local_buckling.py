"""Flanges, webs, tubes and spheres that buckle locally, against hinged plates and NASA SP-8007 and SP-8032."""

from dataclasses import asdict
from itertools import product
from math import inf

import pytest
from pytest import approx

from parts import check_of, codes, component
from rules import handbook_buckling as book
from rules.handbook_static import circle
from rules.numeric_parts import INSIDE, NU, OUTSIDE, E, checks, loading, results, rules_run, same, shape

LOCAL = "buckling.local"
ELASTIC = book.Elastic(E=E, nu=NU)
NO_MODULUS = {"yield_strength": "500 MPa", "elongation": "20 %"}
BEAMS = {
    "thin flanges": book.IBeam(depth=200, flange_width=300, flange_thickness=3, web_thickness=6),
    "thin web": book.IBeam(depth=900, flange_width=200, flange_thickness=20, web_thickness=3),
}
R, WALL = 200, 1
SECTION = circle(2 * R + WALL, 2 * R - WALL)


def tube(radius=R, **more):
    return shape("round_bar", diameter=2 * radius + WALL, bore=2 * radius - WALL, **more)


def vessel(kind="cylinder", radius=R, **more):
    return shape(kind, outer_diameter=2 * radius + WALL, thickness=WALL, **more)


def wall_factor(length=inf, P=0, M=0, T=0, V=0, p=0):
    return book.tube_factor(
        R,
        WALL,
        ELASTIC,
        length=length,
        compression=max(-P, 0) / SECTION.A,
        bending=abs(M) / SECTION.Z,
        shear=abs(T) / SECTION.Zt + abs(V) / SECTION.A_shear,
        pressure=max(-p, 0),
    )


@pytest.mark.parametrize("name", BEAMS)
def test_an_i_beam_buckles_in_its_flange_or_its_web_under_the_unamplified_moment(name):
    beam = BEAMS[name]
    cases = [(P, M, V) for P, M, V in product((0, 3e4, -4e4), (0, -2e7), (0, -5e4)) if P < 0 or M or V]
    cases += [(-0.005, 0, 0), (0, 0.005, 0), (0, 0, 0.005)]
    geometry = shape("i_beam", **asdict(beam), length=4000)
    parts = [component(geometry, loading(force=P, moment=M, shear_force=V)) for P, M, V in cases]
    for check, (P, M, V) in zip(checks(LOCAL, parts), cases, strict=True):
        flange = book.flange_factor(beam, ELASTIC, thrust=max(-P, 0), M=M)
        web = book.web_factor(beam, ELASTIC, thrust=max(-P, 0), M=M, V=V)
        assert (check.values["n_flange"] or inf, check.values["n_web"]) == same((flange, web))
        assert check.factor == same(min(flange, web))


@pytest.mark.parametrize("length", [600, 1e5], ids=["short", "long"])
def test_a_tubes_wall_takes_thrust_bending_and_shear_together(length):
    cases = [
        loads for loads in product((0, 2e4, -3e4), (0, -4e6), (0, 1e6), (0, -2e3)) if loads[0] < 0 or any(loads[1:])
    ]
    cases += [(-0.005, 0, 0, 0), (0, 0.005, 0, 0), (0, 0, 0.005, 0), (0, 0, 0, 0.005)]
    parts = [
        component(tube(length=length), loading(force=P, moment=M, torque=T, shear_force=V)) for P, M, T, V in cases
    ]
    assert [check.factor for check in checks(LOCAL, parts)] == same([wall_factor(length, *loads) for loads in cases])


@pytest.mark.parametrize("length", [600, 1e5], ids=["short", "long"])
@pytest.mark.parametrize("ends", ["closed", "open"])
def test_a_cylinders_wall_takes_external_pressure_too_and_internal_pressure_earns_no_credit(length, ends):
    cases = [(p, P, T) for p, P, T in product((0, 0.5, -0.003), (0, 2e4, -3e4), (0, -1e6)) if p < 0 or P < 0 or T]
    cases += [(0, 0, 0.005)]
    parts = [component(vessel(length=length, ends=ends), loading(pressure=p, force=P, torque=T)) for p, P, T in cases]
    expected = [wall_factor(length, P=P, T=T, p=p) for p, P, T in cases]
    assert [check.factor for check in checks(LOCAL, parts)] == same(expected)


def test_an_endless_tube_collapses_at_nine_tenths_of_the_pressure_that_buckles_a_ring():
    """Bresse's ring buckles at 3 E I / R^3, and a tube's wall is stiffer by 1 / (1 - nu^2)."""
    (check,) = checks(LOCAL, [component(vessel(), loading(pressure=-1e-4))])
    assert check.values["p_cr"] == same(0.9 * 3 * E * WALL**3 / 12 / R**3 / (1 - NU**2))


def test_a_sphere_buckles_at_a_share_of_its_classical_pressure():
    (result,) = results([component(vessel("sphere"), loading(pressure=-0.1))])
    assert check_of(result, LOCAL).factor == same(book.sphere_pressure(R, WALL, ELASTIC) / 0.1)
    assert (result.status, "buckling.column" in rules_run(result)) == ("pass", False)


def test_a_wall_that_is_only_stretched_and_a_solid_bar_have_no_check():
    parts = [
        component(tube(), loading(force=1e3)),
        component(vessel(), loading(force=0.005, pressure=0.005)),
        component(vessel("sphere"), loading(pressure=0.005)),
        component(shape("i_beam", **asdict(BEAMS["thin web"])), loading(force=0.005)),
        component(shape("round_bar", diameter=30), loading(moment=1e3, torque=1e3)),
        component(shape("round_bar", diameter=30, bore=0.005), loading(moment=1e3)),
    ]
    assert [LOCAL in rules_run(result) for result in results(parts)] == [False] * 5 + [True]


def test_with_no_length_a_shortfall_is_incomplete_only_where_a_length_could_help():
    just_enough = {"pressure": -wall_factor(p=-1) / 3, "torque": wall_factor(T=1) / 3}
    for load, size in just_enough.items():
        enough, short = checks(
            LOCAL, [component(vessel(), loading(**{load: size * side})) for side in (INSIDE, OUTSIDE)]
        )
        assert (enough.status, enough.factor, short.status) == ("pass", approx(3 / INSIDE), "incomplete")
        assert "lower_bound" not in codes(enough)
    M = wall_factor(M=1) / 3
    parts = [component(tube(), loading(moment=M * side, torque=just_enough["torque"])) for side in (INSIDE, OUTSIDE)]
    parts += [component(tube(), loading(moment=M * OUTSIDE))]
    parts += [component(vessel(length=1e6), loading(pressure=just_enough["pressure"] * OUTSIDE))]
    assert [check.status for check in checks(LOCAL, parts)] == ["incomplete", "fail", "fail", "fail"]


def test_an_unverified_knock_down_is_noted_unless_the_wall_passes_three_times_over():
    pressure = -book.sphere_pressure(R, WALL, ELASTIC) / 9
    parts = [component(vessel("sphere"), loading(pressure=pressure * side)) for side in (INSIDE, OUTSIDE)]
    parts += [component(tube(length=600), loading(torque=wall_factor(600, T=1) / 4))]
    parts += [component(tube(length=600), loading(moment=wall_factor(600, M=1) / 4))]
    assert ["unverified_knock_down" in codes(check) for check in checks(LOCAL, parts)] == [False, True, True, False]


@pytest.mark.parametrize(("material", "ratio"), [(NO_MODULUS, 15), (NO_MODULUS | {"class": "polymer"}, 10)])
def test_without_a_modulus_only_a_stocky_tube_with_no_external_pressure_goes_unassessed(material, ratio):
    stocky = [component(geometry(radius=ratio), loading(torque=1e3), material) for geometry in (tube, vessel)]
    for result in results(stocky):
        assert (result.status, LOCAL in rules_run(result)) == ("pass", False)
    parts = [component(geometry(radius=ratio * OUTSIDE), loading(torque=1e3), material) for geometry in (tube, vessel)]
    parts += [component(vessel(kind, radius=2), loading(pressure=-0.01), material) for kind in ("cylinder", "sphere")]
    parts += [component(shape("i_beam", **asdict(BEAMS["thin web"])), loading(shear_force=1), material)]
    assert [check.status for check in checks(LOCAL, parts)] == ["incomplete"] * 5
