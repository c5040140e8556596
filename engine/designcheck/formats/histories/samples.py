"""The samples of one column of delimited text, with the unit that its headings state."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

import numpy as np

from designcheck.formats.chunks import Chunk
from designcheck.formats.delimited.cells import FileShape
from designcheck.formats.delimited.footers import Warn
from designcheck.formats.delimited.rows import RowReader
from designcheck.formats.delimited.series import find_shape, head_lines, require_clear_start
from designcheck.formats.histories.column_units import unit_of_column
from designcheck.formats.histories.columns import chosen_column, columns_with_name, from_headings_with, is_column_number
from designcheck.formats.histories.dropouts import first_dropout
from designcheck.formats.numbers import Decimal
from designcheck.mechanics.arrays import Column
from designcheck.problems import Place, Problems, Source, refusal


class Series(NamedTuple):
    samples: Column
    unit: str | None  # as the file states it for this column
    mentioned_units: list[str]  # where it states none: those in its titles


class Request(NamedTuple):
    """What the input asks of the file."""

    source: Source
    column: str | None
    decimal: Decimal
    place: Place  # where the column is named
    problems: Problems  # takes the warnings


class SampleColumn(NamedTuple):
    """Where the samples are."""

    lines: list[str]  # the first of the file
    shape: FileShape
    column_index: int


def find_column(head: Chunk, request: Request, separator: str | None) -> SampleColumn:
    """The column that is asked for, from the first chunk of the file. `separator` is None where it is not known."""
    column = request.column

    def shape_of(lines: Sequence[str]) -> FileShape:
        return find_shape(
            lines,
            request.source,
            decimal=request.decimal,
            separator=separator,
            has_several_columns=is_column_number(column) and column != "1",
        )

    lines = head_lines(head)
    shape = shape_of(lines)
    if column and not is_column_number(column) and not columns_with_name(shape, column):
        lower_lines = from_headings_with(column, lines)
        if lower_lines and columns_with_name(lower_shape := shape_of(lower_lines), column):
            shape = lower_shape
    index = chosen_column(shape, column, name=request.source.name, place=request.place)
    return SampleColumn(lines=lines, shape=shape, column_index=index)


def read_series(column: SampleColumn, chunks: Iterable[Chunk], request: Request, file_bytes: int) -> Series:
    """The samples and the unit of the column. `chunks` are the whole file, from its first line."""
    source, shape = request.source, column.shape

    def warn(line: int, message: str) -> None:
        request.problems.warn(Place(source, line), message)

    require_clear_start(column.lines, shape, source)
    unit = unit_of_column(
        shape,
        titles=column.lines[: shape.last_heading_line],
        index=column.column_index,
        column=request.column,
        source=source,
        problems=request.problems,
    )
    reader = RowReader(
        source, shape, wanted=[column.column_index], decimal=request.decimal, file_bytes=file_bytes, warn=warn
    )
    return Series(samples=_samples(reader, chunks), unit=unit.stated, mentioned_units=unit.mentioned)


def _samples(reader: RowReader, chunks: Iterable[Chunk]) -> Column:
    empty_lines: list[int] = []
    if reader.shape.least_width == 1:
        chunks = _noting_empty_lines(chunks, empty_lines)
    samples_by_chunk = []
    lines_by_chunk = []
    for rows in reader.read(chunks):
        samples_by_chunk.append(rows.values[0])
        lines_by_chunk.append(rows.lines)
    first_line = lines_by_chunk[0][0] if lines_by_chunk else 1
    last_line = lines_by_chunk[-1][-1] if lines_by_chunk else 1
    # With one column, an empty line among the samples is a sample that is missing.
    if gap := next((line for line in empty_lines if first_line < line < last_line), None):
        raise refusal(Place(reader.source, gap), "a sample is missing here; fill the gap, or delete the line")
    if sum(map(len, samples_by_chunk)) < 2:
        raise refusal(Place(reader.source, last_line), "a history needs at least two samples")
    samples = np.concatenate(samples_by_chunk)
    _warn_of_dropout(samples, chain.from_iterable(lines_by_chunk), reader.warn)
    return samples


def _warn_of_dropout(samples: Column, lines: Iterable[int], warn: Warn) -> None:
    if (index := first_dropout(samples)) is not None:
        warn(
            next(islice(lines, index, None)),
            f"{samples[index]:.10g} was read as a sample, but loggers write it where they have none; if so, delete it",
        )


def _noting_empty_lines(chunks: Iterable[Chunk], empty_lines: list[int]) -> Iterator[Chunk]:
    for chunk in chunks:
        bare = b"\n" + chunk.content.translate(None, b' \t,;|"')
        if b"\n\n" in bare:
            empty_lines.extend(line for line, text in enumerate(bare.split(b"\n")[1:-1], chunk.first_line) if not text)
        yield chunk
