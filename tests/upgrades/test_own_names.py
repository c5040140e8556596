"""A project's own name wins over a later built-in one, and built-ins refer only to built-ins."""

import math

import pytest
import yaml

import designcheck
from designcheck import builtin
from designcheck.loading import loads
from designcheck.loading.project import load_builtin
from designcheck.rulebook.precedence import defined_names, first_release
from parts import STEEL, check_of, component, refusal

BAR = {"type": "rectangular_bar", "width": "20 mm", "thickness": "10 mm"}
BENT_BAR = component(BAR | {"width": "60 mm", "length": "500 mm"}, {"moment": "900 N*m"})
PULL = {"force": "20 kN"}  # 100 MPa in BAR
EYE = {
    "id": "eye",
    "dimensions": {"area": {"symbol": "A_eye", "kind": "area"}},
    "loads": {"force": {"symbol": "P", "kind": "force"}},
    "let": {"sx": "P / A_eye"},
}
EYE_PART = component({"type": "eye", "area": "200 mm^2"}, PULL)


def steel(name, strength, **more):
    return {"id": name, "yield_strength": f"{strength} MPa", "elongation": "20 %", **more}


def rule(name, factor, **more):
    return {"id": name, "factor": factor, "required": 1, **more}


def factors(part, **sections):
    (result,) = designcheck.check_data({"components": [part], **sections}).components
    return {check.rule: check.factor for check in result.checks}


def yield_factor(material, **sections):
    return factors(component(BAR, PULL, material), **sections)["yield.von_mises"]


@pytest.mark.parametrize("name", ["Zeta 9", "zeta-9", "Z9"])
def test_a_projects_material_wins_by_id_or_alias_in_any_spelling(later, name):
    later.add({"materials": [steel("ZETA9", 900), steel("Other", 800, aliases=["z 9"])]})
    assert yield_factor(name, materials=[steel("Zeta 9", 300, aliases=["Z9"])]) == pytest.approx(3)


def test_a_built_in_material_starts_only_from_a_built_in_one(later):
    later.add({"materials": [steel("Zeta", 900), {"id": "Zeta plate", "base": "Zeta"}]})
    mine = [steel("Zeta", 300), {"id": "Mine", "base": "Zeta"}]
    assert yield_factor("Zeta plate", materials=mine) == pytest.approx(9)
    assert yield_factor("Mine", materials=mine) == pytest.approx(3)


def test_a_material_may_start_from_the_built_in_one_whose_name_it_takes(later):
    later.add({"materials": [steel("Zeta", 900)]})
    assert yield_factor("Zeta", materials=[{"id": "Zeta", "base": "Zeta"}]) == pytest.approx(9)


def test_a_name_still_finds_its_material_when_later_ones_fit_it_too(later):
    later.add({"materials": [steel("AISI 4130 annealed", 360), steel("Zeta hard", 900), steel("Zeta soft", 200)]})
    assert yield_factor("4130") == pytest.approx(10.9)
    assert yield_factor("Zeta", materials=[steel("Zeta", 300)]) == pytest.approx(3)


def test_a_later_built_in_cannot_take_the_name_of_another(later):
    later.add({"materials": [steel("Zeta", 300), steel("Zeta hard", 900, aliases=["Zeta"])]})
    assert '"Zeta" is a built-in material' in refusal(component(BAR, PULL, "Zeta"))


@pytest.mark.parametrize(
    "sections",
    [
        {"materials": [steel("1144", 300)]},
        {"geometries": [EYE | {"id": "round_bar"}]},
        {"rules": [rule("yield.tresca", 2)]},
        {"definitions": [{"id": "bar"}]},
    ],
)
def test_a_name_of_the_first_release_is_still_refused(sections):
    assert "built" in refusal({"components": [component(BAR, PULL)], **sections})


def test_a_built_in_rule_runs_on_the_built_in_geometry_and_not_on_the_projects(later):
    later.add({"geometries": [EYE], "rules": [rule("tearing.eye", 0.5, geometries=["eye"])]})
    assert factors(EYE_PART)["tearing.eye"] == 0.5
    assert factors(EYE_PART, geometries=[EYE]) == {"yield.von_mises": pytest.approx(5)}


