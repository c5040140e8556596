"""The layout of a file whose columns may have any names, or none. The rows of numbers show it."""

import re
from collections import Counter
from collections.abc import Sequence

from designcheck.formats.chunks import Chunk, as_text
from designcheck.formats.delimited.cells import (
    ONE_COLUMN,
    WHITESPACE,
    Layout,
    declared_separator,
    is_numeric,
    is_row,
    split_cells,
    split_headings,
    starts_as_number,
)
from designcheck.formats.delimited.comments import is_hidden_number
from designcheck.formats.delimited.footers import starts_with_summary_label
from designcheck.formats.delimited.heading_lines import is_rule, layout_under
from designcheck.formats.delimited.labview import labview_layout
from designcheck.formats.headings import bracketed_unit, is_unit_row, load_heading
from designcheck.formats.numbers import Decimal
from designcheck.formats.stated_units import dimension_of
from designcheck.problems import Place, Source, refusal

_HEAD_LINES = 1000
_FIRST_COLUMN = re.compile(r"(?i:time|date|secs?|seconds|min|index|samples?|cycles?|units?)|[tsh-]|ms|")
_ONE_OR_TWO = re.compile(r"\s*[-+]?\d+,\d+\s*")
_ONE_NUMBER = re.compile(r"\s*[-+]?\d+(?:,\d+)?(?:[eE][-+]?\d+)?\s*")


def head_lines(chunk: Chunk) -> list[str]:
    """The lines that show a file's layout."""
    return [as_text(line) for line in chunk.data.split(b"\n", _HEAD_LINES)[:-1]]


def find_layout(lines: Sequence[str], source: Source, decimal: Decimal, separator: str | None, several: bool) -> Layout:
    """`several` says that the file is known to have more than one column."""
    if layout := labview_layout(lines):
        return layout
    rows = [index for index, line in enumerate(lines) if is_row(line) and re.search(r"\d", line)]
    if not rows:
        raise refusal(Place(source, 1), "this file holds no numbers")
    plain_rows = [index for index in rows if not starts_with_summary_label(lines[index])]
    typical = plain_rows if sum(starts_as_number(lines[index]) for index in plain_rows) > 1 else rows
    sample = [lines[index] for index in typical[len(typical) // 2 :]]  # clear of any titles
    separator = separator or declared_separator(lines[0])
    if separator is None and not several and _has_decimal_commas(lines, rows, sample, source, decimal):
        separator = ONE_COLUMN
    separator = separator or Counter(map(_separator_of, sample)).most_common(1)[0][0]
    shapes = [shape for line in sample if any(shape := _shape(line, separator))]
    if not shapes:
        raise refusal(Place(source, rows[-1] + 1), "this file holds no column of plain numbers")
    shape = Counter(shapes).most_common(1)[0][0]
    first = _first_row(lines, rows, separator, shape)
    if len(shape) == 1 and _is_under_hidden_number(lines, first):
        first -= 1
    return layout_under(lines[:first], separator, shape)


def _is_under_hidden_number(lines: Sequence[str], first: int) -> bool:
    """Hashes right above the first number of a single column are a sample, unless they close a frame round a title."""
    frame = [line for line in lines[:first] if line.strip().startswith("###")]
    is_framed = bool(frame) and frame != list(lines[first - len(frame) : first])
    return first > 0 and is_hidden_number(lines, first - 1) and not is_framed


def require_clear_start(lines: Sequence[str], layout: Layout, source: Source) -> None:
    """Refuses a line right above the rows that has their width and a number, as both "start,400" and "Rate,100" do."""
    if not (above := layout.last_heading_line):
        return
    line = lines[above - 1]
    cells = split_cells(line, layout.separator)
    if is_row(line) and not is_rule(line) and len(cells) == len(layout.headings) and _holds_number(cells):
        advice = 'start it with "#" if it is a title, or put a line of headings above it'
        raise refusal(Place(source, above), f"this line could be a title or the first sample; {advice}")


def _has_decimal_commas(
    lines: Sequence[str], rows: Sequence[int], sample: Sequence[str], source: Source, decimal: Decimal
) -> bool:
    """Whether lines such as 12,5 are one number each, not two."""
    if not all(map(_ONE_NUMBER.fullmatch, sample)) or not any("," in line for line in sample):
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
    if "," not in bracketed_unit(title)[0]:
        return True
    is_name_of_load = not _FIRST_COLUMN.fullmatch(bracketed_unit(name)[0])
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


def _shape(line: str, separator: str) -> tuple[bool, ...]:
    return tuple(map(is_numeric, split_cells(line, separator)))


def _first_row(lines: Sequence[str], rows: Sequence[int], separator: str, shape: tuple[bool, ...]) -> int:
    """Where the rows start. A damaged first row is still a row: it has to be reported, not taken for a title."""
    fitting = [index for index in rows if _shape(lines[index], separator) == shape]
    if starts_as_number(lines[fitting[-1]]):  # a time stamp, say, which tells a row from "Sample rate,100"
        fitting = [index for index in fitting if starts_as_number(lines[index])]
    first = fitting[0]
    above = [index for index in range(first) if is_row(lines[index]) and not is_rule(lines[index])]
    first = next((index for index in above if _is_damaged_row(split_cells(lines[index], separator), shape)), first)
    numeric = {index: _holds_number(split_cells(lines[index], separator)) for index in above if index < first}
    heading = max((index for index, has_number in numeric.items() if not has_number), default=first)
    if heading < first and len(split_headings(lines[heading], separator, len(shape))) == len(shape):
        return next((index for index in numeric if index > heading), first)
    return first


def _holds_number(cells: Sequence[str]) -> bool:
    return any(is_numeric(cell) for cell in cells if cell != "-") and not is_unit_row(cells)


def _is_damaged_row(cells: Sequence[str], shape: Sequence[bool]) -> bool:
    filled = [cell for cell in cells if cell and cell != "-"]
    if not filled or is_unit_row(cells):
        return False
    starts_as_row = is_numeric(filled[0]) or starts_as_number(filled[0])
    has_words = any(re.search(r"[^\W\d_]{2}", cell) and not is_numeric(cell) for cell in filled)
    fits = len(cells) == len(shape) and (_holds_number(cells) or len(" ".join(filled).split()) <= 2)  # as "400 kN" does
    return starts_as_row and (not has_words or fits or sum(map(is_numeric, filled[:2])) == 2)
