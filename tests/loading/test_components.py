"""Materials, dimensions and load cases: what is read, and what is refused."""

import pytest

from parts import STEEL, check_of, checked, component, refusal

POINT = {"type": "stress_state"}
BAR = {"type": "rectangular_bar", "width": "50 mm", "thickness": "10 mm"}
SHAFT = {"type": "shaft", "segments": [{"length": "300 mm", "diameter": "30 mm"}], "bearings": ["0 mm", "300 mm"]}
PULL = {"force": "10 kN"}
CYCLE = {"force": {"min": "0 kN", "max": "10 kN"}}


@pytest.mark.parametrize(
    ("name", "strength"), [("1018 CD", 370), ("sae1050cd", 580), ("AISI-1020 hot rolled", 210), ("4340 (860 MPa)", 860)]
)
def test_a_material_is_found_by_a_natural_name(name, strength):
    assert checked(POINT, {"sx": "100 MPa"}, name).controlling.factor == pytest.approx(strength / 100)


@pytest.mark.parametrize(
    ("material", "words"),
    [
        ("1018", "fits several materials: AISI 1018 CD, AISI 1018 HR"),
        ("2014", '"2014-T651" is one condition of it, which may not be yours'),
        ({"base": "1018 CD", "yield_strength": "500 MPa"}, "cannot be above ultimate_strength"),
        ({"id": "1018 CD", "yield_strength": "500 MPa"}, "is a built-in material"),
        (STEEL | {"elongation": 0.2}, "write it with %"),
        (STEEL | {"poisson_ratio": 0.7}, "at most 0.5"),
        (STEEL | {"yield_strength": "-5 MPa"}, "above zero"),
        (STEEL | {"yeild_strength": "5 MPa"}, 'did you mean "yield_strength"?'),
        (STEEL | {"temperature_range": ["50 degC", "0 degC"]}, "a lower and a higher"),
        (STEEL | {"paris": {"C": "1e-11 m/cycle", "m": 3}}, "K_unit"),
        (
            STEEL | {"sn_curve": [{"cycles": 1e3, "amplitude": "1 MPa"}, {"cycles": 1e6, "amplitude": "2 MPa"}]},
            "must fall",
        ),
    ],
)
def test_a_material_that_is_unclear_or_impossible_is_refused(material, words):
    assert words in refusal(component(POINT, {"sx": "100 MPa"}, material))


def test_a_material_cannot_be_its_own_base():
    materials = [{"id": "A", "base": "B"}, {"id": "B", "base": "A"}]
    assert "its own base" in refusal({"materials": materials, "components": [component(POINT, {"sx": "1 MPa"}, "A")]})


def test_a_temperature_range_covers_what_the_material_inherits():
    material = {"base": "1018 CD", "temperature_range": ["-40 degC", "80 degC"]}
    assert checked(POINT, {"sx": "185 MPa"}, material, temperature="-40 degF").controlling.factor == 2


def test_a_combination_takes_its_parts_with_their_scales_and_its_own_loads():
    cases = [
        {"id": "design", "combine": {"dead": 1.2, "live": -0.5}, "force": "1 kN", "scale": 2},
        {"id": "dead", "force": "20 kN", "scale": 1.5},
        {"id": "live", "force": "10 kN"},
    ]
    assert check_of(checked(BAR, cases), "yield.von_mises", "design").values["svm"] == pytest.approx(
        2 * (36 - 5 + 1) * 2
    )


def test_a_combination_is_checked_at_the_temperature_of_its_parts():
    cases = [{"id": "hot", **PULL, "temperature": "400 degC"}, {"id": "design", "combine": {"hot": 2}}]
    assert check_of(checked(BAR, cases), "yield.von_mises", "design").status == "incomplete"


@pytest.mark.parametrize(
    ("geometry", "loads", "more", "words"),
    [
        (BAR, {}, {}, "has no load"),
        (BAR, [], {}, "at least one load case"),
        (BAR, [{"id": "a", **PULL}] * 2, {}, "is also at"),
        (BAR, {"force": None}, {}, "force needs a force"),
        (BAR, {"force": {"min": "2 kN", "max": "1 kN"}}, {}, "above its max"),
        (BAR, {"force": {"mean": "2 kN", "amplitude": "-1 kN"}}, {}, "at least 0"),
        (BAR, {"force": {"mean": "2 kN", "max": "3 kN"}}, {}, "needs min and max"),
        (BAR, PULL | {"cycles": 100}, {}, "no load varies"),
        (BAR, CYCLE | {"speed": "100 rpm"}, {}, "duration"),
        (BAR, CYCLE | {"repeats": 5}, {}, "repeats"),
        (BAR, {"blocks": [CYCLE]}, {}, 'needs "cycles"'),
        (BAR, PULL | {"blocks": [CYCLE | {"cycles": 5}]}, {}, "keep one"),
        (BAR, PULL | {"scale": 0}, {}, "scale of zero"),
        (BAR, {"combine": {"servise": 1}}, {}, 'did you mean "service"?'),
        (BAR, {"combine": {"service": 1}}, {}, "combined with itself"),
        (BAR | {"thickness": "0 mm"}, PULL, {}, "above zero"),
        (BAR | {"type": "rectangle_bar"}, PULL, {}, 'did you mean "rectangular_bar"?'),
        (BAR, PULL, {"notch": {"type": "hole", "diameter": "50 mm"}}, "narrower than the bar"),
        (BAR, PULL, {"required": {"yeld": 2}}, 'did you mean "yield"?'),
        (BAR, PULL, {"methods": {"yield": "treska"}}, 'did you mean "tresca"?'),
        (BAR, PULL, {"methods": {"yield": []}}, "name a method"),
        (BAR, PULL, {"required": {"reliability": 1}}, "probability"),
        (POINT, {"sx": "1 MPa", "s1": "1 MPa"}, {}, "not both"),
        (POINT, {"sx": "1 MPa"}, {"notch": {"type": "hole"}}, "takes no notch"),
        (POINT, {"sx": "1 MPa"}, {"fatigue": {"rotating": True}}, "reverses as it turns"),
        (POINT, [{"id": "a", "s1": "1 MPa"}, {"id": "b", "s1": "1 MPa", "combine": {"a": 1}}], {}, "cannot be added"),
        (SHAFT, {"forces": [{"at": "100 mm", "y": "1 kN"}]}, {}, "whether it turns"),
        (SHAFT, {"forces": [{"at": "301 mm", "y": "1 kN"}]}, {"fatigue": {"rotating": False}}, "off the shaft"),
    ],
)
def test_input_that_could_be_misread_is_refused(geometry, loads, more, words):
    assert words in refusal(component(geometry, loads, **more))


def test_errors_of_every_stage_come_in_one_run_each_with_its_line(cli, write):
    write(
        "a.yaml",
        "id: A\nmaterial: 1018 CD\ngeometry: {type: round_bar, diameter: 5 mm, bore: 6 mm}\n"
        "loads: [{id: a, force: 1 N}]",
    )
    write("b.yaml", "id: B\nmaterial: 1018\ngeometry: {type: round_bar, diameter: 5}\nloads: [{id: a, force: 1 m}]")
    write("c.yaml", "id: [")
    errors = cli("check").err
    places = [line.split(": ")[0] for line in errors.splitlines() if not line.startswith(" ")]
    assert places == ["a.yaml:3:51", "b.yaml:2:11", "b.yaml:3:39", "b.yaml:4:24", "c.yaml:1:1"]
    assert "\n    material: 1018\n              ^\n" in errors
