"""Git LFS and submodules, as a CI job clones them."""

import io
import shutil

import openpyxl
import pytest
import yaml

HEADINGS = "ID,Material,Type,sx [MPa]\n"
FAILING = "{id: WEAK, material: 1018 CD, geometry: stress_state, loads: [{id: a, sx: 360 MPa}]}\n"
PASSING = FAILING.replace("360", "100")
HISTORY = """\
id: ROD
material: 1018 CD
geometry: {type: round_bar, diameter: 10 mm}
fatigue: {finish: machined}
loads: [{id: a, history: {file: ../data/log.txt, as: force, unit: kN}}]
"""
FIELD = "{id: FE, material: 1018 CD, geometry: stress_field, loads: [{id: a, file: ../data/fe.txt, unit: MPa}]}"
STRESSES = "node,sx,sy,sz,txy,tyz,tzx\n1,{},0,0,0,0,0\n"
LOCAL = "-c", "protocol.file.allow=always"


def failing_workbook():
    book, output = openpyxl.Workbook(), io.BytesIO()
    for row in (HEADINGS.strip().split(","), ["WEAK", "1018 CD", "stress_state", 360]):
        book.active.append(row)
    book.save(output)
    return output.getvalue()


def commit_in_lfs(repository, name, contents):
    repository.git("lfs", "install", "--local")
    repository.git("lfs", "track", name)
    (repository.root / name).parent.mkdir(exist_ok=True)
    (repository.root / name).write_bytes(contents if isinstance(contents, bytes) else contents.encode())
    repository.git("add", "--renormalize", ".")
    repository.commit()


def move_to_a_clone(repository):
    clone = repository.root.with_name("clone")
    repository.git("clone", "-q", repository.root.as_uri(), str(clone))
    repository.root = clone


def pull_lfs(repository):
    repository.git("lfs", "install", "--local")
    repository.git("lfs", "pull")


def add_submodule(repository, folder, files):
    project, repository.root = repository.root, repository.root.with_name(f"origin of {folder.replace('/', ' ')}")
    for name, text in files.items():
        repository.write(name, text)
    repository.git("init", "-q", "-b", "main")
    repository.commit()
    origin, repository.root = repository.root, project
    repository.git(*LOCAL, "submodule", "add", str(origin), folder)
    repository.commit()


def fetch_submodules(repository):
    repository.git(*LOCAL, "submodule", "update", "--init", "--recursive")


@pytest.mark.parametrize(
    ("name", "contents", "part"),
    [
        ("components/parts.csv", HEADINGS + "WEAK,1018 CD,stress_state,360\n", ""),
        ("components/parts.xlsx", failing_workbook(), ""),
        ("components/weak.yaml", FAILING, ""),
        ("designcheck.yaml", "project: {id: crane, required: 9}\n", ""),
        ("data/log.txt", "0\n50\n-50\n0\n", HISTORY),
        ("data/fe.txt", STRESSES.format(360), FIELD),
    ],
    ids=["inventory", "workbook", "yaml", "project file", "history", "stress file"],
)
def test_an_lfs_pointer_is_an_error_that_names_the_cause(repository, name, contents, part):
    if part:
        repository.write("components/part.yaml", part)
    commit_in_lfs(repository, name, contents)
    move_to_a_clone(repository)
    for command in (["check"], ["verify"], ["diff", "--base", "main"], ["report", "-o", "report.md"]):
        assert f"{name}:1: this is a Git LFS pointer" in repository.refusal(*command)
    pull_lfs(repository)
    assert repository.data("check")[1]["status"] == "fail"
    assert repository.diff()[1]["components"] == []


@pytest.mark.parametrize("name", ["reports/logo.png", "reports/report.html.j2"])
def test_a_report_is_not_made_from_a_pointer_in_place_of_its_look(repository, name):
    commit_in_lfs(repository, name, "contents")
    move_to_a_clone(repository)
    assert f"{name}:1: this is a Git LFS pointer" in repository.refusal("report", "-o", "report.html")


@pytest.mark.parametrize("which", ["keys", "record"])
def test_keys_or_a_record_in_lfs_are_named(signed, which):
    name = "allowed_signers" if which == "keys" else signed.record("checked").relative_to(signed.root).as_posix()
    commit_in_lfs(signed, name, signed.read(name))
    move_to_a_clone(signed)
    assert f"{name}:1: this is a Git LFS pointer" in signed.refusal("verify")
    pull_lfs(signed)
    assert signed.run("verify", "--signers-from", "main").code == 0


def test_a_pointer_outside_the_usual_folders_gets_a_warning(repository):
    commit_in_lfs(repository, "parts.csv", HEADINGS)
    move_to_a_clone(repository)
    done = repository.run("check")
    assert done.code == 0 and "parts.csv: this is a Git LFS pointer" in done.err


@pytest.fixture
def two_revisions_in_lfs(repository):
    """A clone with the objects of its last commit only. There, two parts fail that passed in the commit before."""
    repository.write("components/field.yaml", FIELD)
    for stress in (100, 360):
        commit_in_lfs(repository, "components/parts.csv", f"{HEADINGS}WEAK,1018 CD,stress_state,{stress}\n")
        commit_in_lfs(repository, "data/fe.txt", STRESSES.format(stress))
        commit_in_lfs(repository, "model.step", f"CAD {stress}")
        repository.git("tag", f"at-{stress}")
    move_to_a_clone(repository)
    pull_lfs(repository)
    return repository


