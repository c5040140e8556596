"""Requirements, methods, skips and givens, and how checks become a verdict."""

import pytest

import designcheck
from parts import STEEL, TOUGH_STEEL, check_of, checked, codes, component, refusal

POINT = {"type": "stress_state"}
CRACK = {"type": "generic_crack", "crack_size": "1 mm", "geometry_factor": 1}
PLATE = {"type": "center_cracked_plate", "width": "100 mm", "thickness": "5 mm", "crack_length": "20 mm"}
OWN_RULE = {"id": "company.limit", "factor": "Sy / svm", "required": 4}


def run(part, **sections):
    return designcheck.check_data({"components": [part], **sections})


@pytest.mark.parametrize(
    ("case", "on_part", "project", "expected"),
    [
        (None, None, None, (1.5, "policy general")),
        (None, None, 2.2, (2.2, "project")),
        (None, {"fracture": 9}, {"yield": 2.2}, (2.2, "project")),
        (None, 1.8, {"yield": 2.2}, (1.8, "component")),
        ({"yield": 1.1}, 1.8, 2.2, (1.1, "load case")),
    ],
)
def test_the_nearest_level_that_covers_a_mode_sets_its_requirement(case, on_part, project, expected):
    part = component(
        CRACK,
        {"stress": "100 MPa"} | ({"required": case} if case else {}),
        **({"required": on_part} if on_part else {}),
    )
    check = check_of(run(part, project={"required": project} if project else {}).components[0], "yield.von_mises")
    assert (check.required, check.required_by) == expected


def test_a_policy_of_the_projects_own_falls_back_on_the_general_one():
    policy = {"id": "lifting", "required": {"yield": 2.5}, "methods": {"yield": "tresca"}}
    result = run(component(CRACK, {"stress": "100 MPa"}), project={"policy": "lifting"}, policies=[policy]).components[
        0
    ]
    assert {check.rule: check.required for check in result.checks} == {"fracture.lefm": 3, "yield.tresca": 2.5}


@pytest.mark.parametrize(("required", "expected"), [(1.1, 4), ({"company": 1.1}, 1.1)])
def test_only_naming_its_mode_overrides_a_rules_own_requirement(required, expected):
    result = run(component(POINT, {"sx": "100 MPa"}, required=required), rules=[OWN_RULE]).components[0]
    assert check_of(result, "company.limit").required == expected


def test_a_single_number_does_not_lower_a_requirement_on_life():
    loads = {"sx": {"min": "-300 MPa", "max": "300 MPa"}, "cycles": 1000}
    assert check_of(checked(POINT, loads, given={"Se": "200 MPa"}, required=1), "life.miner").required == 5


@pytest.mark.parametrize(("excess", "status"), [(0, "pass"), (5e-10, "pass"), (2e-9, "fail")])
def test_a_check_passes_within_a_billionth_of_its_requirement(excess, status):
    assert checked(POINT, {"sx": f"{250 * (1 + excess)!r} MPa"}, required=2).status == status


def test_a_failure_outranks_an_incomplete_check_and_that_outranks_a_pass():
    assert checked(PLATE, {"force": "10 kN"}, STEEL).status == "incomplete"
    assert checked(PLATE, {"force": "900 kN"}, STEEL).status == "fail"


def test_an_incomplete_check_says_what_to_supply():
    check = check_of(checked(PLATE, {"force": "10 kN"}, STEEL), "fracture.lefm")
    assert (check.factor, check.margin) == (None, None)
    assert "fracture_toughness" in check.notes[0].text


def test_skipping_every_mode_is_not_a_pass():
    result = checked(POINT, {"sx": "1 MPa"}, skip={"yield": "Checked by test"})
    assert (result.status, result.checks, result.skipped) == ("incomplete", [], {"yield": "Checked by test"})


@pytest.mark.parametrize("reason", [None, "", True])
def test_a_skip_needs_a_reason(reason):
    assert "needs a reason" in refusal(component(POINT, {"sx": "1 MPa"}, skip={"yield": reason}))


