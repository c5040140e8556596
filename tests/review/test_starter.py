import json
import shlex
from pathlib import Path

import jsonschema
import yaml


def test_a_new_project_checks_and_reports_at_once(cli, tmp_path):
    assert cli("init", "new: #1").code == 0
    for command in (["check"], ["report", "-o", "report.html"]):
        done = cli(*command, cwd=tmp_path / "new: #1")
        assert (done.code, done.err) == (0, "")
    assert "UNSIGNED" in cli("verify", "new: #1").out


def test_each_file_names_a_schema_that_accepts_it(cli, tmp_path):
    cli("init")
    for path in (tmp_path / "designcheck.yaml", tmp_path / "components/tie_plate.yaml"):
        text = path.read_text()
        schema = path.parent / text.splitlines()[0].removeprefix("# yaml-language-server: $schema=")
        assert jsonschema.Draft202012Validator(json.loads(schema.read_text())).is_valid(yaml.safe_load(text))


def test_nothing_is_overwritten_and_a_real_project_gets_no_sample(cli, write, tmp_path):
    project_file = write("designcheck.yaml", "project: {id: own}\n")
    (tmp_path / "allowed_signers").symlink_to("elsewhere")
    done = cli("init")
    assert done.code == 0 and "Kept designcheck.yaml" in done.out
    assert project_file.read_text() == "project: {id: own}\n"
    assert not (tmp_path / "elsewhere").exists() and not (tmp_path / "components").exists()


def test_a_file_in_the_way_is_refused_before_anything_is_written(cli, write, tmp_path):
    blocker = write(".github", "")
    assert cli("init")[:2] == (2, "")
    assert list(tmp_path.iterdir()) == [blocker]


def test_the_commands_of_the_workflow_and_the_hook_run(signed):
    signed.run("init")
    steps = yaml.safe_load(signed.read(".github/workflows/designcheck.yml"))["jobs"]["review"]["steps"]
    (hook,) = yaml.safe_load((Path(__file__).parents[2] / ".pre-commit-hooks.yaml").read_text())
    lines = [hook["entry"], *(step["run"] for step in steps if step.get("run", "").startswith("designcheck"))]
    commands = [shlex.split(line.partition(">>")[0].replace("$PROTECTED", "refs/heads/main"))[1:] for line in lines]
    assert [signed.run(*command).code for command in commands] == [0, 0, 0, 0]
