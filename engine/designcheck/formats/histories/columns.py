"""Which run of rows in a file, and which of its columns, holds the history that the input asks for."""

import re
from collections.abc import Sequence
from itertools import pairwise

from designcheck.formats.delimited.cells import (
    SEPARATORS,
    WHITESPACE,
    FileShape,
    is_numeric,
    is_row,
    split_headings,
    starts_as_number,
)
from designcheck.formats.delimited.heading_lines import holds_units, is_rule
from designcheck.formats.headings import bracketed_unit, load_heading, with_unit
from designcheck.problems import Place, refusal, suggestion

_TIME = re.compile(
    r"(?i)(?:(?:elapsed|total|test|running|date)[ _/]?)?time(?:[ _]?(?:stamp|m?s|sec))?|x_value|zeit|tempo"
)
_MOST_HEADING_LINES = 6


def is_column_number(column: str | None) -> bool:
    """Whether the input gives a column by its number, and not by a name."""
    return column is not None and re.fullmatch("[0-9]{1,9}", column) is not None


def columns_called(headings: Sequence[str], column: str) -> list[int]:
    """The columns with this name. The heading as written goes before looser readings of it."""
    for spelling in (str, _loose_spelling):
        for shortened in (str, lambda text: load_heading(text).name, lambda text: bracketed_unit(text).name):
            names = [spelling(shortened(heading)) for heading in headings]
            if spelling(column) in names:
                return [index for index, name in enumerate(names) if name == spelling(column)]
    return []


def columns_with_name(shape: FileShape, column: str) -> list[int]:
    """The columns with this name, on the first line of headings that has it."""
    for names in _lines_of_names(shape):
        if indices := columns_called(names, column):
            return indices
    return []


def chosen_column(shape: FileShape, column: str | None, name: str, place: Place) -> int:
    """The index of the column, which is given by its name or its number from 1."""
    width = shape.least_width
    names = list(dict.fromkeys(heading for headings in _lines_of_names(shape)[:2] for heading in headings if heading))
    if column is None:
        if width == 1:
            return 0
        listed = f" ({', '.join(names[:24])})" if names else ""
        raise refusal(place, f'"{name}" has {width} columns{listed}; say which with "column", by its name or number')
    if is_column_number(column):
        return _numbered_column(shape, int(column), name=name, place=place)
    indices = columns_with_name(shape, column)
    if len(indices) == 1:
        return indices[0]
    if indices:
        numbers = " and ".join(str(index + 1) for index in indices)
        raise refusal(place, f'the columns {numbers} of "{name}" are each called "{column}"; choose one by its number')
    hint = suggestion(column, names) if names else f"; it has no headings, so give a number from 1 to {width}"
    raise refusal(place, f'"{name}" has no column "{column}"{hint}')


def from_headings_with(column: str, lines: Sequence[str]) -> list[str] | None:
    """The lines, blanked above the headings that name the column. Test machines put results above their samples."""
    for index, line in enumerate(lines):
        if starts_as_number(line) or _loose_spelling(column)[:1] not in _loose_spelling(line):
            continue
        is_above_numbers = any(map(_is_row_of_numbers, lines[index + 1 : index + _MOST_HEADING_LINES]))
        if is_above_numbers and _names_column(line, column) and _may_precede_headings(lines[:index]):
            return [""] * index + list(lines[index:])
    return None


def _loose_spelling(name: str) -> str:
    return "".join(name.casefold().translate(str.maketrans("[]_", "() ")).split())


def _lines_of_names(shape: FileShape) -> list[list[str]]:
    """The headings, then each line of them from the rows upwards: with the units under it, and alone."""
    lines = [shape.headings]
    pairs = pairwise([*(line.cells for line in shape.heading_lines), []])
    for cells, below in reversed(list(pairs)):
        if below and holds_units(below):
            lines.insert(1, [with_unit(name, unit) for name, unit in zip(cells, below, strict=True)])
        elif below and len(cells) > 1:
            lines.append(["", *cells[1:]])  # the first cell may be a label, as in "Force,50 kN cell"
        else:
            lines.append(cells)
    return lines


def _numbered_column(shape: FileShape, number: int, name: str, place: Place) -> int:
    if not 1 <= number <= len(shape.headings):
        raise refusal(place, f'"{name}" has no column {number}; its columns count from 1 to {shape.least_width}')
    for headings in _lines_of_names(shape)[:2]:
        heading = headings[number - 1]
        if _TIME.fullmatch(bracketed_unit(heading).name):
            raise refusal(place, f'column {number} of "{name}" is "{heading}", a time; choose the column of the load')
    return number - 1


def _cells(line: str) -> list[str]:
    separator = next((mark for mark in SEPARATORS if mark in line), WHITESPACE)
    return split_headings(line, separator)


def _is_row_of_numbers(line: str) -> bool:
    return is_row(line) and not is_rule(line) and any(map(is_numeric, _cells(line)))


def _names_column(line: str, column: str) -> bool:
    cells = _cells(line)
    return not any(map(is_numeric, cells)) and bool(columns_called(cells[:500], column))


def _may_precede_headings(above: Sequence[str]) -> bool:
    """Numbers right above the names, with no headings of their own, may be samples that sorting has moved there."""
    return not above or not all(map(_is_row_of_numbers, above))
