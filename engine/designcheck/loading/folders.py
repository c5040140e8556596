"""Where a project is, which files belong to it, and what outputs call them."""

import fnmatch
import os
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from designcheck import builtin
from designcheck.loading.unfetched import (
    left_out_by_sparse_checkout,
    refuse_lfs_pointer,
    submodule_message,
    unfetched_submodule_at,
)
from designcheck.model.project import PROJECT_FILE
from designcheck.problems import Place, Problems, Source, refusal

YAML_SUFFIXES = (".yaml", ".yml")
TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx")
OTHER_WORKBOOKS = (".xls", ".xlsm", ".xlsb", ".ods")
_INPUT_SUFFIXES = YAML_SUFFIXES + TABLE_SUFFIXES + OTHER_WORKBOOKS
SIGNOFFS = "signoffs"
_NOT_INPUT = frozenset({SIGNOFFS, "node_modules", "__pycache__"})


def as_text(file_name: str) -> str:
    r"""A file name need not be UTF-8, but every output must be. A byte that is not is spelled out, as in caf\xe9."""
    encoded = file_name.encode(errors="surrogateescape" if os.name == "posix" else "backslashreplace")
    return encoded.decode(errors="backslashreplace")


def _may_be_input(name: str) -> bool:
    return not name.startswith((".", "~$")) and name not in _NOT_INPUT


def _nearest_project_folder(start: Path) -> Path | None:
    return next((folder for folder in (start, *start.parents) if os.path.isfile(folder / PROJECT_FILE)), None)


class Folders:
    """The root of a project, found from the paths that a run names. Those are relative to `here`."""

    def __init__(self, paths: Sequence[Path], here: Path, allow_outside: bool) -> None:
        self.paths = [Path(os.path.abspath(here / path)) for path in paths]
        folders = [path if os.path.isdir(path) else path.parent for path in self.paths] or [here]
        start = folders[0]
        project_folder = _nearest_project_folder(start)
        self.project_file = project_folder / PROJECT_FILE if project_folder else None
        self.root = project_folder or (here if start.is_relative_to(here) else start)
        self._prefix = os.path.join(self.root, "")
        self._allowed_folders = (
            None if allow_outside else [os.path.realpath(folder) for folder in {self.root, *folders}]
        )

    def name_of(self, path: Path) -> str:
        """What outputs call a file: its path from the root, the same on every system."""
        text = str(path)
        if not text.startswith(self._prefix):
            same_drive = path.drive == self.root.drive
            text = os.path.relpath(path, self.root) if same_drive else path.name
        return as_text(text.removeprefix(self._prefix).replace(os.sep, "/"))

    def named_in(self, source: Source, written: str, place: Place) -> Path:
        """A file name is relative to the file that holds it."""
        if "\0" in written:
            raise refusal(place, "a file name cannot hold a null character")
        folder = source.path.parent if source.path else self.root
        path = Path(os.path.abspath(folder / written.replace("\\", "/")))
        self.require_inside(path, written, place)
        self.require_fetched(path, place)
        return path

    def require_fetched(self, path: Path, place: Place | None = None) -> None:
        """Raises InputError for a Git LFS pointer, or for a path into a submodule that git has not fetched."""
        if os.path.isfile(path):
            refuse_lfs_pointer(path, self.name_of(path))
        elif message := self.missing_submodule(path):
            raise refusal(place, message)

    def missing_submodule(self, path: Path) -> str | None:
        """What to tell the user, if the path is an unfetched submodule or leads into one."""
        submodule = unfetched_submodule_at(path)
        if submodule is None:
            return None
        real_root = Path(os.path.realpath(self.root))
        if submodule.is_relative_to(real_root):
            submodule = self.root / submodule.relative_to(real_root)
        return submodule_message(self.name_of(submodule))

    def report_sparse_inputs(self, patterns: Collection[str], problems: Problems) -> None:
        """`patterns` match the files and folders that the run loads, by their whole paths."""
        patterns = [pattern.replace(f"**{os.sep}", "*") for pattern in patterns]
        for path in left_out_by_sparse_checkout(self.root):
            if self._would_be_loaded(path, patterns):
                advice = "add it with `git sparse-checkout add`, or run `git sparse-checkout disable`"
                problems.error(None, f'the sparse checkout leaves out "{self.name_of(path)}"; {advice}')

    def _would_be_loaded(self, path: Path, patterns: Collection[str]) -> bool:
        if path.suffix.lower() not in _INPUT_SUFFIXES:
            return False
        if not all(map(_may_be_input, path.relative_to(self.root).parts)):
            return False
        path_and_parents = [str(step) for step in (path, *path.parents)]
        return any(fnmatch.filter(path_and_parents, pattern) for pattern in patterns)

    def require_inside(self, path: Path, written: str, place: Place | None) -> None:
        """Raises InputError where the path, with its links followed, leads out of the project."""
        real = Path(os.path.realpath(path))
        if self._allowed_folders is not None and not any(map(real.is_relative_to, self._allowed_folders)):
            raise refusal(place, f'"{written}" is outside the project; move it in, or pass --allow-outside')

    def walk(self, top: Path, problems: Problems, seen: set[str] | None = None) -> Iterator[Path]:
        """The files under a folder that could be input, in a fixed order."""
        seen = set() if seen is None else seen
        if (real := os.path.realpath(top)) in seen or Path(real) in (builtin.RULES, builtin.MATERIALS, builtin.REPORTS):
            return
        seen.add(real)
        try:
            entries = sorted(os.scandir(top), key=lambda entry: entry.name)
        except OSError as error:
            raise refusal(None, f'cannot read "{self.name_of(top)}": {error.strerror}') from None
        if all(entry.name.startswith(".") for entry in entries) and (message := self.missing_submodule(top)):
            problems.error(None, message)
        for entry in entries:
            if _may_be_input(entry.name):
                yield from self._walk_entry(top / entry.name, entry, problems=problems, seen=seen)

    def _walk_entry(self, path: Path, entry: os.DirEntry[str], problems: Problems, seen: set[str]) -> Iterator[Path]:
        is_folder = os.path.isdir(path) if entry.is_symlink() else entry.is_dir()
        if not is_folder and not entry.name.lower().endswith(_INPUT_SUFFIXES):
            if entry.is_symlink() and (message := self.missing_submodule(path)):
                problems.error(None, message)
            return
        if entry.is_symlink():
            self.require_inside(path, self.name_of(path), place=None)
        if not is_folder:
            yield path
        elif os.path.isfile(path / PROJECT_FILE):
            problems.warn(None, f'"{self.name_of(path)}" is a project of its own, and was not checked')
        elif not os.path.isfile(path / "pyvenv.cfg"):  # a Python environment holds other programs' files
            yield from self.walk(path, problems, seen)
