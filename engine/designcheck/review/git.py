"""What git knows of a project. Nothing here writes to the repository, its index or its checkout."""

import os
import re
import subprocess
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from designcheck.problems import InputError, refusal

# A hook inherits these, and with them git would take any folder that it is run in for the top of the checkout.
_SET_FOR_HOOKS = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX")


@dataclass(frozen=True)
class Commit:
    sha: str
    dirty: bool


def start(folder: Path, *arguments: str) -> subprocess.Popen[bytes]:
    environment = {name: value for name, value in os.environ.items() if name not in _SET_FOR_HOOKS}
    command = ["git", "--no-optional-locks", "--no-replace-objects", "--literal-pathspecs", "-C", str(folder)]
    pipe = subprocess.PIPE
    try:
        return subprocess.Popen([*command, *arguments], stdin=pipe, stdout=pipe, stderr=pipe, env=environment)
    except OSError:
        raise refusal(None, "cannot run git; install it, and put it on the PATH") from None


def ask(folder: Path, *arguments: str, failure: str) -> bytes:
    """What git prints. If it fails, the error is `failure`, with git's own words."""
    process = start(folder, *arguments)
    output, complaint = process.communicate()
    if process.returncode:
        said = complaint.decode(errors="replace").strip().partition("\n")[0].removeprefix("fatal: ")
        raise refusal(None, f"{failure} (git: {said})" if said else failure)
    return output


def top_of(folder: Path) -> Path:
    """The top of the checkout that holds the folder, which need not exist any longer."""
    existing = next(one for one in (folder, *folder.parents) if os.path.isdir(one))
    failure = "the project is not in a git repository, so it has no revisions"
    return Path(os.fsdecode(ask(existing, "rev-parse", "--show-toplevel", failure=failure).removesuffix(b"\n")))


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


def commit_of(root: Path, ignore: Collection[Path] = ()) -> Commit | None:
    """The commit that is checked out, and whether any file under `root` differs from it or is untracked."""
    try:
        top = top_of(root)
        sha = ask(root, "rev-parse", "--verify", "--quiet", "HEAD", failure="no commit").decode().strip()
        status = ask(root, "status", "--porcelain", "-z", "--no-renames", "-uall", "--", ".", failure="no status")
    except InputError:
        return None
    ignored = {os.path.realpath(path) for path in ignore}
    changed = (top / os.fsdecode(entry[3:]) for entry in status.split(b"\0") if entry)
    return Commit(sha, any(os.path.realpath(path) not in ignored for path in changed))
