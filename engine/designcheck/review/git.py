"""What git knows of a project. Nothing here writes to the repository, its index or its checkout."""

import os
import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from designcheck.loading.git_command import ask, ask_for_list
from designcheck.problems import InputError, refusal


@dataclass(frozen=True)
class Commit:
    sha: str
    dirty: bool


def top_of(folder: Path) -> Path:
    """The top of the checkout that holds the folder, which need not exist any longer."""
    existing = next(path for path in (folder, *folder.parents) if os.path.isdir(path))
    failure = "the project is not in a git repository, so it has no revisions"
    answer = ask(existing, "rev-parse", "--show-toplevel", failure=failure)
    return Path(os.fsdecode(answer.removesuffix(b"\n")))


def resolve(top: Path, revision: str) -> str:
    """The full name of the commit."""
    unknown = f'there is no revision "{revision}"'
    if revision.startswith(("-", "^")) or not revision.isprintable():
        raise refusal(None, f"{unknown}; name a branch, a tag or a commit")
    failure = f"{unknown}; name a branch, a tag or a commit, and in a shallow clone fetch it first"
    named = ask(top, "rev-parse", "--verify", "--quiet", revision, failure=failure)
    # Git prefers a tag to a branch of the same name, and anyone who may push a tag could then stand in for the branch.
    if _names_several(top, re.split(r"[~^]|@\{", revision)[0]):
        raise refusal(None, f'"{revision}" is ambiguous; give its full name, such as refs/remotes/origin/main')
    commit = f"{named.decode().strip()}^{{commit}}"
    return ask(top, "rev-parse", "--verify", "--quiet", commit, failure=failure).decode().strip()


def _names_several(top: Path, revision: str) -> bool:
    names = [f"refs/{kind}{revision}" for kind in ("", "tags/", "heads/", "remotes/")]
    listed = ask(top, "for-each-ref", "--format=%(refname)", *names, failure="cannot list the branches")
    return len(set(names) & set(listed.decode(errors="replace").splitlines())) > 1


def commit_of(root: Path, ignore: Collection[Path] = (), inputs: Collection[Path] = ()) -> Commit | None:
    """The commit that is checked out.

    It is dirty if a file under `root` differs from it or is untracked, or if it does not hold an input as it was read.
    """
    try:
        top = top_of(root).resolve()
        sha = ask(root, "rev-parse", "--verify", "--quiet", "HEAD", failure="no commit").decode().strip()
        needed = {Path(os.path.realpath(path)) for path in inputs} | _links_on_the_way(inputs, top)
        changed = _changed(top, root.resolve(), needed)
        watched = _watched(top) if needed else set()
    except InputError:
        return None
    ignored = {os.path.realpath(path) for path in ignore}
    has_changes = any(os.path.realpath(path) not in ignored for path in changed)
    return Commit(sha, dirty=has_changes or not needed <= watched)


def _with_their_folders(paths: Collection[Path]) -> set[Path]:
    parents = {path.parent for path in paths}
    further_up = {folder for parent in parents for folder in parent.parents}
    return set(paths) | parents | further_up


def _links_on_the_way(inputs: Collection[Path], top: Path) -> set[Path]:
    links = {path.parent.resolve() / path.name for path in _with_their_folders(inputs) if os.path.islink(path)}
    return {link for link in links if link.is_relative_to(top)}


def _changed(top: Path, root: Path, needed: set[Path]) -> list[Path]:
    """The files and submodules that differ from the commit, and are under `root` or hold something that is needed."""
    searched = root if all(path.is_relative_to(root) for path in needed) else top
    options = "--porcelain", "-z", "--no-renames", "-uall", "--ignore-submodules=none"
    entries = ask_for_list(searched, "status", *options, "--", ".", failure="no status")
    changed = [top / entry[3:] for entry in entries]  # each begins with two letters of status and a space
    holding_needed = _with_their_folders(needed)
    return [path for path in changed if path.is_relative_to(root) or path in holding_needed]


def _watched(top: Path) -> set[Path]:
    """The files in which `git status` would see a change: neither ignored, nor marked as assumed to be unchanged."""
    entries = ask_for_list(top, "ls-files", "-z", "-v", "--recurse-submodules", failure="no index")
    return {top / entry[2:] for entry in entries if entry.startswith("H ")}
