"""Input that would pass for the wrong reason is incomplete, refused, or at least remarked on."""

import json
import math

import pytest

import designcheck
from parts import TOUGH_STEEL, check_of, checked, codes, component, refusal

PLATE = {"type": "center_cracked_plate", "width": "100 mm", "thickness": "5 mm", "crack_length": "20 mm"}
BAR = {"type": "round_bar", "diameter": "30 mm"}
GROWING = TOUGH_STEEL | {"paris": "ferritic_pearlitic"}
SE = {"Se": "150 MPa"}


def between(low, high):
    return {"min": f"{low} kN", "max": f"{high} kN"}


def with_post(let, loads, material=GROWING, **more):
    forms = {"force": {"symbol": "P", "kind": "force"}, "moment": {"symbol": "M", "kind": "moment"}}
    post = {"id": "post", "dimensions": {"width": {"symbol": "w", "kind": "length"}}, "loads": forms, "let": let}
    part = component({"type": "post", "width": "10 mm"}, loads, material, **more)
    return designcheck.check_data({"geometries": [post], "components": [part]})


def warnings(*arguments, **more):
    return " ".join(designcheck.check_data(component(*arguments, **more)).warnings)


@pytest.mark.parametrize(("low", "factor"), [(-25, None), (-0.1, None), (0, 1 / (125 / 150 + 125 / 700))])
def test_a_stress_written_with_abs_cannot_hide_a_reversal(low, factor):
    result = with_post({"sx": "abs(P) / w**2"}, {"force": between(low, 25)}, given=SE).components[0]
    check = check_of(result, "fatigue.goodman")
    assert check.factor == (factor and pytest.approx(factor))
    assert (check.status == "incomplete") == (factor is None)


@pytest.mark.parametrize(("opening", "status"), [("abs(P)", "incomplete"), ("max(P, 0)", "fail")])
def test_a_stress_intensity_written_with_abs_cannot_hide_a_reversal(opening, status):
    let = {"a": "w / 10", "K": f"{opening} / w**2 * sqrt(pi * a)"}
    result = with_post(let, {"force": between(-25, 25), "cycles": 1e6}).components[0]
    assert check_of(result, "crack_growth.paris").status == status


def test_a_geometrys_own_notch_factor_is_never_under_one():
    result = with_post({"sx": "P / w**2", "Kf": "0.1"}, {"force": between(-25, 25)}, given=SE).components[0]
    assert "Kf >= 1" in check_of(result, "fatigue.goodman").notes[0].text


def test_a_load_or_a_stress_that_no_rule_uses_is_warned_of():
    warnings = " ".join(
        with_post({"sx": "P / w**2", "txz": "M / w**3"}, {"force": "1 kN", "moment": "9 kN*m"}).warnings
    )
    assert "uses its moment" in warnings
    assert "no rule uses the stress txz" in warnings
    assert with_post({"sx": "P / w**2", "tzx": "M / w**3"}, {"force": "1 kN", "moment": "9 N*m"}).warnings == []


def test_paris_coefficient_is_never_nudged_toward_a_unit():
    def material(coefficient):
        return TOUGH_STEEL | {"paris": {"C": coefficient, "m": 3, "K_unit": "MPa√m"}}

    assert "m/cycle, mm/cycle or in/cycle" in refusal(component(PLATE, {"force": "9 kN"}, material(6.9e-12)))
    assert "implausible" in warnings(PLATE, {"force": "9 kN"}, material("6.9e-12 mm/cycle"))
    assert warnings(PLATE, {"force": "9 kN"}, material("6.9e-12 m/cycle")) == ""


def warnings_with_second_block(force):
    blocks = [{"cycles": 1, "force": between(0, 5)}, {"cycles": 1, "force": force}]
    return warnings(PLATE, {"blocks": blocks, "repeats": 1000}, GROWING)


def test_a_block_in_which_nothing_varies_is_warned_of():
    assert "no load varies in block 2" in warnings_with_second_block("4 kN")


@pytest.mark.parametrize("force", [between(95, 100), between(0, 9)])
def test_a_swing_between_blocks_is_counted_and_so_needs_no_warning(force):
    assert warnings_with_second_block(force) == ""


@pytest.mark.parametrize(("steady", "noted"), [("120 kN", True), ("10 kN", False)])
def test_a_steady_load_that_breaks_the_growing_crack_sooner_is_noted(steady, noted):
    cases = [{"id": "duty", "force": between(0, 50), "cycles": 1e3}, {"id": "jam", "force": steady}]
    assert ("critical_sooner" in codes(check_of(checked(PLATE, cases, GROWING), "crack_growth.paris"))) == noted


def test_a_given_value_that_no_factor_rests_on_is_warned_of():
    specimen = {
        "type": "three_point_bend",
        "width": "50 mm",
        "thickness": "25 mm",
        "span": "200 mm",
        "crack_length": "25 mm",
    }
    assert "uses the given Fb" in warnings(specimen, {"force": "5 kN"}, given={"Fb": 3})
    assert "uses the given Kt" in warnings(PLATE, {"force": "5 kN"}, given={"Kt": 3})
    assert warnings(PLATE, {"force": "5 kN"}, given={"F": 1}) == ""


def test_a_segments_kt_is_not_hidden_by_the_components_kf():
    segments = [
        {"length": "100 mm", "diameter": "30 mm", "given": {"Kt": 5}},
        {"length": "100 mm", "diameter": "30 mm"},
    ]
    shaft = {"type": "shaft", "segments": segments, "bearings": ["0 mm", "200 mm"]}
    loads = {"forces": [{"at": "100 mm", "y": "4 kN"}]}
    result = checked(shaft, loads, fatigue={"rotating": True}, given={"Kf": 1.2} | SE)
    assert check_of(result, "fatigue.goodman").values["sa"] == pytest.approx(5 * 200e3 / (math.pi * 30**3 / 32))


