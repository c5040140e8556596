"""Changes that get past a comparison of each component with itself."""

import shutil

import pytest

LINK, SHARED, PROJECT = "components/link.yaml", "components/shared.yaml", "designcheck.yaml"
RULE = "rules: [{id: bearing.own, geometries: [rectangular_bar], factor: Sy / (100 * MPa), required: 2}]\n"


def loosenings(repository, *arguments):
    listed = repository.diff(*arguments)[1]["loosenings"]
    return [tuple(entry.values()) for entry in listed if entry["kind"] != "component_removed"]


def move_into(repository, folder):
    """The project, from the top of the repository."""
    (repository.root / folder).mkdir(parents=True)
    for name in (PROJECT, "components", "allowed_signers", "signoffs"):
        if (repository.root / name).exists():
            (repository.root / name).rename(repository.root / folder / name)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("required: {yield: 3}", "required: {yield: 2}", [("requirement_lowered", None, "yield", "3", "2")]),
        ("required: {yield: 3}", "", [("requirement_lowered", None, "yield", "3", "1.5")]),
        ("", "required: {fracture: 2}", [("requirement_lowered", None, "fracture", "3", "2")]),
        ("policy: strict", "", [("requirement_lowered", None, "yield", "4", "1.5")]),
        ("required: {ultimate: 2}", "", [("check_dropped", None, "ultimate", None, None)]),
        ("methods: {yield: tresca}", "", [("check_dropped", None, "yield.tresca", None, None)]),
        ("required: {yield: 2}", "required: {yield: 3}", []),
    ],
)
def test_a_project_s_loosening_is_listed_though_its_only_part_was_renamed(repository, old, new, expected):
    repository.append(SHARED, "policies: [{id: strict, required: {yield: 4}}]")
    repository.write(PROJECT, f"project: {{id: crane, {old}}}")
    repository.commit()
    repository.write(PROJECT, f"project: {{id: crane, {new}}}")
    repository.edit(LINK, "LINK", "RENAMED")
    assert loosenings(repository) == expected


@pytest.mark.parametrize(
    ("new", "expected"),
    [
        (RULE.replace("100 *", "50 *"), ("formula", None, "rules.bearing.own")),
        (RULE.replace("required: 2", "required: 1.2"), ("requirement_lowered", None, "bearing.own")),
        ("rules: []", ("check_dropped", None, "bearing.own")),
    ],
)
def test_a_loosened_rule_is_listed_though_its_only_part_was_renamed(repository, new, expected):
    repository.write("rules/own.yaml", RULE)
    repository.commit()
    repository.write("rules/own.yaml", new)
    repository.edit(LINK, "LINK", "RENAMED")
    assert [entry[:3] for entry in loosenings(repository)] == [expected]


@pytest.mark.parametrize("old", [".", "old", "plant/old"])
def test_a_renamed_project_is_compared_with_itself_and_keeps_its_signers(signed, old):
    if old != ".":
        move_into(signed, old)
        signed.commit()
        signed.git("mv", old, "new")
    else:
        move_into(signed, "new")
    signed.root /= "new"
    assert signed.states("--signers-from", "main") == (0, "valid", "valid", "valid")
    signed.append(LINK, "required: {yield: 1.1}")
    for paths in ([], [LINK]):
        assert loosenings(signed, *paths) == [("requirement_lowered", "LINK", "lift.yield.von_mises", "1.5", "1.1")]
    assert f'the project was in the folder "{old}"' in signed.run("diff", "--base", "main").err
    (signed.root / LINK).unlink()
    assert [entry["kind"] for entry in signed.diff()[1]["loosenings"]] == ["component_removed"]


@pytest.mark.parametrize("project_file", ["project: {id: renamed too}", None])
def test_a_renamed_folder_is_followed_whatever_becomes_of_the_project_s_id(repository, project_file):
    move_into(repository, "old")
    if project_file is None:
        (repository.root / "old" / PROJECT).unlink()
    repository.commit()
    repository.git("mv", "old", "new")
    if project_file:
        repository.write(f"new/{PROJECT}", project_file)
    repository.append(f"new/{LINK}", "required: {yield: 1.1}")
    assert [entry[:2] for entry in loosenings(repository, "new")] == [("requirement_lowered", "LINK")]


def test_of_two_renamed_projects_each_is_known_by_its_id(repository):
    move_into(repository, "a")
    shutil.copytree(repository.root / "a", repository.root / "b")
    repository.edit(f"b/{PROJECT}", "crane", "winch")
    repository.edit(f"b/{LINK}", "10 mm", "9 mm")
    repository.commit()
    repository.git("mv", "a", "z")
    repository.git("mv", "b", "y")
    assert [repository.diff(folder)[1]["summary"]["unchanged"] for folder in "yz"] == [1, 1]
    repository.edit(f"y/{PROJECT}", "winch", "hoist")
    assert 'renamed from "a" or "b"' in repository.refusal("diff", "--base", "main", "y")


