"""One column of a measured or computed load history."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from designcheck.formats import limits
from designcheck.formats.chunks import Chunk, read_chunks
from designcheck.formats.delimited.cells import Layout
from designcheck.formats.delimited.quotes import with_whole_rows
from designcheck.formats.delimited.rows import RowReader
from designcheck.formats.delimited.series import find_layout, head_lines, require_clear_start
from designcheck.formats.histories.column_units import unit_of_column
from designcheck.formats.histories.columns import chosen_column, columns_in_layout, from_table_with, is_number
from designcheck.formats.histories.dropouts import first_dropout
from designcheck.formats.numbers import Decimal
from designcheck.formats.stated_units import are_the_same
from designcheck.formats.text import require_regular_file
from designcheck.formats.workbook import Fault, Number, Sheet, is_workbook, read_sheets
from designcheck.mechanics.arrays import Column
from designcheck.problems import InputError, Place, Problems, Source, refusal


class Series(NamedTuple):
    samples: Column
    unit: str | None  # as the file states it for this column
    mentioned_units: list[str]  # where it states none: those in its titles


class _Request(NamedTuple):
    """What the input asks of the file."""

    source: Source
    column: str | None
    decimal: Decimal
    place: Place  # where the column is named
    problems: Problems  # takes the warnings


class _Table(NamedTuple):
    """Where the samples are."""

    lines: list[str]  # the first of the file
    layout: Layout
    column_index: int


def read_history(
    path: Path, name: str, column: str | None, decimal: Decimal, place: Place, problems: Problems
) -> Series:
    """The samples of a column, which is chosen by its name or its number from 1."""
    require_regular_file(path, name, limits.DATA_BYTES, place)
    request = _Request(Source(name), column.strip() if column else None, decimal, place, problems)
    if is_workbook(path):
        return _from_workbook(read_sheets(path, name), request)
    chunks = with_whole_rows(read_chunks(path, name, place))
    first = next(chunks)
    table = _find_table(first, request, separator=None)
    return _series(table, chain([first], chunks), request, file_bytes=path.stat().st_size)


def _find_table(head: Chunk, request: _Request, separator: str | None) -> _Table:
    source, column = request.source, request.column
    several = is_number(column) and column != "1"
    lines = head_lines(head)
    layout = find_layout(lines, source, request.decimal, separator, several)
    if column and not is_number(column) and not columns_in_layout(layout, column):
        lower_lines = from_table_with(column, lines)
        lower = find_layout(lower_lines, source, request.decimal, separator, several) if lower_lines else layout
        layout = lower if columns_in_layout(lower, column) else layout
    return _Table(lines, layout, chosen_column(layout, column, source.name, request.place))


def _series(table: _Table, chunks: Iterable[Chunk], request: _Request, file_bytes: int) -> Series:
    source, layout = request.source, table.layout

    def warn(line: int, message: str) -> None:
        request.problems.warn(Place(source, line), message)

    require_clear_start(table.lines, layout, source)
    titles = table.lines[: layout.last_heading_line]
    unit = unit_of_column(layout, titles, table.column_index, request.column, source, request.problems)
    reader = RowReader(
        source, layout, wanted=[table.column_index], decimal=request.decimal, file_bytes=file_bytes, warn=warn
    )
    return Series(_samples(reader, chunks), unit.stated, unit.mentioned)


def _samples(reader: RowReader, chunks: Iterable[Chunk]) -> Column:
    parts, lines = [], []
    empty_lines: list[int] = []
    for rows in reader.read(_noting_empty_lines(chunks, empty_lines) if reader.layout.least_width == 1 else chunks):
        parts.append(rows.values[0])
        lines.append(rows.lines)
    first, last = (lines[0][0], lines[-1][-1]) if lines else (1, 1)
    # With one column, an empty line among the samples is a sample that is missing.
    if gap := next((line for line in empty_lines if first < line < last), None):
        raise refusal(Place(reader.source, gap), "a sample is missing here; fill the gap, or delete the line")
    if sum(map(len, parts)) < 2:
        raise refusal(Place(reader.source, last), "a history needs at least two samples")
    samples = np.concatenate(parts)
    if (index := first_dropout(samples)) is not None:
        reader.warn(
            next(islice(chain(*lines), index, None)),
            f"{samples[index]:.10g} was read as a sample, but loggers write it where they have none; if so, delete it",
        )
    return samples


def _noting_empty_lines(chunks: Iterable[Chunk], empty_lines: list[int]) -> Iterator[Chunk]:
    for chunk in chunks:
        bare = b"\n" + chunk.data.translate(None, b' \t,;|"')
        if b"\n\n" in bare:
            empty_lines.extend(line for line, text in enumerate(bare.split(b"\n")[1:-1], chunk.first_line) if not text)
        yield chunk


def _from_workbook(sheets: Sequence[Sheet], request: _Request) -> Series:
    sheet, chunk, table = _sheet_with_column(sheets, request)
    column = table.column_index + (0 if is_number(request.column) else _margin(sheet))
    cells = [row[column] if column < len(row) else "" for row in sheet.rows]
    for line, cell in enumerate(cells, 1):
        if isinstance(cell, Fault):
            raise refusal(Place(request.source, line, column + 1), cell)
    series = _series(table, [chunk], request, file_bytes=0)
    # The format of a cell may show a unit after its number.
    unit, headings_end = series.unit, table.layout.last_heading_line
    for line, cell in enumerate(cells[headings_end:], headings_end + 1):
        shown = cell.unit if isinstance(cell, Number) else ""
        if shown and not are_the_same(unit := unit or shown, shown):
            message = f"the format of this cell shows {shown}, but the column is in {unit}; give it one unit"
            raise refusal(Place(request.source, line, column + 1), message)
    return series._replace(unit=unit)


def _sheet_with_column(sheets: Sequence[Sheet], request: _Request) -> tuple[Sheet, Chunk, _Table]:
    name = request.source.name
    fitting: list[tuple[Sheet, Chunk, _Table]] = []
    errors: list[InputError] = []
    for sheet in sheets:
        chunk = _as_chunk(sheet, keep_margin=is_number(request.column))
        try:
            fitting.append((sheet, chunk, _find_table(chunk, request, separator="\t")))
        except InputError as error:
            errors.append(error)
    if not fitting:
        errors.sort(key=lambda error: error.problems[0].file != name)  # a missing column outranks a notes sheet
        raise errors[-1] if errors else refusal(Place(request.source, 1), "this workbook is empty")
    if len(fitting) > 1:
        titles = ", ".join(sheet.title for sheet, *_ in fitting)
        message = f'several sheets of "{name}" have that column ({titles}); give it a name of its own'
        raise refusal(request.place, message)
    return fitting[0]


def _margin(sheet: Sheet) -> int:
    """The number of empty columns at the left."""
    return min(next(index for index, cell in enumerate(row) if cell) for row in sheet.rows if any(row))


def _as_chunk(sheet: Sheet, keep_margin: bool) -> Chunk:
    """A sheet as tab-separated text, a line for each row, so that it is read by the same rules as a text file."""

    def written(cell: str) -> str:
        if isinstance(cell, Fault):
            return "0"  # keeps the row a row; the fault is reported if its column is the one chosen
        return cell.partition(" ")[0] if isinstance(cell, Number) else " ".join(cell.replace('"', " ").split())

    margin, width = 0 if keep_margin else _margin(sheet), max(map(len, sheet.rows))
    lines = ["\t".join([*map(written, row), *[""] * (width - len(row))][margin:]) + "\n" for row in sheet.rows]
    return Chunk("".join(lines).encode(), 1, len(lines), 0)
