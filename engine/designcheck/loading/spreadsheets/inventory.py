"""An inventory from a spreadsheet: a row for each component and load case."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache
from itertools import chain, zip_longest
from pathlib import Path
from typing import NamedTuple

from designcheck.formats.headings import is_unit_row, with_unit
from designcheck.formats.nodes import Map, folded
from designcheck.formats.stated_units import dimension_of, looks_like_unit
from designcheck.formats.workbook import Fault, Number
from designcheck.loading.spreadsheets.columns import Headings, Meaning
from designcheck.loading.spreadsheets.components import Assembler, Cell, is_text
from designcheck.loading.spreadsheets.rows import HEAD_ROWS, Grid, Row, check_widths, read_grids
from designcheck.loading.spreadsheets.totals import without_totals
from designcheck.problems import InputError, Place, Problems, Source

_ID = Meaning("component", ("id",))
_EMPTY = frozenset({"", "-", "–", "—"})
_SURELY_HEADINGS = 3  # a title may hold a known word or two

NO_HEADINGS = 'no row of this file holds headings such as "ID", "Material" and "Type"'


class Vocabulary(NamedTuple):
    """The names that each type of geometry takes."""

    dimensions: Mapping[str, Collection[str]]
    loads: Mapping[str, Collection[str]]


def read_inventory_table(path: Path, name: str, vocabulary: Vocabulary, problems: Problems) -> list[Map]:
    """Each component, shaped as its YAML form. The leaves are raw text, marked by row and column."""
    reader = _TableReader(vocabulary, problems)
    try:
        grids = read_grids(path, name, reader.known_count, problems)
    except InputError as error:
        problems.errors.extend(error.problems)
        return []
    starts = [reader.heading_index(grid) for grid in grids]
    table_count = len(starts) - starts.count(None)
    if not table_count:
        problems.error(Place(Source(name), 1), NO_HEADINGS)
        return []
    components = []
    for grid, start in zip(grids, starts, strict=True):
        if start is None:
            problems.warn(Place(Source(name)), f'the sheet "{grid.title}" has no known headings, and was not read')
        else:
            source = Source(name if table_count == 1 else f"{name}[{grid.title}]", path=path)
            components += reader.components(grid, start, source)
            # Spreadsheets separate by semicolons just where the point groups thousands.
            source.decimal_commas |= grid.separator == ";" and not _shows_decimal_point(grid.rows[start + 1 :])
    return components


def _shows_decimal_point(rows: Sequence[Row]) -> bool:
    return any(
        re.match(r"[-+]?(?:0?\.\d|\d+\.(?:\d\d?|\d{4,})(?![\d.]))", cell) for row in rows for cell in row.cells[1:]
    )


class _TableReader:
    def __init__(self, vocabulary: Vocabulary, problems: Problems) -> None:
        self.problems = problems
        self.headings = Headings({*chain(*vocabulary.dimensions.values(), *vocabulary.loads.values())})
        self.meaning = cache(self.headings.meaning)
        self.any_dimension = {*chain(*vocabulary.dimensions.values())}
        # A name that a type does not take goes where other types have it, and is refused there.
        self.dimensions = {
            folded(kind): self.any_dimension - set(vocabulary.loads.get(kind, ())) | set(names)
            for kind, names in vocabulary.dimensions.items()
        }

    def known_count(self, cells: Sequence[str]) -> int:
        return sum(1 for cell in cells if cell and len(cell) < 200 and not cell[0].isdigit() and self.meaning(cell))

    def is_id(self, cell: str) -> bool:
        return len(cell) < 30 and (meaning := self.headings.meaning(cell)) is not None and meaning[:2] == _ID[:2]

    def heading_index(self, grid: Grid) -> int | None:
        head = [row.cells for row in grid.rows[:HEAD_ROWS]]
        for least, needs_id in ((_SURELY_HEADINGS, True), (2, True), (_SURELY_HEADINGS, False)):
            for index, cells in enumerate(head):
                if self.known_count(cells) >= least and (not needs_id or any(map(self.is_id, cells))):
                    return index
        return None

    def components(self, grid: Grid, start: int, source: Source) -> list[Map]:
        groups: dict[str, list[list[Cell]]] = {}
        self._report_lost_rows(grid, start, source)
        for heading, rows in self._tables(grid.rows[start:]):
            if not any(map(self.is_id, heading.cells)):
                self.problems.error(Place(source, heading.number), 'this table needs a column "ID"')
                continue
            current = None
            for row_number, cells in self._rows_of_table(grid, heading, rows, source, earlier_ids=groups):
                named = next((cell.text for cell in cells if cell.meaning[:2] == _ID[:2]), None)
                current = named.plain if isinstance(named, Number) else named or current
                if current is not None and cells:
                    groups.setdefault(current, []).append(cells)
                elif cells:
                    self.problems.error(Place(source, row_number), "this row has no ID, and no row above it has one")
        assembler = Assembler(source, self.problems)
        return [assembler.component(rows, self._dimensions_of(rows)) for rows in groups.values()]

    def _rows_of_table(
        self, grid: Grid, heading: Row, rows: list[Row], source: Source, earlier_ids: Collection[str]
    ) -> Iterator[tuple[int, list[Cell]]]:
        """The number and the cells of each row that describes a component or a load case."""
        # The id of a component may well be a unit too, as "C" and "N" are.
        first_cells = zip(rows[0].cells if rows else (), heading.cells, strict=False)
        under_id = [cell for cell, above in first_cells if self.is_id(above)]
        if not any(dimension_of(cell) or looks_like_unit(cell) for cell in under_id):
            heading, rows = _with_units(heading, rows)
        meanings = self._meanings(heading, source)
        rows = without_totals(rows, meanings, earlier_ids, source, self.problems)
        check_widths(grid, heading, rows, source, self.problems)
        if not rows:
            self.problems.warn(Place(source, heading.number), "no row stands under these headings")
        for row in rows:
            yield row.number, list(self._cells(row, heading, meanings, source))

    def _report_lost_rows(self, grid: Grid, start: int, source: Source) -> None:
        """Sorting a sheet can leave rows of data above the headings, where titles are expected."""
        for row in grid.rows[:start]:
            if any(folded(cell) in self.dimensions for cell in row.cells) and sum(map(bool, row.cells)) > 2:
                message = f"this row stands above the headings, which are in row {grid.rows[start].number}"
                self.problems.error(Place(source, row.number), message)

    def _tables(self, rows: Sequence[Row]) -> list[tuple[Row, list[Row]]]:
        """Each row of headings with the rows under it. A sheet may hold a table for each type of geometry."""
        tables: list[tuple[Row, list[Row]]] = [(rows[0], [])]
        for row in rows[1:]:
            filled = [cell for cell in row.cells if cell]
            if len(filled) == 1 and filled[0].startswith("# "):
                continue
            if (
                self.known_count(filled[:4]) >= 2
                and any(map(self.is_id, filled))
                and not _repeats_merged(tables[-1], row)
            ):
                tables.append((row, []))
            else:
                tables[-1][1].append(row)
        return tables

    def _meanings(self, heading: Row, source: Source) -> list[Meaning | None]:
        meanings = [self.meaning(cell) if cell else None for cell in heading.cells]
        for column, (cell, meaning) in enumerate(zip(heading.cells, meanings, strict=True), 1):
            place = Place(source, heading.number, column)
            if isinstance(cell, Fault):
                self.problems.error(place, cell)
            elif cell and meaning is None:
                self.problems.error(place, f'the column "{cell}" is not understood{self.headings.hint(cell)}')
            elif meaning and meaning.unit and not is_text(meaning.path) and re.match(r"(?!1 ?/)[\d.,]", meaning.unit):
                self.problems.error(
                    place, f'"{meaning.unit}" is not a unit; write one such as kN or MPa, with no factor'
                )
        return meanings

    def _cells(self, row: Row, heading: Row, meanings: Sequence[Meaning | None], source: Source) -> Iterator[Cell]:
        for column, text in enumerate(row.cells, 1):
            if text in _EMPTY:
                continue
            if isinstance(text, Fault):
                self.problems.error(Place(source, row.number, column), text)
            elif column > len(meanings) or not heading.cells[column - 1]:
                self.problems.error(
                    Place(source, row.number, column), f'"{text[:60]}" stands in a column with no heading'
                )
            elif _is_error_text(text):
                self.problems.error(Place(source, row.number, column), f"this cell holds the error {text}")
            elif meaning := meanings[column - 1]:
                yield Cell(meaning, text, (row.number, column), (heading.number, column))

    def _dimensions_of(self, rows: Sequence[Sequence[Cell]]) -> Collection[str]:
        kind = next((cell.text for cell in chain(*rows) if cell.meaning.path == ("geometry", "type")), "")
        return self.dimensions.get(folded(kind), self.any_dimension)


def _is_error_text(text: str) -> bool:
    """What a spreadsheet writes to CSV for a cell in error."""
    return text[0] == "#" and re.fullmatch(r"#(?:N/A|N/D|NV|DIV/0!|[A-Z]+[!?])", text) is not None


def _unit_cells(heading: Row, row: Row) -> list[str]:
    """A heading that is merged over two rows shows again in the row of units."""
    pairs = zip_longest(row.cells, heading.cells, fillvalue="")
    return ["" if cell == above or cell.lower() in ("unit", "units") else cell for cell, above in pairs]


def _repeats_merged(table: tuple[Row, list[Row]], row: Row) -> bool:
    heading, rows = table
    return not rows and is_unit_row(_unit_cells(heading, row))


def _with_units(heading: Row, rows: list[Row]) -> tuple[Row, list[Row]]:
    """The headings joined to a row of units under them, and the rows that remain."""
    if not rows or not is_unit_row(units := _unit_cells(heading, rows[0])):
        return heading, rows
    cells = [with_unit(name, unit) if name else name for name, unit in zip(heading.cells, units, strict=False)]
    return Row(heading.number, cells), rows[1:]
