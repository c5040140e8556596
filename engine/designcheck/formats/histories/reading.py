"""One column of a measured or computed load history."""

from itertools import chain
from pathlib import Path

from designcheck.formats import limits
from designcheck.formats.chunks import read_chunks
from designcheck.formats.delimited.quotes import with_whole_rows
from designcheck.formats.histories.samples import Request, Series, find_column, read_series
from designcheck.formats.histories.sheets import series_in_sheets
from designcheck.formats.numbers import Decimal
from designcheck.formats.text import require_regular_file
from designcheck.formats.workbook import is_workbook, read_sheets
from designcheck.problems import Place, Problems, Source


def read_history(
    path: Path, name: str, column: str | None, decimal: Decimal, place: Place, problems: Problems
) -> Series:
    """The samples of a column, which is chosen by its name or its number from 1."""
    require_regular_file(path, name, most_bytes=limits.DATA_BYTES, place=place)
    request = Request(
        source=Source(name),
        column=column.strip() if column else None,
        decimal=decimal,
        place=place,
        problems=problems,
    )
    if is_workbook(path):
        return series_in_sheets(read_sheets(path, name), request)
    chunks = with_whole_rows(read_chunks(path, name, place))
    first = next(chunks)
    sample_column = find_column(first, request, separator=None)
    return read_series(sample_column, chain([first], chunks), request=request, file_bytes=path.stat().st_size)
