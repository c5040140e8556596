"""Finding and reading the files of a run: the project file, what it includes, and the paths that were named."""

import contextlib
import glob
import os
import re
from collections.abc import Iterator
from pathlib import Path

from designcheck.formats.forms import validated
from designcheck.formats.text import marked_encoding
from designcheck.loading.documents import Sections
from designcheck.loading.folders import OTHER_WORKBOOKS, TABLE_SUFFIXES, YAML_SUFFIXES, Folders
from designcheck.loading.unfetched import is_lfs_pointer
from designcheck.model.project import ProjectForm
from designcheck.problems import InputError, Place, Problems, Source

REPORT_CATEGORY = "designcheck report"  # marks a workbook as output, so that it is not taken for an inventory
_USUAL_FOLDERS = ("components", "materials", "rules", "loads")


class Sources:
    """The files of a run. YAML goes into `sections` at once; `spreadsheets` wait until the geometries are known."""

    def __init__(self, folders: Folders, problems: Problems) -> None:
        self.folders = folders
        self.problems = problems
        self.sections = Sections(problems)
        self.form: ProjectForm | None = None
        self._seen: set[Path] = set()
        self._patterns: set[str] = set()  # of the whole paths in which input is looked for
        self.spreadsheets: dict[Path, bool] = {}  # and whether each was named, not merely found

    def gather(self) -> None:
        """Take in the project file, all that it includes, and the paths that the run names."""
        folders = self.folders
        if folders.project_file:
            self._take(folders.project_file)
            self.read_project()
        for path in folders.paths or ([] if folders.project_file else [folders.root]):
            if os.path.exists(path):
                self._take(path)
            else:
                absent = f'there is no file or folder "{folders.name_of(path)}"'
                self.problems.error(None, folders.missing_submodule(path) or absent)
        self.read_project()
        if folders.project_file and not folders.paths and not (self.form and self.form.include is not None):
            self._look_beside()
        folders.report_sparse_inputs(self._patterns, self.problems)
        projects = self.sections["project"]
        for extra in projects[1:]:
            self.problems.error(extra.place, f'"project" is also at {projects[0].place}; a run has one project')

    def _look_beside(self) -> None:
        """With no PATH and no `include`, a component outside the usual folders must not be missed in silence."""
        if not (self.sections["components"] or self.spreadsheets):
            self._take(self.folders.root)
            return
        problems_beside = Problems()
        with contextlib.suppress(InputError):
            for path in self.folders.walk(self.folders.root, problems_beside):
                if path not in self._seen and path.suffix.lower() != ".xlsx":
                    self._warn_if_inventory(path)
        # An unfetched submodule out here would not be checked even if it were fetched, so it is no error.
        already_said = {error.message for error in self.problems.errors}
        self.problems.warnings += [error for error in problems_beside.errors if error.message not in already_said]

    def _warn_if_inventory(self, path: Path) -> None:
        place = Place(Source(self.folders.name_of(path)))
        if is_lfs_pointer(path):
            self.problems.warn(place, "this is a Git LFS pointer, so whether it holds components is not known")
        elif looks_like_inventory(path):
            advice = "move it to components/, name it as a PATH, or list it under project.include"
            self.problems.warn(place, f"this was not checked; {advice}")

    def read_project(self) -> None:
        """Read the `project` section, if one has been met, and take in what it includes or else the usual folders."""
        if self.form is None and self.sections["project"]:
            value, place = self.sections["project"][0]
            self.form = validated(ProjectForm, value, place, self.problems)
        if self.form and self.form.include is not None:
            for pattern in self.form.include:
                self._include(pattern, pattern.place)
        elif self.folders.project_file:
            self._include_usual_folders(self.folders.project_file)

    def _include_usual_folders(self, project_file: Path) -> None:
        for name in _USUAL_FOLDERS:
            path = self.folders.root / name
            self._patterns.add(glob.escape(str(path)))
            if os.path.isdir(path) or (os.path.islink(path) and self.folders.missing_submodule(path)):
                self._include(name, Place(Source(self.folders.name_of(project_file), path=path)))

    def _include(self, pattern: str, place: Place) -> None:
        try:
            matches = self._matches(pattern, place)
            if not matches:
                self.problems.error(place, f'"{pattern}" matches no file or folder')
            for match in sorted(matches):
                self.folders.require_inside(match, pattern, place)
                self._take(Path(os.path.abspath(match)))
        except InputError as error:
            self.problems.errors += error.problems

    def _matches(self, pattern: str, place: Place) -> list[Path]:
        """The file or folder of just that name, or else those that fit it as a pattern. Raises InputError."""
        path = self.folders.named_in(place.source, pattern, place)
        base = place.source.path.parent if place.source.path else self.folders.root
        self._patterns.add(os.path.normpath(os.path.join(glob.escape(str(base)), pattern)))
        if os.path.exists(path):
            return [path]
        matches = [base / name for name in glob.glob(pattern, root_dir=base, recursive=True)]
        for folder in _folders_searched(pattern, base):
            self.folders.require_fetched(folder, place)
        return matches

    def _take(self, path: Path, named: bool = True) -> None:
        """Take in a file or a folder, once. A file that was not `named` was only met in a folder."""
        if path in self.spreadsheets:
            self.spreadsheets[path] |= named
        if path in self._seen:
            return
        self._seen.add(path)
        suffix = path.suffix.lower()
        if named and os.path.isdir(path):
            self._patterns.add(glob.escape(str(path)))
            for file in self.folders.walk(path, self.problems):
                self._take(file, named=False)
        elif suffix in OTHER_WORKBOOKS:
            report = self.problems.error if named else self.problems.warn
            report(Place(Source(self.folders.name_of(path))), "this workbook was not read; save it as .xlsx or .csv")
        elif not self._is_fetched(path):
            return
        elif suffix in TABLE_SUFFIXES:
            self.spreadsheets[path] = named
        else:
            self.sections.read_file(path, self.folders.name_of(path), named)

    def _is_fetched(self, path: Path) -> bool:
        try:
            self.folders.require_fetched(path)
        except InputError as error:
            self.problems.errors += error.problems
            return False
        return True


def _folders_searched(pattern: str, base: Path) -> Iterator[Path]:
    """The folders in which a pattern looks for its matches."""
    steps = Path(pattern).parts
    for count in range(1, len(steps) + 1):
        for name in glob.glob(os.path.join(*steps[:count]), root_dir=base, recursive=True):
            if not os.path.isfile(base / name):
                yield base / name


def looks_like_inventory(path: Path) -> bool:
    """Whether the start of a text file speaks of a material and a geometry: in a table, both on one line."""
    if not os.path.isfile(path) or not os.access(path, os.R_OK):
        return True  # so that the reader says what is wrong
    with path.open("rb") as file:
        head = file.read(65536)
    lines = head.decode(marked_encoding(head) or "latin-1", errors="ignore").lower().splitlines()
    if path.suffix.lower() in YAML_SUFFIXES:
        lines = [" ".join(lines)]
    return any(re.search(r"\bmaterial\b", line) and re.search(r"\b(type|geometry)\b", line) for line in lines[:100])
