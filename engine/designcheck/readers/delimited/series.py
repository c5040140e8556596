"""The layout of a file whose columns may have any names, or none. The rows of numbers show it."""

import re
from collections import Counter
from collections.abc import Sequence

from designcheck.problems import Place, Source, refusal
from designcheck.readers.chunks import Chunk, as_text
from designcheck.readers.delimited.cells import (
    ONE_COLUMN,
    WHITESPACE,
    Layout,
    declared_separator,
    is_numeric,
    is_row,
    split_cells,
    split_headings,
)
from designcheck.readers.headings import is_unit_row, load_heading, with_unit
from designcheck.readers.numbers import Decimal

_HEAD_LINES = 1000
_ONE_OR_TWO = re.compile(r"\s*[-+]?\d+,\d+\s*")
_ONE_NUMBER = re.compile(r"\s*[-+]?\d+(?:,\d+)?(?:[eE][-+]?\d+)?\s*")
_STARTS_AS_NUMBER = re.compile(r'\s*"?[-+−]?[.,]?\d')
_RULE = re.compile(r'[\s,;|"=_]*|[\s#%!]*[-=*#]{3}[\s,;|=+*#-]*')


def find_layout(chunk: Chunk, source: Source, decimal: Decimal, separator: str | None, several: bool) -> Layout:
    """`several` says that the file is known to have more than one column."""
    lines = [as_text(line) for line in chunk.data.split(b"\n", _HEAD_LINES)[:-1]]
    rows = [index for index, line in enumerate(lines) if is_row(line) and re.search(r"\d", line)]
    if not rows:
        raise refusal(Place(source, 1), "this file holds no numbers")
    sample = [lines[index] for index in rows[len(rows) // 2 :]]  # clear of any titles
    separator = separator or declared_separator(lines[0])
    if separator is None and not several and _has_decimal_commas(lines, rows, sample, source, decimal):
        separator = ONE_COLUMN
    separator = separator or Counter(map(_separator_of, sample)).most_common(1)[0][0]
    shapes = [shape for line in sample if any(shape := _shape(line, separator))]
    if not shapes:
        raise refusal(Place(source, rows[-1] + 1), "this file holds no column of plain numbers")
    shape = Counter(shapes).most_common(1)[0][0]
    first = _first_row(lines, rows, separator, shape)
    titles = [line for line in lines[:first] if not _RULE.fullmatch(line) and not declared_separator(line)]
    width = len(shape)
    if titles and separator != WHITESPACE and is_row(titles[-1]):
        # With fewer headings than cells, the rows end in a separator, or decimal commas have split their numbers.
        named = _shape(titles[-1], separator)
        width = len(named) if 1 < len(named) < width and not any(named) else width
    headings, text = _headings(titles, separator, width)
    return Layout(separator, headings, first, text)


def require_clear_start(chunk: Chunk, layout: Layout, source: Source) -> None:
    """Refuses a line right above the rows that has their width and a number, as both "start,400" and "Rate,100" do."""
    if not (above := layout.last_heading_line):
        return
    line = as_text(chunk.data.split(b"\n", above)[above - 1])
    cells = split_cells(line, layout.separator)
    if is_row(line) and not _RULE.fullmatch(line) and len(cells) == len(layout.headings) and _holds_number(cells):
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
        name, unit = load_heading(title)
        return len(split_cells(name if unit else title, ",")) == 1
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
    if _STARTS_AS_NUMBER.match(lines[fitting[-1]]):  # a time stamp, say, which tells a row from "Sample rate,100"
        fitting = [index for index in fitting if _STARTS_AS_NUMBER.match(lines[index])]
    first = fitting[0]
    above = [index for index in range(first) if is_row(lines[index]) and not _RULE.fullmatch(lines[index])]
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
    starts_as_row = is_numeric(filled[0]) or _STARTS_AS_NUMBER.match(filled[0]) is not None
    has_words = any(re.search(r"[^\W\d_]{2}", cell) and not is_numeric(cell) for cell in filled)
    fits = len(cells) == len(shape) and (_holds_number(cells) or len(" ".join(filled).split()) <= 2)  # as "400 kN" does
    return starts_as_row and (not has_words or fits or sum(map(is_numeric, filled[:2])) == 2)


def _headings(titles: Sequence[str], separator: str, width: int) -> tuple[list[str], str | None]:
    """The headings and their line: the nearest line above the rows that fits, or else a comment."""
    units = [""] * width
    for line in [*reversed([line for line in titles if is_row(line)][-3:]), *reversed(titles[-3:])]:
        cells = split_headings(line, separator, width)
        if len(cells) < width or any(cells[width:]) or any(is_numeric(cell) and cell != "-" for cell in cells):
            continue
        if is_unit_row(cells) and not any(units):
            units = cells
        elif cells != units:
            return [with_unit(name, unit) for name, unit in zip(cells[:width], units, strict=False)], line
    return [with_unit("", unit).strip() for unit in units[:width]], None
