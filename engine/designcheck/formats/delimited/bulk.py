"""The quick way through regular rows. It answers only where the careful way would give the same answer."""

import io
import warnings
from collections.abc import Sequence

import numpy as np

from designcheck.formats.delimited.cells import WHITESPACE
from designcheck.formats.numbers import LARGEST
from designcheck.mechanics.arrays import Column

ARROW_FROM_BYTES = 12 * 2**20  # below this, importing pyarrow costs more than it saves


def parse_rows(
    data: bytes, count: int, separator: str, width: int, wanted: Sequence[int], file_bytes: int
) -> Column | None:
    """A row of the result for each wanted column. None unless all `count` lines have `width` cells and are sound."""
    try:
        if file_bytes >= ARROW_FROM_BYTES and separator != WHITESPACE:
            try:
                values = _by_arrow(data, separator, width, wanted)
            except ImportError:
                values = _by_numpy(data, separator, width, wanted)
        else:
            values = _by_numpy(data, separator, width, wanted)
    except ValueError:
        return None
    return values if values.shape[1] == count and values.min() >= -LARGEST and values.max() <= LARGEST else None


def _by_numpy(data: bytes, separator: str, width: int, wanted: Sequence[int]) -> Column:
    # A field for every column, unlike `usecols`, makes numpy refuse rows that are too long or too short.
    fields = np.dtype([(str(index), "f8" if index in wanted else "U1") for index in range(width)])
    delimiter = None if separator == WHITESPACE else separator
    with warnings.catch_warnings(action="ignore"):  # numpy warns where all lines are empty
        rows = np.loadtxt(
            io.BytesIO(data), fields, comments=None, delimiter=delimiter, quotechar='"', ndmin=1, encoding="latin-1"
        )
    return np.array([rows[str(index)] for index in wanted])


def _by_arrow(data: bytes, separator: str, width: int, wanted: Sequence[int]) -> Column:
    from pyarrow import csv, py_buffer

    names = [str(index) for index in wanted]
    table = csv.read_csv(
        py_buffer(data),
        csv.ReadOptions(column_names=[str(index) for index in range(width)], block_size=2**19),
        csv.ParseOptions(delimiter=separator),
        csv.ConvertOptions(column_types=dict.fromkeys(names, "float64"), include_columns=names, null_values=[]),
    )
    values = np.empty((len(wanted), table.num_rows))
    for row, column in zip(values, table.columns, strict=True):
        # Through the buffers, because `to_numpy` imports pandas where that is installed.
        parts = [
            np.frombuffer(part.buffers()[1], "f8", len(part), 8 * part.offset) for part in column.chunks if len(part)
        ]
        np.concatenate(parts, out=row)
    return values
