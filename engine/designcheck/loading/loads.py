"""A component's load cases."""

from typing import Any

from designcheck.formats.nodes import Map, Seq
from designcheck.layouts import layout_of
from designcheck.loading.data_files import DataFiles
from designcheck.loading.settings import read_settings
from designcheck.model.component import Block, LoadCase
from designcheck.problems import Place, suggestion
from designcheck.rulebook.catalogue import Catalogue, Geometry
from designcheck.units import SPEED, TEMPERATURE, TIME
from designcheck.values.reader import ValueReader

COUNT_KEYS = ("cycles", "speed", "duration")
_PLAIN_KEYS = ("id", "title", "description", "meta", "required", "methods", "temperature", "scale")
CASE_KEYS = (*_PLAIN_KEYS, *COUNT_KEYS, "combine", "blocks", "history", "repeats", "alternative")


def case_keys(geometry: Geometry) -> tuple[str, ...]:
    layout = layout_of(geometry)
    return (*layout.load_keys(geometry), *(_PLAIN_KEYS if layout.loads_are_in_a_file else CASE_KEYS))


class Loads:
    """Reads load cases for one geometry."""

    def __init__(self, reader: ValueReader, catalogue: Catalogue, files: DataFiles, geometry: Geometry) -> None:
        self.reader = reader
        self.catalogue = catalogue
        self.files = files
        self.geometry = geometry
        self.layout = layout_of(geometry)
        self.names = self.layout.load_keys(geometry)
        self.keys = dict.fromkeys(case_keys(geometry))
        self.what = f"a load case of {geometry.id}"

    def case(self, value: Any, place: Place, temperature: float) -> LoadCase | None:
        reader = self.reader
        node = reader.mapping(value, place, self.what, self.keys)
        if node is None or not reader.require(node, "a load case", "id") or not (name := reader.text(node, "id")):
            if node is not None and node.get("id") == "":
                reader.error(node, "id", "an id cannot be empty")
            return None
        if "temperature" in node:
            temperature = reader.number(node, "temperature", TEMPERATURE)
        block = self._block(node, temperature, "")
        case = LoadCase(name, node, [block], [block], read_settings(node, reader, self.catalogue))
        in_a_file = self.layout.loads_are_in_a_file
        if in_a_file or any(key != "id" and key not in self.names for key in node):
            self._extras(case, self._without_loads_named_as_keys(node))
        if not (block.loads or case.combine or case.spectrum or in_a_file) and len(node) == len(value):
            reader.error(
                node, None, f'the load case "{name}" has no load; {self.geometry.id} takes {", ".join(self.names)}'
            )
        return case

    def _without_loads_named_as_keys(self, node: Map) -> Map:
        """A project's geometry may have named a load before a release gave load cases a key of that name."""
        taken = node.keys() & self.names & set(CASE_KEYS)
        if not taken:
            return node
        rest = Map(node.source, node.mark)
        for key in (key for key in node if key not in taken):
            rest.put(key, node[key], node.marks[key][2:])
        return rest

    def _extras(self, case: LoadCase, node: Map) -> None:
        reader = self.reader
        reader.text(node, "title")
        case.alternative = reader.flag(node, "alternative")
        if "scale" in node:
            case.scale = reader.number(node, "scale")
            if case.scale == 0:
                reader.error(node, "scale", "a scale of zero would remove every load")
        if self.layout.loads_are_in_a_file:
            case.stresses = self.files.stresses(node, what=f"a load case of a {self.geometry.id}")
            return
        chosen = [key for key in ("combine", "blocks", "history") if key in node]
        case.spectrum = "blocks" in node or "history" in node
        if len(chosen) > 1:
            reader.error(node, chosen[1], f'a load case takes "{chosen[0]}" or "{chosen[1]}", not both')
        for key in COUNT_KEYS if case.spectrum else ("repeats",):
            if key in node:
                reader.error(node, key, 'a spectrum ("blocks" or "history") takes "repeats"; any other case, "cycles"')
        if "repeats" in node:
            case.repeats = reader.positive(node, "repeats")
        if "combine" in node and (parts := reader.mapping(node["combine"], node.place("combine"), "combine")):
            case.combine = tuple((part, reader.number(parts, part)) for part in parts)
        if "blocks" in node:
            case.stated = self._blocks(node, case.stated[0])
        elif "history" in node:
            self._history(case, node)

    def _blocks(self, node: Map, steady: Block) -> list[Block]:
        found = []
        for number, (item, place) in enumerate(self.reader.items(node, "blocks"), 1):
            entry = self.reader.mapping(item, place, f"a block of {self.geometry.id}", (*self.names, *COUNT_KEYS, "id"))
            if entry is None:
                continue
            block = self._block(entry, steady.temperature, f"blocks.{number}.")
            if not any(key in entry for key in COUNT_KEYS):
                self.reader.error(entry, None, 'a block needs "cycles"')
            for name in block.loads.keys() & steady.loads.keys():
                self.reader.error(entry, name, f"{name} is stated for the whole load case too; keep one")
            self._check_alternatives(entry, {*block.loads, *steady.loads})
            block.loads = steady.loads | block.loads
            block.in_step |= steady.in_step
            block.positions = None if block.positions is None else (steady.positions or {}) | block.positions
            block.label = self.reader.text(entry, "id") or f"block {number}"
            found.append(block)
        if not found:
            self.reader.error(node, "blocks", "blocks needs at least one block")
        return found or [steady]

    def _history(self, case: LoadCase, node: Map) -> None:
        block = case.stated[0]
        names = self.geometry.scope.loads if block.positions is None else block.positions
        loads = {name: self.layout.load_dimension(self.geometry, name) for name in names}
        if block.varies:
            self.reader.error(node, "history", "beside a history, the other loads must be steady")
        if history := self.files.history(node, loads, case.repeats > 1):
            if any(block.loads.get(history.load, ())):
                self.reader.error(node, history.load, f"{history.load} comes from the history, so leave it out or zero")
            self._check_alternatives(node, {*block.loads, history.load})
            high, low = history.ends()
            block.loads[history.load] = float(high.max()), float(low.min())
            block.history, block.cycles = history, float(history.cycles.counts.sum())

    def _block(self, node: Map, temperature: float, prefix: str) -> Block:
        block = Block({}, temperature)
        self.layout.read_loads(node, block, self.geometry, self.reader, prefix=prefix)
        if len(block.loads) > 1:
            self._check_alternatives(node, set(block.loads))
        if "cycles" in node:
            block.cycles = self.reader.positive(node, "cycles")
            if "speed" in node or "duration" in node:
                self.reader.error(node, "cycles", 'state "cycles", or "speed" and "duration", not both')
        elif ("speed" in node or "duration" in node) and self.reader.require(node, "a timed life", "speed", "duration"):
            block.cycles = self.reader.positive(node, "speed", SPEED) * self.reader.positive(node, "duration", TIME)
        return block

    def _check_alternatives(self, node: Map, names: set[str]) -> None:
        for name, form in self.geometry.scope.loads.items():
            if name in names and (others := [other for other in form.instead_of if other in names]):
                self.reader.error(node, name, f'state "{others[0]}" or "{name}", not both')


def listed_cases(node: Map, load_sets: dict[str, Seq], reader: ValueReader) -> list[tuple[Any, Place]]:
    """The entries of `loads`, with each load set that it names written out."""
    found = []
    for item, place in reader.items(node, "loads"):
        if not isinstance(item, str):
            found.append((item, place))
        elif item in load_sets:
            found += [(case, load_sets[item].place(index)) for index, case in enumerate(load_sets[item])]
        else:
            reader.problems.error(place, f'there is no load set "{item}"{suggestion(item, load_sets)}')
    return found
