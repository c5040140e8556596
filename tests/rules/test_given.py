"""A given value decides the checks that rest on it, or the run says that it does not."""

from math import pi, sqrt

import pytest

import designcheck
from parts import check_of, checked, codes, component, refusal
from rules.numeric_parts import IRON, IRON_SUT, SY, checks, loading, results, same, shape

LIMIT, MISES, RUPTURE = "limit_load.plastic", "yield.von_mises", "rupture.modified_mohr"
PLATE = {"width": 40, "thickness": 10, "crack_length": 8}
EDGE, ROUND = shape("edge_cracked_plate", **PLATE), shape("round_bar", diameter=20)
RING = shape("cracked_round_bar", diameter=20, crack_depth=2)
PIPE = shape("cracked_cylinder", outer_diameter=205, thickness=5, crack_length=20)
PULLED = [
    *(shape(f"{kind}_cracked_plate", **PLATE) for kind in ("center", "double_edge", "edge")),
    *(shape(f"{kind}_cracked_plate", **PLATE, crack_depth=2) for kind in ("surface", "corner", "embedded")),
    shape("cracked_hole", **PLATE, hole_diameter=6, cracks=1),
    shape("three_point_bend", **PLATE, span=160),
]


def test_a_given_limit_load_is_the_limit():
    shapes = [*PULLED, ROUND, RING, shape("compact_specimen", **PLATE), shape("wedge_loaded_crack", **PLATE)]
    parts = [component(one, loading(force=2000), given={"Po": "1 kN"}) for one in shapes]
    parts += [component(PIPE, loading(pressure=2), given={"p_o": "1 MPa"})]
    parts += [component(EDGE, loading(force=1000, moment=1000), given={"Po": "1 kN", "Mo": "1 N*m"})]
    assert [check.factor for check in checks(LIMIT, parts)] == same([0.5] * len(parts))


def test_a_given_gross_stress_reaches_every_check():
    plain = [component(one, loading(force=2000)) for one in PULLED]
    before = results(plain)
    stresses = [check_of(result, "fracture.lefm").values["Sg"] for result in before]
    doubled = [part | {"given": {"Sg": f"{2 * S!r} MPa"}} for part, S in zip(plain, stresses, strict=True)]
    for old, new in zip(before, results(doubled), strict=True):
        assert [2 * check.factor for check in new.checks] == same([check.factor for check in old.checks])


def test_a_given_stress_at_a_brittle_notch_is_still_raised():
    parts = [
        component(ROUND, loading(force=1), IRON, given={"sx": "50 MPa", "Kt": 2}),
        component(ROUND, loading(torque=1), IRON, given={"txy": "50 MPa", "Kts": 2}),
    ]
    assert [check.factor for check in checks(RUPTURE, parts)] == same([IRON_SUT / 100] * 2)


def test_a_given_kt_raises_every_normal_stress_of_a_brittle_part_and_kts_every_shear():
    names = ("sx", "sy", "sz", "txy", "tyz", "tzx")
    parts = [component("stress_state", loading(**{name: 10}), IRON, given={"Kt": 2, "Kts": 4}) for name in names]
    assert [check.factor for check in checks(RUPTURE, parts)] == same([10] * 3 + [5] * 3)


def test_a_given_kt_serves_bending_and_tension_unless_the_axial_one_is_given_too():
    loads = loading(force=1000 * pi, moment=2500 * pi)
    parts = [component(ROUND, loads, IRON, given=given) for given in ({"Kt": 2}, {"Kt": 2, "Kt_axial": 3})]
    assert [check.values["s1"] for check in checks(RUPTURE, parts)] == same([40, 50])


def test_shear_left_without_a_factor_is_pointed_out():
    (check,) = checks(RUPTURE, [component(ROUND, loading(torque=500 * pi), IRON, given={"Kt": 2})])
    assert (check.factor, codes(check)) == (same(IRON_SUT), ["no_shear_concentration"])


def test_a_given_largest_shear_stress_decides_tresca():
    result = checked(ROUND, loading(force=1), given={"tau_max": "125 MPa"}, methods={"yield": "tresca"})
    assert check_of(result, "yield.tresca").factor == same(SY / 250)


def test_a_given_effective_length_amplifies_the_moment_as_a_length_does():
    loads = loading(force=-5e3, moment=2e5)
    parts = [component(ROUND, loads, given={"L_e": "1 m"}), component(ROUND | {"length": "1 m"}, loads)]
    given, stated = checks(MISES, parts)
    assert (given.factor, given.status) == (same(stated.factor), "fail")


@pytest.mark.parametrize("bar", [ROUND, shape("rectangular_bar", width=20, thickness=20)], ids=["round", "square"])
def test_a_given_critical_load_decides_buckling_but_cannot_amplify_a_moment(bar):
    result = checked(bar, loading(force=-5e3, moment=2e4), given={"P_cr": "20 kN"})
    assert (check_of(result, "buckling.column").factor, check_of(result, MISES).status) == (same(4), "incomplete")


SECTIONS = {
    "round": (ROUND, None),
    "cross hole": (ROUND, shape("hole", diameter=2)),
    "flat": (shape("rectangular_bar", width=20, thickness=15), None),
    "flat with a hole": (shape("rectangular_bar", width=20, thickness=15), shape("hole", diameter=2)),
    "ring crack": (RING, None),
}


