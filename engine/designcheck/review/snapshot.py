"""A project as a revision holds it, copied to a temporary folder so that the ordinary readers can load it."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from designcheck.model.project import PROJECT_FILE
from designcheck.problems import InputError, Problem, refusal
from designcheck.readers.folders import SIGNOFFS, Folders
from designcheck.readers.project import Selection
from designcheck.review import git

_LINK, _SUBMODULE = "120000", "160000"
_CHUNK = 2**20


class _Entry(NamedTuple):
    mode: str
    blob: str
    name: str


@dataclass
class Snapshot:
    """`selection` is the one that was asked for, moved into the copy. Its paths need not exist there."""

    revision: str
    sha: str
    selection: Selection
    folders: Folders
    warnings: list[str] = field(default_factory=list)

    def blamed(self, error: InputError, consequence: str) -> InputError:
        """The same errors, named so that nobody looks for them in the working tree."""
        own = [replace(one, file=f"{self.revision}:{one.file}") if one.file else one for one in error.problems]
        heading = Problem(f'the project does not load at "{self.revision}", so {consequence}')
        return InputError([heading, *map(Problem, self.warnings), *own])


def folders_of(selection: Selection) -> Folders:
    return Folders(selection.paths, selection.here or Path.cwd(), selection.allow_outside)


@contextmanager
def snapshot(selection: Selection, revision: str) -> Iterator[Snapshot]:
    working = folders_of(selection)
    top = git.top_of(working.root).resolve()
    sha = git.resolve(top, revision)
    with tempfile.TemporaryDirectory(prefix="designcheck-") as temporary:
        # As deep as the checkout, so that a name that climbs out of it with ".." finds nothing.
        copy = Path(temporary).resolve() / top.relative_to(top.anchor)
        root = copy / _within(top, working.root.resolve(), working)
        paths = [copy / _within(top, path, working) for path in working.paths]
        entries = _entries(top, sha, copy)
        start = paths[0] if paths else root
        home = next((folder for folder in (start, *start.parents) if folder / PROJECT_FILE in entries), root)
        wanted = {home, *paths}
        needed = {path: one for path, one in entries.items() if path in wanted or not wanted.isdisjoint(path.parents)}
        links = {path for path, one in entries.items() if one.mode == _LINK}
        leads_elsewhere = links & {*needed, *(folder for path in wanted for folder in path.parents)}
        warnings = _write(top, copy, home, entries if selection.allow_outside or leads_elsewhere else needed)
        if not os.path.lexists(root):
            root.mkdir(parents=True)
        moved = replace(selection, paths=paths or ([] if root / PROJECT_FILE in entries else [root]), here=root)
        folders = folders_of(moved)
        if home / PROJECT_FILE in entries and not os.path.isfile(home / PROJECT_FILE):
            raise refusal(None, f'at "{revision}", {PROJECT_FILE} is a link to no file of the repository')
        if not folders.root.is_relative_to(copy):
            raise refusal(None, f"the temporary folder is inside a project; set TMPDIR to one with no {PROJECT_FILE}")
        yield Snapshot(revision, sha, moved, folders, [f'at "{revision}", {warning}' for warning in warnings])


def _within(top: Path, path: Path, working: Folders) -> Path:
    """A path from the top of the checkout. Links inside the project stay unresolved, as a revision has its own."""
    inside = path.is_relative_to(working.root)
    real = working.root.resolve() / path.relative_to(working.root) if inside else path.resolve()
    if not real.is_relative_to(top):
        raise refusal(None, f'"{working.name_of(path)}" is outside the git repository of the project')
    return real.relative_to(top)


def _entries(top: Path, sha: str, copy: Path) -> dict[Path, _Entry]:
    found = {}
    for line in git.ask(top, "ls-tree", "-r", "-z", "--full-tree", sha, failure="cannot list the revision").split(
        b"\0"
    ):
        if line:
            about, _, name = os.fsdecode(line).partition("\t")
            mode, _, blob = about.split()
            if ".." in Path(name).parts or Path(name).anchor:
                raise refusal(None, f'the revision holds the file name "{name}", which git would not check out')
            found[copy / name] = _Entry(mode, blob, name)
    return found


def _write(top: Path, copy: Path, home: Path, entries: dict[Path, _Entry]) -> list[str]:
    """Links are made last, so that no file is written through one. Returns what had to be left out."""
    warnings, links = [], {}
    with git.start(top, "cat-file", "--batch") as process:
        assert process.stdin and process.stdout
        for path, entry in entries.items():
            if entry.mode == _SUBMODULE:
                warnings += [f'the submodule "{entry.name}" was not read'] * path.is_relative_to(home)
                continue
            if path.suffix == ".signoff" and path.parent.parent.name == SIGNOFFS:
                continue
            process.stdin.write(f"{entry.blob}\n".encode())
            process.stdin.flush()
            heading = process.stdout.readline().split()
            if len(heading) != 3:
                raise refusal(None, f'git does not have the contents of "{entry.name}"; fetch the whole revision')
            left = int(heading[2])
            path.parent.mkdir(parents=True, exist_ok=True)
            if entry.mode == _LINK:
                links[path] = os.fsdecode(process.stdout.read(left))
            else:
                with path.open("xb") as file:
                    while left and (chunk := process.stdout.read(min(left, _CHUNK))):
                        left -= file.write(chunk)
                if left:
                    raise refusal(None, f'git stopped while reading "{entry.name}"')
            process.stdout.read(1)
    for path, target in links.items():
        path.symlink_to(target)
    for path in [path for path in links if not Path(os.path.realpath(path)).is_relative_to(copy)]:
        path.unlink()
        if path.is_relative_to(home):
            warnings.append(f'the link "{entries[path].name}" leads out of the repository, and was not followed')
    return warnings
