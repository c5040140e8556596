"""The unit that a file states for one column of a history, on whichever of its lines of headings."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from designcheck.formats.delimited.cells import FileShape, HeadingLine, is_row
from designcheck.formats.delimited.heading_lines import holds_units, unit_count, without_brackets
from designcheck.formats.headings import (
    doubtful_remark,
    is_plain_load_unit,
    is_remark,
    is_unit_row,
    units_in_heading,
    units_in_title,
    units_mentioned,
)
from designcheck.formats.histories.columns import columns_called
from designcheck.formats.stated_units import FACTOR, are_the_same, is_load_unit, looks_like_unit
from designcheck.problems import Place, Problems, Source, refusal


class ColumnUnit(NamedTuple):
    stated: str | None  # for this very column
    mentioned: list[str]  # where none is stated: units in the titles, which may be this column's or another's


class _Headings(NamedTuple):
    """The lines of headings, round the line that names one column."""

    above: list[HeadingLine]
    names: HeadingLine
    below: list[HeadingLine]
    is_named: bool  # the input calls the column by its name on that line


def unit_of_column(
    shape: FileShape, titles: Sequence[str], index: int, column: str | None, source: Source, problems: Problems
) -> ColumnUnit:
    """`titles` are the lines above the rows, and `column` is what the input calls the column at `index`."""
    headings = _headings_of_column(shape, index, column)
    if units := _stated_units(headings, index):
        return ColumnUnit(stated=_only_unit(units, Place(source, headings.names.number)), mentioned=[])
    for number, doubt in _doubts_by_line(headings, index).items():
        if doubt:
            message = f'"{doubt}" was not taken for a unit; if it is that of this column, "unit" must agree with it'
            problems.warn(Place(source, number), message)
    lines = [*headings.above, headings.names, *headings.below]
    mentioned = [unit for line in lines for unit in _mentioned_in_cell(line.cells[index])]
    return ColumnUnit(stated=None, mentioned=mentioned + _mentioned_in_titles(titles, shape))


def _headings_of_column(shape: FileShape, index: int, column: str | None) -> _Headings:
    lines = shape.heading_lines or (HeadingLine(number=0, text="", cells=[""] * len(shape.headings)),)
    named = [line for line in lines if column and columns_called([line.cells[index]], column)]
    names = named[-1] if named else _line_of_names(lines)
    return _Headings(
        above=[line for line in lines if line.number < names.number],
        names=names,
        below=[line for line in lines if line.number > names.number],
        is_named=bool(named),
    )


def _doubts_by_line(headings: _Headings, index: int) -> dict[int, str | None]:
    """What each line has for this column that was not taken for a unit, but could be meant as one."""
    name = headings.names.cells[index]
    could_be_unit = headings.above and not headings.is_named and name in ("N", "V")
    doubts = {headings.names.number: name if could_be_unit else doubtful_remark(name)}
    for line in headings.below:
        doubts[line.number] = _doubt_under_the_names(line.cells, index)
    return doubts


def _mentioned_in_titles(titles: Sequence[str], shape: FileShape) -> list[str]:
    """Any unit in a title close above the rows counts. Further up, only a statement of units does."""
    aligned = {line.number for line in shape.heading_lines}
    mentioned = []
    for number, title in enumerate(titles, 1):
        is_near = number > len(titles) - 3 and number not in aligned and not re.search(r"(?<![\w^*])\d", title)
        mentioned += units_mentioned(title) if is_near else units_in_title(title)
    return mentioned


def _stated_units(headings: _Headings, index: int) -> list[str]:
    names = headings.names
    units = _in_line_of_names(names.cells, index, headings.is_named)
    units += [unit for line in headings.below for unit in _under_the_names(line, index, headings.is_named)]
    if len(units) > 1 and units[0] == "N" and is_load_unit(units[1]) and not names.cells[index].endswith(("N]", "N)")):
        return units[1:]  # in "Force N" above a unit, the N is a symbol
    return units or _above_the_names(headings.above, index)


def _line_of_names(lines: Sequence[HeadingLine]) -> HeadingLine:
    """The nearest line that is not units, or else a comment. With no line above it, a line is names."""
    candidates = [line for line in lines if not holds_units(line.cells)]
    candidates = [line for line in candidates if is_row(line.text)] or candidates
    return (candidates or [line for line in lines if not is_unit_row(line.cells)] or lines[:1])[-1]


def _in_line_of_names(cells: Sequence[str], index: int, is_named: bool) -> list[str]:
    """A name may be nothing but a unit. M and N are names too, at least where the input calls the column so."""
    cell = cells[index]
    if is_plain_load_unit(cell) or (is_unit_row(cells) and not is_named and looks_like_unit(cell)):
        return [cell]
    return units_in_heading(cell)


def _under_the_names(line: HeadingLine, index: int, is_named: bool) -> list[str]:
    cell = line.cells[index]
    text = without_brackets(cell)
    if is_remark(text):
        return []
    if looks_like_unit(text) and (len(text) > 1 or is_named or holds_units(line.cells)):
        return [text]
    if cell.endswith(("]", ")", "}")):
        return [unit for unit in units_in_heading(cell) if is_row(line.text) or looks_like_unit(unit)]
    if is_row(line.text) and (mentioned := units_mentioned(cell)):
        return mentioned
    is_surely_units = is_row(line.text) and holds_units(line.cells) and (is_named or unit_count(line.cells) > 1)
    return [text] if is_surely_units and text.lower() != "min" else []  # a logger's Min says how it sampled


def _above_the_names(lines: Sequence[HeadingLine], index: int) -> list[str]:
    """Settings such as "Length unit,mm" stand up there too, so a line counts only where most of it is units."""
    for line in reversed(lines):
        units = [_sure_units(cell) for cell in line.cells]
        if sum(map(bool, units)) > 1 or (is_unit_row(line.cells) and units[index]):
            return units[index]
    return []


def _sure_units(cell: str) -> list[str]:
    text = without_brackets(cell)
    return [text] if looks_like_unit(text) else _known_units(cell)


def _known_units(cell: str) -> list[str]:
    return [unit for unit in units_in_heading(cell) if looks_like_unit(unit)] if cell.endswith(("]", ")")) else []


def _mentioned_in_cell(cell: str) -> list[str]:
    return _known_units(cell) or units_mentioned(cell)


def _doubt_under_the_names(cells: Sequence[str], index: int) -> str | None:
    if not holds_units(cells):
        return doubtful_remark(cells[index])
    return None if is_remark(without_brackets(cells[index])) else cells[index]


def _only_unit(units: Sequence[str], place: Place) -> str:
    factors = [unit for unit in units if FACTOR.fullmatch(unit)]
    plain = [unit for unit in units if unit not in factors]
    first, *others = [unit for unit in plain if is_load_unit(unit)] or plain or [""]
    for other in others:
        if not are_the_same(first, other):
            raise refusal(place, f"the headings give this column two units, {first} and {other}; delete the wrong one")
    return " ".join([first, *factors]).strip()
