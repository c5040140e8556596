"""Where a project is, which files belong to it, and what outputs call them."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from designcheck import builtin
from designcheck.model.project import PROJECT_FILE
from designcheck.problems import Place, Problems, Source, refusal

YAML_SUFFIXES = (".yaml", ".yml")
TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx")
OTHER_WORKBOOKS = (".xls", ".xlsm", ".xlsb", ".ods")
SIGNOFFS = "signoffs"
_NOT_INPUT = frozenset({SIGNOFFS, "node_modules", "__pycache__"})


class Folders:
    def __init__(self, paths: Sequence[Path], here: Path, allow_outside: bool) -> None:
        self.paths = [Path(os.path.abspath(here / path)) for path in paths]
        folders = [path if os.path.isdir(path) else path.parent for path in self.paths] or [here]
        start = folders[0]
        found = next((folder for folder in (start, *start.parents) if os.path.isfile(folder / PROJECT_FILE)), None)
        self.project_file = found / PROJECT_FILE if found else None
        self.root = found or (here if start.is_relative_to(here) else start)
        self._prefix = os.path.join(self.root, "")
        self._inside = None if allow_outside else [os.path.realpath(folder) for folder in {self.root, *folders}]

    def name_of(self, path: Path) -> str:
        text = str(path)
        if not text.startswith(self._prefix):
            same_drive = path.drive == self.root.drive
            text = os.path.relpath(path, self.root) if same_drive else path.name
        return text.removeprefix(self._prefix).replace(os.sep, "/")

    def named_in(self, source: Source, written: str, place: Place) -> Path:
        """A file name is relative to the file that holds it."""
        if "\0" in written:
            raise refusal(place, "a file name cannot hold a null character")
        path = Path(os.path.abspath((source.path.parent if source.path else self.root) / written.replace("\\", "/")))
        self.require_inside(path, written, place)
        return path

    def require_inside(self, path: Path, written: str, place: Place | None) -> None:
        real = Path(os.path.realpath(path))
        if self._inside is not None and not any(map(real.is_relative_to, self._inside)):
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
        for entry in entries:
            path = top / entry.name
            if entry.name.startswith((".", "~$")) or entry.name in _NOT_INPUT:
                continue
            is_folder = os.path.isdir(path) if entry.is_symlink() else entry.is_dir()
            if not is_folder and not entry.name.lower().endswith(YAML_SUFFIXES + TABLE_SUFFIXES + OTHER_WORKBOOKS):
                continue
            if entry.is_symlink():
                self.require_inside(path, self.name_of(path), None)
            if not is_folder:
                yield path
            elif os.path.isfile(path / PROJECT_FILE):
                problems.warn(None, f'"{self.name_of(path)}" is a project of its own, and was not checked')
            elif not os.path.isfile(path / "pyvenv.cfg"):
                yield from self.walk(path, problems, seen)
