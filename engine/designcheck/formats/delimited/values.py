"""The number in one cell of a data file, and the decimal mark that the file uses."""

import math
import re
from collections.abc import Iterable, Sequence

from designcheck.formats.numbers import LARGEST, Decimal, NumberError, split_number

# Fortran writes D for a double, and leaves the letter out before an exponent of three digits.
_PLAIN = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+))(?:[eEdD]([-+]?\d{1,4}))?|([-+]?\d*\.\d+)([-+]\d{3})", re.ASCII)
_TWO_READINGS = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")
_MARKED = re.compile(r"[-+−]?[\d '’\xa0\u202f]*[.,][\d.,]*(?:[eEdD]?[-+−]?\d+)?")
_NAMES = {".": "point", ",": "comma"}
_ALIKE = 3  # this many earlier numbers written alike show that a program wrote them to one format


def plain_number(cell: str) -> float:
    """A finite number as programs write it, with a decimal point."""
    found = _PLAIN.fullmatch(cell.replace("−", "-"))
    value = float(f"{found[1] or found[3]}e{found[2] or found[4] or 0}") if found else math.nan
    if abs(value) <= LARGEST:
        return value
    if not cell:
        raise NumberError("a value is missing")
    if cell.startswith("###"):
        raise NumberError("a spreadsheet wrote hashes in place of the number; widen the column, and export it again")
    if "**" in cell:
        raise NumberError(f'"{cell[:40]}" is a number that overflowed its field; export it with a wider format')
    raise NumberError(
        f'"{cell[:40]}" is beyond the limit of 1e30' if found else f'"{cell[:40]}" is not a finite number'
    )


def shown_mark(cell: str) -> str | None:
    """The decimal mark that a cell proves: none for 12, nor for 1,500."""
    if len(cell) > 60 or not _MARKED.fullmatch(cell) or _TWO_READINGS.fullmatch(cell):
        return None
    last = max(".,", key=cell.rfind)
    if cell.count(last) == 1:
        return last
    return {".": ",", ",": "."}[last] if re.fullmatch(r"[-+−]?\d{1,3}([.,]\d{3})+", cell) else None


def has_two_readings(cell: str) -> bool:
    return _TWO_READINGS.fullmatch(cell) is not None


def assumed_mark(cell: str, separator: str, decimal: Decimal) -> str:
    """The decimal mark of a file in which no cell proves one, and `cell` is such as 1.500 or 1,500."""
    if separator == "," and "." in cell:
        return "."
    if decimal in ("point", "comma"):
        return "." if decimal == "point" else ","
    # Spreadsheets separate by semicolons just where the point groups thousands.
    split_number(cell, "commas_seen" if separator == ";" else decimal)
    return "."


def number_in(cell: str, mark: str, decimal: Decimal) -> float:
    """The value of a cell, in a file with this decimal mark."""
    other = "," if mark == "." else "."
    if other not in cell and cell.count(mark) <= 1 and not re.search(r"\d[ '’\xa0\u202f]\d", cell):
        return plain_number(cell.replace(",", ".") if _MARKED.fullmatch(cell) else cell)
    if shown_mark(cell) == other:
        raise NumberError(f'"{cell}" has a decimal {_NAMES[other]}, but other numbers here have a {_NAMES[mark]}')
    if has_two_readings(cell) and decimal != _NAMES[mark]:
        raise NumberError(
            f'this file has decimal {_NAMES[mark]}s, so "{cell}" could mean {cell.replace(other, mark)} or '
            f"{cell.replace(other, '')}; write the one you mean, or set project.decimal to {_NAMES[mark]}"
        )
    value, rest = split_number(cell, "point" if mark == "." else "comma")
    if rest:
        raise NumberError(f'"{cell[:40]}" is not a finite number')
    return value


def looks_cut(last: str, earlier: Sequence[str]) -> bool:
    """Whether the last number of a file with no final line end is shorter than the format of those above it."""
    tails = set(_tails(earlier))
    [tail] = _tails([last])
    if earlier and all("e" in one for one in tails) and (len(earlier) >= _ALIKE or "." in tail):
        return len(tail.partition("e")[2]) < min(len(one.partition("e")[2]) for one in tails)
    return len(earlier) >= _ALIKE and len(tails) == 1 and len(tail) < len(whole := tails.pop()) and len(whole) > 2


def _tails(cells: Iterable[str]) -> list[str]:
    """The shape of each number after its whole part: `.00e00` for -12.34E+05."""
    shapes = (re.sub(r"[-+−]", "", cell.lower().replace(",", ".").replace("d", "e")) for cell in cells)
    return [re.sub(r"\d", "0", shape).lstrip("0") for shape in shapes]
