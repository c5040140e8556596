"""The files that a load case names: a history, or a finite-element result."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from designcheck.mechanics.counting import Cycles, count_cycles
from designcheck.model.component import DataFile, History, StressFile
from designcheck.model.nodes import Map
from designcheck.problems import InputError
from designcheck.readers import limits
from designcheck.readers.fields import Fields
from designcheck.readers.folders import Folders
from designcheck.readers.stated_units import agrees, sizes_of, why_unusable
from designcheck.readers.text import require_regular_file
from designcheck.units import STRESS, Dimension, UnitError, parse_unit

HISTORY_KEYS = ("file", "column", "as", "unit")


class _Counted(NamedTuple):
    """What is kept of a history, since several load cases may name it."""

    cycles: Cycles
    sample_count: int
    unit: str | None
    mentioned_units: list[str]


class DataFiles:
    def __init__(self, fields: Fields, folders: Folders) -> None:
        self.fields = fields
        self.folders = folders
        self._counted: dict[tuple[Path, str | None, bool], _Counted] = {}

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
                series = read_history(
                    file.path, file.name, column, fields.decimal, node.place("column"), fields.problems
                )
            except InputError as error:
                fields.problems.errors += error.problems
                return None
            self._counted[file.path, column, repeating] = _Counted(
                cycles=count_cycles(series.samples, repeating),
                sample_count=len(series.samples),
                unit=series.unit,
                mentioned_units=series.mentioned_units,
            )
        counted, written = self._counted[file.path, column, repeating], fields.text(node, "unit")
        size = unit_of_file(written, counted.unit, loads[load], file, fields)
        if math.isnan(size):
            return None
        mentioned = [unit for unit in counted.mentioned_units if sizes_of(unit, loads[load])]
        if mentioned and not any(agrees(unit, size, loads[load]) for unit in mentioned):
            advice = f'correct "unit", or put [{written}] in the heading of the column'
            message = f'"{file.name}" names the unit {mentioned[0]} above its samples, but "unit" says {written}'
            fields.problems.error(file.place, f"{message}; {advice}")
            return None
        return History(load, file, column, counted.cycles, counted.sample_count, size)


def unit_of_file(
    written: str | None, stated: str | None, dimension: Dimension, file: DataFile, fields: Fields
) -> float:
    """The size of the unit that the input gives, or else the file. Where both give one, they must agree."""
    if written:
        size = fields.unit_size(written, dimension, file.place)
        if math.isnan(size) or not stated or stated.lower() == written.lower() or agrees(stated, size, dimension):
            return size
    if not stated:
        fields.problems.error(file.place, f'"{file.name}" states no unit; add "unit" beside "file"')
    elif not _is_unit_of(stated, dimension):
        fields.problems.error(
            file.place, f'"{file.name}" states its unit as {stated}, {why_unusable(stated, dimension)}'
        )
    elif written:
        fields.problems.error(file.place, f'"{file.name}" states its unit as {stated}, but "unit" says {written}')
    else:
        return fields.unit_size(stated, dimension, file.place)
    return math.nan


def _is_unit_of(text: str, dimension: Dimension) -> bool:
    try:
        return parse_unit(text, dimension).dimension == dimension
    except UnitError:
        return False
