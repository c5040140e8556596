"""Stresses in CSV, TSV or columns of text, under a line of names."""

import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

import numpy as np

from designcheck.mechanics.arrays import Indices
from designcheck.problems import Place, Source, refusal
from designcheck.readers.chunks import Chunk, as_text
from designcheck.readers.delimited.cells import (
    SEPARATORS,
    WHITESPACE,
    Layout,
    is_numeric,
    is_row,
    split_cells,
    split_headings,
)
from designcheck.readers.delimited.rows import RowReader, Rows
from designcheck.readers.headings import is_unit_row, load_heading, with_unit
from designcheck.readers.numbers import Decimal
from designcheck.readers.stresses.block import BLOCK_POINTS, StressBlock, note_once
from designcheck.readers.stresses.components import component_of, squeezed, tensor_columns

_HEAD_LINES = 300
_STEP = re.compile(r"(?:(?:load|time|sub)?(?:step|case)|lc)(?:id|no|number|name)?")
_IDS = {
    "part": "part|(?:part)?instance",
    "element": "el|elem|element|eid|cell",
    "node": "node|nid|grid|nó|no|knoten",
    "point": "point|pt|ip|gp|(?:int|integ|integration|gauss)(?:pt|pnt|point)",
    "id": "id|label|name",
    "location": "location|position|layer|ply|surface|sectionpoint",
    "frame": "frame|increment|substep",
    "time": "time",
}


def read_table(
    first: Chunk, rest: Iterable[Chunk], source: Source, decimal: Decimal, file_bytes: int, passed_over: list[str]
) -> Iterator[StressBlock]:
    layout, place = _find_layout(first, source)
    names, units = zip(*(_name_and_unit(heading) for heading in layout.headings), strict=True)
    columns = tensor_columns(names, place, passed_over)
    wanted = [column for column in columns if column is not None]
    unit = _common_unit([units[column] for column in wanted], place)
    step_column = next((index for index, name in enumerate(names) if _STEP.fullmatch(squeezed(name))), None)
    ids = _id_columns(names)
    used = {*wanted, *ids, step_column}
    if unread := [name for index, name in enumerate(names) if name and index not in used]:
        _refuse_second_set(unread, [names[column] for column in wanted], place)
        note_once(passed_over, f"column{'s' * (len(unread) > 1)} {', '.join(unread)}")
    for rows in RowReader(source, layout, wanted, decimal, file_bytes).read(itertools.chain([first], rest)):
        tensor = rows.values
        if len(wanted) < len(columns):
            tensor = np.zeros((len(columns), len(rows.lines)))
            tensor[[column is not None for column in columns]] = rows.values
        for step, members in _by_step(rows, layout.separator, step_column, source).items():
            for start in range(0, len(members), BLOCK_POINTS):
                chosen = members[start : start + BLOCK_POINTS]
                part = tensor if len(chosen) == len(rows.lines) else tensor.take(chosen, axis=1)
                yield StressBlock(step, part, unit, partial(_label, rows, chosen, layout.separator, ids))


def _refuse_second_set(unread: Sequence[str], read: Sequence[str], place: Place) -> None:
    """Such as SX_bot, SY_bot and SXY_bot beside SX, SY and SXY: the other face of a shell may be the worse."""
    stresses = [name for name in unread if "strain" not in name.lower()]
    twins = [
        name
        for name in stresses
        if {word.lower() for word in re.split(r"[\s_.:-]", name)} & {one.lower() for one in read}
    ]
    if len(twins) >= 3:
        raise refusal(
            place, f"the columns {', '.join(twins[:6])} look like more stresses; give each result its own rows"
        )


def _name_and_unit(heading: str) -> tuple[str, str | None]:
    return load_heading(re.sub(r"\s*\((?i:avg)[^()]*\)", "", heading))


def _stress_count(headings: Iterable[str]) -> int:
    return sum(component_of(_name_and_unit(heading)[0]) is not None for heading in itertools.islice(headings, 500))


