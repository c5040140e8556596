"""A material with a `base` keeps only those of its properties that its own strength leaves credible."""

import pytest

from parts import check_of, component
from rules.cyclic_parts import POINT, cycle
from rules.numeric_parts import INSIDE, OUTSIDE, caveats, checks, loading, results, rules_run, same, shape

BASE = "AISI 1144"  # Sy = 540 MPa, Sut = 840 MPa, KIc = 66 MPa*m^0.5 and an elongation of 5 %
CRACK = shape("generic_crack", crack_size=1, geometry_factor=1)
LEFM = "fracture.lefm"


def cracked(material, **more):
    return component(CRACK, loading(stress=10), material, **more)


@pytest.mark.parametrize(("key", "strength"), [("yield_strength", 540), ("ultimate_strength", 840)])
def test_a_strength_over_a_tenth_higher_drops_the_toughness_and_the_elongation(key, strength):
    materials = [{"base": BASE, key: f"{1.1 * strength * side:.6f} MPa"} for side in (1, OUTSIDE)]
    certified, hardened = results([cracked(material) for material in materials])
    assert (certified.status, "ductility_assumed" in caveats(certified)) == ("pass", False)
    fracture = check_of(hardened, LEFM)
    assert (fracture.status, check_of(hardened, "yield.von_mises").status) == ("incomplete", "pass")
    assert "does not inherit the fracture_toughness" in fracture.notes[0].text
    assert "ductility_assumed" in caveats(hardened)


def test_what_the_author_states_beside_a_higher_strength_stands():
    material = {"base": BASE, "yield_strength": "800 MPa", "fracture_toughness": "33 MPa*m^0.5"}
    restated, plain = checks(LEFM, [cracked(material), cracked(BASE)])
    assert restated.factor == same(plain.factor / 2)


def test_a_low_elongation_stays_because_a_harder_condition_is_no_less_brittle():
    material = {"base": {"base": BASE, "elongation": "4.9 %"}, "ultimate_strength": "1200 MPa"}
    assert "rupture.modified_mohr" in rules_run(results([cracked(material)])[0])


@pytest.mark.parametrize(
    ("key", "strength", "rule"),
    [("yield_strength", 540, "ultimate.von_mises"), ("ultimate_strength", 840, "yield.von_mises")],
)
def test_a_strength_over_a_tenth_lower_drops_the_other_strength_and_keeps_the_toughness(key, strength, rule):
    materials = [{"base": BASE, key: f"{0.9 * strength * side:.6f} MPa"} for side in (1, INSIDE)]
    certified, softened = results([cracked(material, required={"ultimate": 2}) for material in materials])
    assert [check_of(result, rule).status for result in (certified, softened)] == ["pass", "incomplete"]
    assert "does not inherit" in check_of(softened, rule).notes[0].text
    assert check_of(softened, LEFM).status == "pass"


def test_a_softer_condition_does_not_keep_the_endurance_limit():
    base = {"base": "2014-T651", "class": "titanium", "endurance_limit": "200 MPa"}
    materials = [base, {"base": base, "yield_strength": "200 MPa", "ultimate_strength": "300 MPa"}]
    parts = [component(POINT, {"sx": cycle(50)}, one, given={"ka": 1, "kb": 1, "kc": 1}) for one in materials]
    whole, softened = checks("fatigue.goodman", parts)
    assert (whole.factor, softened.status) == (same(4), "incomplete")


def test_what_one_material_has_lost_its_heirs_do_not_regain():
    heir = {"base": {"base": BASE, "yield_strength": "800 MPa"}, "yield_strength": "790 MPa"}
    (check,) = checks(LEFM, [cracked(heir)])
    assert (check.status, "does not inherit" in check.notes[0].text) == ("incomplete", True)


def test_a_table_by_temperature_is_compared_at_20_degc():
    tables = [{"0 degC": f"{cold} MPa", "40 degC": "540 MPa"} for cold in (646, 650)]
    parts = [cracked({"base": BASE, "yield_strength": table}) for table in tables]
    assert [check.status for check in checks(LEFM, parts)] == ["pass", "incomplete"]


def test_a_higher_strength_is_seen_although_it_is_not_stated_for_20_degc():
    materials = [
        {"base": BASE, "yield_strength": "800 MPa", "temperature_range": ["30 degC", "60 degC"]},
        {"base": BASE, "yield_strength": {"30 degC": "800 MPa", "200 degC": "500 MPa"}},
        {"base": {"base": BASE, "temperature_range": ["30 degC", "60 degC"]}, "yield_strength": "800 MPa"},
    ]
    parts = [cracked(material, temperature="40 degC") for material in materials]
    assert [check.status for check in checks(LEFM, parts)] == ["incomplete"] * 3