def test_a_folder_that_gains_a_project_file_is_not_taken_for_a_deleted_project(repository):
    repository.write(f"example/{PROJECT}", "project: {id: example}")
    repository.git("rm", "-q", PROJECT)
    repository.commit()
    repository.git("rm", "-rq", "example")
    repository.write(PROJECT, "project: {id: crane}")
    assert repository.diff()[1]["summary"]["unchanged"] == 1


def test_a_copy_of_a_standing_project_is_new_and_diff_says_so(repository):
    move_into(repository, "a")
    repository.commit()
    shutil.copytree(repository.root / "a", repository.root / "b")
    comparison = repository.diff("b")[1]
    assert comparison["summary"]["added"] == 1
    assert comparison["warnings"] == ['at "main", no project was found to compare with']
    assert "there is no key" in repository.refusal("verify", "b", "--signers-from", "main")


def test_a_folder_of_a_project_cannot_take_over_the_signers_of_a_deleted_one(repository):
    stranger = f"stranger@example.com {repository.public('stranger')}"
    repository.write(f"sandbox/{PROJECT}", "project: {id: sandbox, signoff: {roles: prepared}}")
    repository.write("sandbox/allowed_signers", stranger)
    repository.commit()
    repository.git("mv", "components", "parts")
    repository.git("mv", f"sandbox/{PROJECT}", "sandbox/allowed_signers", "parts")
    repository.edit(f"parts/{PROJECT}", "id: sandbox", "id: crane, include: .")
    repository.sign("prepared", "parts", by="stranger")
    assert repository.states("parts", "--signers-from", "main") == (1, "untrusted", "unsigned", "unsigned")


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("80 kN}", "200 kN}", ("lift", "1.25 of 1.5 required", "0.5 of 1.5 required")),
        ("20 kN}", "80 kN}", ("lift", "5 of 1.5 required", "1.25 of 1.5 required")),
        ("80 kN}", "80 kN}, {id: snatch, force: 150 kN}", ("snatch", None, "0.6666 of 1.5 required")),
        ("80 kN}", "70 kN}", None),
    ],
)
def test_a_new_or_worse_failure_under_a_standing_waiver_is_listed(repository, old, new, expected):
    repository.waive()
    repository.edit(SHARED, "80 kN}", old)
    repository.commit()
    repository.edit(SHARED, old, new)
    rules = ("yield.von_mises", "limit_load.plastic") if expected else ()
    assert loosenings(repository) == [
        ("failure_waived", "LINK", f"{expected[0]}.{rule}", *expected[1:]) for rule in rules
    ]
    for form in ("text", "markdown"):
        done = repository.run("diff", "--base", "main", "--format", form)
        assert (done.code, "under a standing waiver" in done.out) == (0, bool(expected))


def test_rewording_a_waiver_does_not_hide_that_its_failure_is_worse(repository):
    repository.waive()
    assert {entry[0] for entry in loosenings(repository)} == {"waiver"}
    repository.commit()
    repository.edit("components/waivers.yaml", "Proof tested", "Proof-tested")
    repository.edit(SHARED, "80 kN", "200 kN")
    assert {entry[0] for entry in loosenings(repository)} == {"waiver", "failure_waived"}


def test_a_signed_part_that_has_vanished_is_listed_and_fails_a_complete_verification(repository):
    repository.copy_link("GONE")
    repository.sign_all()
    assert repository.data("verify", "--complete", "--component", "LINK")[1]["vanished"] == []
    assert repository.run("verify", "--complete", LINK).code == 0
    (repository.root / "components/other.yaml").unlink()
    folder = repository.record("checked", "gone").parent
    for options, expected in (([], (0, "pass")), (["--complete"], (1, "fail"))):
        code, verification = repository.data("verify", *options)
        assert (code, verification["status"]) == expected
        assert verification["vanished"] == [{"id": "GONE", "folder": f"signoffs/{folder.name}"}]
    said = repository.run("verify", "--complete").out
    assert f"GONE  signoffs/{folder.name}" in said and "NOT VERIFIED" in said and "1 signed component missing" in said
    for record in folder.iterdir():
        record.write_text("damaged")
    assert repository.data("verify", "--complete")[1]["vanished"][0]["id"] is None
    shutil.rmtree(folder)
    assert repository.run("verify", "--complete").code == 0
