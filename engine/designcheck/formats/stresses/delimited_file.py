"""Stresses in CSV, TSV or columns of text, under a line of names."""

import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

import numpy as np

from designcheck.formats.chunks import Chunk, as_text
from designcheck.formats.delimited.cells import (
    SEPARATORS,
    WHITESPACE,
    Layout,
    is_numeric,
    is_row,
    split_cells,
    split_headings,
)
from designcheck.formats.delimited.quotes import with_whole_rows
from designcheck.formats.delimited.rows import RowReader, Rows
from designcheck.formats.headings import is_unit_row, load_heading, units_in_heading, units_in_title, with_unit
from designcheck.formats.numbers import Decimal
from designcheck.formats.stated_units import are_the_same, sizes_of
from designcheck.formats.stresses.block import BLOCK_POINTS, StressBlock, note_once
from designcheck.formats.stresses.components import Columns, component_of, squeezed, tensor_columns
from designcheck.formats.stresses.von_mises import VonMisesComparison, von_mises_column
from designcheck.mechanics.arrays import Column, Indices
from designcheck.problems import Place, Source, refusal
from designcheck.units import STRESS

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
    chunks = with_whole_rows(itertools.chain([first], rest))
    first = next(chunks)
    lines = [as_text(line) for line in first.data.split(b"\n", _HEAD_LINES)[:-1]]
    layout, place = _find_layout(lines, source)
    names = [_name(heading) for heading in layout.headings]
    columns = tensor_columns(names, place, passed_over)
    wanted = [column for column in columns if column is not None]
    unit = _common_unit([layout.headings[column] for column in wanted], lines[: layout.last_heading_line], place)
    step_column = next((index for index, name in enumerate(names) if _STEP.fullmatch(squeezed(name))), None)
    ids = _id_columns(names)
    used = {*wanted, *ids, step_column}
    if unread := [name for index, name in enumerate(names) if name and index not in used]:
        _refuse_second_set(unread, [names[column] for column in wanted], place)
        note_once(passed_over, f"column{'s' * (len(unread) > 1)} {', '.join(unread)}")
    reader = RowReader(
        source,
        layout,
        wanted=wanted,
        decimal=decimal,
        file_bytes=file_bytes,
        warn=lambda line, message: note_once(passed_over, f"line {line}: {message}"),
    )
    for rows, tensor in _tensors(reader, itertools.chain([first], chunks), columns, unit):
        for step, members in _by_step(rows, layout.separator, step_column, source).items():
            for start in range(0, len(members), BLOCK_POINTS):
                chosen = members[start : start + BLOCK_POINTS]
                part = tensor if len(chosen) == len(rows.lines) else tensor.take(chosen, axis=1)
                yield StressBlock(step, part, unit, partial(_label, rows, chosen, layout.separator, ids))


def _tensors(
    reader: RowReader, chunks: Iterable[Chunk], columns: Columns, unit: str | None
) -> Iterator[tuple[Rows, Column]]:
    """The rows with their six components, which must agree with any von Mises stress that the table gives."""
    headings = reader.layout.headings
    comparison = None
    if (index := von_mises_column([_name(heading) for heading in headings])) is not None:
        reader.optional = [index]
        comparison = VonMisesComparison(
            name=headings[index],
            scale=_ratio(load_heading(headings[index])[1], unit),
            is_plane=None in columns and columns[3] is not None,
        )
    for rows in reader.read(chunks):
        tensor = rows.values[: len(reader.wanted)]
        if None in columns:
            tensor = np.zeros((len(columns), len(rows.lines)))
            tensor[[column is not None for column in columns]] = rows.values[: len(reader.wanted)]
        if comparison:
            comparison.compare(rows.values[-1], tensor, rows.lines)
        yield rows, tensor
    if comparison:
        comparison.require_agreement(reader.source)


def _ratio(unit: str | None, other: str | None) -> float:
    """The size of one unit of stress in another. Where either is not stated, they are taken to be the same."""
    sizes, other_sizes = sizes_of(unit or "", STRESS), sizes_of(other or "", STRESS)
    return sizes[0] / other_sizes[0] if sizes and other_sizes else 1.0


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


def _without_averaging(heading: str) -> str:
    return re.sub(r"\s*\((?i:avg)[^()]*\)", "", heading)


def _name(heading: str) -> str:
    return load_heading(_without_averaging(heading))[0]


def _stress_count(headings: Iterable[str]) -> int:
    return sum(component_of(_name(heading)) is not None for heading in itertools.islice(headings, 500))


def _find_names(lines: Sequence[str], source: Source) -> tuple[int, str]:
    """The index and the separator of the last line that names stresses before the first row of numbers."""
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
    return index, separator


def _find_layout(lines: Sequence[str], source: Source) -> tuple[Layout, Place]:
    index, separator = _find_names(lines, source)
    below = [at for at in range(index + 1, len(lines)) if is_row(lines[at]) and lines[at].strip("-=+|,;: \t")]
    cells = [split_cells(lines[at], separator) for at in below[:2]]
    headings = split_headings(lines[index], separator, len(cells[-1]) if cells else None)
    last = below[0] if below else index + 1
    if cells and is_unit_row(cells[0]):
        last += 1
    # The units stand under the names or right above them, and may be a comment.
    for at in (*reversed(range(index + 1, last)), *range(index)[-1:]):
        units = split_headings(lines[at], separator, len(headings))
        if len(units) > 1 and is_unit_row(units):
            if separator == WHITESPACE and len(units) != len(headings) and at in below:
                raise refusal(Place(source, at + 1), "this row needs a unit, or a dash, for every column")
            units += [""] * len(headings)
            headings = [with_unit(heading, unit) for heading, unit in zip(headings, units, strict=False)]
            break
    return Layout(separator, headings, last, frozenset({lines[index]})), Place(source, index + 1)


def _is_row_of_numbers(line: str, separator: str, count: int) -> bool:
    return count >= 3 and is_row(line) and sum(map(is_numeric, split_cells(line, separator))) >= count


def _common_unit(headings: Sequence[str], titles: Sequence[str], place: Place) -> str | None:
    """The unit in the headings of the stresses, or else in a title such as "Units: kPa"."""
    stated = [unit for heading in headings for unit in units_in_heading(_without_averaging(heading))]
    stated = stated or [unit for title in titles for unit in units_in_title(title) if sizes_of(unit, STRESS)]
    for other in stated[1:]:
        if not are_the_same(stated[0], other):
            raise refusal(place, f"the stresses are in different units, {stated[0]} and {other}; export them in one")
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