def test_a_built_in_rule_does_not_see_a_projects_symbol(later):
    later.add({"geometries": [EYE], "rules": [rule("tearing.any", "A_eye / mm**2", when="defines(A_eye)")]})
    assert factors(EYE_PART)["tearing.any"] == pytest.approx(200)
    mine = EYE_PART | {"geometry": {"type": "mine", "area": "200 mm^2"}}
    assert "tearing.any" not in factors(mine, geometries=[EYE | {"id": "mine"}])


@pytest.mark.parametrize("shared", [False, True])
def test_a_projects_definition_does_not_leak_into_a_built_in_one(later, shared):
    def ring(value):
        return {"id": "ring", "shared": shared, "let": {"boost": value}, "functions": {"raise_by(x)": f"{value} * x"}}

    uses = {} if shared else {"uses": ["ring"]}
    later.add({"definitions": [ring(2)], "rules": [rule("theirs.a", "raise_by(boost)", **uses)]})
    both = factors(component(BAR, PULL), definitions=[ring(3)], rules=[rule("mine.a", "raise_by(boost)", **uses)])
    assert (both["theirs.a"], both["mine.a"]) == (4, 9)


def test_a_projects_symbol_wins_over_a_later_property_unit_and_function(later):
    later.add_property("lustre")
    later.add_unit("ell")
    later.add_function("round_up")
    later.add({"rules": [rule("theirs.a", "round_up(lustre) * ell / mm")]})
    mine = {"id": "mine", "shared": True, "let": {"lustre": 7, "ell": 11}, "functions": {"round_up(x)": "2 * x"}}
    part = component(BAR, PULL, STEEL | {"lustre": 2.5})
    both = factors(part, definitions=[mine], rules=[rule("mine.a", "round_up(lustre) * ell")])
    assert (both["theirs.a"], both["mine.a"]) == (3, 154)


def test_a_projects_quantity_does_not_hide_a_later_function(later):
    later.add_function("round_up")
    mine = rule("mine.a", "round_up(round_up)", let={"round_up": 2.5})
    assert factors(component(BAR, PULL), rules=[mine])["mine.a"] == 3


def test_a_projects_rule_does_not_spread_to_parts_that_gained_its_symbol(later):
    later.add_property("A_eye")
    mine = {"geometries": [EYE], "rules": [rule("mine.a", "A_eye / mm**2")]}
    assert factors(EYE_PART, **mine)["mine.a"] == pytest.approx(200)
    assert "mine.a" not in factors(component(BAR, PULL), **mine)


def test_a_projects_mode_keeps_its_own_basis_requirement_and_methods(later):
    later.add({"rules": [{"id": "wear.theirs", "factor": 4, "basis": "life", "geometries": ["pin"]}]})
    later.change("policies", "general", lambda policy: policy["required"].update(wear=5))
    pin = component({"type": "pin", "diameter": "20 mm", "shear_planes": 1}, {"shear_force": "1 kN"}) | {"id": "PIN"}
    data = {
        "project": {"id": "p", "required": {"wear": 1.1}},
        "rules": [{"id": "wear.mine", "factor": 2, "geometries": ["rectangular_bar"]}],
        "components": [component(BAR, PULL), pin],
    }
    bar_result, pin_result = designcheck.check_data(data).components
    mine, theirs = check_of(bar_result, "wear.mine"), check_of(pin_result, "builtin_wear.theirs")
    assert (mine.basis, mine.required, mine.status) == ("stress", 1.1, "pass")
    assert (theirs.basis, theirs.required, theirs.status) == ("life", 5, "fail")


def test_a_built_in_formula_asks_whether_the_built_in_method_was_chosen(later):
    later.add({"rules": [rule("yield.zeta", 5), rule("theirs.a", '2 if chosen("yield.zeta") else 3')]})
    part = component(BAR, PULL, methods={"yield": "zeta"})
    assert factors(part)["theirs.a"] == 2
    assert factors(part, rules=[rule("yield.zeta", 6)])["theirs.a"] == 3


def test_a_value_given_for_a_projects_rule_does_not_reach_a_later_built_in_rule():
    stiffer = BENT_BAR | {"given": {"G": "800 GPa"}}
    mine = [rule("mine.a", "G / GPa", let={"G": "80 * GPa"})]
    usual = factors(BENT_BAR)["buckling.lateral"]
    assert factors(stiffer)["buckling.lateral"] > 3 * usual
    both = factors(stiffer, rules=mine)
    assert (both["mine.a"], both["buckling.lateral"]) == (pytest.approx(800), pytest.approx(usual))