def test_diff_fetches_the_lfs_objects_that_it_reads_and_no_others(two_revisions_in_lfs, monkeypatch):
    repository = two_revisions_in_lfs
    monkeypatch.setenv("GIT_LFS_SKIP_SMUDGE", "1")
    repository.git("config", "lfs.fetchexclude", "*")
    for head in ([], ["--head", "at-360"]):
        code, comparison = repository.data("diff", "--base", "at-100", *head)
        factors = {part["id"]: part["before"]["controlling"]["factor"] for part in comparison["components"]}
        assert (code, factors) == (1, {"WEAK": pytest.approx(3.7), "FE": pytest.approx(3.7)})
    stored = [path.read_text() for path in repository.root.glob(".git/lfs/objects/*/*/*")]
    assert "CAD 360" in stored and "CAD 100" not in stored
    assert repository.git("status", "--porcelain") == ""


def test_diff_names_an_lfs_object_that_cannot_be_had(two_revisions_in_lfs):
    repository = two_revisions_in_lfs
    shutil.rmtree(repository.root.with_name("repository") / ".git/lfs/objects")
    said = repository.refusal("diff", "--base", "at-100")
    assert 'does not load at "at-100"' in said and '"components/parts.csv" is in Git LFS' in said


@pytest.mark.parametrize(
    ("folder", "include"),
    [
        ("components/library", None),
        ("components/a b; #1", None),
        ("materials", None),
        ("library", "[components, library]"),
        ("library", "[components, library/parts/weak.yaml]"),
        ("library", "['**/*.yaml']"),
        ("components/library", "['components/*.yaml', 'components/*/parts']"),
    ],
)
def test_an_unfetched_submodule_is_an_error_that_names_the_cause(repository, folder, include):
    if include:
        repository.append("designcheck.yaml", f"  include: {include}")
    add_submodule(repository, folder, {"parts/weak.yaml": FAILING})
    move_to_a_clone(repository)
    for command in (["check"], ["verify"], ["diff", "--base", "main", "--head", "main"]):
        assert f'the submodule "{folder}" was not read, because git has not fetched it' in repository.refusal(*command)
    fetch_submodules(repository)
    assert repository.data("check")[1]["status"] == "fail"


def test_a_link_a_path_or_a_data_file_that_leads_into_an_unfetched_submodule_names_it(repository):
    add_submodule(repository, "data", {"parts/weak.yaml": FAILING, "fe.txt": STRESSES.format(1)})
    move_to_a_clone(repository)
    done = repository.run("check")
    assert done.code == 0 and 'warning: the submodule "data" was not read' in done.err
    assert 'the submodule "data"' in repository.refusal("check", "data/parts")
    repository.write("components/field.yaml", FIELD)
    assert 'components/field.yaml:1:75: the submodule "data"' in repository.refusal("check", "components")
    (repository.root / "components/field.yaml").unlink()
    (repository.root / "components/more").symlink_to("../data/parts")
    assert 'the submodule "data"' in repository.refusal("check", "components")


@pytest.mark.parametrize("missing", [".git", ".gitmodules"])
def test_either_the_index_or_gitmodules_is_enough_to_know_a_submodule(repository, missing):
    add_submodule(repository, "components/library", {"weak.yaml": FAILING})
    move_to_a_clone(repository)
    (repository.root / missing).rename(repository.root.with_name("taken away"))
    assert 'the submodule "components/library"' in repository.refusal("check")


@pytest.mark.parametrize(
    ("name", "include"),
    [
        ("components/hoist/weak.yaml", ""),
        ("loads/weak.yaml", ""),
        ("hoist/weak.yaml", "include: ['**/*.yaml']"),
        ("hoist/parts/weak.yaml", "include: [components, '*/parts']"),
    ],
)
def test_an_input_that_a_sparse_checkout_leaves_out_is_an_error(repository, name, include):
    repository.write("designcheck.yaml", f"project: {{{include}}}")
    repository.write(name, FAILING)
    repository.write("other/parts/notes.txt", "")
    repository.write("components/drawings/plate.pdf", "")
    repository.commit()
    repository.git("sparse-checkout", "set", "--no-cone", "/*", "!drawings")
    assert repository.data("check")[1]["status"] == "fail"
    repository.git("sparse-checkout", "set", "--no-cone", "/*", "!weak.yaml")
    assert f'the sparse checkout leaves out "{name}"' in repository.refusal("check")


def test_an_empty_folder_is_no_submodule(repository):
    (repository.root / "components/later").mkdir()
    done = repository.run("check")
    assert (done.code, done.err) == (0, "")


def test_diff_reads_a_submodule_at_the_commit_of_the_base_even_after_it_has_moved(repository):
    add_submodule(repository, "components/library", {"weak.yaml": PASSING})
    repository.write("components/library/weak.yaml", FAILING)
    repository.git("-C", "components/library", "commit", "-qam", "Raise the load")
    for _ in range(2):
        code, comparison = repository.diff()
        (part,) = comparison["components"]
        assert (code, part["change"], part["before"]["status"], comparison["warnings"]) == (1, "changed", "pass", [])
        repository.git("mv", "-k", "components/library", "components/moved")


def test_a_report_is_of_a_clean_commit_until_a_submodule_changes(repository):
    add_submodule(repository, "components/library", {"weak.yaml": PASSING})
    repository.git("config", "submodule.components/library.ignore", "all")
    for text, is_dirty in ((PASSING, False), (FAILING, True)):
        repository.write("components/library/weak.yaml", text)
        repository.run("report", "-o", "report.md")
        assert ("uncommitted changes" in repository.read("report.md")) == is_dirty


def test_the_workflow_fetches_both_and_misses_no_signed_part(repository):
    repository.run("init")
    steps = yaml.safe_load(repository.read(".github/workflows/designcheck.yml"))["jobs"]["review"]["steps"]
    assert steps[0]["with"] == {"fetch-depth": 0, "lfs": True, "submodules": "recursive"}
    assert steps[-1]["run"].startswith("designcheck verify --complete ")
