"""K of the cracks that go through the wall or round the bar: against Dowling's chapter 8, and from outside the fits."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from parts import component, refusal
from rules import handbook_cracks as book
from rules.handbook_notches import flat_hole
from rules.numeric_parts import INSIDE, NU, OUTSIDE, answered, checks, loading, same, shape, values

LEFM = "fracture.lefm"
ALPHAS = np.random.default_rng(1).uniform(0.001, 0.99, 25).tolist()
HALF_WIDTH = {"center_cracked_plate": (2, 2), "double_edge_cracked_plate": (2, 1), "wedge_loaded_crack": (2, 2)}


def plate(kind, alpha, b=40, t=7, span=None, **loads):
    widths, cracks = HALF_WIDTH.get(kind, (1, 1))
    sizes = {"width": widths * b, "thickness": t, "crack_length": cracks * alpha * b}
    return component(shape(kind, **sizes, **({"span": span} if span else {})), loading(**loads))


def ring(alpha, b=20, **loads):
    return component(shape("cracked_round_bar", diameter=2 * b, crack_depth=alpha * b), loading(**loads))


def hole(L, R, W, cracks):
    sizes = {"width": W, "thickness": 5, "hole_diameter": 2 * R, "crack_length": L, "cracks": cracks}
    return component(shape("cracked_hole", **sizes), loading(stress=80))


def pipe(a, R, t, pressure=3):
    geometry = shape("cracked_cylinder", outer_diameter=2 * R + t, thickness=t, crack_length=2 * a)
    return component(geometry, loading(pressure=pressure))


def found(name, parts):
    return [check.values[name] for check in checks(LEFM, parts)]


@pytest.mark.parametrize(
    ("kind", "fit", "area"),
    [
        ("center_cracked_plate", book.centre, 560),
        ("double_edge_cracked_plate", book.double_edge, 560),
        ("edge_cracked_plate", book.edge_tension, 280),
    ],
)
def test_a_plate_in_tension_follows_dowling_figure_8_12(kind, fit, area):
    expected = [book.intensity(fit(alpha), 9000 / area, 40 * alpha) for alpha in ALPHAS]
    for load in ({"force": 9000}, {"stress": 9000 / area}):
        assert found("K", [plate(kind, alpha, **load) for alpha in ALPHAS]) == same(expected)


def test_the_centre_crack_matches_tadas_table():
    """Dowling, table P8.6. His fit is good to 1 %."""
    table = [1.000, 1.006, 1.025, 1.058, 1.109, 1.187, 1.303, 1.488, 1.816, 2.578]
    ours = found("F", [plate("center_cracked_plate", max(index / 10, 1e-9), stress=10) for index in range(10)])
    assert ours == approx(table, rel=0.01)


def test_tension_and_bending_add_on_an_edge_crack_with_their_signs():
    rng = np.random.default_rng(2)
    cases = [(alpha, rng.uniform(-9e3, 2e4), rng.uniform(-1e5, 2e5)) for alpha in ALPHAS]
    ours = found("K", [plate("edge_cracked_plate", alpha, force=P, moment=M) for alpha, P, M in cases])
    stresses = [book.edge_tension(x) * P / 280 + book.edge_bending(x) * 6 * M / (40 * 280) for x, P, M in cases]
    assert min(stresses) < 0 < max(stresses)
    assert ours == same([book.intensity(1, max(S, 0), 40 * x) for S, x in zip(stresses, ALPHAS, strict=True)])


def test_a_small_crack_at_a_free_edge_has_the_half_planes_factor():
    """1.1215 (Koiter); in tearing it is exactly 1."""
    tiny = 1e-7
    edges = [plate(kind, tiny, stress=10) for kind in ("edge_cracked_plate", "double_edge_cracked_plate")]
    edges += [plate("three_point_bend", tiny, span=span, force=100) for span in (160, 320)]
    assert found("F", edges) == approx([1.1215] * 4, rel=2e-3)
    assert found("Fb", [plate("edge_cracked_plate", tiny, bending_stress=10)]) == approx([1.1215], rel=1e-3)
    (check,) = checks(LEFM, [ring(tiny, force=1e4, moment=1e5, torque=1e5)])
    assert values(check, "F", "Ft") == approx((1.1215, 1), rel=1e-3)
    assert 1.1215 < check.values["Fb"] < 1.125  # its coefficients sum to 1.124, on the safe side


def test_a_deep_crack_tends_to_the_solution_for_its_ligament_alone():
    """Benthem and Koiter: K = 3.975 M/(t c^1.5) for an edge crack, P/(t sqrt(pi c)) for two, c from the mid-line."""
    alpha = 0.9999
    c = 40 * (1 - alpha)
    parts = [
        plate("edge_cracked_plate", alpha, moment=1),
        plate("edge_cracked_plate", alpha, force=2 / 40),
        plate("three_point_bend", alpha, span=160, force=4 / 160),
        plate("compact_specimen", alpha, force=1 / 40),
    ]
    assert found("K", parts) == approx([3.975 / (7 * c**1.5) / sqrt(1000)] * 4, rel=4e-3)
    two = found("K", [plate("double_edge_cracked_plate", alpha, force=1)])
    assert two == approx([1 / (7 * sqrt(pi * c * 1000))], rel=1e-3)


def test_a_bend_specimen_takes_its_own_fit_at_four_widths_and_pure_bending_beyond():
    for span, fit in ((160, book.three_point), (160.64, book.three_point), (160.96, book.edge_bending)):
        expected = [book.intensity(fit(x), 6 * 500 * span / 4 / (40**2 * 7), 40 * x) for x in ALPHAS]
        assert found("K", [plate("three_point_bend", x, span=span, force=500) for x in ALPHAS]) == same(expected)


def test_the_standard_specimens_match_the_tabulated_values_at_half_width():
    """Srawley's f(0.5): 2.66 in K = f P S/(t b^1.5) for the bend bar, and 9.66 for the compact specimen."""
    parts = [plate("three_point_bend", 0.5, span=160, force=1000), plate("compact_specimen", 0.5, force=1000)]
    assert found("K", parts) == approx([f * 1000 / (7 * sqrt(40_000)) for f in (4 * 2.66, 9.66)], rel=1e-3)