@pytest.mark.parametrize("name", SECTIONS)
def test_given_section_properties_bound_the_limit_loads_by_first_yield_and_add_them_in_a_straight_line(name):
    geometry, notch = SECTIONS[name]
    given = {"A": "100 mm^2", "Z": "200 mm^3", "Z_t": "300 mm^3"}
    cases = [{"moment": 1e4}, {"torque": 1e4}, {"force": 1e4, "moment": 1e4}]
    parts = [
        component(geometry, loading(**loads), given=given, **({"notch": notch} if notch else {})) for loads in cases
    ]
    assert [check.factor for check in checks(LIMIT, parts)] == same([SY / 50, SY / sqrt(3) * 0.03, SY / 150])


def test_a_given_property_never_raises_a_limit_load_and_a_given_limit_stands():
    beam = shape("i_beam", depth=30, flange_width=20, flange_thickness=3, web_thickness=2)
    pipe = shape("cylinder", outer_diameter=20, thickness=2)
    cases = [
        (ROUND, "moment", {"Z": "1e5 mm^3"}, SY * 20**3 / 6),
        (ROUND, "moment", {"I": "1000 mm^4"}, SY * 100),
        (ROUND, "moment", {"A": "100 mm^2"}, SY * pi * 20**3 / 32),
        (ROUND, "torque", {"J": "1000 mm^4"}, SY * 100 / sqrt(3)),
        (pipe, "torque", {"J": "1000 mm^4"}, SY * 100 / sqrt(3)),
        (beam, "moment", {"Z": "200 mm^3"}, SY * 200),
        (ROUND, "moment", {"Z": "200 mm^3", "Mo": "150 N*m"}, 1.5e5),
        (ROUND, "torque", {"Z_t": "200 mm^3", "To": "150 N*m"}, 1.5e5),
    ]
    parts = [component(geometry, loading(**{load: 1e4}), given=given) for geometry, load, given, _ in cases]
    assert [check.factor * 1e4 for check in checks(LIMIT, parts)] == same([limit for *_, limit in cases])


def test_a_given_stress_or_k_is_not_searched_past():
    strut = checked(ROUND | {"length": "200 mm"}, loading(force=-5e3, moment=2e4), given={"svm": "600 MPa"})
    plate = checked(EDGE, loading(force=1e3), given={"K": "15 MPa*m^0.5"}, required={"crack_size": 2})
    assert check_of(strut, MISES).status == check_of(plate, "crack_size.critical").status == "incomplete"
    assert check_of(plate, "fracture.lefm").factor == same(4)


def test_a_given_f_holds_at_every_crack_size():
    check = check_of(checked(EDGE, loading(stress=300), given={"F": 1.5}), "fracture.lefm")
    assert (check.values["K"], check.values["a_c"]) == same((450 * sqrt(pi * 0.008), 1000 * (60 / 450) ** 2 / pi))


def test_a_given_f_says_that_it_does_not_cover_bending_or_torsion():
    cases = [(EDGE, "moment"), (RING, "moment"), (RING, "torque"), (EDGE, "force"), (RING, "force")]
    ours = checks("fracture.lefm", [component(one, loading(**{load: 1e3}), given={"F": 2}) for one, load in cases])
    assert ["given_for_tension_only" in codes(check) for check in ours] == [True, True, True, False, False]


def test_a_given_value_that_is_only_reported_draws_a_warning():
    result = designcheck.check_data(component(ROUND, loading(force=5e3), given={"s1": "600 MPa"}))
    assert "uses the given s1" in result.warnings[0]


@pytest.mark.parametrize("name", ["Kt", "Kt_axial", "Kts", "Kts_static", "Kt_tension", "Kt_bending", "Kt_torsion"])
def test_a_given_concentration_may_be_one_but_no_less(name):
    part = component(ROUND, loading(force=1e3), IRON)
    assert checks(RUPTURE, [part | {"given": {name: 1}}])[0].status == "pass"
    assert name in refusal(part | {"given": {name: 0.998}})


@pytest.mark.parametrize("given", [{"F": 0}, {"F": -1}, {"K": "0 MPa*m^0.5"}, {"Po": "-1 N"}, {"Sut": "900 MPa"}])
def test_a_given_value_that_would_make_a_check_vacuous_is_an_error(given):
    assert next(iter(given)) in refusal(component(EDGE, loading(force=1e3), given=given))


def test_a_factor_given_for_shear_leaves_the_normal_stresses_alone():
    loads = [loading(force=1000 * pi), loading(moment=2500 * pi)]
    ours = checks(RUPTURE, [component(ROUND, one, IRON, given={"Kts": 2}) for one in loads])
    assert [check.values["s1"] for check in ours] == same([10, 10])


def test_a_cracked_hole_too_takes_a_kt_of_one_but_no_less():
    part = component(shape("cracked_hole", **PLATE, hole_diameter=6, cracks=2), loading(stress=10), IRON)
    assert checks(RUPTURE, [part | {"given": {"Kt": 1}}])[0].factor == same(IRON_SUT / (10 * 40 / (40 - 6 - 16)))
    assert "Kt" in refusal(part | {"given": {"Kt": 0.998}})
