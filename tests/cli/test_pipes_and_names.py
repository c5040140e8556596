"""Readers that leave early, file names that are not UTF-8, and options that are left out."""

import json
import os
import subprocess
import sys

import openpyxl
import pytest

PART = "{id: A, material: 1018 CD, geometry: stress_state, loads: [{id: a, sx: 100 MPa}]}"
FAILING = PART.replace("100", "360")
LATIN_1 = os.fsdecode(b"pe\xe7a")
SHOWN = r"pe\xe7a"


def exit_code_into_a_closed_pipe(folder, *arguments):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        command = [sys.executable, "-m", "designcheck", *arguments]
        return subprocess.run(command, cwd=folder, stdout=pipe, stderr=pipe, check=False).returncode


@pytest.mark.parametrize(
    ("part", "arguments", "code"),
    [
        (PART, ["check"], 0),
        (PART.replace("id: A", "id: A, required: 0.9"), ["check", "--format", "json"], 0),
        (FAILING, ["check"], 1),
        (PART.replace("MPa", "kg"), ["check"], 2),
        (PART, ["--help"], 0),
        (PART, ["chek"], 2),
    ],
    ids=["pass", "warning", "fail", "bad input", "help", "bad usage"],
)
def test_a_closed_pipe_leaves_the_exit_code_alone(write, part, arguments, code):
    assert exit_code_into_a_closed_pipe(write("a.yaml", part).parent, *arguments) == code


@pytest.mark.parametrize(("redirection", "code"), [(">&-", 0), ("2>&-", 0), (">/dev/full", 2)])
def test_output_that_is_not_wanted_is_no_error_but_a_full_disk_is(write, redirection, code):
    command = ["sh", "-c", f'"$0" -m designcheck check {redirection}', sys.executable]
    done = subprocess.run(command, cwd=write("a.yaml", PART).parent, capture_output=True, check=False)
    assert (done.returncode, b"Traceback" in done.stderr) == (code, False)


@pytest.mark.parametrize(
    "arguments", [["diff"], ["report"], ["sign", "--key", "k"], ["solve", "--component", "A"], ["explain"]]
)
def test_a_required_option_is_required(cli, write, arguments):
    write("a.yaml", PART)
    done = cli(*arguments)
    assert (done.code, "Missing option" in done.err) == (2, True)


@pytest.fixture
def latin_1_project(write):
    """In a folder of such a name, at the top of a repository."""
    write(f"{LATIN_1}/.git/HEAD", "")
    write(f"{LATIN_1}/{LATIN_1}.yaml", FAILING)
    write(f"{LATIN_1}/{LATIN_1}.csv", "ID,Material,Type,sx [MPa]\nB,1018 CD,stress_state,100\n")
    return write(f"{LATIN_1}/{LATIN_1}.yml", "colour: red").parent


def test_a_name_that_is_not_utf_8_is_spelled_out_in_every_form(cli, latin_1_project):
    def output(form):
        done = cli("check", "--format", form, cwd=latin_1_project)
        assert done.code == 1
        return done.out

    result = json.loads(output("json"))
    assert [part["file"] for part in result["components"]] == [f"{SHOWN}.yaml", f"{SHOWN}.csv"]
    assert result["warnings"][0].startswith(f"{SHOWN}.yml: ")
    (finding,) = json.loads(output("sarif"))["runs"][0]["results"]
    assert finding["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == "pe%E7a.yaml"
    assert all(f"{SHOWN}.yaml" in output(form) for form in ("csv", "junit", "github"))


def test_a_name_that_is_not_utf_8_reaches_every_report(cli, latin_1_project):
    outputs = [word for kind in ("html", "pdf", "md", "xlsx") for word in ("-o", f"{LATIN_1}-report.{kind}")]
    assert cli("report", *outputs, cwd=latin_1_project).code == 1
    assert f"{SHOWN}.yaml" in (latin_1_project / f"{LATIN_1}-report.html").read_text(encoding="utf-8")
    inputs = openpyxl.load_workbook(latin_1_project / f"{LATIN_1}-report.xlsx")["Inputs"]
    assert f"{SHOWN}.yaml:1" in [cell.value for row in inputs for cell in row]
