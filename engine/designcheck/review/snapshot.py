"""A project as a revision holds it, copied to a temporary folder so that the ordinary readers can load it."""

import json
import os
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from designcheck.loading.folders import SIGNOFFS, Folders, as_text
from designcheck.loading.git_command import SUBMODULE_MODE
from designcheck.loading.project import Selection
from designcheck.loading.unfetched import GITMODULES, LFS_POINTER
from designcheck.model.project import PROJECT_FILE
from designcheck.problems import InputError, Problem, refusal
from designcheck.review import git
from designcheck.review.records import SUFFIX
from designcheck.review.renames import former_folder
from designcheck.review.revision_files import LINK_MODE, Entry, entries_of, replace_lfs_pointer, small_file, write_files

T = TypeVar("T")


@dataclass
class Snapshot:
    """`selection` is the one that was asked for, moved into the copy. Its paths need not exist there."""

    revision: str
    sha: str
    selection: Selection
    folders: Folders
    warnings: list[str]
    files: dict[Path, Entry]  # by their place in the copy

    def read(self, reader: Callable[[], T], consequence: str) -> T:
        """What the reader makes of the copy.

        A file is fetched from Git LFS only once the reader has asked for it, as most files there are large CAD models.
        """
        while True:
            try:
                return reader()
            except InputError as error:
                try:
                    self._fetch_pointers_named_in(error)
                except InputError as lasting:
                    raise self._blamed(lasting, consequence) from None

    def _fetch_pointers_named_in(self, error: InputError) -> None:
        """Raises the error again if it names none."""
        names = [problem.file for problem in error.problems if problem.file and problem.message == LFS_POINTER]
        pointers = {Path(os.path.realpath(self.folders.root / name)) for name in names} & self.files.keys()
        if not pointers:
            raise error
        for path in sorted(pointers):
            replace_lfs_pointer(self.files[path], path)

    def _blamed(self, error: InputError, consequence: str) -> InputError:
        """The same errors, named so that nobody looks for them in the working tree."""
        renamed = [
            replace(problem, file=f"{self.revision}:{problem.file}") if problem.file else problem
            for problem in error.problems
        ]
        heading = Problem(f'the project does not load at "{self.revision}", so {consequence}')
        return InputError([heading, *map(Problem, self.warnings), *renamed])


@dataclass(frozen=True)
class _Location:
    """The project's root and the PATHs in a revision, from the top of the repository."""

    root: Path
    paths: list[Path]
    renamed_from: Path | None

    def home(self, entries: dict[Path, Entry]) -> Path:
        """The nearest folder with a project file, at or above the first path. Failing that, the root."""
        start = self.paths[0] if self.paths else self.root
        return next((folder for folder in (start, *start.parents) if folder / PROJECT_FILE in entries), self.root)

    def paths_to_load(self, entries: dict[Path, Entry]) -> list[Path]:
        """With no PATH, a project file says what to load. Where the revision has none, it is the whole root."""
        if self.paths or self.root / PROJECT_FILE in entries:
            return self.paths
        return [self.root]


def folders_of(selection: Selection) -> Folders:
    """The project's root, and the selected paths made absolute."""
    return Folders(selection.paths, selection.here or Path.cwd(), selection.allow_outside)


@contextmanager
def snapshot(selection: Selection, revision: str) -> Iterator[Snapshot]:
    """The copy lasts as long as the `with` block."""
    working = folders_of(selection)
    top = git.top_of(working.root).resolve()
    sha = git.resolve(top, revision)
    entries = {entry.path: entry for entry in entries_of(top, sha)}
    location = _locate(working, top, entries)
    home = location.home(entries)
    needed = list(entries.values()) if selection.allow_outside else _needed({home, *location.paths}, entries)
    with tempfile.TemporaryDirectory(prefix="designcheck-") as temporary:
        # As deep as the checkout, so that a name that climbs out of it with ".." finds nothing.
        copy = Path(temporary).resolve() / top.relative_to(top.anchor)
        warnings = _write(needed, copy, home)
        if location.renamed_from:
            warnings.append(f'the project was in the folder "{as_text(location.renamed_from.as_posix())}"')
        if not os.path.lexists(copy / location.root):
            (copy / location.root).mkdir(parents=True)
        paths = [copy / path for path in location.paths_to_load(entries)]
        moved = replace(selection, paths=paths, here=copy / location.root)
        folders = folders_of(moved)
        if home / PROJECT_FILE in entries and not os.path.isfile(copy / home / PROJECT_FILE):
            raise refusal(None, f'at "{revision}", {PROJECT_FILE} is a link to no file of the repository')
        if not folders.root.is_relative_to(copy):
            raise refusal(None, f"the temporary folder is inside a project; set TMPDIR to one with no {PROJECT_FILE}")
        yield Snapshot(
            revision=revision,
            sha=sha,
            selection=moved,
            folders=folders,
            warnings=[f'at "{revision}", {warning}' for warning in warnings],
            files={copy / entry.path: entry for entry in needed},
        )


