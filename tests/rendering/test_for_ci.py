import csv
import io
import json

import junitparser
import pytest
import sarif_pydantic

NASTY = '=1+1 <b>&"a,b:c" 100%\n::stop-commands::x'
PARTS = f"""
components:
  - {{id: GOOD, material: 1018 CD, geometry: stress_state, loads: [{{id: a, sx: 100 MPa}}]}}
  - {{id: {json.dumps(NASTY)}, material: 1018 CD, geometry: stress_state, loads: [{{id: a, sx: 370 MPa}}]}}
  - {{id: GAP, material: ABS, geometry: stress_state, loads: [{{id: a, sx: 1 MPa}}]}}
  - {{id: WAIVED, material: 1018 CD, geometry: stress_state, loads: [{{id: a, sx: 370 MPa}}]}}
  - {{id: NONE, material: 1018 CD, geometry: stress_state, loads: [{{id: a, sx: 1 MPa}}], skip: {{yield: Tested}}}}
waivers:
  - {{component: WAIVED, rule: yield, reason: Proof tested, approved_by: chief@example.com}}
"""


@pytest.fixture
def output(cli, write, tmp_path):
    (tmp_path / ".git").mkdir()
    write("hoist/designcheck.yaml", "project: {}")
    write("hoist/components/my parts.yaml", PARTS)

    def output(form):
        done = cli("check", "--format", form, cwd=tmp_path / "hoist")
        assert done.code == 1
        return done.out

    return output


def test_junit_is_read_back_with_every_outcome(output):
    report = junitparser.JUnitXml.fromstring(output("junit").encode())
    cases = {suite.name: list(suite) for suite in report}
    kinds = {name: [type(one).__name__ for one in own[0].result] for name, own in cases.items()}
    assert kinds == {"GOOD": [], NASTY: ["Failure"], "GAP": ["Error"], "WAIVED": ["Skipped"], "NONE": ["Error"]}
    assert (report.tests, report.failures, report.errors, report.skipped) == (5, 1, 2, 1)
    assert "hoist/components/my parts.yaml:3" in cases[NASTY][0].result[0].text
    assert "Proof tested" in cases["WAIVED"][0].result[0].message


def test_sarif_is_read_back_with_each_finding_at_its_line(output):
    (run,) = sarif_pydantic.Sarif.model_validate_json(output("sarif")).runs
    places = [one.locations[0].physical_location for one in run.results]
    assert [place.region.start_line for place in places] == [3, 4, 5, 6]
    assert {place.artifact_location.uri for place in places} == {"hoist/components/my%20parts.yaml"}
    assert [one.level.value for one in run.results] == ["error", "error", "warning", "error"]
    assert "Proof tested" in run.results[2].message.text
    assert all(run.tool.driver.rules[one.rule_index].id == one.rule_id for one in run.results)


def test_a_users_text_cannot_start_a_workflow_command(output):
    lines = output("github").splitlines()
    assert [line.split(" ")[0] for line in lines] == ["::error", "::error", "::warning", "::error", "FAIL:"]
    properties = lines[0].split("::")[1].removeprefix("error ").split(",")
    assert properties[:2] == ["file=hoist/components/my parts.yaml", "line=3"]
    assert len(properties) == 3
    assert "100%25%0A" in lines[0]


def test_csv_has_a_row_for_each_check_and_no_cell_that_would_run(output):
    rows = list(csv.DictReader(io.StringIO(output("csv"))))
    assert [row["status"] for row in rows] == ["pass", "fail", "incomplete", "waived", "incomplete"]
    assert (rows[1]["component"], float(rows[1]["margin"])) == (f"'{NASTY}", pytest.approx(-1 / 3))
    assert "Proof tested" in rows[3]["notes"]


def test_every_sarif_result_has_a_list_of_suppressions(output):
    """Section 3.27.23 allows it on all results or on none."""
    results = json.loads(output("sarif"))["runs"][0]["results"]
    assert [len(result["suppressions"]) for result in results] == [0, 0, 1, 0]


def test_every_sarif_rule_has_the_descriptions_that_github_requires(output):
    rules = json.loads(output("sarif"))["runs"][0]["tool"]["driver"]["rules"]
    assert {rule["id"] for rule in rules} >= {"yield.von_mises", "designcheck.no_check"}
    assert all(rule[key]["text"] for rule in rules for key in ("shortDescription", "fullDescription", "help"))


def test_a_brace_in_sarif_is_doubled_and_a_description_is_bounded(cli, write):
    """Section 3.11.5 makes {0} a placeholder."""
    rule = {"id": "bearing.own", "title": "{0}" * 400, "factor": "Sy / (370 * MPa)", "required": 2}
    part = {"id": "A{0}", "material": "1018 CD", "geometry": "stress_state", "loads": [{"id": "a", "sx": "1 MPa"}]}
    path = write("a.yaml", json.dumps({"rules": [rule], "components": [part]}))
    (run,) = json.loads(cli("check", path, "--format", "sarif").out)["runs"]
    assert run["results"][0]["message"]["text"].startswith("A{{0}}: FAIL")
    for key in ("shortDescription", "fullDescription"):
        text = run["tool"]["driver"]["rules"][0][key]["text"]
        assert text.format().startswith("{0}{0}") and len(text) <= 1024


def test_brackets_in_a_files_name_are_not_taken_for_a_sheet(cli, write):
    part = {"id": "A", "material": "1018 CD", "geometry": "stress_state", "loads": [{"id": "a", "sx": "900 MPa"}]}
    path = write("part[1].yaml", json.dumps(part | {"skip": {"fracture": "It has no crack."}}))
    lines = cli("check", path, "--format", "github").out.splitlines()
    assert {line.split()[0] for line in lines if "file=part[1].yaml," in line} == {"::error", "::warning"}
