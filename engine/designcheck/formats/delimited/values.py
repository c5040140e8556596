"""The number in one cell of a data file, and the decimal mark that the file uses."""

import re
from collections.abc import Sequence

from designcheck.formats.numbers import LARGEST, Decimal, NumberError, split_number

# Fortran writes D for a double, and leaves the letter out before an exponent of three digits.
_PLAIN = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+))(?:[eEdD]([-+]?\d{1,4}))?|([-+]?\d*\.\d+)([-+]\d{3})", re.ASCII)
_TWO_READINGS = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")
_MARKED = re.compile(r"[-+−]?[\d '’\xa0\u202f]*[.,][\d.,]*(?:[eEdD]?[-+−]?\d+)?")
_NAMES = {".": "point", ",": "comma"}
_ALIKE = 3  # this many earlier numbers written alike show that a program wrote them to one format


def plain_number(cell: str) -> float:
    """A finite number as programs write it, with a decimal point."""
    number = _PLAIN.fullmatch(cell.replace("−", "-"))
    if number:
        digits = number[1] or number[3]
        exponent = number[2] or number[4] or 0
        value = float(f"{digits}e{exponent}")
        if abs(value) <= LARGEST:
            return value
        raise NumberError(f'"{cell[:40]}" is beyond the limit of 1e30')
    if not cell:
        raise NumberError("a value is missing")
    if cell.startswith("###"):
        raise NumberError("a spreadsheet wrote hashes in place of the number; widen the column, and export it again")
    if "**" in cell:
        raise NumberError(f'"{cell[:40]}" is a number that overflowed its field; export it with a wider format')
    raise NumberError(f'"{cell[:40]}" is not a finite number')


def shown_mark(cell: str) -> str | None:
    """The decimal mark that a cell proves: none for 12, nor for 1,500."""
    if len(cell) > 60 or not _MARKED.fullmatch(cell) or _TWO_READINGS.fullmatch(cell):
        return None
    last = max(".,", key=cell.rfind)
    if cell.count(last) == 1:
        return last
    return {".": ",", ",": "."}[last] if re.fullmatch(r"[-+−]?\d{1,3}([.,]\d{3})+", cell) else None


def has_two_readings(cell: str) -> bool:
    """Whether the mark in a cell such as 1,500 or 1.500 could be a decimal one, or could group thousands."""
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
    earlier_tails = set(map(_tail, earlier))
    last_tail = _tail(last)
    all_have_exponents = bool(earlier) and all("e" in tail for tail in earlier_tails)
    if all_have_exponents and (len(earlier) >= _ALIKE or "." in last_tail):
        return _exponent_length(last_tail) < min(map(_exponent_length, earlier_tails))
    if len(earlier) < _ALIKE or len(earlier_tails) != 1:
        return False
    [whole_tail] = earlier_tails
    return len(last_tail) < len(whole_tail) and len(whole_tail) > 2


def _tail(cell: str) -> str:
    """How a number is written after its whole part: `.00e00` for -12.34E+05."""
    unsigned = re.sub(r"[-+−]", "", cell.lower().replace(",", ".").replace("d", "e"))
    return re.sub(r"\d", "0", unsigned).lstrip("0")


def _exponent_length(tail: str) -> int:
    return len(tail.partition("e")[2])
