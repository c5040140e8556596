"""What git leaves in place of contents that it has not fetched: an LFS pointer, an empty folder, or nothing.

Each looks harmless, and would be passed over together with every failing part behind it.
"""

import os
import re
from pathlib import Path

from designcheck.loading.git_command import ask_for_list, submodules_in
from designcheck.problems import InputError, Place, Source, refusal

LFS_POINTER = "this is a Git LFS pointer, not the file itself; run `git lfs pull`, and in CI check out with `lfs: true`"
GITMODULES = ".gitmodules"

# As in git-lfs's docs/spec.md. The other two addresses are those of its early versions.
_POINTER_START = re.compile(
    rb"version (https://git-lfs\.github\.com/spec/|https://hawser\.github\.com/spec/|http://git-media\.io/v/)"
)
_MOST_POINTER_BYTES = 1024
_SUBMODULE_PATH = re.compile(r'(?im)^[ \t]*path[ \t]*=((?:"(?:\\.|[^"\\\n])*"|\\.|[^"\\#;\n])*)')


def is_lfs_pointer(path: Path) -> bool:
    try:
        if not os.path.isfile(path) or os.path.getsize(path) > _MOST_POINTER_BYTES:
            return False
        return _POINTER_START.match(path.read_bytes()) is not None
    except OSError:  # its reader says what is wrong
        return False


def refuse_lfs_pointer(path: Path, name: str) -> None:
    if is_lfs_pointer(path):
        raise refusal(Place(Source(name), 1), LFS_POINTER)


def submodule_message(name: str) -> str:
    """The error for a submodule that has not been fetched."""
    advice = "run `git submodule update --init --recursive`, and in CI check out with `submodules: recursive`"
    return f'the submodule "{name}" was not read, because git has not fetched it; {advice}'


def unfetched_submodule_at(path: Path) -> Path | None:
    """The unfetched submodule that the path is, or that it would be inside."""
    real = Path(os.path.realpath(path))
    nearest = next((folder for folder in (real, *real.parents) if os.path.exists(folder)), real)
    if _is_empty_folder(nearest) and (_is_in_gitmodules(nearest) or _is_in_index(nearest)):
        return nearest
    return None


def left_out_by_sparse_checkout(folder: Path) -> list[Path]:
    """The files under a folder that git holds, but was told not to check out."""
    if not _may_be_sparse(folder):
        return []
    try:
        entries = ask_for_list(folder, "ls-files", "-t", "-z", failure="cannot list the files")
    except InputError:  # there is no git, or no repository
        return []
    skipped = [folder / entry[2:] for entry in entries if entry[0] == "S"]  # an entry is a tag, a space and a path
    return [path for path in skipped if not os.path.lexists(path)]


def _may_be_sparse(folder: Path) -> bool:
    """This spares an ordinary checkout a run of git. In a worktree or a submodule `.git` is a file, so git must say."""
    for top in (folder, *folder.parents):
        if os.path.lexists(top / ".git"):
            return os.path.isfile(top / ".git") or os.path.isfile(top / ".git/info/sparse-checkout")
    return False


def _is_empty_folder(path: Path) -> bool:
    """Hidden files do not count: a fetch that broke off leaves `.git`, and a file manager leaves its own."""
    try:
        with os.scandir(path) as entries:
            return all(entry.name.startswith(".") for entry in entries)
    except OSError:
        return False


def _is_in_gitmodules(folder: Path) -> bool:
    """This needs no git, and holds also in an archive that was downloaded from a repository's web page."""
    for top in folder.parents:
        if os.path.isfile(top / GITMODULES) and os.access(top / GITMODULES, os.R_OK):
            text = (top / GITMODULES).read_bytes().decode(errors="surrogateescape")
            if any(top / _unquoted(value) == folder for value in _SUBMODULE_PATH.findall(text)):
                return True
    return False


def _unquoted(value: str) -> str:
    return re.sub(r'\\(.)|"', r"\1", value.strip())


def _is_in_index(folder: Path) -> bool:
    """`git add` makes a submodule of any repository that it finds inside another, and tells .gitmodules nothing."""
    try:
        return folder in submodules_in(folder.parent, under=folder.name)
    except InputError:  # there is no git, or no repository
        return False
