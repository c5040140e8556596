import os
import shutil

import pytest

from designcheck.review.git import Commit, commit_of

LINK = "components/link.yaml"


def changes(result):
    return {component["id"]: component["change"] for component in result[1]["components"]}


def test_diff_touches_neither_the_checkout_nor_the_index(repository):
    def contents():
        return {
            path: (path.read_bytes(), path.stat().st_mtime_ns) for path in repository.root.rglob("*") if path.is_file()
        }

    repository.edit(LINK, "10 mm", "9 mm")
    before = contents()
    assert changes(repository.diff()) == {"LINK": "changed"}
    assert contents() == before


def test_two_revisions_are_compared_whatever_the_working_tree_holds(repository):
    repository.edit(LINK, "10 mm", "1 mm")
    repository.commit()
    repository.write(LINK, "{{{")
    assert repository.data("diff", "--base", "main~1", "--head", "main")[0] == 1
    assert repository.data("diff", "--base", "main", "--head", "main~1")[0] == 0


@pytest.mark.parametrize(
    "revision", ["nowhere", "--output=written", "-h", "main:components", "main..main", "^main", ""]
)
@pytest.mark.parametrize("option", ["diff --base", "verify --signers-from"])
def test_what_is_not_a_commit_is_refused(repository, option, revision):
    assert "there is no revision" in repository.refusal(*f"{option}={revision}".split())
    assert repository.git("status", "--porcelain") == ""


def test_a_tag_cannot_stand_in_for_a_branch(repository):
    repository.git("tag", "main")
    assert "ambiguous" in repository.refusal("verify", "--signers-from", "main")
    assert repository.run("diff", "--base", "refs/heads/main").code == 0


def test_a_folder_outside_git_is_refused(repository, monkeypatch):
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(repository.root.parent))
    shutil.rmtree(repository.root / ".git")
    assert "not in a git repository" in repository.refusal("diff", "--base", "main")
    assert commit_of(repository.root) is None


def test_without_git_there_is_a_message(repository, monkeypatch):
    monkeypatch.setenv("PATH", str(repository.root))
    assert "cannot run git" in repository.refusal("diff", "--base", "main")
    assert commit_of(repository.root) is None


def test_a_base_that_does_not_load_is_an_error_that_names_it(repository):
    repository.edit(LINK, "10 mm", "10 kN")
    repository.commit()
    repository.edit(LINK, "10 kN", "10 mm")
    said = repository.refusal("diff", "--base", "main")
    assert 'does not load at "main"' in said and f"main:{LINK}:4:" in said


def test_a_project_in_a_subfolder_is_added_and_then_compared(repository, monkeypatch):
    repository.git("checkout", "-q", "--orphan", "fresh")
    (repository.root / "a b").mkdir()
    repository.git("mv", "designcheck.yaml", "components", "a b")
    repository.git("branch", "-f", "main", repository.git("commit-tree", "-m", "Empty", repository.git("mktree")))
    assert changes(repository.diff("a b")) == {"LINK": "added"}
    repository.commit()
    repository.edit(f"a b/{LINK}", "10 mm", "1 mm")
    monkeypatch.setenv("GIT_DIR", ".git")  # as in a hook
    assert repository.cli("diff", "--base", "fresh", cwd=repository.root / "a b/components").code == 1


def test_a_project_without_a_project_file_is_compared(repository):
    repository.git("rm", "-q", "designcheck.yaml")
    repository.commit()
    repository.edit(LINK, "10 mm", "9 mm")
    assert changes(repository.diff()) == changes(repository.diff("components")) == {"LINK": "changed"}


def test_a_path_may_be_missing_from_one_side_but_not_from_both(repository):
    repository.copy_link("NEW")
    (repository.root / LINK).unlink()
    assert changes(repository.diff("components/other.yaml")) == {"NEW": "added"}
    assert changes(repository.diff(LINK)) == {"LINK": "removed"}
    assert "on either side" in repository.refusal("diff", "--base", "main", "nowhere.yaml")
    assert 'no component "LNK"' in repository.refusal("diff", "--base", "main", "--component", "LNK")


def test_a_component_that_leaves_or_enters_the_selection_is_compared_with_itself(repository):
    repository.git("mv", LINK, "components/moved.yaml")
    repository.edit("components/moved.yaml", "tags: [hook]", "required: 1.1")
    for selection in ([LINK], ["components/moved.yaml"], ["--tag", "hook"]):
        assert changes(repository.diff(*selection)) == {"LINK": "changed"}


def test_a_link_in_the_base_leads_to_the_base_s_own_file(repository):
    repository.git("mv", LINK, "link.txt")
    (repository.root / LINK).symlink_to("../link.txt")
    repository.commit()
    repository.edit("link.txt", "10 mm", "1 mm")
    assert repository.diff()[0] == 1


def test_a_link_out_of_the_base_is_not_followed(repository, write):
    outside = write("outside.yaml", "id: OUTSIDE\n")
    (repository.root / "components/out.yaml").symlink_to(outside)
    repository.commit()
    (repository.root / "components/out.yaml").unlink()
    done = repository.run("diff", "--base", "main")
    assert "was not followed" in done.err and "OUTSIDE" not in done.out + done.err


def test_a_submodule_is_reported_as_not_read(repository):
    repository.git("update-index", "--add", "--cacheinfo", f"160000,{'1' * 40},components/library")
    repository.git("commit", "-q", "-m", "Add a submodule")
    assert 'the submodule "components/library" was not read' in repository.run("diff", "--base", "main").err


def test_a_commit_is_dirty_only_for_files_under_the_root_that_are_not_ignored(repository):
    sha, root = repository.git("rev-parse", "HEAD"), repository.root / "components"
    repository.write("notes.txt", "")
    assert commit_of(root) == Commit(sha, dirty=False)
    repository.write("components/out/report.html", "")
    assert commit_of(root) == Commit(sha, dirty=True)
    assert commit_of(root, [root / "out/report.html"]) == Commit(sha, dirty=False)


def test_a_repository_with_no_commit_has_none(repository):
    repository.git("checkout", "-q", "--orphan", "fresh")
    assert commit_of(repository.root) is None


def test_a_file_name_that_is_not_utf_8_is_compared_signed_and_verified(repository):
    name = os.fsdecode(b"components/pe\xe7a.yaml")
    (repository.root / LINK).rename(repository.root / name)
    repository.commit()
    repository.edit(name, "10 mm", "9 mm")
    repository.sign_all()
    assert repository.diff()[1]["components"][0]["before"]["file"] == r"components/pe\xe7a.yaml"
    assert repository.data("verify", "--signers-from", "main")[1]["status"] == "pass"