def _find_layout(chunk: Chunk, source: Source) -> tuple[Layout, Place]:
    """The names are on the last line that names stresses before the first row of numbers."""
    lines = [as_text(line) for line in chunk.data.split(b"\n", _HEAD_LINES)[:-1]]
    best = (0, 0, WHITESPACE)
    for index, line in enumerate(lines):
        counts = {mark: _stress_count(split_headings(line, mark)) for mark in (*SEPARATORS, WHITESPACE)}
        separator = max(counts, key=counts.__getitem__)
        # A comment between the names and the rows may mention stresses too.
        if counts[separator] and (counts[separator] >= best[0] if is_row(line) else counts[separator] > best[0]):
            best = counts[separator], index, separator
        elif best[0] >= 3 and is_row(line) and any(map(is_numeric, split_cells(line, best[2]))):
            break
    count, index, separator = best
    if not count:
        message = "this file holds no stresses: no line names columns such as SX, SY, SZ, SXY, SYZ, SXZ or S11 ... S23"
        raise refusal(Place(source, 1), message)
    if skipped := [at for at in range(index) if _is_row_of_numbers(lines[at], separator, count)]:
        message = f"this row of numbers stands above the names of the stresses, on line {index + 1}"
        raise refusal(Place(source, skipped[0] + 1), message)
    below = [at for at in range(index + 1, len(lines)) if is_row(lines[at]) and lines[at].strip("-=+|,; \t")]
    cells = [split_cells(lines[at], separator) for at in below[:2]]
    headings = split_headings(lines[index], separator, len(cells[-1]) if cells else None)
    if cells and is_unit_row(cells[0]):
        if separator == WHITESPACE and len(cells[0]) != len(headings):
            raise refusal(Place(source, below[0] + 1), "this row needs a unit, or a dash, for every column")
        units = itertools.chain(cells[0], itertools.repeat(""))
        headings = [with_unit(heading, unit) for heading, unit in zip(headings, units, strict=False)]
        last = below[0] + 1
    else:
        last = below[0] if below else index + 1
    return Layout(separator, headings, last, lines[index]), Place(source, index + 1)


def _is_row_of_numbers(line: str, separator: str, count: int) -> bool:
    return count >= 3 and is_row(line) and sum(map(is_numeric, split_cells(line, separator))) >= count


def _common_unit(units: Sequence[str | None], place: Place) -> str | None:
    stated = list(dict.fromkeys(unit for unit in units if unit))
    if len(stated) > 1:
        raise refusal(place, f"the stresses are in different units, {' and '.join(stated)}; export them in one")
    return stated[0] if stated else None


def _id_columns(names: Sequence[str]) -> dict[int, str]:
    return {
        index: word
        for index, name in enumerate(names)
        for word, spellings in _IDS.items()
        if re.fullmatch(f"(?:{spellings})(?:id|no|nr|num|number|label|name)?", squeezed(name))
    }


def _by_step(rows: Rows, separator: str, column: int | None, source: Source) -> dict[str, Indices]:
    if column is None:
        return {"": np.arange(len(rows.lines))}
    members: dict[str, list[int]] = {}
    for index, line in enumerate(rows.lines):
        step = split_cells(rows.text(index), separator)[column]
        if not step:
            raise refusal(Place(source, line), "this row does not say which step it belongs to")
        members.setdefault(step, []).append(index)
    return {step: np.array(indices) for step, indices in members.items()}


def _label(rows: Rows, chosen: Indices, separator: str, ids: dict[int, str], index: int) -> str:
    row = int(chosen[index])
    cells = split_cells(rows.text(row), separator)
    parts = [(word, cells[column]) for column, word in ids.items() if cells[column]]
    if len(parts) == 1 and parts[0][0] not in ("time", "frame"):
        return parts[0][1]
    return ", ".join(f"{word} {cell}" for word, cell in parts) or f"line {rows.lines[row]}"
