"""The quick way through regular rows. It answers only where the careful way would give the same answer."""

import io
import warnings
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from designcheck.formats.delimited.cells import WHITESPACE
from designcheck.formats.numbers import LARGEST
from designcheck.mechanics.arrays import Column

ARROW_FROM_BYTES = 12 * 2**20  # below this, importing pyarrow costs more than it saves


class RegularRows(NamedTuple):
    """What some lines must be like to be read in bulk, and which of their columns are wanted."""

    line_count: int
    separator: str
    width: int
    wanted: Sequence[int]


def parse_rows(content: bytes, expected: RegularRows, file_bytes: int) -> Column | None:
    """A row of the result for each wanted column. None unless all the lines are as expected, and are sound."""
    try:
        values = _by_quickest_parser(content, expected, file_bytes)
    except ValueError:
        return None
    is_sound = values.shape[1] == expected.line_count and values.min() >= -LARGEST and values.max() <= LARGEST
    return values if is_sound else None


def _by_quickest_parser(content: bytes, expected: RegularRows, file_bytes: int) -> Column:
    if file_bytes >= ARROW_FROM_BYTES and expected.separator != WHITESPACE:
        with suppress(ImportError):
            return _by_arrow(content, expected)
    return _by_numpy(content, expected)


def _by_numpy(content: bytes, expected: RegularRows) -> Column:
    # A type for every column, unlike `usecols`, makes numpy refuse rows that are too long or too short.
    row_type = np.dtype([(str(index), "f8" if index in expected.wanted else "U1") for index in range(expected.width)])
    delimiter = None if expected.separator == WHITESPACE else expected.separator
    with warnings.catch_warnings(action="ignore"):  # numpy warns where all lines are empty
        rows = np.loadtxt(
            io.BytesIO(content),
            row_type,
            comments=None,
            delimiter=delimiter,
            quotechar='"',
            ndmin=1,
            encoding="latin-1",
        )
    return np.array([rows[str(index)] for index in expected.wanted])


def _by_arrow(content: bytes, expected: RegularRows) -> Column:
    from pyarrow import csv, py_buffer  # slow to import, so only a large file pays for it

    names = [str(index) for index in expected.wanted]
    parsed = csv.read_csv(
        py_buffer(content),
        read_options=csv.ReadOptions(column_names=[str(index) for index in range(expected.width)], block_size=2**19),
        parse_options=csv.ParseOptions(delimiter=expected.separator),
        convert_options=csv.ConvertOptions(
            column_types=dict.fromkeys(names, "float64"), include_columns=names, null_values=[]
        ),
    )
    values = np.empty((len(expected.wanted), parsed.num_rows))
    for row, column in zip(values, parsed.columns, strict=True):
        # Through the buffers, because `to_numpy` imports pandas where that is installed.
        parts = [
            np.frombuffer(part.buffers()[1], "f8", count=len(part), offset=8 * part.offset)
            for part in column.chunks
            if len(part)
        ]
        np.concatenate(parts, out=row)
    return values
