"""The fracture rules: critical sizes, notes, and the assessment diagram. Dowling, section 8.4.3."""

from math import inf, pi, sqrt

import numpy as np
import pytest
from pytest import approx

from parts import STEEL, TOUGH_STEEL, check_of, checked, codes, component
from rules import handbook_cracks as book
from rules.numeric_parts import (
    INSIDE,
    KIC,
    NU,
    OUTSIDE,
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

LEFM, FAD, SIZE = "fracture.lefm", "fracture.fad", "crack_size.critical"
HARDENING = TOUGH_STEEL | {"yield_plateau": False}
BY_SIZE = {"required": {"crack_size": 2}}


def centre(a, b=50, t=5, material=TOUGH_STEEL, more=None, **loads):
    geometry = shape("center_cracked_plate", width=2 * b, thickness=t, crack_length=2 * a)
    return component(geometry, loading(**loads), material, **(more or {}))


def edge(kind, a, **loads):
    sizes = {"width": 40, "thickness": 10, "crack_length": a} | ({"span": 160} if kind == "three_point_bend" else {})
    return component(shape(kind, **sizes), loading(**loads), **BY_SIZE)


def test_the_reported_values_follow_from_k():
    (check,) = checks(LEFM, [centre(10, stress=200)])
    K = book.intensity(book.centre(0.2), 200, 10)
    assert check.factor == same(KIC / K)
    assert values(check, "S_c", "a_t") == same((200 * KIC / K, 1000 * (KIC / SY) ** 2 / pi))


def test_the_fracture_stress_counts_bending():
    (check,) = checks(LEFM, [edge("edge_cracked_plate", 8, stress=50, bending_stress=70)])
    assert check.values["S_c"] == same(120 * check.factor)


def test_the_energy_release_rate_takes_the_plane_strain_modulus_only_in_plane_strain():
    thick, thin = checks(LEFM, [centre(10, t=t, stress=100) for t in (20, 1)])
    plane_stress = 1000 * book.intensity(book.centre(0.2), 100, 10) ** 2 / E
    assert (thick.values["G"], thin.values["G"]) == same((plane_stress * (1 - NU**2), plane_stress))


CRITICAL = {
    "centre": (lambda a: centre(a, more=BY_SIZE, stress=200), lambda a: book.intensity(book.centre(a / 50), 200, a)),
    "edge": (
        lambda a: edge("edge_cracked_plate", a, stress=40, bending_stress=120),
        lambda a: book.intensity(1, 40 * book.edge_tension(a / 40) + 120 * book.edge_bending(a / 40), a),
    ),
    "bend": (
        lambda a: edge("three_point_bend", a, force=1e4),
        lambda a: book.intensity(book.three_point(a / 40), 150, a),
    ),
    "compact": (lambda a: edge("compact_specimen", a, force=1e4), lambda a: book.compact(a / 40) * 5),
}


@pytest.mark.parametrize("kind", CRITICAL)
def test_k_is_the_toughness_at_the_critical_size_from_below_and_from_above(kind):
    part, K = CRITICAL[kind]
    for a, check in zip((9, 38), checks(SIZE, [part(9), part(38)]), strict=True):
        assert K(check.values["a_c"]) == same(KIC)
        assert check.factor == same(check.values["a_c"] / a)
        assert (check.factor > 1) == (a == 9)


def test_a_wedge_loaded_crack_is_critical_at_the_next_crossing_above_it():
    def wedged(a):
        geometry = shape("wedge_loaded_crack", width=100, thickness=5, crack_length=2 * a)
        return component(geometry, loading(force=4e4), **BY_SIZE)

    stable, running = checks(SIZE, [wedged(10), wedged(2)])
    assert stable.values["a_c"] > 25
    assert book.wedge(stable.values["a_c"] / 50) * 4e4 / (5 * sqrt(50_000)) == same(KIC)
    assert running.status == "fail"


def test_a_critical_size_beyond_the_formulas_range_is_only_a_lower_bound():
    geometry = shape("surface_cracked_plate", width=400, thickness=20, crack_depth=4, crack_length=8)
    parts = [component(geometry, loading(stress=50), required={"crack_size": least}) for least in (3.9, 4.1)]
    met, unknown = checks(SIZE, parts)
    assert (met.status, met.factor, "lower_bound" in codes(met)) == ("pass", same(4), True)
    assert unknown.status == "incomplete"


def test_a_closed_crack_has_no_k_and_no_critical_size():
    parts = [edge("edge_cracked_plate", 10, **{load: -100}) for load in ("stress", "bending_stress")]
    parts += [edge(kind, 10, force=-100) for kind in ("three_point_bend", "compact_specimen", "wedge_loaded_crack")]
    parts += [component(shape("generic_crack", crack_size=1, geometry_factor=1), loading(stress=-9), **BY_SIZE)]
    cylinder = shape("cracked_cylinder", outer_diameter=200, thickness=5, crack_length=9)
    parts += [component(cylinder, loading(pressure=-1), **BY_SIZE)]
    for result in results(parts):
        check = check_of(result, LEFM)
        assert (factor(check), check.values["K"]) == (inf, 0)
        assert codes(check) in (["crack_closed"], ["crack_closed", "buckling_not_assessed"])
        assert factor(check_of(result, SIZE)) == inf


def test_a_crack_held_shut_by_bending_still_has_the_critical_size_at_which_tension_wins():
    (check,) = checks(SIZE, [edge("edge_cracked_plate", 4, stress=200, bending_stress=-240)])
    a_c = check.values["a_c"]
    assert "crack_closed" in codes(check)
    assert book.intensity(1, 200 * book.edge_tension(a_c / 40) - 240 * book.edge_bending(a_c / 40), a_c) == same(KIC)


def test_each_rule_takes_its_own_worse_end_of_a_varying_load():
    (result,) = results([centre(10, stress=(-300, 100))])
    assert check_of(result, LEFM).values["K"] == same(book.intensity(book.centre(0.2), 100, 10))
    assert check_of(result, "yield.von_mises").factor == same(SY / 300)
    assert check_of(result, "limit_load.plastic").factor == same(0.8 * SY / 300)


@pytest.mark.parametrize(
    ("code", "multiple", "a", "b", "t", "least"),
    [
        ("not_plane_strain", 2.5, 20, 50, 4, 4),
        ("not_plane_strain", 2.5, 4, 50, 30, 4),
        ("not_plane_strain", 2.5, 46, 50, 30, 4),
        ("lefm_size", 4 / pi, 6, 50, 1, 6),
        ("lefm_size", 4 / pi, 44, 50, 1, 6),
    ],
)
def test_a_size_note_appears_when_the_plastic_zone_outgrows_the_least_dimension(code, multiple, a, b, t, least):
    K = SY * sqrt(least / 1000 / multiple)
    stress = K / book.intensity(book.centre(a / b), 1, a)
    ours = checks(LEFM, [centre(a, b, t, stress=stress * side) for side in (INSIDE, OUTSIDE)])
    assert [code in codes(check) for check in ours] == [False, True]


@pytest.mark.parametrize(
    "geometry",
    [
        shape("edge_cracked_plate", width=40, thickness=30, crack_length=35),
        shape("cracked_round_bar", diameter=80, crack_depth=35),
        shape("cracked_hole", width=80, thickness=30, hole_diameter=20, crack_length=25, cracks=1),
    ],
    ids=lambda geometry: geometry["type"],
)
def test_a_ligament_of_five_millimetres_sets_the_plane_strain_limit(geometry):
    (unit,) = checks(LEFM, [component(geometry, loading(force=1000))])
    force = 1000 * SY * sqrt(0.005 / 2.5) / unit.values["K"]
    ours = checks(LEFM, [component(geometry, loading(force=force * side)) for side in (INSIDE, OUTSIDE)])
    assert ["not_plane_strain" in codes(check) for check in ours] == [False, True]


def test_a_value_that_lacks_data_is_left_out_and_the_check_stands():
    (check,) = checks(LEFM, [centre(10, material={"fracture_toughness": "3 MPa*m^0.5"}, stress=1)])
    assert check.status == "pass"
    assert not {"a_t", "G"} & set(check.values)


def test_no_fracture_rule_passes_without_a_toughness_that_holds_at_the_temperature():
    more = {"methods": {"fracture": ["lefm", "fad"]}} | BY_SIZE
    parts = [
        centre(10, material=STEEL, more=more, stress=1),
        centre(10, more=more | {"temperature": "-5 degC"}, stress=1),
    ]
    for result in results(parts):
        assert [check_of(result, rule).status for rule in (LEFM, FAD, SIZE)] == ["incomplete"] * 3


def test_the_assessment_curve_has_its_reference_points():
    assert [book.assessment_curve(Lr, 350, 500, 207_000) for Lr in (0.5, 1, 1.2)] == approx(
        [0.9367, 0.5613, 0.2233], abs=5e-5
    )


def test_the_assessment_scales_the_load_to_the_curve_or_its_cut_off():
    rng = np.random.default_rng(6)
    cases = [(Sy, Sy * rng.uniform(1.02, 1.9), 10 ** rng.uniform(1, 3)) for Sy in rng.uniform(200, 900, 60)]
    parts = []
    for Sy, Sut, KIc in cases:
        strengths = {"yield_strength": f"{Sy} MPa", "ultimate_strength": f"{Sut} MPa"}
        material = HARDENING | strengths | {"fracture_toughness": f"{KIc} MPa*m^0.5"}
        parts.append(centre(10, material=material, more={"methods": {"fracture": "fad"}}, stress=90))
    regions = set()
    for check, (Sy, Sut, KIc) in zip(checks(FAD, parts), cases, strict=True):
        Kr, Lr = book.intensity(book.centre(0.2), 90, 10) / KIc, 90 / (0.8 * Sy)
        expected = book.assessment_factor(Kr, Lr, Sy, Sut, E, plateau=False)
        assert (*values(check, "Kr", "Lr"), check.factor) == same((Kr, Lr, expected))
        assert check.values["f"] == same(book.assessment_curve(Lr, Sy, Sut, E))
        regions.add("elastic" if expected * Lr < 1 else expected * Lr == approx((Sy + Sut) / (2 * Sy)))
    assert regions == {"elastic", True, False}


def test_the_assessment_changes_its_curve_at_a_load_ratio_of_one():
    ratios = [INSIDE, OUTSIDE]
    K = book.intensity(book.centre(0.2), 400, 10)
    parts = []
    for Lr in ratios:
        toughness = f"{K * Lr / book.assessment_curve(Lr, SY, 700, E)} MPa*m^0.5"
        material = HARDENING | {"fracture_toughness": toughness}
        parts.append(centre(10, material=material, more={"methods": {"fracture": "fad"}}, stress=400))
    assert [check.factor for check in checks(FAD, parts)] == same(ratios)


def test_the_assessment_of_a_closed_crack_or_without_hardening_ends_at_the_cut_off():
    fad = {"methods": {"fracture": "fad"}}
    flat = HARDENING | {"ultimate_strength": "500 MPa", "fracture_toughness": "300 MPa*m^0.5"}
    parts = [centre(10, material=HARDENING, more=fad, stress=-100), centre(10, material=flat, more=fad, stress=100)]
    assert [check.factor for check in checks(FAD, parts)] == same([4 * 1.2, 4])


def test_a_yield_plateau_cuts_the_assessment_off_at_the_limit_load_and_a_mild_steel_is_taken_to_have_one():
    tough = {"elongation": "15 %", "ultimate_strength": "1400 MPa", "fracture_toughness": "400 MPa*m^0.5"}
    tough |= {"elastic_modulus": "200 GPa"}
    has_plateau = [
        (998, {"class": "steel"}, True),
        (998, {}, True),
        (1000, {"class": "steel"}, False),
        (998, {"class": "titanium"}, False),
        (998, {"class": "steel", "yield_plateau": False}, False),
        (1200, {"class": "titanium", "yield_plateau": True}, True),
    ]
    fad = {"methods": {"fracture": "fad"}}
    materials = [tough | {"yield_strength": f"{Sy} MPa"} | stated for Sy, stated, _ in has_plateau]
    factors = [
        check.factor for check in checks(FAD, [centre(0.1, material=m, more=fad, stress=100) for m in materials])
    ]
    flow_stresses = [Sy if plateau else (Sy + 1400) / 2 for Sy, _, plateau in has_plateau]
    assert factors == same([stress * (1 - 0.1 / 50) / 100 for stress in flow_stresses])


def with_toughness_used(Kr, stress, required):
    """A plate with a crack of 1 mm each way, which is small beside its plastic zone."""
    toughness = book.intensity(book.centre(0.02), stress, 1) / Kr
    material = STEEL | {"fracture_toughness": f"{toughness!r} MPa*m^0.5"}
    return centre(1, material=material, more={"required": {"fracture": required}}, stress=stress)


@pytest.mark.parametrize(("required", "multiple"), [(1.2, 1.2), (1.6, 1.5)])
def test_a_pass_on_k_with_a_large_plastic_zone_needs_the_margin_to_cover_that_zone(required, multiple):
    Lr = 300 / (0.98 * SY)
    limit = 1 / (multiple * sqrt(1 + (multiple * Lr) ** 2 / 2))
    parts = [with_toughness_used(Kr, 300, required) for Kr in (limit * 0.9998, limit * 1.0002, OUTSIDE / required)]
    covered, thin, short = checks(LEFM, parts)
    assert [covered.status, thin.status, short.status] == ["pass", "incomplete", "fail"]
    assert "lefm_size" in codes(covered)
    assert "Use fracture.fad" in thin.notes[0].text


def test_a_thin_margin_on_k_stands_where_the_plastic_zone_is_small_or_there_is_no_limit_load():
    crack = shape("generic_crack", crack_size=1, geometry_factor=book.centre(0.02))
    parts = [
        with_toughness_used(INSIDE / 1.2, 200, 1.2),
        with_toughness_used(INSIDE / 1.2, 300, 1.2) | {"geometry": crack},
    ]
    assert [(check.status, "lefm_size" in codes(check)) for check in checks(LEFM, parts)] == [
        ("pass", False),
        ("pass", True),
    ]


def test_a_critical_size_and_a_life_say_when_they_rest_on_a_constant_geometry_factor():
    material = TOUGH_STEEL | {"paris": {"C": "1e-11 m/cycle", "m": 3, "K_unit": "MPa*m^0.5"}}
    plate = shape("center_cracked_plate", width=100, thickness=5, crack_length=2)
    load = loading(stress=(0, 100)) | {"cycles": 100}
    parts = [
        component(shape("generic_crack", crack_size=1, geometry_factor=1), load, material, **BY_SIZE),
        component(plate, load, material, given={"F": 1}, **BY_SIZE),
        component(plate, load, material, **BY_SIZE),
    ]
    for result, is_constant in zip(results(parts), (True, True, False), strict=True):
        for rule in (SIZE, "crack_growth.paris"):
            assert ("constant_geometry_factor" in codes(check_of(result, rule))) == is_constant


def test_the_assessment_needs_a_limit_load():
    geometry = shape("generic_crack", crack_size=1, geometry_factor=1)
    assert check_of(checked(geometry, loading(stress=1), methods={"fracture": "fad"}), FAD).status == "incomplete"


def test_a_brittle_materials_strength_follows_from_its_inherent_flaw_unless_stated():
    """Dowling, section 8.2.5."""
    flawed = {"base": "Soda-lime glass", "inherent_flaw": "0.05 mm"}
    materials = [flawed, flawed | {"ultimate_strength": "40 MPa"}]
    ours = checks("rupture.modified_mohr", [component("stress_state", loading(sx=10), one) for one in materials])
    assert [check.factor for check in ours] == same([0.76 / sqrt(pi * 5e-5) / 10, 4])


def test_a_cracked_part_yields_on_its_gross_section_and_a_specimen_has_none():
    ring = shape("cracked_round_bar", diameter=20, crack_depth=4)
    parts = [
        edge("edge_cracked_plate", 20, stress=30, bending_stress=70),
        edge("edge_cracked_plate", 20, stress=30, bending_stress=-70),
        edge("three_point_bend", 20, force=100 / 0.015),
        component(shape("cracked_cylinder", outer_diameter=205, thickness=5, crack_length=50), loading(pressure=5)),
        *(
            component(ring, loading(force=20 * pi * 100, moment=sign * 30 * pi * 250, torque=50 * pi * 500))
            for sign in (1, -1)
        ),
    ]
    assert [check.factor for check in checks("yield.von_mises", parts)] == same([SY / 100] * 6)
    for result in results([edge(kind, 20, force=100) for kind in ("compact_specimen", "wedge_loaded_crack")]):
        assert [check.rule for check in result.checks] == [LEFM, "limit_load.plastic", SIZE]


def test_a_bend_specimen_yields_on_whichever_side_its_material_is_weaker():
    part = edge("three_point_bend", 20, force=100 / 0.015)
    parts = [part | {"material": TOUGH_STEEL | {"compressive_yield_strength": f"{Syc} MPa"}} for Syc in (300, 600)]
    assert [check.factor for check in checks("yield.coulomb_mohr", parts)] == same([3, 5])
