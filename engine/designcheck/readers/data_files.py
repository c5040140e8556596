"""The files that a load case names: a history, or a finite-element result."""

import math
from collections.abc import Mapping
from pathlib import Path

from designcheck.mechanics.counting import Cycles, count_cycles
from designcheck.model.component import DataFile, History, StressFile
from designcheck.model.nodes import Map
from designcheck.problems import InputError
from designcheck.readers import limits
from designcheck.readers.fields import Fields
from designcheck.readers.folders import Folders
from designcheck.readers.text import require_regular_file
from designcheck.units import STRESS, Dimension

HISTORY_KEYS = ("file", "column", "as", "unit")


class DataFiles:
    def __init__(self, fields: Fields, folders: Folders) -> None:
        self.fields = fields
        self.folders = folders
        self._counted: dict[tuple[Path, str | None, bool], tuple[Cycles, int, str | None]] = {}

    @property
    def histories(self) -> set[Path]:
        return {path for path, _, _ in self._counted}

    def _file(self, node: Map) -> DataFile | None:
        written = self.fields.text(node, "file")
        if written is None:
            return None
        place = node.place("file")
        try:
            path = self.folders.named_in(node.source, written, place)
            require_regular_file(path, written, limits.DATA_BYTES, place)
        except InputError as error:
            self.fields.problems.errors += error.problems
            return None
        return DataFile(path, self.folders.name_of(path), place)

    def stresses(self, node: Map) -> StressFile | None:
        file = self._file(node) if self.fields.require(node, "a load case of a stress_field", "file") else None
        if "unit" in node:
            self.fields.unit(node, "unit", STRESS)
        return file and StressFile(file, self.fields.text(node, "unit"), self.fields.text(node, "step"))

    def history(self, case: Map, loads: Mapping[str, Dimension], repeating: bool) -> History | None:
        fields = self.fields
        node = fields.mapping(case["history"], case.place("history"), "history", HISTORY_KEYS)
        if node is None or not fields.require(node, "history", "file", "as"):
            return None
        file, load, column = self._file(node), fields.word(node, "as", loads), fields.text(node, "column")
        if file is None or load is None:
            return None
        if (file.path, column, repeating) not in self._counted:
            from designcheck.readers.history import read_history

            try:
                series, stated = read_history(file.path, file.name, column, fields.decimal, node.place("column"))
            except InputError as error:
                fields.problems.errors += error.problems
                return None
            self._counted[file.path, column, repeating] = count_cycles(series, repeating), len(series), stated
        cycles, samples, stated = self._counted[file.path, column, repeating]
        size = unit_of_file(fields.text(node, "unit"), stated, loads[load], file, fields)
        return None if math.isnan(size) else History(load, file, column, cycles, samples, size)


def unit_of_file(
    written: str | None, stated: str | None, dimension: Dimension, file: DataFile, fields: Fields
) -> float:
    """The size of the unit that the input gives, or else the file. Where both give one, they must agree."""
    if written is None and stated is None:
        fields.problems.error(file.place, f'"{file.name}" states no unit; add "unit" beside "file"')
        return math.nan
    size = fields.unit_size(written or stated or "", dimension, file.place)
    if written and stated:
        aside = Fields(type(fields.problems)())  # a heading in brackets need not be a unit at all
        own = aside.unit_size(stated, dimension, file.place)
        if abs(own - size) > 1e-9 * size:
            fields.problems.error(file.place, f'"{file.name}" states its unit as {stated}, but "unit" says {written}')
            return math.nan
    return size
