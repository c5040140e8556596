"""The files of a commit, with those of its submodules, and how to get their contents out of git and Git LFS."""

import os
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import IO, NamedTuple

from designcheck.loading import git_command
from designcheck.loading.folders import as_text
from designcheck.loading.git_command import SUBMODULE_MODE, ask, ask_for_list, submodules_in
from designcheck.loading.unfetched import is_lfs_pointer
from designcheck.problems import InputError, refusal

LINK_MODE = "120000"
_CHUNK = 2**20
# These settings choose what a checkout downloads. A file that is asked for by name is needed whatever they say.
_EVERY_LFS_FILE = ("-c", "lfs.fetchinclude=", "-c", "lfs.fetchexclude=", "-c", "lfs.skipdownloaderrors=false")


class Entry(NamedTuple):
    """`path` is from the top of the repository. `checkout` is where git has the contents: there, or in a submodule."""

    path: Path
    mode: str
    object_id: str
    checkout: Path

    @property
    def name(self) -> str:
        return as_text(self.path.as_posix())


def entries_of(checkout: Path, commit: str, under: Path = Path()) -> Iterator[Entry]:
    """A submodule is replaced by its files. It stays an entry only where no checkout here has its commit."""
    listing = ask_for_list(checkout, "ls-tree", "-r", "-z", "--full-tree", commit, failure="cannot list the revision")
    for line in listing:
        about, _, name = line.partition("\t")
        mode, _, object_id = about.split()
        if ".." in Path(name).parts or Path(name).anchor:
            raise refusal(None, f'the revision holds the file name "{name}", which git would not check out')
        if mode == SUBMODULE_MODE and (submodule := _checkout_with(object_id, checkout, name)):
            yield from entries_of(submodule, object_id, under / name)
        else:
            yield Entry(path=under / name, mode=mode, object_id=object_id, checkout=checkout)


def _checkout_with(commit: str, parent: Path, name: str) -> Path | None:
    if _has_commit(parent / name, commit):
        return parent / name
    return next((moved for moved in submodules_in(parent) if _has_commit(moved, commit)), None)


def _has_commit(checkout: Path, commit: str) -> bool:
    if not os.path.lexists(checkout / ".git"):
        return False
    try:
        ask(checkout, "cat-file", "-e", f"{commit}^{{commit}}", failure="no such commit")
    except InputError:
        return False
    return True


def small_file(entry: Entry) -> bytes:
    """Its contents, read into memory at once."""
    return ask(entry.checkout, "cat-file", "blob", entry.object_id, failure=f'cannot read "{entry.name}"')


def write_files(entries: list[Entry], folder: Path) -> None:
    """Each under `folder`, as git stores it. For a file in Git LFS, that is its pointer."""
    for checkout in dict.fromkeys(entry.checkout for entry in entries):
        with git_command.start(checkout, "cat-file", "--batch") as process:
            for entry in (entry for entry in entries if entry.checkout == checkout):
                (folder / entry.path).parent.mkdir(parents=True, exist_ok=True)
                with (folder / entry.path).open("xb") as file:
                    _copy_object(process, entry, file)


def _copy_object(process: subprocess.Popen[bytes], entry: Entry, file: IO[bytes]) -> None:
    assert process.stdin and process.stdout
    process.stdin.write(f"{entry.object_id}\n".encode())
    process.stdin.flush()
    heading = process.stdout.readline().split()
    if len(heading) != 3:
        raise refusal(None, f'git does not have the contents of "{entry.name}"; fetch the whole revision')
    bytes_left = int(heading[2])
    while bytes_left and (chunk := process.stdout.read(min(bytes_left, _CHUNK))):
        bytes_left -= file.write(chunk)
    if bytes_left:
        raise refusal(None, f'git stopped while reading "{entry.name}"')
    process.stdout.read(1)


def replace_lfs_pointer(entry: Entry, path: Path) -> None:
    """By the file that it stands for, which Git LFS downloads unless it has it already."""
    pointer = path.read_bytes()
    with path.open("wb") as file:
        process = git_command.start(
            entry.checkout, *_EVERY_LFS_FILE, "lfs", "smudge", "--", entry.path.name, output=file
        )
        process.communicate(pointer)
    if process.returncode or is_lfs_pointer(path):
        advice = "install git-lfs, and run `git lfs fetch` for that revision"
        raise refusal(None, f'"{entry.name}" is in Git LFS, which could not supply its contents; {advice}')