def test_a_given_value_still_reaches_a_projects_rule_once_the_geometry_has_gained_its_name():
    plate = {"type": "center_cracked_plate", "width": "100 mm", "thickness": "10 mm", "crack_length": "4 mm"}
    mine = [rule("mine.a", "d_e / mm", let={"d_e": "5 * mm"})]
    assert factors(component(plate, PULL, given={"d_e": "8 mm"}), rules=mine)["mine.a"] == pytest.approx(8)


def test_a_projects_dimension_wins_over_a_quantity_that_a_built_in_definition_gained(later):
    later.change("definitions", "plate_in_tension", lambda definition: definition["let"].update(h="1 * mm"))
    strap = {
        "id": "strap",
        "uses": ["plate_in_tension"],
        "dimensions": {"width": {"symbol": "W", "kind": "length"}, "height": {"symbol": "h", "kind": "length"}},
        "let": {"A": "W * h", "t": "h", "a": "1 * mm", "F": 1},
    }
    part = component({"type": "strap", "width": "20 mm", "height": "10 mm"}, PULL)
    assert factors(part, geometries=[strap])["fracture.lefm"] == pytest.approx(60 / (100 * math.sqrt(math.pi / 1000)))


def test_a_projects_quantity_keeps_its_place_among_the_values(later):
    later.change("rules", "yield.von_mises", lambda yielding: yielding.update(report=["spare"]))
    later.add({"definitions": [{"id": "theirs", "shared": True, "let": {"spare": "sx_of_theirs", "sx_of_theirs": 9}}]})
    mine = EYE | {"let": {"spare": "A_eye / mm**2", "sx": "P / (spare * mm**2)"}}
    (result,) = designcheck.check_data({"geometries": [mine], "components": [EYE_PART]}).components
    assert check_of(result, "yield.von_mises").values["spare"] == pytest.approx(200)


def test_the_worked_examples_are_the_same_in_a_project_that_defines_every_built_in_symbol():
    catalogue = load_builtin().project.catalogue
    forms = [*catalogue.definitions.values(), *catalogue.geometries.values()]
    forms += [builtin_rule.form for builtin_rule in catalogue.rules.values()]
    names = {name for form in forms for name in defined_names(form)} - first_release().reserved
    every_symbol = {"id": "every_symbol", "let": dict.fromkeys(sorted(names), 1)}
    files = [yaml.safe_load(path.read_text(encoding="utf-8")) for path in (builtin.RULES / "examples").glob("*.yaml")]
    parts = [example["component"] for file in files for example in file["examples"]]
    # What `given` names would be the project's, and a data file has no folder here.
    parts = [part | {"id": f"C{number}"} for number, part in enumerate(parts) if "given" not in str(part)]
    parts = [part for part in parts if "'file'" not in str(part)]
    plain = designcheck.check_data({"components": parts})
    crowded = designcheck.check_data({"components": parts, "definitions": [every_symbol]})
    assert len(parts) > 20
    for expected, result in zip(plain.components, crowded.components, strict=True):
        assert result == expected


@pytest.mark.parametrize(
    ("mine", "stated"),
    [
        ({"when": "M < 0"}, {}),
        ({}, {"methods": {"buckling": "column"}}),
    ],
)
def test_a_built_in_rule_gives_way_only_where_the_projects_rule_runs(mine, stated):
    part = BENT_BAR | {"loads": [{"id": "service", "moment": "900 N*m", "force": "-1 kN"}]}
    assert "buckling.builtin_lateral" not in factors(part, rules=[rule("buckling.lateral", 9)])
    idle = factors(part | stated, rules=[rule("buckling.lateral", 9, **mine)])
    assert "buckling.lateral" not in idle
    assert idle["buckling.builtin_lateral"] == factors(part)["buckling.lateral"]


def test_a_projects_load_wins_over_a_later_key_of_load_cases(monkeypatch):
    keys_seen = []
    monkeypatch.setattr(loads, "CASE_KEYS", (*loads.CASE_KEYS, "pull"))
    monkeypatch.setattr(loads.LoadCaseReader, "_read_other_keys", lambda self, case, node: keys_seen.extend(node))
    mine = EYE | {"loads": {"pull": {"symbol": "P", "kind": "force"}}}
    part = EYE_PART | {"loads": [{"id": "service", "title": "Service", "pull": "20 kN"}]}
    assert factors(part, geometries=[mine]) == {"yield.von_mises": pytest.approx(5)}
    assert keys_seen == ["id", "title"]
