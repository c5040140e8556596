"""A report claims a clean commit only if that commit holds everything that it rests on."""

import pytest

FIELD = "{id: FE, material: 1018 CD, geometry: stress_field, loads: [{id: a, file: ../data/fe.csv, unit: MPa}]}"
STRESSES = "node,sx,sy,sz,txy,tyz,tzx\n1,100,0,0,0,0,0\n"


def is_dirty(repository, *arguments):
    assert repository.run("report", "-o", "report.md", *arguments).code == 0
    assert repository.git("rev-parse", "HEAD") in repository.read("report.md")
    return "with uncommitted changes" in repository.read("report.md")


@pytest.mark.parametrize(
    "ignored",
    ["components/link.yaml", "components/shared.yaml", "designcheck.yaml", "data", "signoffs", "allowed_signers"],
)
def test_an_ignored_input_is_an_uncommitted_change(signed, ignored):
    signed.write("components/field.yaml", FIELD)
    signed.write("data/fe.csv", STRESSES)
    signed.commit()
    assert not is_dirty(signed)
    signed.write(".gitignore", f"/{ignored}\n/report.md\n")
    signed.git("rm", "-rq", "--cached", ignored)
    signed.commit()
    assert signed.git("status", "--porcelain") == ""
    assert is_dirty(signed)


def test_an_ignored_file_that_is_no_input_is_no_change(repository):
    repository.write(".gitignore", "build/\n")
    repository.commit()
    repository.write("components/build/tool.yaml", "colour: red\n")
    repository.run("report", "-o", "components/build/earlier.xlsx")
    assert not is_dirty(repository)


def test_an_ignored_link_to_a_committed_file_is_an_uncommitted_change(repository):
    repository.copy_link("SPARE", "spare.txt")
    repository.write(".gitignore", "spare.yaml\n")
    repository.commit()
    (repository.root / "components/spare.yaml").symlink_to("../spare.txt")
    assert is_dirty(repository)


def test_an_edit_that_git_was_told_to_overlook_is_an_uncommitted_change(repository):
    repository.git("update-index", "--assume-unchanged", "components/link.yaml")
    repository.edit("components/link.yaml", "10 mm", "20 mm")
    assert is_dirty(repository)


def test_an_input_outside_the_project_must_be_committed_too(repository, write):
    repository.write("sub/designcheck.yaml", "project: {include: [field.yaml]}")
    repository.write("sub/field.yaml", FIELD)
    repository.write("data/fe.csv", STRESSES)
    repository.commit()
    assert not is_dirty(repository, "sub", "--allow-outside")
    repository.edit("data/fe.csv", "100", "90")
    assert is_dirty(repository, "sub", "--allow-outside")
    write("data/fe.csv", STRESSES)
    repository.edit("sub/field.yaml", "../data", "../../data")
    repository.commit()
    assert is_dirty(repository, "sub", "--allow-outside")