@pytest.mark.parametrize(("diameter", "status"), [("31.1 mm", "incomplete"), ("30.9 mm", "pass")])
def test_a_wall_under_torque_needs_a_modulus_once_its_mean_radius_is_over_15_thicknesses(diameter, status):
    no_modulus = {"behaviour": "ductile", "yield_strength": "500 MPa"}
    tube = {"type": "cylinder", "outer_diameter": diameter, "thickness": "1 mm"}
    result = checked(tube, {"torque": "50 N*m"}, no_modulus)
    assert result.status == status
    assert ("buckling.local" in [check.rule for check in result.checks]) == (status == "incomplete")


def test_a_ductile_notch_reports_its_kt_and_says_that_it_is_not_applied():
    flat = {"type": "rectangular_bar", "width": "60 mm", "thickness": "10 mm"}
    check = check_of(checked(flat, {"force": "48 kN"}, notch={"type": "hole", "diameter": "12 mm"}), "yield.von_mises")
    assert (check.factor, codes(check)) == (pytest.approx(5), ["notch_not_applied"])
    assert check.values["Kt"] == pytest.approx(2.5, rel=0.005)  # Shigley, problem 6-10


def test_a_compression_may_be_lognormal():
    force = {"distribution": "lognormal", "mean": "-200 kN", "sd": "20 kN"}
    result = checked(BAR, {"force": force}, required={"reliability": 0.99}, skip={"buckling": "Short"})
    spread = math.sqrt(math.log(1.01))
    z = -(math.log(500 * math.pi * 225 / 200e3) + spread**2 / 2) / spread
    assert check_of(result, "reliability.interference").values["z"] == pytest.approx(z)


PART = "id: {}\nmaterial: 1018 CD\ngeometry: {{type: round_bar, diameter: 20 mm}}\nloads: [{{id: a, force: -10 kN}}]"


def test_a_component_outside_the_usual_folders_is_not_missed_in_silence(cli, write):
    write("designcheck.yaml", "project: {}")
    write("parts/b.yaml", PART.format("B"))
    assert "B" in cli("check").out
    write("components/a.yaml", PART.format("A"))
    write("components/old.xlsm", b"")
    errors = cli("check").err
    assert "parts/b.yaml: this was not checked" in errors
    assert "old.xlsm: this workbook was not read" in errors


def test_a_length_or_a_load_that_is_not_stated_can_be_solved_for(cli, write):
    def solved(name):
        return json.loads(cli("solve", "--component", "A", "--for", name, "--format", "json").out)["value"]

    write("a.yaml", PART.format("A"))
    assert solved("length") == pytest.approx(math.pi * math.sqrt(207e3 * math.pi * 20**4 / 64 / 30e3))  # Euler
    write("a.yaml", PART.format("A").replace("-10 kN", "0 kN"))
    assert solved("torque") == pytest.approx(370 / 1.5 / math.sqrt(3) * math.pi * 20**3 / 16 / 1000)


def test_a_point_that_could_group_thousands_is_refused_between_semicolons(cli, write):
    table = "ID;Material;Type;Diameter [mm];Moment [Nm]\nC;1018 CD;round_bar;{};1.500\n"
    assert "could mean 1.5 or 1500" in cli("check", write("parts.csv", table.format("20"))).err
    assert cli("check", write("parts.csv", table.format("20.5"))).code == 0


def test_a_second_set_of_stresses_in_one_row_is_refused(cli, write):
    write("f.csv", "Element,SX,SY,SXY,SX_bot,SY_bot,SXY_bot\n1,100,0,0,900,0,0\n")
    write("a.yaml", "{id: F, material: 1018 CD, geometry: stress_field, loads: [{id: a, file: f.csv, unit: MPa}]}")
    assert "f.csv:1: the columns SX_bot, SY_bot, SXY_bot look like more stresses" in cli("check").err


@pytest.mark.parametrize("first", ["4OO", "400 kN"])
def test_a_damaged_first_sample_is_not_taken_for_a_heading(cli, write, first):
    write("h.txt", f"{first}\n0\n100\n0\n")
    write(
        "a.yaml",
        "{id: H, material: PC, geometry: stress_state, loads: [{id: a, history: {file: h.txt, as: sx, unit: MPa}}]}",
    )
    assert cli("check").err.startswith("h.txt:1")


def test_a_newer_format_is_refused_inside_a_list_of_components_too():
    assert "needs a newer" in refusal({"components": [component(BAR, {"force": "1 kN"}, format=2)]})


def test_a_life_does_not_pass_by_ignoring_a_given_strength_or_critical_size():
    loads = {"force": between(0, 20), "cycles": 1e5}
    bar = checked(BAR, loads, given=SE | {"Sf": "10 MPa"})
    plate = checked(PLATE, loads, GROWING, given={"a_c": "12 mm"})
    assert check_of(bar, "life.miner").status == check_of(plate, "crack_growth.paris").status == "incomplete"


def test_a_mode_that_a_load_case_asks_for_and_does_not_get_is_warned_of():
    assert "does not apply" in warnings(BAR, {"force": "9 kN", "required": {"leak_before_break": 1}})
    assert warnings(BAR, {"force": "9 kN", "required": {"ultimate": 2, "fracture": 2}}) == ""


def test_fatigue_settings_under_a_steady_load_are_warned_of_unless_rotation_is_stated():
    assert "fatigue was not checked" in warnings(BAR, {"moment": "400 N*m"}, fatigue={"finish": "machined"})
    assert warnings(BAR, {"moment": "400 N*m"}, fatigue={"finish": "machined", "rotating": False}) == ""