def test_a_short_span_and_a_short_compact_crack_are_refused():
    spans = [plate("three_point_bend", 0.5, span=3.98 * 40 / side, force=100) for side in (INSIDE, OUTSIDE)]
    cracks = [plate("compact_specimen", 0.2 / side, force=100) for side in (INSIDE, 1, OUTSIDE)]
    assert answered(LEFM, spans + cracks) == [True, False, True, True, False]


@pytest.mark.parametrize(("kind", "fit"), [("compact_specimen", book.compact), ("wedge_loaded_crack", book.wedge)])
def test_the_force_forms_follow_dowling_figures_8_15_and_8_16(kind, fit):
    alphas = [alpha for alpha in ALPHAS if alpha >= 0.2 or fit is book.wedge]
    expected = [fit(alpha) * 3000 / (7 * sqrt(40_000)) for alpha in alphas]
    assert found("K", [plate(kind, alpha, force=3000) for alpha in alphas]) == same(expected)


def test_wedge_forces_on_a_small_crack_give_the_infinite_plates_solution():
    ours = found("K", [plate("wedge_loaded_crack", 1e-4, force=100)])
    assert ours == approx([100 / (7 * sqrt(pi * 40e-4 * 1000))], rel=1e-6)


def test_a_ring_crack_follows_dowling_figure_8_14_and_adds_its_modes_as_energy():
    rng = np.random.default_rng(3)
    cases = [(x, *(rng.uniform(-1, 1, 3) * (1e5, 3e5, 3e5 * (index % 3 > 0)))) for index, x in enumerate(ALPHAS)]
    ours = checks(LEFM, [ring(x, force=P, moment=M, torque=T) for x, P, M, T in cases])
    for check, (x, P, M, T) in zip(ours, cases, strict=True):
        F, Fb, Ft = book.ring(x)
        opening = max(book.intensity(1, F * P / (pi * 400) + Fb * 4 * abs(M) / (pi * 8000), 20 * x), 0)
        tearing = book.intensity(Ft, 2 * T / (pi * 8000), 20 * x)
        assert values(check, "K_III", "K") == same((tearing, sqrt(opening**2 + tearing**2 / (1 - NU))))


