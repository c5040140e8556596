"""Rupture of a brittle part on what its crack leaves, against beam theory on strips of the section."""

import pytest

from parts import component
from rules import handbook_cracks, handbook_notches
from rules.handbook_static import circle, modified_mohr, principal
from rules.numeric_parts import IRON, IRON_SUC, IRON_SUT, checks, loading, same, shape

RUPTURE = "rupture.modified_mohr"
CRACKED_IRON = IRON | {"fracture_toughness": "20 MPa*m^0.5"}
THICKNESS = 8


def plate(kind, crack_length, **more):
    return shape(kind, width=40, thickness=THICKNESS, crack_length=crack_length, **more)


def factor_on_strips(strips, P=0.0, M=0.0):
    """Each strip runs from one y to another. The force acts at y = 0, and a positive moment pulls where y > 0."""
    area, first, second = (
        sum(THICKNESS * (high**power - low**power) / power for low, high in strips) for power in (1, 2, 3)
    )
    centroid = first / area
    gradient = (M - P * centroid) / (second - area * centroid**2)
    stresses = [P / area + gradient * (y - centroid) for strip in strips for y in strip]
    return min(IRON_SUT / stress if stress > 0 else IRON_SUC / -stress for stress in stresses)


def rupture_factors(geometry, *load_cases, **more):
    parts = [component(geometry, loading(**loads), CRACKED_IRON, **more) for loads in load_cases]
    return [check.factor for check in checks(RUPTURE, parts)]


PULLED = {
    "centre": (plate("center_cracked_plate", 30), [(-20, -15), (15, 20)]),
    "both edges": (plate("double_edge_cracked_plate", 12), [(-8, 8)]),
    "wedge": (plate("wedge_loaded_crack", 30), [(-20, -15), (15, 20)]),
    "one edge": (plate("edge_cracked_plate", 12), [(-20, 8)]),
    "compact": (plate("compact_specimen", 16), [(-40, -16)]),
    "one at a hole": (plate("cracked_hole", 12, hole_diameter=8, cracks=1), [(-20, -4), (16, 20)]),
    "two at a hole": (plate("cracked_hole", 12, hole_diameter=8, cracks=2), [(-20, -16), (16, 20)]),
}


@pytest.mark.parametrize("name", PULLED)
def test_a_force_pulls_what_the_crack_leaves_and_bends_it_about_its_own_centroid(name):
    geometry, strips = PULLED[name]
    assert rupture_factors(geometry, {"force": 2e3}) == same([factor_on_strips(strips, P=2e3)])


def test_a_moment_adds_to_that_of_the_force_and_may_break_the_far_side_instead():
    cases = [(2e3, 3e4), (0, 3e4), (2e3, -3.02e4)]
    factors = rupture_factors(plate("edge_cracked_plate", 30), *({"force": P, "moment": M} for P, M in cases))
    assert factors == same([factor_on_strips([(-20, -10)], P, M) for P, M in cases])
    bend = plate("three_point_bend", 12, span=160)
    assert rupture_factors(bend, {"force": 1e3}) == same([factor_on_strips([(-20, 8)], M=1e3 * 160 / 4)])


def test_a_closed_crack_bears_on_its_faces_so_the_whole_section_counts():
    assert rupture_factors(plate("center_cracked_plate", 30), {"force": -3200}) == same([IRON_SUC / 10])
    assert rupture_factors(plate("edge_cracked_plate", 12), {"moment": -3e4}) == same(
        [factor_on_strips([(-20, 20)], M=-3e4)]
    )


def test_the_least_load_that_opens_a_crack_takes_the_net_section():
    geometry, strips = PULLED["centre"]
    assert rupture_factors(geometry, {"force": 1e-4}) == same([factor_on_strips(strips, P=1e-4)])


def test_a_hole_keeps_its_concentration_where_that_is_worse():
    short = plate("cracked_hole", 1, hole_diameter=8, cracks=1)
    assert rupture_factors(short, {"force": 2560}) == same([IRON_SUT / (10 * handbook_notches.flat_hole(0.2))])


def test_a_ring_crack_leaves_its_core_to_carry_every_load():
    core, cases = circle(12), [(2e3, 0, 0), (0, -5e3, 0), (0, 0, -8e3), (1e3, 5e3, 8e3)]
    ring = shape("cracked_round_bar", diameter=20, crack_depth=4)
    factors = rupture_factors(ring, *({"force": P, "moment": M, "torque": T} for P, M, T in cases))
    states = [principal(sx=P / core.A + abs(M) / core.Z, txy=T / core.Zt) for P, M, T in cases]
    assert factors == same([modified_mohr(s1, s3, IRON_SUT, IRON_SUC) for s1, _, s3 in states])


def test_a_cracked_cylinder_ruptures_on_its_bulged_hoop_stress():
    pipe = shape("cracked_cylinder", outer_diameter=204, thickness=4, crack_length=60)
    assert rupture_factors(pipe, {"pressure": 1}) == same([IRON_SUT / (25 * handbook_cracks.folias(30, 100, 4))])


def test_an_elliptical_crack_takes_from_the_thickness_the_share_that_the_limit_load_does():
    """The crack's rectangle is spread over its length and a thickness on each side."""
    geometry = shape("surface_cracked_plate", width=100, thickness=THICKNESS, crack_depth=4, crack_length=16)
    depth_lost = 4 * 16 / (16 + 2 * THICKNESS)
    expected = factor_on_strips([(-4, 4 - depth_lost)], P=2e3) * 100 / THICKNESS
    assert rupture_factors(geometry, {"force": 2e3}) == same([expected])
    assert rupture_factors(geometry | {"type": "embedded_cracked_plate"}, {"force": 2e3}) == same([expected])
