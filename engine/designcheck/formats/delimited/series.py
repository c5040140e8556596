"""The shape of a file whose columns may have any names, or none. The rows of numbers show it."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TypeVar

from designcheck.formats.chunks import Chunk
from designcheck.formats.delimited.cells import (
    ONE_COLUMN,
    WHITESPACE,
    FileShape,
    declared_separator,
    is_numeric,
    is_row,
    split_cells,
    split_headings,
    starts_as_number,
)
from designcheck.formats.delimited.comments import is_hidden_number
from designcheck.formats.delimited.footers import starts_with_summary_label
from designcheck.formats.delimited.heading_lines import is_rule, shape_under
from designcheck.formats.delimited.labview import labview_shape
from designcheck.formats.headings import bracketed_unit, is_unit_row, load_heading
from designcheck.formats.numbers import Decimal
from designcheck.formats.stated_units import dimension_of
from designcheck.problems import Place, Source, refusal

T = TypeVar("T")
_Pattern = tuple[bool, ...]  # which cells of a line are numbers

_HEAD_LINES = 1000
_FIRST_COLUMN = re.compile(r"(?i:time|date|secs?|seconds|min|index|samples?|cycles?|units?)|[tsh-]|ms|")
_ONE_OR_TWO = re.compile(r"\s*[-+]?\d+,\d+\s*")
_ONE_NUMBER = re.compile(r"\s*[-+]?\d+(?:,\d+)?(?:[eE][-+]?\d+)?\s*")


def head_lines(chunk: Chunk) -> list[str]:
    """The lines that show a file's shape."""
    return chunk.head(_HEAD_LINES)


def find_shape(
    lines: Sequence[str], source: Source, decimal: Decimal, separator: str | None, has_several_columns: bool
) -> FileShape:
    """The shape of the file that starts with these lines. The last two arguments say what is known already."""
    if shape := labview_shape(lines):
        return shape
    rows = [index for index, line in enumerate(lines) if is_row(line) and re.search(r"\d", line)]
    if not rows:
        raise refusal(Place(source, 1), "this file holds no numbers")
    typical = _typical_lines(lines, rows)
    separator = separator or declared_separator(lines[0])
    could_be_one_column = separator is None and not has_several_columns
    if could_be_one_column and _has_decimal_commas(lines, rows, typical=typical, source=source, decimal=decimal):
        separator = ONE_COLUMN
    separator = separator or _most_common(map(_separator_of, typical))
    patterns = [pattern for line in typical if any(pattern := _pattern_of(line, separator))]
    if not patterns:
        raise refusal(Place(source, rows[-1] + 1), "this file holds no column of plain numbers")
    pattern = _most_common(patterns)
    first = _first_row(lines, rows, separator=separator, pattern=pattern)
    if len(pattern) == 1 and _is_under_hidden_number(lines, first):
        first -= 1
    return shape_under(lines[:first], separator, cell_count=len(pattern))


