"""Stresses in CSV, TSV or columns of text, under a line of names."""

import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from designcheck.formats.chunks import Chunk
from designcheck.formats.delimited.cells import (
    split_cells,
)
from designcheck.formats.delimited.quotes import with_whole_rows
from designcheck.formats.delimited.rows import RowReader, Rows
from designcheck.formats.headings import load_heading
from designcheck.formats.numbers import Decimal
from designcheck.formats.stated_units import sizes_of
from designcheck.formats.stresses.block import BLOCK_POINTS, StressBlock, note_once
from designcheck.formats.stresses.components import TensorColumns, squeezed, tensor_columns
from designcheck.formats.stresses.delimited_headings import column_name, common_unit, find_stress_shape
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


class _LabelColumns(NamedTuple):
    """The columns that say which point a row is."""

    separator: str
    step: int | None
    ids: dict[int, str]  # by column, the word for what it numbers


def read_delimited(
    chunks: Iterable[Chunk], source: Source, decimal: Decimal, file_bytes: int, passed_over: list[str]
) -> Iterator[StressBlock]:
    """Every row of the file as a point. The columns that are not read are named in `passed_over`."""
    whole_chunks = with_whole_rows(chunks)
    first = next(whole_chunks)
    lines = first.head(_HEAD_LINES)
    shape, place = find_stress_shape(lines, source)
    names = [column_name(heading) for heading in shape.headings]
    columns = tensor_columns(names, place, passed_over)
    wanted = [column for column in columns if column is not None]
    unit = common_unit([shape.headings[column] for column in wanted], lines[: shape.last_heading_line], place)
    labels = _LabelColumns(separator=shape.separator, step=_step_column(names), ids=_id_columns(names))
    used = {*wanted, *labels.ids, labels.step}
    if unread := [name for index, name in enumerate(names) if name and index not in used]:
        _refuse_second_set(unread, [names[column] for column in wanted], place)
        noun = "columns" if len(unread) > 1 else "column"
        note_once(passed_over, f"{noun} {', '.join(unread)}")
    reader = RowReader(
        source,
        shape,
        wanted=wanted,
        decimal=decimal,
        file_bytes=file_bytes,
        warn=lambda line, message: note_once(passed_over, f"line {line}: {message}"),
    )
    for rows, tensor in _rows_with_tensors(reader, itertools.chain([first], whole_chunks), columns=columns, unit=unit):
        yield from _blocks(rows, tensor, unit=unit, labels=labels, source=source)


def _blocks(
    rows: Rows, tensor: Column, unit: str | None, labels: _LabelColumns, source: Source
) -> Iterator[StressBlock]:
    for step, rows_of_step in _rows_by_step(rows, labels, source).items():
        for start in range(0, len(rows_of_step), BLOCK_POINTS):
            chosen = rows_of_step[start : start + BLOCK_POINTS]
            yield StressBlock(
                step=step,
                tensor=tensor if len(chosen) == len(rows.lines) else tensor.take(chosen, axis=1),
                unit=unit,
                label=partial(_label, rows, chosen, labels),
            )


def _rows_with_tensors(
    reader: RowReader, chunks: Iterable[Chunk], columns: TensorColumns, unit: str | None
) -> Iterator[tuple[Rows, Column]]:
    """The rows with their six components, which must agree with any von Mises stress that the file gives."""
    headings = reader.shape.headings
    comparison = None
    if (index := von_mises_column([column_name(heading) for heading in headings])) is not None:
        reader.optional = [index]
        comparison = VonMisesComparison(
            name=headings[index],
            scale=_unit_ratio(load_heading(headings[index]).unit, unit),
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


def _unit_ratio(unit: str | None, other: str | None) -> float:
    """The size of one unit of stress in another. Where either is not stated, they are taken to be the same."""
    sizes, other_sizes = sizes_of(unit or "", STRESS), sizes_of(other or "", STRESS)
    return sizes[0] / other_sizes[0] if sizes and other_sizes else 1.0


def _refuse_second_set(unread: Sequence[str], read: Sequence[str], place: Place) -> None:
    """Such as SX_bot, SY_bot and SXY_bot beside SX, SY and SXY: the other face of a shell may be the worse."""
    stresses = [name for name in unread if "strain" not in name.lower()]
    read_names = {name.lower() for name in read}
    twins = [name for name in stresses if any(word.lower() in read_names for word in re.split(r"[\s_.:-]", name))]
    if len(twins) >= 3:
        raise refusal(
            place, f"the columns {', '.join(twins[:6])} look like more stresses; give each result its own rows"
        )


def _step_column(names: Sequence[str]) -> int | None:
    return next((index for index, name in enumerate(names) if _STEP.fullmatch(squeezed(name))), None)


def _id_columns(names: Sequence[str]) -> dict[int, str]:
    return {
        index: word
        for index, name in enumerate(names)
        for word, spellings in _IDS.items()
        if re.fullmatch(f"(?:{spellings})(?:id|no|nr|num|number|label|name)?", squeezed(name))
    }


def _rows_by_step(rows: Rows, labels: _LabelColumns, source: Source) -> dict[str, Indices]:
    separator, column = labels.separator, labels.step
    if column is None:
        return {"": np.arange(len(rows.lines))}
    indices_by_step: dict[str, list[int]] = {}
    for index, line in enumerate(rows.lines):
        step = split_cells(rows.text(index), separator)[column]
        if not step:
            raise refusal(Place(source, line), "this row does not say which step it belongs to")
        indices_by_step.setdefault(step, []).append(index)
    return {step: np.array(indices) for step, indices in indices_by_step.items()}


def _label(rows: Rows, chosen: Indices, labels: _LabelColumns, index: int) -> str:
    row = int(chosen[index])
    cells = split_cells(rows.text(row), labels.separator)
    ids = [(word, cells[column]) for column, word in labels.ids.items() if cells[column]]
    if len(ids) == 1:
        [(word, cell)] = ids
        if word not in ("time", "frame"):
            return cell
    return ", ".join(f"{word} {cell}" for word, cell in ids) or f"line {rows.lines[row]}"
