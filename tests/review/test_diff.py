import re

import pytest

LINK, SHARED = "components/link.yaml", "components/shared.yaml"
RULE = "rules: [{id: bearing.own, geometries: [rectangular_bar], factor: Sy / (100 * MPa), required: 2}]\n"


def kinds(comparison):
    return {loosening["kind"] for loosening in comparison["loosenings"]}


def changes(comparison):
    return {component["id"]: component["change"] for component in comparison["components"]}


def test_respelling_and_moving_a_component_is_no_change(repository):
    repository.edit(LINK, "width: 20 mm", "width: 0.02 m")
    repository.git("mv", LINK, "components/moved.yaml")
    done = repository.run("diff", "--base", "main")
    assert (done.code, done.out.splitlines()[-1]) == (0, "No change: 1 unchanged")


def test_a_new_failure_exits_1_with_the_input_and_the_factors(repository):
    repository.edit(LINK, "thickness: 10 mm", "thickness: 2 mm")
    code, comparison = repository.diff()
    (change,) = comparison["components"]
    assert (code, change["before"]["status"], change["after"]["status"]) == (1, "pass", "fail")
    assert change["inputs"] == [{"path": "geometry.thickness", "before": "10 mm", "after": "2 mm", "cause": None}]
    assert [change["checks"][0][side]["factor"] for side in ("before", "after")] == pytest.approx([5, 1])
    assert re.search(r"5\.000 -> 1\.000 +1\.5 +PASS -> FAIL", repository.run("diff", "--base", "main").out)


def test_a_new_incomplete_exits_1(repository):
    repository.append(LINK, "temperature: 400 degC")
    code, comparison = repository.diff()
    assert (code, comparison["components"][0]["after"]["status"]) == (1, "incomplete")


def test_an_old_failure_exits_0_and_is_still_counted_but_a_further_one_exits_1(repository):
    repository.edit(SHARED, "20 kN", "90 kN")
    repository.commit()
    done = repository.run("diff", "--base", "main")
    assert done.code == 0 and "1 failing or incomplete as before" in done.out
    repository.edit(SHARED, "90 kN}", "90 kN}, {id: proof, force: 95 kN}")
    assert repository.diff()[0] == 1


def test_added_and_removed_components_are_listed(repository):
    repository.edit(LINK, "LINK", "NEW")
    code, comparison = repository.diff()
    assert (code, changes(comparison), kinds(comparison)) == (
        0,
        {"NEW": "added", "LINK": "removed"},
        {"component_removed"},
    )
    repository.edit(LINK, "10 mm", "1 mm")
    assert repository.diff()[0] == 1


def test_a_change_of_controlling_mode_is_shown(repository):
    repository.append(LINK, "required: {limit_load: 4}")
    assert "yield.von_mises on lift -> limit_load.plastic on lift" in repository.run("diff", "--base", "main").out


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (SHARED, "500 MPa", "450 MPa", "material Shop steel"),
        (SHARED, "20 kN", "25 kN", "load set hook"),
        (SHARED, "20 kN", "20 kN, required: {yield: 2}", "load set hook"),
        ("rules/own.yaml", "100 *", "110 *", "rule bearing.own"),
        ("designcheck.yaml", "crane", "crane\n  required: {yield: 2}", "the project's requirements"),
    ],
)
def test_an_indirect_cause_is_named(repository, file, old, new, cause):
    repository.write("rules/own.yaml", RULE)
    repository.commit()
    repository.edit(file, old, new)
    assert repository.diff()[1]["components"][0]["causes"] == [cause]


def test_a_changed_data_file_is_named_as_the_cause(repository):
    repository.write("data/fe.csv", "node,sx,sy,sz,txy,tyz,tzx\n1,100,0,0,0,0,0\n")
    loads = "[{id: a, file: ../data/fe.csv, unit: MPa}]"
    repository.write(LINK, f"{{id: FE, material: Shop steel, geometry: stress_field, loads: {loads}}}")
    repository.commit()
    repository.edit("data/fe.csv", "100", "400")
    code, comparison = repository.diff()
    assert (code, comparison["components"][0]["causes"]) == (1, ["data file data/fe.csv"])


@pytest.mark.parametrize(
    ("file", "added", "expected"),
    [
        (LINK, "required: {yield: 1.2}", {"requirement_lowered"}),
        (LINK, "required: {yield: 2}", set()),
        ("designcheck.yaml", "  required: 1.1", {"requirement_lowered"}),
        (LINK, "skip: {yield: Tested}", {"skip", "check_dropped"}),
        (LINK, "given: {A: 300 mm^2}", {"given"}),
        (LINK, "methods: {yield: tresca}\nrequired: {yield: 1.1}", {"check_dropped", "below_default"}),
        (SHARED, "waivers: [{component: LINK, rule: yield, reason: Tested, approved_by: Chief}]", {"waiver"}),
        ("designcheck.yaml", "  signoff: {roles: [prepared]}", {"signoff"}),
    ],
)
def test_a_loosening_is_called_out(repository, file, added, expected):
    repository.append(file, added)
    assert kinds(repository.diff()[1]) == expected
    for form in ("text", "markdown"):
        assert ("Loosened" in repository.run("diff", "--base", "main", "--format", form).out) == bool(expected)


def test_a_new_key_is_called_out(repository):
    repository.append("allowed_signers", f"stranger@example.com {repository.public('stranger')}")
    (loosening,) = repository.diff()[1]["loosenings"]
    assert "stranger@example.com" in loosening["subject"]


def test_a_lower_reliability_is_a_loosening(repository):
    repository.edit(SHARED, "20 kN", "{distribution: normal, mean: 20 kN, sd: 2 kN}")
    repository.append(LINK, "required: {reliability: 0.9999}")
    repository.commit()
    repository.edit(LINK, "0.9999", "0.99")
    (loosening,) = repository.diff()[1]["loosenings"]
    assert (loosening["kind"], loosening["before"], loosening["after"]) == ("requirement_lowered", "0.9999", "0.99")


def test_an_added_component_cannot_bring_in_a_loosening_unseen(repository):
    repository.copy_link("NEW")
    repository.append("components/other.yaml", "required: {yield: 1.1}\nskip: {limit_load: Tested}")
    assert kinds(repository.diff()[1]) == {"below_default", "skip"}


def test_an_author_s_text_stays_text(repository):
    repository.copy_link("<img src=x> `a` @all\x1b[2J")
    repository.edit(SHARED, "id: lift", 'id: "a|b\\n# c"')
    assert "\x1b" not in repository.run("diff", "--base", "main").out
    markdown = repository.run("diff", "--base", "main", "--format", "markdown").out
    assert "`` <img src=x> `a` @all [2J ``" in markdown and "| `a\\|b # c` |" in markdown
    assert not re.search("[<@]|# c", re.sub(r"(`+).+?\1", "", markdown))