def test_another_basis_controls_only_where_it_alone_fails():
    def controlling(size_required, stress):
        return checked(CRACK, {"stress": stress}, required={"crack_size": size_required}).controlling.rule

    # At 100 MPa, a_c = (60 / 100)^2 / pi = 114.6 mm, and at 400 MPa yield fails.
    assert controlling(114, "100 MPa") == "yield.von_mises"
    assert controlling(115, "100 MPa") == "crack_size.critical"
    assert controlling(115, "400 MPa") == "yield.von_mises"


def test_a_method_that_does_not_fit_the_part_gives_way_to_the_default():
    rule = {"id": "yield.for_pins", "geometries": ["pin"], "factor": "Sy / svm"}
    result = run(component(POINT, {"sx": "900 MPa"}), rules=[rule], project={"methods": {"yield": "for_pins"}})
    assert check_of(result.components[0], "yield.von_mises").status == "fail"


def test_a_table_by_temperature_is_never_extrapolated():
    material = {"behaviour": "ductile", "yield_strength": {"20 degC": "400 MPa", "320 degC": "280 MPa"}}
    cases = [{"id": at, "sx": "140 MPa", "temperature": at} for at in ("19 degC", "608 degF", "321 degC")]
    cold, hot, hotter = checked(POINT, cases, material).checks
    assert hot.factor == pytest.approx(2)
    assert codes(cold) == codes(hotter) == ["temperature_out_of_range"]


def test_a_strength_in_compression_that_is_out_of_its_range_is_not_passed_over():
    material = {
        "yield_strength": {"20 degC": "400 MPa", "320 degC": "280 MPa"},
        "compressive_yield_strength": "100 MPa",
    }
    assert checked(POINT, {"sx": "-150 MPa", "temperature": "100 degC"}, material).status == "incomplete"


@pytest.mark.parametrize(
    "given", [{"F": 0}, {"F": -1}, {"Kt": 0.5}, {"K": "-1 MPa*m^0.5"}, {"f": 1}, {"Sy": "9 GPa"}, {"t": "9 mm"}]
)
def test_a_given_value_that_is_senseless_or_unknown_is_refused(given):
    assert next(iter(given)) in refusal(component(PLATE, {"force": "50 kN"}, given=given))


def test_a_given_stress_intensity_says_nothing_of_the_critical_size():
    check = check_of(checked(PLATE, {"force": "50 kN"}, given={"K": "30 MPa*m^0.5"}), "fracture.lefm")
    assert check.factor == pytest.approx(2)
    assert "a_c" not in check.values


@pytest.mark.parametrize(
    ("more", "sections", "words"),
    [
        ({"skip": {"buckling": "Guided"}}, {}, "nothing to skip"),
        ({"required": {"leak_before_break": 1}}, {}, "leak_before_break does not apply"),
        ({}, {"rules": [OWN_RULE | {"geometries": ["pin"]}]}, "applied to nothing"),
        ({"material": TOUGH_STEEL | {"yield_strength": "540 Pa"}}, {}, "implausible"),
        ({"loads": [{"id": "a", "sx": "50.000 MPa"}]}, {}, "not as 50000"),
        ({"loads": [{"id": "a", "sx": "200 Pa"}]}, {}, "check the units of its loads"),
        ({"required": 0.8}, {}, "beyond its limit"),
    ],
)
def test_what_has_no_effect_or_looks_like_a_slip_is_warned_of(more, sections, words):
    (warning,) = run(component(POINT, {"sx": "100 MPa"}) | more, **sections).warnings
    assert words in warning


def test_the_first_cycle_need_only_not_yield():
    loads = {"sx": {"min": "-500 MPa", "max": "500 MPa"}}
    check = check_of(checked(POINT, loads, given={"Se": "200 MPa"}), "first_cycle.von_mises")
    assert (check.factor, check.required, check.status) == (1, 1, "pass")
