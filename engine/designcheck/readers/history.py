"""One column of a measured or computed load history."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path

import numpy as np

from designcheck.mechanics.arrays import Column
from designcheck.problems import InputError, Place, Source, refusal, suggestion
from designcheck.readers import limits
from designcheck.readers.chunks import Chunk, read_chunks
from designcheck.readers.delimited.cells import Layout
from designcheck.readers.delimited.rows import RowReader
from designcheck.readers.delimited.series import find_layout, require_clear_start
from designcheck.readers.headings import bracketed_unit, load_heading
from designcheck.readers.numbers import Decimal
from designcheck.readers.text import require_regular_file
from designcheck.readers.workbook import Fault, Number, Sheet, is_workbook, read_sheets


def read_history(
    path: Path, name: str, column: str | None, decimal: Decimal, place: Place
) -> tuple[Column, str | None]:
    """The samples of a column, chosen by its name or its number from 1, and the unit that its heading states."""
    require_regular_file(path, name, limits.DATA_BYTES, place)
    source = Source(name)
    column = column.strip() if column else None
    if is_workbook(path):
        return _from_workbook(read_sheets(path, name), source, column, decimal, place)
    chunks = read_chunks(path, name, place)
    first = next(chunks)
    layout = find_layout(first, source, decimal, None, several=_is_number(column) and column != "1")
    reader = RowReader(source, layout, [_chosen(layout, column, name, place)], decimal, path.stat().st_size)
    return _samples(reader, first, chunks)


def _samples(reader: RowReader, head: Chunk, rest: Iterable[Chunk] = ()) -> tuple[Column, str | None]:
    require_clear_start(head, reader.layout, reader.source)
    chunks = chain([head], rest)
    parts = []
    empty_lines: list[int] = []
    first = last = 0
    for rows in reader.read(_noting_empty_lines(chunks, empty_lines) if reader.layout.least_width == 1 else chunks):
        first, last = first or rows.lines[0], rows.lines[-1]
        parts.append(rows.values[0])
    # With one column, an empty line among the samples is a sample that is missing.
    if gap := next((line for line in empty_lines if first < line < last), None):
        raise refusal(Place(reader.source, gap), "a sample is missing here; fill the gap, or delete the line")
    if sum(map(len, parts)) < 2:
        raise refusal(Place(reader.source, last or 1), "a history needs at least two samples")
    return np.concatenate(parts), load_heading(reader.layout.headings[reader.wanted[0]])[1]


def _noting_empty_lines(chunks: Iterator[Chunk], found: list[int]) -> Iterator[Chunk]:
    for chunk in chunks:
        bare = b"\n" + chunk.data.translate(None, b' \t,;|"')
        if b"\n\n" in bare:
            found.extend(line for line, text in enumerate(bare.split(b"\n")[1:-1], chunk.first_line) if not text)
        yield chunk


def _is_number(column: str | None) -> bool:
    return column is not None and re.fullmatch("[0-9]{1,9}", column) is not None


def _key(name: str) -> str:
    return "".join(name.casefold().translate(str.maketrans("[]_", "() ")).split())


def _named(headings: Sequence[str], column: str) -> list[int]:
    for spelling in (str, _key):
        for shortened in (str, lambda text: load_heading(text)[0], lambda text: bracketed_unit(text)[0]):
            if found := [at for at, heading in enumerate(headings) if spelling(shortened(heading)) == spelling(column)]:
                return found
    return []


def _chosen(layout: Layout, column: str | None, name: str, place: Place) -> int:
    width = layout.least_width
    names = [heading for heading in layout.headings if heading]
    if column is None:
        if width == 1:
            return 0
        listed = f" ({', '.join(names[:24])})" if names else ""
        raise refusal(place, f'"{name}" has {width} columns{listed}; say which with "column", by its name or number')
    if _is_number(column):
        if 1 <= int(column) <= len(layout.headings):
            return int(column) - 1
        raise refusal(place, f'"{name}" has no column {column}; its columns count from 1 to {width}')
    found = _named(layout.headings, column)
    if len(found) == 1:
        return found[0]
    if found:
        numbers = " and ".join(str(index + 1) for index in found)
        raise refusal(place, f'the columns {numbers} of "{name}" are each called "{column}"; choose one by its number')
    hint = suggestion(column, names) if names else f"; it has no headings, so give a number from 1 to {width}"
    raise refusal(place, f'"{name}" has no column "{column}"{hint}')


def _from_workbook(
    sheets: Sequence[Sheet], source: Source, column: str | None, decimal: Decimal, place: Place
) -> tuple[Column, str | None]:
    fitting: list[tuple[Sheet, Chunk, Layout, int]] = []
    errors: list[InputError] = []
    for sheet in sheets:
        chunk = _as_chunk(sheet, keep_margin=_is_number(column))
        try:
            layout = find_layout(chunk, source, decimal, "\t", several=True)
            fitting.append((sheet, chunk, layout, _chosen(layout, column, source.name, place)))
        except InputError as error:
            errors.append(error)
    if not fitting:
        errors.sort(key=lambda error: error.problems[0].file != source.name)  # a missing column outranks a notes sheet
        raise errors[-1] if errors else refusal(Place(source, 1), "this workbook is empty")
    if len(fitting) > 1:
        titles = ", ".join(sheet.title for sheet, *_ in fitting)
        raise refusal(
            place, f'several sheets of "{source.name}" have that column ({titles}); give it a name of its own'
        )
    [(sheet, chunk, layout, index)] = fitting
    margin = 0 if _is_number(column) else _margin(sheet)
    for line, row in enumerate(sheet.rows, 1):
        if isinstance(cell := "" if len(row) <= margin + index else row[margin + index], Fault):
            raise refusal(Place(source, line, margin + index + 1), cell)
    return _samples(RowReader(source, layout, [index], decimal, 0), chunk)


def _margin(sheet: Sheet) -> int:
    """The number of empty columns at the left."""
    return min(next(index for index, cell in enumerate(row) if cell) for row in sheet.rows if any(row))


def _as_chunk(sheet: Sheet, keep_margin: bool) -> Chunk:
    """A sheet as tab-separated text, a line for each row, so that it is read by the same rules as a text file."""

    def written(cell: str) -> str:
        if isinstance(cell, Fault):
            return "0"  # keeps the row a row; the fault is reported if its column is the one chosen
        return cell if isinstance(cell, Number) else " ".join(cell.replace('"', " ").split())

    margin, width = 0 if keep_margin else _margin(sheet), max(map(len, sheet.rows))
    lines = ["\t".join([*map(written, row), *[""] * (width - len(row))][margin:]) + "\n" for row in sheet.rows]
    return Chunk("".join(lines).encode(), 1, len(lines), 0)
