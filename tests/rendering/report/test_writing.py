"""Reports replace their files together, and leave links and modes as they were."""

import errno
import os
import stat
from pathlib import Path

import openpyxl
import pytest

PART = "{id: A, title: <r>a & b</r>, material: 1018 CD, geometry: stress_state, loads: [{id: a, sx: 100 MPa}]}"


@pytest.fixture(autouse=True)
def part(write):
    return write("a.yaml", PART)


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_no_report_is_replaced_if_one_cannot_be_written(cli, write, tmp_path):
    write("r.md", "old")
    write("blocker", "")
    before = contents(tmp_path)
    done = cli("report", "-o", "r.md", "-o", "new.html", "-o", "blocker/r.html")
    assert (done.code, done.out, contents(tmp_path)) == (2, "", before)
    assert 'cannot write "blocker/r.html"' in done.err


def test_reports_are_put_back_if_the_last_is_locked(cli, write, tmp_path, monkeypatch):
    """Windows refuses to replace a workbook that is open in Excel."""
    replace = Path.replace

    def replace_unless_locked(draft, target):
        if target.suffix == ".xlsx":
            raise PermissionError(errno.EACCES, "Permission denied")
        return replace(draft, target)

    write("r.md", "old")
    write("r.xlsx", "old")
    os.link(write("linked.md", "old"), tmp_path / "other name.md")
    before = contents(tmp_path)
    monkeypatch.setattr(Path, "replace", replace_unless_locked)
    done = cli("report", "a.yaml", "-o", "r.md", "-o", "linked.md", "-o", "new.html", "-o", "r.xlsx")
    assert (done.code, done.err, contents(tmp_path)) == (2, 'cannot write "r.xlsx": Permission denied\n', before)


@pytest.mark.parametrize("make_link", [os.symlink, os.link])
@pytest.mark.parametrize("mode", [0o600, 0o664])
def test_a_link_is_written_through_and_the_mode_is_kept(cli, write, tmp_path, make_link, mode):
    target = write("published/current.md", "old")
    target.chmod(mode)
    make_link(target, tmp_path / "r.md")
    assert cli("report", "-o", "r.md").code == 0
    assert (tmp_path / "r.md").samefile(target) and "PASS" in target.read_text(encoding="utf-8")
    assert (stat.S_IMODE(target.stat().st_mode), os.listdir(target.parent)) == (mode, ["current.md"])


@pytest.mark.parametrize(("make_link", "said"), [(os.symlink, "does not lead to a .md file"), (os.link, "is an input")])
def test_a_link_cannot_turn_a_report_on_an_input(cli, part, tmp_path, make_link, said):
    make_link(part, tmp_path / "r.md")
    assert said in cli("report", "-o", "r.md").err
    assert part.read_text() == PART


def test_a_title_that_looks_like_a_workbook_s_own_xml_stays_text(cli, tmp_path):
    cli("report", "-o", "r.xlsx")
    assert openpyxl.load_workbook(tmp_path / "r.xlsx")["Summary"]["B2"].value == "<r>a & b</r>"
