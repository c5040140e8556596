"""What a release may add without voiding a signature, and that no change by the author passes for such an addition."""

import json

import pytest

from designcheck.review import additions

PARTS = "components/built_in_geometries.yaml"
ON_THE_STRUT = {"geometries": ["round_bar"], "when": "P < 0"}


@pytest.fixture
def edit(stored):
    def edit(name, old, new):
        text = (stored / name).read_text(encoding="utf-8")
        assert text.count(old) == 1
        (stored / name).write_text(text.replace(old, new), encoding="utf-8")

    return edit


@pytest.fixture
def verified(cli, stored):
    """The status of one component, and its first sign-off. All its roles and the exit code must agree."""

    def verified(component):
        done = cli("verify", "--component", component, "--format", "json", cwd=stored)
        assert done.code in (0, 1), done.err
        (part,) = json.loads(done.out)["components"]
        (state,) = {signoff["state"] for signoff in part["signoffs"]}
        assert part["verified"] == (state == "valid") == (done.code == 0)
        return part["signoffs"][0] | {"status": part["status"]}

    return verified


def add_mode(later, *rules):
    """The mode `zeta`, for which the built-in policy requires 3."""
    later.add({"rules": [ON_THE_STRUT | rule for rule in rules]})
    later.change("policies", "general", lambda policy: policy["required"].update(zeta=3))


def changed_paths(signoff):
    return [change["path"] for change in signoff["changes"]]


def test_an_added_check_that_passes_is_listed_by_verify_and_in_the_report(cli, later, stored, verified):
    add_mode(later, {"id": "zeta.a", "factor": 4})
    signoff = verified("STRUT")
    assert (signoff["state"], signoff["changed"]) == ("valid", None)
    assert signoff["added_checks"] == [
        {"rule": "zeta.a", "load_case": "push", "status": "pass", "factor": 4, "required": 3}
    ]
    assert "added since: zeta.a on push, PASS" in cli("verify", "--component", "STRUT", cwd=stored).out
    assert cli("report", "--component", "STRUT", "-o", "report.html", cwd=stored).code == 0
    report = (stored / "report.html").read_text(encoding="utf-8")
    assert "These checks were added since version 0.1.0, and pass: push.zeta.a." in report


@pytest.mark.parametrize(("factor", "status"), [("2", "fail"), ("unknown", "incomplete")])
def test_an_added_check_that_does_not_pass_does_not_verify(later, verified, factor, status):
    add_mode(later, {"id": "zeta.a", "factor": factor})
    signoff = verified("STRUT")
    assert (signoff["status"], signoff["state"], signoff["changed"]) == (status, "stale", "program")
    assert signoff["detail"].endswith("and do not pass: push.zeta.a.")


def test_a_signed_waiver_does_not_accept_the_failure_of_an_added_check(later, verified):
    later.add({"rules": [{"id": "yield.zeta", "beside": True, "geometries": ["pin"], "factor": 0.1}]})
    signoff = verified("PIN")
    assert (signoff["status"], signoff["state"]) == ("waived", "stale")
    assert [check["status"] for check in signoff["added_checks"]] == ["waived"]


@pytest.mark.parametrize(("factor", "state"), [(2, "stale"), (4, "valid")])
@pytest.mark.parametrize(
    "lowering",
    [
        ("designcheck.yaml", "  policy:", "  required: {zeta: 1.5}\n  policy:"),
        ("rules/rules.yaml", "bearing: 2", "bearing: 2, zeta: 1.5"),
        (PARTS, "  - id: STRUT\n", "  - id: STRUT\n    required: {zeta: 1.5}\n"),
        (PARTS, "force: -20 kN", "force: -20 kN, required: {zeta: 1.5}"),
    ],
)
def test_an_unsigned_requirement_cannot_let_an_added_check_pass(edit, later, verified, lowering, factor, state):
    add_mode(later, {"id": "zeta.a", "factor": factor})
    edit(*lowering)
    signoff = verified("STRUT")
    assert (signoff["status"], signoff["state"]) == ("pass", state)


def test_an_unsigned_requirement_cannot_turn_an_added_check_into_one_not_assessed(edit, later, verified):
    excuse = {"code": "zeta", "when": "required < 2", "text": "It is ample."}
    add_mode(later, {"id": "zeta.a", "factor": "unknown", "not_assessed": [excuse]})
    edit("designcheck.yaml", "  policy:", "  required: {zeta: 1.5}\n  policy:")
    signoff = verified("STRUT")
    assert (signoff["status"], signoff["state"]) == ("pass", "stale")
    assert signoff["detail"].endswith("do not pass by the built-in defaults: push.zeta.a.")


def test_a_signed_requirement_holds_for_a_check_added_to_its_mode(later, verified):
    """The proof load of TIE was signed with 1.3 required, which is under the default of 1.5."""
    rule = {"id": "yield.zeta", "beside": True, "geometries": ["center_cracked_plate"], "when": "P > 22 * kN"}
    later.add({"rules": [rule | {"factor": 1.4}]})
    signoff = verified("TIE")
    assert (signoff["state"], [check["required"] for check in signoff["added_checks"]]) == ("valid", [1.3])


@pytest.mark.parametrize(("default_factor", "state"), [(2, "stale"), (4, "valid")])
def test_an_unsigned_choice_of_method_cannot_let_an_added_check_pass(edit, later, verified, default_factor, state):
    add_mode(later, {"id": "zeta.a", "factor": default_factor}, {"id": "zeta.lenient", "factor": 9})
    edit("designcheck.yaml", "tresca]}", "tresca], zeta: lenient}")
    signoff = verified("STRUT")
    assert (signoff["status"], signoff["state"]) == ("pass", state)