def _typical_lines(lines: Sequence[str], rows: Sequence[int]) -> list[str]:
    """The later half of the rows, which is clear of any titles, and without a summary if enough is left."""
    plain_rows = [index for index in rows if not starts_with_summary_label(lines[index])]
    if sum(starts_as_number(lines[index]) for index in plain_rows) > 1:
        rows = plain_rows
    return [lines[index] for index in rows[len(rows) // 2 :]]


def _most_common(votes: Iterable[T]) -> T:
    [(winner, _)] = Counter(votes).most_common(1)
    return winner


def _is_under_hidden_number(lines: Sequence[str], first: int) -> bool:
    """Hashes right above the first number of a single column are a sample, unless they close a frame round a title."""
    frame = [line for line in lines[:first] if line.strip().startswith("###")]
    is_framed = bool(frame) and frame != list(lines[first - len(frame) : first])
    return first > 0 and is_hidden_number(lines, first - 1) and not is_framed


def require_clear_start(lines: Sequence[str], shape: FileShape, source: Source) -> None:
    """Refuses a line right above the rows that has their width and a number, as both "start,400" and "Rate,100" do."""
    above = shape.last_heading_line
    if not above:
        return
    line = lines[above - 1]
    cells = split_cells(line, shape.separator)
    if is_row(line) and not is_rule(line) and len(cells) == len(shape.headings) and _holds_number(cells):
        advice = 'start it with "#" if it is a title, or put a line of headings above it'
        raise refusal(Place(source, above), f"this line could be a title or the first sample; {advice}")


def _has_decimal_commas(
    lines: Sequence[str], rows: Sequence[int], typical: Sequence[str], source: Source, decimal: Decimal
) -> bool:
    """Whether lines such as 12,5 are one number each, not two."""
    if not all(map(_ONE_NUMBER.fullmatch, typical)) or not any("," in line for line in typical):
        return False
    numbers = [index for index in rows if _ONE_NUMBER.fullmatch(lines[index])]
    title = next((line for line in reversed(lines[: numbers[0]]) if is_row(line)), None)
    if title is not None:
        return _heads_one_column(title)
    if decimal in ("point", "comma"):
        return decimal == "comma"
    doubtful = [index for index in numbers if _ONE_OR_TWO.fullmatch(lines[index])]
    if len(doubtful) < len(numbers) - 1 or not doubtful:
        return True
    raise refusal(
        Place(source, doubtful[0] + 1),
        f'"{lines[doubtful[0]].strip()}" could be two columns, or one number with a decimal comma; '
        "add a line of headings, or set project.decimal to point or comma",
    )


def _heads_one_column(title: str) -> bool:
    """Whether a comma in a heading stands before its unit, as in "Force, kN", and not between two, as in "s,kN"."""
    name, unit = load_heading(title)
    if unit is None or "," in name:
        return len(split_cells(name if unit else title, ",")) == 1
    if "," not in bracketed_unit(title).name:
        return True
    is_name_of_load = not _FIRST_COLUMN.fullmatch(bracketed_unit(name).name)
    return is_name_of_load and (dimension_of(unit) is not None or ", " in title)


def _separator_of(line: str) -> str:
    plain = re.sub(r'"[^"]*"', "0", line)
    for separator in (";", "|"):
        if separator in plain:
            return separator
    if "\t" in plain.strip():
        return "," if ",\t" in plain else "\t"
    words = plain.split()
    if "," in plain and (len(words) == 1 or not all(is_numeric(word) for word in words if "," in word)):
        return ","
    return WHITESPACE if len(words) > 1 else ONE_COLUMN


def _pattern_of(line: str, separator: str) -> _Pattern:
    return tuple(map(is_numeric, split_cells(line, separator)))


def _first_row(lines: Sequence[str], rows: Sequence[int], separator: str, pattern: _Pattern) -> int:
    """Where the rows start. A damaged first row is still a row: it has to be reported, not taken for a title."""
    fitting = [index for index in rows if _pattern_of(lines[index], separator) == pattern]
    if starts_as_number(lines[fitting[-1]]):  # a time stamp, say, which tells a row from "Sample rate,100"
        fitting = [index for index in fitting if starts_as_number(lines[index])]
    first = fitting[0]
    above = [index for index in range(first) if is_row(lines[index]) and not is_rule(lines[index])]
    first = next((index for index in above if _is_damaged_row(split_cells(lines[index], separator), pattern)), first)
    numeric = {index: _holds_number(split_cells(lines[index], separator)) for index in above if index < first}
    heading = max((index for index, has_number in numeric.items() if not has_number), default=first)
    if heading < first and len(split_headings(lines[heading], separator, len(pattern))) == len(pattern):
        return next((index for index in numeric if index > heading), first)
    return first


def _holds_number(cells: Sequence[str]) -> bool:
    return any(is_numeric(cell) for cell in cells if cell != "-") and not is_unit_row(cells)


def _is_damaged_row(cells: Sequence[str], pattern: _Pattern) -> bool:
    filled = [cell for cell in cells if cell and cell != "-"]
    if not filled or is_unit_row(cells):
        return False
    starts_as_row = is_numeric(filled[0]) or starts_as_number(filled[0])
    has_words = any(re.search(r"[^\W\d_]{2}", cell) and not is_numeric(cell) for cell in filled)
    is_short = len(" ".join(filled).split()) <= 2  # as "400 kN" is
    fits = len(cells) == len(pattern) and (_holds_number(cells) or is_short)
    return starts_as_row and (not has_words or fits or sum(map(is_numeric, filled[:2])) == 2)