def _locate(working: Folders, top: Path, entries: dict[Path, Entry]) -> _Location:
    root = _within(top, working.root.resolve(), working)
    paths = [_within(top, path, working) for path in working.paths]
    folder = root
    if paths and not working.project_file:
        folder = paths[0] if os.path.isdir(top / paths[0]) else paths[0].parent
    former = former_folder(folder, top, entries)

    def as_it_was(path: Path) -> Path:
        return former / path.relative_to(folder) if path.is_relative_to(folder) else path

    return _Location(
        root=as_it_was(root),
        paths=[as_it_was(path) for path in paths],
        renamed_from=None if former == folder else former,
    )


def _within(top: Path, path: Path, working: Folders) -> Path:
    """A path from the top of the checkout. Links inside the project stay unresolved, as a revision has its own."""
    inside = path.is_relative_to(working.root)
    real = working.root.resolve() / path.relative_to(working.root) if inside else path.resolve()
    if not real.is_relative_to(top):
        raise refusal(None, f'"{working.name_of(path)}" is outside the git repository of the project')
    return real.relative_to(top)


def _needed(wanted: set[Path], entries: dict[Path, Entry]) -> list[Entry]:
    """What is in the wanted folders or on the way to them. If any of that is a link, it could lead to anything."""
    on_the_way = wanted.union(*(path.parents for path in wanted))
    needed = [entry for path, entry in entries.items() if path in on_the_way or not wanted.isdisjoint(path.parents)]
    return list(entries.values()) if any(entry.mode == LINK_MODE for entry in needed) else needed


def _write(entries: list[Entry], copy: Path, home: Path) -> list[str]:
    """Links are made last, so that no file is written through one. Returns what had to be left out of `home`."""
    entries = [entry for entry in entries if not _is_record(entry.path) and entry.path != Path(GITMODULES)]
    submodules = [entry for entry in entries if entry.mode == SUBMODULE_MODE]
    links = [entry for entry in entries if entry.mode == LINK_MODE]
    write_files([entry for entry in entries if entry.mode not in (SUBMODULE_MODE, LINK_MODE)], copy)
    _leave_unfetched(submodules, copy)
    leading_out = _write_links(links, copy)
    left_out = {
        entry: f'the submodule "{entry.name}" was not read, because no checkout of it here has {entry.object_id[:10]}'
        for entry in submodules
    }
    for link in leading_out:
        left_out[link] = f'the link "{link.name}" leads out of the repository, and was not followed'
    return [warning for entry, warning in left_out.items() if entry.path.is_relative_to(home)]


def _is_record(path: Path) -> bool:
    return path.suffix == SUFFIX and path.parent.parent.name == SIGNOFFS


def _leave_unfetched(submodules: list[Entry], copy: Path) -> None:
    """As a clone leaves them, so that the readers refuse any that the input reaches into."""
    for entry in submodules:
        (copy / entry.path).mkdir(parents=True, exist_ok=True)
        with (copy / GITMODULES).open("a", encoding="utf-8", errors="surrogateescape") as file:
            file.write(f"path = {json.dumps(entry.path.as_posix(), ensure_ascii=False)}\n")


def _write_links(links: list[Entry], copy: Path) -> list[Entry]:
    """Returns those that lead out of the copy, which are not kept."""
    for link in links:
        (copy / link.path).parent.mkdir(parents=True, exist_ok=True)
    for link in links:
        (copy / link.path).symlink_to(os.fsdecode(small_file(link)))
    leading_out = [link for link in links if not Path(os.path.realpath(copy / link.path)).is_relative_to(copy)]
    for link in leading_out:
        (copy / link.path).unlink()
    return leading_out
