"""Finding and reading the files of a run: the project file, what it includes, and the paths that were named."""

import contextlib
import glob
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from designcheck.formats.forms import validated
from designcheck.formats.nodes import Map, folded
from designcheck.formats.text import marked_encoding
from designcheck.layouts import layout_of
from designcheck.loading.documents import Sections
from designcheck.loading.folders import OTHER_WORKBOOKS, TABLE_SUFFIXES, YAML_SUFFIXES, Folders
from designcheck.loading.unfetched import is_lfs_pointer
from designcheck.model.project import ProjectForm
from designcheck.problems import InputError, Place, Problems, Source
from designcheck.rulebook.catalogue import Catalogue

REPORT_CATEGORY = "designcheck report"  # marks a workbook as output, so that it is not taken for an inventory
_USUAL_FOLDERS = ("components", "materials", "rules", "loads")


class Sources:
    def __init__(self, folders: Folders, problems: Problems) -> None:
        self.folders = folders
        self.problems = problems
        self.sections = Sections(problems)
        self.form: ProjectForm | None = None
        self._seen: set[Path] = set()
        self._patterns: set[str] = set()  # of the whole paths in which input is looked for
        self._tables: dict[Path, bool] = {}  # and whether each was named, not merely found

    def gather(self) -> None:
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
        for _, place in self.sections["project"][1:]:
            self.problems.error(place, f'"project" is also at {self.sections["project"][0][1]}; a run has one project')

    def _look_beside(self) -> None:
        """With no PATH and no `include`, a component outside the usual folders must not be missed in silence."""
        if not (self.sections["components"] or self._tables):
            self._take(self.folders.root)
            return
        beside = Problems()
        with contextlib.suppress(InputError):
            for path in self.folders.walk(self.folders.root, beside):
                if path not in self._seen and path.suffix.lower() != ".xlsx":
                    self._warn_if_inventory(path)
        # An unfetched submodule out here would not be checked even if it were fetched, so it is no error.
        already_said = {error.message for error in self.problems.errors}
        self.problems.warnings += [error for error in beside.errors if error.message not in already_said]

    def _warn_if_inventory(self, path: Path) -> None:
        place = Place(Source(self.folders.name_of(path)))
        if is_lfs_pointer(path):
            self.problems.warn(place, "this is a Git LFS pointer, so whether it holds components is not known")
        elif _looks_like_inventory(path):
            advice = "move it to components/, name it as a PATH, or list it under project.include"
            self.problems.warn(place, f"this was not checked; {advice}")

    def read_project(self) -> None:
        if self.form is None and self.sections["project"]:
            self.form = validated(ProjectForm, *self.sections["project"][0], self.problems)
        if self.form and self.form.include is not None:
            for pattern in self.form.include:
                self._include(pattern, pattern.place)
        elif self.folders.project_file:
            for name in _USUAL_FOLDERS:
                path = self.folders.root / name
                self._patterns.add(glob.escape(str(path)))
                if os.path.isdir(path) or (os.path.islink(path) and self.folders.missing_submodule(path)):
                    self._include(name, Place(Source(self.folders.name_of(self.folders.project_file), "", path)))

    def _include(self, pattern: str, place: Place) -> None:
        try:
            path = self.folders.named_in(place.source, pattern, place)
            base = place.source.path.parent if place.source.path else self.folders.root
            self._patterns.add(os.path.normpath(os.path.join(glob.escape(str(base)), pattern)))
            matches = (
                [path]
                if os.path.exists(path)
                else [base / one for one in glob.glob(pattern, root_dir=base, recursive=True)]
            )
            for folder in () if os.path.exists(path) else _folders_searched(pattern, base):
                self.folders.require_fetched(folder, place)
            if not matches:
                self.problems.error(place, f'"{pattern}" matches no file or folder')
            for match in sorted(matches):
                self.folders.require_inside(match, pattern, place)
                self._take(Path(os.path.abspath(match)))
        except InputError as error:
            self.problems.errors += error.problems

    def _take(self, path: Path, named: bool = True) -> None:
        if path in self._tables:
            self._tables[path] |= named
        if path in self._seen:
            return
        self._seen.add(path)
        suffix = path.suffix.lower()
        if named and os.path.isdir(path):
            self._patterns.add(glob.escape(str(path)))
            for found in self.folders.walk(path, self.problems):
                self._take(found, named=False)
        elif suffix in OTHER_WORKBOOKS:
            say = self.problems.error if named else self.problems.warn
            say(Place(Source(self.folders.name_of(path))), "this workbook was not read; save it as .xlsx or .csv")
        elif not self._is_fetched(path):
            return
        elif suffix in TABLE_SUFFIXES:
            self._tables[path] = named
        else:
            self.sections.read_file(path, self.folders.name_of(path), named)

    def _is_fetched(self, path: Path) -> bool:
        try:
            self.folders.require_fetched(path)
        except InputError as error:
            self.problems.errors += error.problems
            return False
        return True

    def read_tables(self, catalogue: Catalogue) -> None:
        """Spreadsheets come last: their columns depend on the geometries, and a file that a load names is not one."""
        if not self._tables:
            return
        from designcheck.loading.spreadsheets.inventory import NO_HEADINGS, Vocabulary, read_inventory_table

        geometries = [catalogue.geometry(name) for name in catalogue.geometries]
        vocabulary = Vocabulary(
            {geometry.id: layout_of(geometry).dimension_keys(geometry) for geometry in geometries},
            {geometry.id: layout_of(geometry).load_keys(geometry) for geometry in geometries},
        )
        data = {path for entries in self.sections.values() for node, _ in entries for path in _data_files(node)}
        passed_over = []
        for path, named in self._tables.items():
            if (path in data and path not in self.folders.paths) or (not named and _is_our_report(path)):
                continue
            name, own = self.folders.name_of(path), Problems()
            sure = named or (path.suffix.lower() != ".xlsx" and _looks_like_inventory(path))
            try:
                found = (
                    read_inventory_table(path, name, vocabulary, own) if sure or path.suffix.lower() == ".xlsx" else []
                )
            except InputError as error:
                found, own.errors = [], own.errors + list(error.problems)
            if found or sure or not all(error.message.startswith(NO_HEADINGS) for error in own.errors):
                self.problems.errors += own.errors
                self.problems.warnings += own.warnings
                for node in found:
                    node.source.path = path
                    data.update(_data_files(node))
                    self.sections["components"].append((node, node.place()))
            else:
                passed_over.append((path, name))
        for path, name in passed_over:
            if path not in data:
                self.problems.warn(Place(Source(name)), "this has no columns ID and Type, and was passed over")


