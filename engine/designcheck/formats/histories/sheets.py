"""A history in a workbook. Its sheet is turned into text, and read by the same rules as a text file."""

from collections.abc import Sequence
from typing import NamedTuple

from designcheck.formats.chunks import Chunk
from designcheck.formats.histories.columns import is_column_number
from designcheck.formats.histories.samples import Request, SampleColumn, Series, find_column, read_series
from designcheck.formats.stated_units import are_the_same
from designcheck.formats.workbook import Fault, Number, Sheet
from designcheck.problems import InputError, Place, refusal


class _SheetWithColumn(NamedTuple):
    sheet: Sheet
    as_text: Chunk
    column: SampleColumn


def series_in_sheets(sheets: Sequence[Sheet], request: Request) -> Series:
    """The samples of the column, which just one of the sheets must have."""
    sheet, chunk, column = _sheet_with_column(sheets, request)
    index = column.column_index
    if not is_column_number(request.column):
        index += _margin(sheet)
    cells = [row[index] if index < len(row) else "" for row in sheet.rows]
    for line, cell in enumerate(cells, 1):
        if isinstance(cell, Fault):
            raise refusal(Place(request.source, line, index + 1), cell)
    series = read_series(column, [chunk], request=request, file_bytes=0)
    headings_end = column.shape.last_heading_line
    first_sample = Place(request.source, headings_end + 1, index + 1)
    return series._replace(unit=_unit_with_formats(series.unit, cells[headings_end:], first_sample))


def _unit_with_formats(stated: str | None, cells: Sequence[str], first_cell: Place) -> str | None:
    """The format of a cell may show a unit after its number. All must agree, and with any unit that is stated."""
    unit = stated
    for line, cell in enumerate(cells, first_cell.line):
        shown = cell.unit if isinstance(cell, Number) else ""
        if not shown:
            continue
        unit = unit or shown
        if not are_the_same(unit, shown):
            message = f"the format of this cell shows {shown}, but the column is in {unit}; give it one unit"
            raise refusal(first_cell._replace(line=line), message)
    return unit


def _sheet_with_column(sheets: Sequence[Sheet], request: Request) -> _SheetWithColumn:
    name = request.source.name
    fitting: list[_SheetWithColumn] = []
    errors: list[InputError] = []
    for sheet in sheets:
        chunk = _as_chunk(sheet, keep_margin=is_column_number(request.column))
        try:
            fitting.append(_SheetWithColumn(sheet, chunk, find_column(chunk, request, separator="\t")))
        except InputError as error:
            errors.append(error)
    if not fitting:
        errors.sort(key=lambda error: error.problems[0].file != name)  # a missing column outranks a notes sheet
        raise errors[-1] if errors else refusal(Place(request.source, 1), "this workbook is empty")
    if len(fitting) > 1:
        titles = ", ".join(candidate.sheet.title for candidate in fitting)
        message = f'several sheets of "{name}" have that column ({titles}); give it a name of its own'
        raise refusal(request.place, message)
    return fitting[0]


def _margin(sheet: Sheet) -> int:
    """The number of empty columns at the left."""
    return min(next(index for index, cell in enumerate(row) if cell) for row in sheet.rows if any(row))


def _as_chunk(sheet: Sheet, keep_margin: bool) -> Chunk:
    """A sheet as tab-separated text, with a line for each row."""
    margin = 0 if keep_margin else _margin(sheet)
    width = max(map(len, sheet.rows))
    lines = []
    for row in sheet.rows:
        cells = list(map(_as_text, row)) + [""] * (width - len(row))
        lines.append("\t".join(cells[margin:]) + "\n")
    return Chunk(content="".join(lines).encode(), first_line=1, line_count=len(lines), bytes_read=0)


def _as_text(cell: str) -> str:
    if isinstance(cell, Fault):
        return "0"  # keeps the row a row; the fault is reported if its column is the one chosen
    if isinstance(cell, Number):
        return cell.partition(" ")[0]  # without its unit
    return " ".join(cell.replace('"', " ").split())
