"""The sheets of an .xlsx file, as text.

Start with `read_sheets`, below. Calamine reads the values, once `archive.py` has unpacked the file within the limit on
size, and `survey.py` has read from its XML what calamine does not tell.
"""

import datetime
import io
from pathlib import Path
from typing import NamedTuple

from designcheck.formats.text import read_bytes
from designcheck.formats.workbook.archive import packed, unpacked_parts
from designcheck.formats.workbook.survey import Survey, survey_sheets
from designcheck.problems import InputError, Place, Source, refusal


class Number(str):
    """A numeric cell, written so that it has one reading: 1.500 as `1.5e0`."""

    @property
    def plain(self) -> str:
        """For where the number is a name."""
        return self.replace("e0", "")

    @property
    def unit(self) -> str:
        """The unit that the cell's format shows after its number, if any."""
        return self.partition(" ")[2]


class Date(str):
    """A date or a time, which is also what a spreadsheet makes of a typed 1/2 or 1.5."""


class Fault(str):
    """A cell with no value to trust. The text says why."""


class Sheet(NamedTuple):
    title: str
    rows: list[list[str]]  # from A1


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() in (".xlsx", ".xlsm")


def read_sheets(path: Path, name: str) -> list[Sheet]:
    """Every sheet that holds something, hidden or not."""
    from python_calamine import CalamineWorkbook  # slow to import, and most projects have no workbook

    place = Place(Source(name))
    content = read_bytes(path, name)
    try:
        parts = unpacked_parts(content, place)
        surveys = survey_sheets(parts, place)
        # Packed again, so that calamine reads only what was measured here, whatever sizes the archive claims.
        book = CalamineWorkbook.from_filelike(io.BytesIO(packed(parts)))
        values = {title: book.get_sheet_by_name(title).to_python(skip_empty_area=False) for title in surveys}
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # damage shows as any of a dozen errors, and a panic in calamine is not an Exception
        raise refusal(place, "this workbook is damaged or has a password; open it and save it again as .xlsx") from None
    sheets = []
    for title, survey in surveys.items():
        rows = [list(map(_text, row)) for row in values[title]]
        sheets.append(Sheet(title, _amended(rows, survey)))
    return [sheet for sheet in sheets if any(map(any, sheet.rows))]


def _text(value: object) -> str:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return _number(value)
    return Date(value.isoformat() if isinstance(value, datetime.date | datetime.time) else value)


def _number(value: float, unit: str = "") -> Number:
    text = f"{value:.15g}"  # all that a spreadsheet shows
    if "." in text and "e" not in text:
        text += "e0"
    return Number(f"{text} {unit}".rstrip())


def _amended(rows: list[list[str]], survey: Survey) -> list[list[str]]:
    """The rows with what calamine does not tell."""

    def cell_at(row: int, column: int) -> str:
        return rows[row][column] if row < len(rows) and column < len(rows[row]) else ""

    def put(row: int, column: int, cell: str) -> None:
        rows.extend([] for _ in range(row + 1 - len(rows)))
        rows[row].extend([""] * (column + 1 - len(rows[row])))
        rows[row][column] = cell

    for (row, column), unit in survey.units.items():
        if isinstance(cell := cell_at(row, column), Number):
            put(row, column, _number(float(cell) * (100 if unit == "%" else 1), unit))
    for (row, column), message in survey.faults.items():
        put(row, column, Fault(message))
    for top, bottom, column in survey.merged:
        if cell := cell_at(top, column):
            for row in range(top + 1, min(bottom + 1, len(rows))):
                put(row, column, cell)
    return rows
