"""The lines above the rows of a history: its names, its units and any remarks, in whichever order."""

import re
from collections.abc import Sequence

from designcheck.formats.delimited.cells import (
    CODE_FENCE,
    WHITESPACE,
    FileShape,
    HeadingLine,
    declared_separator,
    is_numeric,
    is_row,
    split_cells,
    split_headings,
)
from designcheck.formats.headings import bracketed_unit, is_plain_load_unit, is_unit_row, with_unit
from designcheck.formats.stated_units import looks_like_unit

_MOST_LINES = 60
_RULE = re.compile(rf'[\s,;|"=_]*|[\s#%!|:]*[-=*#]{{3}}[\s,;|:=+*#-]*|{CODE_FENCE}')
_REMARKS = re.compile(r"(?i)comments?|remarks?|notes?|events?|marker|flags?|alarms?|status|")


def is_rule(line: str) -> bool:
    """Whether a line is empty, or only decoration."""
    return _RULE.fullmatch(line) is not None


def without_brackets(cell: str) -> str:
    """A cell of a row of units, without its brackets."""
    name, inside = bracketed_unit(cell)
    return cell if name else inside or ""


def unit_count(cells: Sequence[str]) -> int:
    """How many cells are surely units. N and V are also symbols of forces, and a first t is the time."""
    others = cells[1:] if cells[0] == "t" else cells
    return sum(looks_like_unit(without_brackets(cell)) for cell in others if cell not in ("N", "V"))


def holds_units(cells: Sequence[str]) -> bool:
    """Whether a line is the row of units, although some of its cells may be such as "date" or "text"."""
    if (
        is_unit_row(cells)
        or any(is_plain_load_unit(without_brackets(cell)) for cell in cells)
        or list(cells) in (["t"], ["V"])
    ):
        return True
    return 0 < sum(map(bool, cells)) <= 2 * unit_count(cells)


def shape_under(titles: Sequence[str], separator: str, cell_count: int) -> FileShape:
    """The shape of a file whose rows have `cell_count` cells. `titles` are all the lines above the first row."""
    written = [line for line in titles if not is_rule(line) and not declared_separator(line)]
    width = _width(written, separator, cell_count)
    lines = _heading_lines(titles, separator, width)
    # Rows may leave out a last column of remarks. They may where it has no name.
    spare = max((len(line.cells) - width for line in lines), default=0)
    return FileShape(
        separator=separator,
        headings=_nearest_headings(written, separator, width) + [""] * spare,
        last_heading_line=len(titles),
        repeated_lines=frozenset(line.text for line in lines if not _has_number(line.cells)),
        heading_lines=tuple(_padded(line, width + spare) for line in lines),
    )


def _padded(line: HeadingLine, width: int) -> HeadingLine:
    return line._replace(cells=line.cells + [""] * (width - len(line.cells)))


def _has_number(cells: Sequence[str]) -> bool:
    return any(is_numeric(cell) and cell != "-" for cell in cells)


def _width(titles: Sequence[str], separator: str, cell_count: int) -> int:
    """With fewer headings than cells, the rows end in a separator, or decimal commas have split their numbers."""
    if not titles or separator == WHITESPACE or not is_row(titles[-1]):
        return cell_count
    names = split_cells(titles[-1], separator)
    if len(titles) > 1 and is_unit_row(names):
        names = max(names, split_cells(titles[-2], separator), key=len)
    return len(names) if 1 < len(names) < cell_count and not any(map(is_numeric, names)) else cell_count


def _heading_lines(titles: Sequence[str], separator: str, width: int) -> list[HeadingLine]:
    lines: list[HeadingLine] = []
    for number, text in list(enumerate(titles, 1))[-_MOST_LINES:]:
        if is_rule(text) or declared_separator(text):
            is_empty = not text.strip(' \t,;|"')
            if is_empty and lines and _has_number(lines[-1].cells) and not is_unit_row(lines[-1].cells):
                lines = []  # those were other rows, or a list of settings
        elif width == 1 and _has_number(re.split(r"\s*[,;|\t]\s*", text)[1:]):
            continue  # a setting such as "Capacity [N],500", though every line fits a single column
        elif cells := _cell_for_each_column(split_headings(text, separator, width), separator, width):
            lines.append(HeadingLine(number, text, cells))
    return lines


def _cell_for_each_column(cells: list[str], separator: str, width: int) -> list[str] | None:
    """The cells of a line above the rows, or None if they do not line up with the columns."""
    if len(cells) == width:
        return cells
    if separator == WHITESPACE:
        return None
    if len(cells) < width:
        return cells if len(cells) > 1 and holds_units(cells) else None
    if not all(map(_REMARKS.fullmatch, cells[width:])):
        return None
    return cells if any(cells[width:]) else cells[:width]


def _nearest_headings(titles: Sequence[str], separator: str, width: int) -> list[str]:
    """The nearest line above the rows that fits, or else a comment, joined to any row of units under it."""
    units = [""] * width
    uncommented = [line for line in titles if is_row(line)]
    for line in [*reversed(uncommented[-3:]), *reversed(titles[-3:])]:
        cells = _cell_for_each_column(split_headings(line, separator, width), separator, width) or []
        if len(cells) < width or _has_number(cells):
            continue
        if is_unit_row(cells) and not any(units):
            units = cells
        elif cells != units:
            return [with_unit(name, unit) for name, unit in zip(cells[:width], units, strict=False)]
    return units[:width]  # with no names above them, these are the names