def test_a_deep_ring_crack_tends_to_two_half_spaces_joined_by_a_disc():
    """K is 1/2, 3/8 and 3/8 of the disc's nominal stress in tension, bending and torsion, times sqrt(pi r)."""
    r = 20 * 1e-5
    ours = found("K", [ring(1 - 1e-5, force=1), ring(1 - 1e-5, moment=1)])
    ours += found("K_III", [ring(1 - 1e-5, torque=1)])
    nominal = [(1 / 2, 1 / (pi * r**2)), (3 / 8, 4 / (pi * r**3)), (3 / 8, 2 / (pi * r**3))]
    assert ours == approx([book.intensity(F, S, r) for F, S in nominal], rel=1e-4)


@pytest.mark.parametrize("cracks", [1, 2])
def test_a_cracked_hole_follows_bowie_with_newmans_width_correction(cracks):
    rng = np.random.default_rng(4)
    cases = [(R * 10 ** rng.uniform(-2, np.log10(45 / R - 1)), R) for R in rng.uniform(1, 25, 40)]
    cases += [(30, 2), (2, 2), (0.2, 2)]
    for K, (L, R) in zip(found("K", [hole(L, R, 100, cracks) for L, R in cases]), cases, strict=True):
        floor = sqrt((R + L) / L) if cracks == 2 and L > R else 0
        Y = max(book.bowie(L, R, cracks), floor)
        assert same(book.intensity(Y * book.hole_width(L, R, 100, cracks), 80, L)) == K


@pytest.mark.parametrize("cracks", [1, 2])
def test_a_tiny_crack_at_a_hole_is_an_edge_crack_under_the_holes_peak_stress(cracks):
    """The fits are good to about 2 %."""
    shares = [0.001, 0.1, 0.3, 0.5]
    ours = found("F", [hole(1e-6, 50 * x, 100, cracks) for x in shares])
    assert ours == approx([1.12 * flat_hole(x) / (1 - x) for x in shares], rel=0.025)


def test_a_long_crack_at_a_hole_is_a_centre_crack_of_the_whole_length():
    ours = found("K", [hole(100, 1, 1e6, 1), hole(100, 1, 1e6, 2)])
    assert ours == approx([book.intensity(1, 80, 51), book.intensity(1, 80, 101)], rel=1e-3)


def test_a_large_hole_or_a_crack_near_the_edge_is_refused():
    parts = [hole(1, 25 * side, 100, 1) for side in (INSIDE, OUTSIDE)]
    parts += [hole(45 * side - 5, 5, 100, 2) for side in (INSIDE, OUTSIDE)]
    assert answered(LEFM, parts) == [True, False] * 2


def test_a_cracked_cylinder_follows_both_of_folias_branches():
    lengths = [sqrt(n * 100 * 4) for n in (1e-9, 0.3, 2, 11, 25 * INSIDE, 25 * OUTSIDE, 90)]
    ours = checks(LEFM, [pipe(a, 100, 4) for a in lengths])
    assert [one.values["K"] for one in ours] == same([book.intensity(book.folias(a, 100, 4), 75, a) for a in lengths])
    assert ours[0].values["M_f"] == approx(1)
    assert ours[4].values["M_f"] == approx(ours[5].values["M_f"], rel=4e-3)


def test_a_thick_cracked_cylinder_is_refused():
    assert answered(LEFM, [pipe(5, 50, 10 * side) for side in (INSIDE, 1, OUTSIDE)]) == [True, True, False]


def test_a_generic_crack_takes_the_authors_factor():
    part = component(shape("generic_crack", crack_size=3, geometry_factor=0.73), loading(stress=210))
    assert found("K", [part]) == same([book.intensity(0.73, 210, 3)])


@pytest.mark.parametrize(
    "part",
    [
        lambda x: plate("center_cracked_plate", x, force=1),
        lambda x: plate("double_edge_cracked_plate", x, force=1),
        lambda x: plate("edge_cracked_plate", x, force=1),
        lambda x: ring(x, force=1),
        lambda x: hole(40 * x, 10, 100, 1),
        lambda x: hole(50 * x - 1, 1, 100, 2),
    ],
)
def test_a_crack_that_leaves_no_ligament_is_an_error(part):
    assert len(checks(LEFM, [part(INSIDE)])) == 1
    assert "the crack must leave" in refusal(part(1))
