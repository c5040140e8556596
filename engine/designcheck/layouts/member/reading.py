"""A member's segments, bearings and loads, from the input to values named by their paths."""

from typing import NamedTuple

from designcheck.formats.nodes import Map, Seq, with_known_keys, wrapped
from designcheck.layouts.protocol import Shape, StructuredKey
from designcheck.model.component import Block
from designcheck.units import FORCE, LENGTH, MOMENT, Dimension
from designcheck.values.ends import is_in_step, read_ends
from designcheck.values.reader import ValueReader


class _LoadList(NamedTuple):
    """A list of loads in a load case. The two positions are the same key for a load at a point."""

    key: str
    start: str
    end: str
    sizes: tuple[str, ...]
    dimension: Dimension

    @property
    def entry_keys(self) -> tuple[str, ...]:
        return self.start, self.end, *self.sizes


_LOAD_LISTS = (
    _LoadList(key="forces", start="at", end="at", sizes=("y", "z"), dimension=FORCE),
    _LoadList(key="torques", start="from", end="to", sizes=("torque",), dimension=MOMENT),
)
_SEGMENTS = StructuredKey(
    name="segments",
    required=True,
    is_list=True,
    entry_keys=("length", "diameter", "fillet_radius", "given"),
    required_entry_keys=("length", "diameter"),
)

DIMENSION_KEYS = (_SEGMENTS, StructuredKey("fillet_radius"), StructuredKey("bearings", required=True, is_list=True))
LOAD_KEYS = tuple(StructuredKey(loads.key, is_list=True, entry_keys=loads.entry_keys) for loads in _LOAD_LISTS)


def read_shape(written: Map, reader: ValueReader) -> Shape:
    node = with_known_keys(written, ("type", *(key.name for key in DIMENSION_KEYS)), "shaft", reader.problems)
    shape = Shape(dimensions={}, pieces_with_given={})
    if type(node.get("segments")) is not Seq or not node["segments"]:
        reader.error(node, "segments", 'a shaft needs "segments", a list of {length, diameter}')
    if "fillet_radius" in node:
        shape.dimensions["fillet_radius"] = _read_size(node, "fillet_radius", reader, path="fillet_radius")
    for number, (written_entry, place) in enumerate(reader.items(node, "segments"), 1):
        segment = reader.mapping(written_entry, place, "a segment", _SEGMENTS.entry_keys)
        if segment is not None and reader.require(segment, "a segment", *_SEGMENTS.required_entry_keys):
            _add_segment(segment, shape, reader, prefix=f"segments.{number}.")
    shape.dimensions.update(_read_bearings(node, reader))
    return shape


def _add_segment(segment: Map, shape: Shape, reader: ValueReader, *, prefix: str) -> None:
    shape.dimensions[prefix + "length"] = reader.positive(segment, "length", LENGTH)
    for key in ("diameter", "fillet_radius"):
        if key in segment:
            shape.dimensions[prefix + key] = _read_size(segment, key, reader, path=prefix + key)
    if "given" in segment:
        shape.pieces_with_given[prefix] = segment


def _read_size(node: Map, key: str, reader: ValueReader, *, path: str) -> float:
    return reader.bounded(node, key, reader.random(node, key, LENGTH, label=path, positive=True))


def _read_bearings(node: Map, reader: ValueReader) -> dict[str, float]:
    listed = list(reader.items(node, "bearings"))
    if len(listed) != 2:
        reader.error(node, "bearings", 'a shaft needs "bearings", a list of two positions')
    return {
        f"bearings.{number}": reader.number(wrapped("bearings", written_entry, place), "bearings", LENGTH)
        for number, (written_entry, place) in enumerate(listed, 1)
    }


def read_loads(written: Map, block: Block, reader: ValueReader, *, prefix: str) -> None:
    block.positions = {}
    for loads in _LOAD_LISTS:
        what = f"an entry of {loads.key}"
        for number, (written_entry, place) in enumerate(reader.items(written, loads.key), 1):
            entry = reader.mapping(written_entry, place, what, loads.entry_keys)
            if entry is not None and reader.require(entry, what, *dict.fromkeys((loads.start, loads.end))):
                _add_entry(entry, loads, block, reader, prefix=f"{prefix}{loads.key}.{number}.")


def _add_entry(entry: Map, loads: _LoadList, block: Block, reader: ValueReader, *, prefix: str) -> None:
    assert block.positions is not None
    start = reader.number(entry, loads.start, LENGTH)
    end = reader.number(entry, loads.end, LENGTH)
    if loads.key == "torques" and start == end:
        reader.error(entry, "to", "a torque must run over some length")
    stated = [size for size in loads.sizes if size in entry]
    if not stated:
        reader.error(entry, None, f"an entry of {loads.key} needs {' or '.join(loads.sizes)}")
    for size in stated:
        path = prefix + size
        block.loads[path] = read_ends(entry, size, loads.dimension, label=path, reader=reader)
        block.positions[path] = start, end
        if is_in_step(entry[size]):
            block.in_step |= {path}