def _folders_searched(pattern: str, base: Path) -> Iterator[Path]:
    """The folders in which a pattern looks for its matches."""
    steps = Path(pattern).parts
    for count in range(1, len(steps) + 1):
        for name in glob.glob(os.path.join(*steps[:count]), root_dir=base, recursive=True):
            if not os.path.isfile(base / name):
                yield base / name


def _data_files(node: Any) -> Iterator[Path]:
    if isinstance(node, Map):
        for key, value in node.items():
            if isinstance(value, str) and folded(key) == "file" and node.source.path and "\0" not in value:
                yield Path(os.path.abspath(node.source.path.parent / value.replace("\\", "/")))
            elif not isinstance(value, str):
                yield from _data_files(value)
    elif isinstance(node, list):
        for item in node:
            yield from _data_files(item)


def _is_our_report(path: Path) -> bool:
    import zipfile

    try:
        if path.suffix.lower() == ".xlsx" and os.path.isfile(path):
            with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as properties:
                return REPORT_CATEGORY.encode() in properties.read(65536)
    except Exception:  # whatever is wrong with it, the reader of workbooks says so
        return False
    return False


def _looks_like_inventory(path: Path) -> bool:
    if not os.path.isfile(path) or not os.access(path, os.R_OK):
        return True  # so that the reader says what is wrong
    with path.open("rb") as file:
        head = file.read(65536)
    lines = head.decode(marked_encoding(head) or "latin-1", errors="ignore").lower().splitlines()
    lines = [" ".join(lines)] if path.suffix.lower() in YAML_SUFFIXES else lines
    return any(re.search(r"\bmaterial\b", line) and re.search(r"\b(type|geometry)\b", line) for line in lines[:100])
