"""The files that a load case names: a history, or a finite-element result."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from designcheck.formats import limits
from designcheck.formats.nodes import Map
from designcheck.formats.stated_units import agrees, sizes_of, why_unusable
from designcheck.formats.text import require_regular_file
from designcheck.loading.folders import Folders
from designcheck.mechanics.counting import Cycles, count_cycles
from designcheck.model.component import DataFile, History, StressFile
from designcheck.problems import InputError
from designcheck.units import STRESS, Dimension, UnitError, parse_unit
from designcheck.values.reader import ValueReader

HISTORY_KEYS = ("file", "column", "as", "unit")


class _Counted(NamedTuple):
    """What is kept of a history, since several load cases may name it."""

    cycles: Cycles
    sample_count: int
    unit: str | None
    mentioned_units: list[str]


class DataFiles:
    def __init__(self, reader: ValueReader, folders: Folders) -> None:
        self.reader = reader
        self.folders = folders
        self._counted: dict[tuple[Path, str | None, bool], _Counted] = {}

    @property
    def histories(self) -> set[Path]:
        return {path for path, _, _ in self._counted}

    def _file(self, node: Map) -> DataFile | None:
        written = self.reader.text(node, "file")
        if written is None:
            return None
        place = node.place("file")
        try:
            path = self.folders.named_in(node.source, written, place)
            require_regular_file(path, written, limits.DATA_BYTES, place)
        except InputError as error:
            self.reader.problems.errors += error.problems
            return None
        return DataFile(path, self.folders.name_of(path), place)

    def stresses(self, node: Map, what: str) -> StressFile | None:
        file = self._file(node) if self.reader.require(node, what, "file") else None
        if "unit" in node:
            self.reader.unit(node, "unit", STRESS)
        return file and StressFile(file, self.reader.text(node, "unit"), self.reader.text(node, "step"))

    def history(self, case: Map, loads: Mapping[str, Dimension], repeating: bool) -> History | None:
        reader = self.reader
        node = reader.mapping(case["history"], case.place("history"), "history", HISTORY_KEYS)
        if node is None or not reader.require(node, "history", "file", "as"):
            return None
        file, load, column = self._file(node), reader.word(node, "as", loads), reader.text(node, "column")
        if file is None or load is None:
            return None
        if (file.path, column, repeating) not in self._counted:
            from designcheck.formats.histories.reading import read_history

            try:
                series = read_history(
                    file.path, file.name, column, reader.decimal, node.place("column"), reader.problems
                )
            except InputError as error:
                reader.problems.errors += error.problems
                return None
            self._counted[file.path, column, repeating] = _Counted(
                cycles=count_cycles(series.samples, repeating),
                sample_count=len(series.samples),
                unit=series.unit,
                mentioned_units=series.mentioned_units,
            )
        counted, written = self._counted[file.path, column, repeating], reader.text(node, "unit")
        size = unit_of_file(written, counted.unit, loads[load], file, reader)
        if math.isnan(size):
            return None
        mentioned = [unit for unit in counted.mentioned_units if sizes_of(unit, loads[load])]
        if mentioned and not any(agrees(unit, size, loads[load]) for unit in mentioned):
            advice = f'correct "unit", or put [{written}] in the heading of the column'
            message = f'"{file.name}" names the unit {mentioned[0]} above its samples, but "unit" says {written}'
            reader.problems.error(file.place, f"{message}; {advice}")
            return None
        return History(load, file, column, counted.cycles, counted.sample_count, size)


def unit_of_file(
    written: str | None, stated: str | None, dimension: Dimension, file: DataFile, reader: ValueReader
) -> float:
    """The size of the unit that the input gives, or else the file. Where both give one, they must agree."""
    if written:
        size = reader.unit_size(written, dimension, file.place)
        if math.isnan(size) or not stated or stated.lower() == written.lower() or agrees(stated, size, dimension):
            return size
    if not stated:
        reader.problems.error(file.place, f'"{file.name}" states no unit; add "unit" beside "file"')
    elif not _is_unit_of(stated, dimension):
        reader.problems.error(
            file.place, f'"{file.name}" states its unit as {stated}, {why_unusable(stated, dimension)}'
        )
    elif written:
        reader.problems.error(file.place, f'"{file.name}" states its unit as {stated}, but "unit" says {written}')
    else:
        return reader.unit_size(stated, dimension, file.place)
    return math.nan


def _is_unit_of(text: str, dimension: Dimension) -> bool:
    try:
        return parse_unit(text, dimension).dimension == dimension
    except UnitError:
        return False
