"""The rows of a CSV, TSV or XLSX inventory, as cells of text."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from designcheck.formats.delimited.cells import CODE_FENCE, SEPARATORS, declared_separator, split_cells
from designcheck.formats.text import decode, read_bytes
from designcheck.formats.workbook import is_workbook, read_sheets
from designcheck.problems import Place, Problems, Source, refusal

HEAD_ROWS = 200  # the headings stand within this many rows that hold something
_FENCE_OR_DASHES = re.compile(rf"{CODE_FENCE}|:?---[-:]*")

_HeadingCounter = Callable[[Sequence[str]], int]


class Row(NamedTuple):
    number: int  # in a text file, the line on which the row starts
    cells: list[str]


class Grid(NamedTuple):
    """The rows that hold something, of a text file or of one sheet."""

    title: str
    rows: list[Row]
    separator: str = ""
    unfinished: bool = False  # the last row has no line end


def read_grids(path: Path, name: str, *, known_count: _HeadingCounter, problems: Problems) -> list[Grid]:
    """`known_count` tells how many of some cells are headings, which shows the separator."""
    if is_workbook(path):
        return [
            Grid(sheet.title, [Row(number, cells) for number, cells in enumerate(sheet.rows, 1) if any(cells)])
            for sheet in read_sheets(path, name)
        ]
    text = decode(read_bytes(path, name).replace(b"\r\r\n", b"\r\n"), name, problems)
    if "\0" in text:
        raise refusal(Place(Source(name), 1), "this is binary data, not text; save it as CSV or as .xlsx")
    return [_grid_of_text(text, name, known_count)]


def _grid_of_text(text: str, name: str, known_count: _HeadingCounter) -> Grid:
    head = [line[:20_000] for line in text.split("\n", HEAD_ROWS)[:HEAD_ROWS]]
    declared = declared_separator(head[0])
    separator = declared or _separator_with_most_headings(head, known_count)
    rows = _split_rows(text, separator, name)
    if declared and rows and rows[0].number == 1:
        del rows[0]  # the line that declares it
    unfinished = bool(rows) and rows[-1].number == text.count("\n") + 1
    return Grid(title="", rows=rows, separator=separator, unfinished=unfinished)


def _separator_with_most_headings(lines: Sequence[str], known_count: _HeadingCounter) -> str:
    def most_headings(separator: str) -> int:
        return max(known_count(split_cells(line, separator)) for line in lines)

    return max(SEPARATORS, key=most_headings)


def _split_rows(text: str, separator: str, name: str) -> list[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    rows = []
    line = 1
    try:
        for raw_cells in reader:
            cells = [cell.strip() for cell in raw_cells]
            if any(cells) and not _is_markdown(cells):
                rows.append(Row(line, cells))
            line = reader.line_num + 1
    except csv.Error:
        message = "a quotation mark in this row is not closed at the end of its cell, or the cell is far too long"
        raise refusal(Place(Source(name), line), message) from None
    return rows


def _is_markdown(cells: Sequence[str]) -> bool:
    """Whether a row is a code fence, or the line of dashes under the headings."""
    if cells[0][:1] not in "`~-:":
        return False
    return _FENCE_OR_DASHES.fullmatch("".join(cells)) is not None


def check_widths(grid: Grid, heading: Row, rows: Sequence[Row], *, source: Source, problems: Problems) -> None:
    """In a text file, a separator too many or too few moves every later cell under the wrong heading."""
    if not grid.separator:
        return
    needed = max(index + 1 for index, cell in enumerate(heading.cells) if cell)
    width = max(len(heading.cells), min((len(row.cells) for row in rows), default=0))
    for row in rows:
        place = Place(source, row.number)
        count = len(row.cells)
        if grid.separator == "," and (count > width or any(row.cells[len(heading.cells) :])):
            hint = "put quotes around a cell that holds a comma"
            problems.error(place, f"this row has {count} cells, but there are {len(heading.cells)} headings; {hint}")
        elif count < needed and grid.unfinished and row is grid.rows[-1]:
            problems.error(place, f"the file is cut off: this row has {count} of {needed} cells")
        elif count < needed:
            problems.warn(place, f"this row has {count} of {needed} cells; the last are taken as empty")