@pytest.mark.parametrize(
    ("component", "change", "path"),
    [
        (
            "TIE",
            ("designcheck.yaml", "  policy:", "  required: {ultimate: 2}\n  policy:"),
            "required.lift.ultimate.von_mises",
        ),
        ("TIE", ("designcheck.yaml", "tresca]", "tresca, coulomb_mohr]"), "required.lift.yield.coulomb_mohr"),
        ("TIE", ("designcheck.yaml", "[von_mises, tresca]", "von_mises"), "required.lift.yield.tresca"),
        ("TIE", ("rules/rules.yaml", "rules:\n", "rules:\n  - {id: mine.a, factor: 2, required: 1}\n"), "rules.mine.a"),
        ("BOOM", (PARTS, "length: 1.5 m", "length: 1.5 m, unbraced_length: 1 m"), "geometry.unbraced_length"),
        ("BOOM", (PARTS, "  - id: BOOM\n", "  - id: BOOM\n    skip: {buckling: It is braced}\n"), "skip.buckling"),
        ("BOOM", (PARTS, "  - id: BOOM\n", "  - id: BOOM\n    given: {M_cr: 900 kN*m}\n"), "given.M_cr"),
        ("BOOM", (PARTS, "AISI 1020 HR", "{base: AISI 1020 HR, yield_plateau: false}"), "material.yield_plateau"),
        # These two come from the built-in files, but the author asked for them.
        ("BOOM", (PARTS, "AISI 1020 HR", "{base: AISI 1020 HR, paris: ferritic_pearlitic}"), "material.paris.C"),
        ("STRUT", (PARTS, "id: 17-4PH,", "id: 17-4PH, base: ASTM A517-F,"), "material.fracture_toughness"),
    ],
)
def test_what_the_author_adds_after_an_upgrade_is_a_change(edit, verified, component, change, path):
    edit(*change)
    signoff = verified(component)
    assert (signoff["status"], signoff["state"], signoff["changed"]) == ("pass", "stale", "input")
    assert path in changed_paths(signoff)


def test_a_new_key_at_its_default_changes_nothing(edit, later, verified):
    def add_keys(cylinder):
        cylinder["dimensions"]["ovality"] = {"symbol": "ovality", "default": "1"}
        cylinder["loads"]["suction"] = {"symbol": "suction", "kind": "force"}

    later.change("geometries", "cylinder", add_keys)
    assert verified("RAM")["state"] == "valid"
    edit(PARTS, "outer_diameter: 120 mm", "outer_diameter: 120 mm, ovality: 1")
    assert verified("RAM")["state"] == "valid"
    edit(PARTS, "ovality: 1", "ovality: 2")
    assert changed_paths(verified("RAM")) == ["geometry.ovality"]


def test_a_property_that_a_built_in_material_gained_is_listed(cli, edit, later, stored, verified):
    later.change("materials", "AISI 1020 HR", lambda steel: steel.update(inherent_flaw="1 mm"))
    signoff = verified("BOOM")
    assert signoff["state"] == "valid" and "inherent_flaw" in signoff["added_properties"]
    assert "inherent_flaw" in cli("verify", "--component", "BOOM", cwd=stored).out
    edit(PARTS, "AISI 1020 HR", "{base: AISI 1020 HR, inherent_flaw: 1 mm}")
    assert changed_paths(verified("BOOM")) == ["material.inherent_flaw"]


def test_a_gained_property_may_decide_an_added_check_only_if_the_record_shows_the_base(later, verified):
    """LEVER states both its strengths, so its base could have been swapped. BOOM has those of its material."""
    later.add_property("lustre")
    for name in ("AISI 1020 HR", "AISI 1045 CD"):
        later.change("materials", name, lambda steel: steel.update(lustre="5"))
    assert verified("LEVER")["state"] == "valid"
    later.add({"rules": [{"id": "zeta.a", "factor": "lustre", "required": 1}]})
    assert verified("BOOM")["state"] == "valid"
    assert changed_paths(verified("LEVER")) == ["material.lustre"]


def test_a_revised_property_of_a_built_in_material_is_stale(later, verified):
    later.change("materials", "AISI 1020 HR", lambda steel: steel.update(hardness="120"))
    assert changed_paths(verified("BOOM")) == ["material.hardness"]


def test_a_corrected_factor_is_blamed_on_the_program_unless_an_input_changed_too(edit, later, verified):
    later.change("rules", "buckling.column", lambda column: column.update(factor=f"0.9 * ({column['factor']})"))
    signoff = verified("STRUT")
    assert (signoff["state"], signoff["changed"], changed_paths(signoff)) == (
        "stale",
        "program",
        ["push.buckling.column"],
    )
    edit(PARTS, "-20 kN", "-19 kN")
    signoff = verified("STRUT")
    assert (signoff["changed"], changed_paths(signoff)) == ("input", ["loads.push.force"])


@pytest.mark.parametrize("version", ["0.1.0", "0.0.9"])
def test_nothing_counts_as_added_unless_the_program_is_newer_than_the_record(monkeypatch, verified, version):
    monkeypatch.setattr(additions, "__version__", version)
    signoff = verified("BOOM")
    assert (signoff["state"], signoff["added_checks"]) == ("stale", [])
