"""A component's load cases."""

import math
from typing import Any

from designcheck.model.catalogue import Catalogue, Geometry
from designcheck.model.component import Block, Ends, LoadCase
from designcheck.model.nodes import Map, Seq, folded, with_known_keys
from designcheck.model.values import linear
from designcheck.problems import Place, suggestion
from designcheck.readers.data_files import DataFiles
from designcheck.readers.fields import Fields
from designcheck.readers.settings import read_settings
from designcheck.units import FORCE, KINDS, LENGTH, MOMENT, SPEED, TEMPERATURE, TIME, Dimension

COUNT_KEYS = ("cycles", "speed", "duration")
_PLAIN_KEYS = ("id", "title", "description", "meta", "required", "methods", "temperature", "scale")
CASE_KEYS = (*_PLAIN_KEYS, *COUNT_KEYS, "combine", "blocks", "history", "repeats", "alternative")
CYCLE_KEYS = ("min", "max", "mean", "amplitude", "range", "from", "to")
FIELD_KEYS = ("file", "unit", "step")
SHAFT_LOADS = {"forces": (("at", "at"), ("y", "z"), FORCE), "torques": (("from", "to"), ("torque",), MOMENT)}


def load_keys(geometry: Geometry) -> tuple[str, ...]:
    layout = geometry.form.layout
    return tuple(SHAFT_LOADS) if layout == "shaft" else FIELD_KEYS if layout == "field" else tuple(geometry.scope.loads)


def case_keys(geometry: Geometry) -> tuple[str, ...]:
    return (*load_keys(geometry), *(_PLAIN_KEYS if geometry.form.layout == "field" else CASE_KEYS))


class Loads:
    """Reads load cases for one geometry."""

    def __init__(self, fields: Fields, catalogue: Catalogue, files: DataFiles, geometry: Geometry) -> None:
        self.fields = fields
        self.catalogue = catalogue
        self.files = files
        self.geometry = geometry
        self.layout = geometry.form.layout
        self.names = load_keys(geometry)
        self.keys = dict.fromkeys(case_keys(geometry))
        self.what = f"a load case of {geometry.id}"

    def case(self, value: Any, place: Place, temperature: float) -> LoadCase | None:
        fields = self.fields
        node = fields.mapping(value, place, self.what, self.keys)
        if node is None or not fields.require(node, "a load case", "id") or not (name := fields.text(node, "id")):
            if node is not None and node.get("id") == "":
                fields.error(node, "id", "an id cannot be empty")
            return None
        if "temperature" in node:
            temperature = fields.number(node, "temperature", TEMPERATURE)
        block = self._block(node, temperature, "")
        case = LoadCase(name, node, [block], [block], read_settings(node, fields, self.catalogue))
        if len(node) > 1 + len(block.loads) or self.layout:
            self._extras(case, self._without_loads_named_as_keys(node))
        if not (block.loads or case.combine or case.spectrum or self.layout == "field") and len(node) == len(value):
            fields.error(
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
        fields = self.fields
        fields.text(node, "title")
        case.alternative = fields.flag(node, "alternative")
        if "scale" in node:
            case.scale = fields.number(node, "scale")
            if case.scale == 0:
                fields.error(node, "scale", "a scale of zero would remove every load")
        if self.layout == "field":
            case.stresses = self.files.stresses(node)
            return
        chosen = [key for key in ("combine", "blocks", "history") if key in node]
        case.spectrum = "blocks" in node or "history" in node
        if len(chosen) > 1:
            fields.error(node, chosen[1], f'a load case takes "{chosen[0]}" or "{chosen[1]}", not both')
        for key in COUNT_KEYS if case.spectrum else ("repeats",):
            if key in node:
                fields.error(node, key, 'a spectrum ("blocks" or "history") takes "repeats"; any other case, "cycles"')
        if "repeats" in node:
            case.repeats = fields.positive(node, "repeats")
        if "combine" in node and (parts := fields.mapping(node["combine"], node.place("combine"), "combine")):
            case.combine = tuple((part, fields.number(parts, part)) for part in parts)
        if "blocks" in node:
            case.own = self._blocks(node, case.own[0])
        elif "history" in node:
            self._history(case, node)

    def _blocks(self, node: Map, steady: Block) -> list[Block]:
        found = []
        for number, (item, place) in enumerate(self.fields.items(node, "blocks"), 1):
            entry = self.fields.mapping(item, place, f"a block of {self.geometry.id}", (*self.names, *COUNT_KEYS, "id"))
            if entry is None:
                continue
            block = self._block(entry, steady.temperature, f"blocks.{number}.")
            if not any(key in entry for key in COUNT_KEYS):
                self.fields.error(entry, None, 'a block needs "cycles"')
            for name in block.loads.keys() & steady.loads.keys():
                self.fields.error(entry, name, f"{name} is stated for the whole load case too; keep one")
            self._check_alternatives(entry, {*block.loads, *steady.loads})
            block.loads = steady.loads | block.loads
            block.in_step |= steady.in_step
            block.positions = None if block.positions is None else (steady.positions or {}) | block.positions
            block.label = self.fields.text(entry, "id") or f"block {number}"
            found.append(block)
        if not found:
            self.fields.error(node, "blocks", "blocks needs at least one block")
        return found or [steady]

    def _history(self, case: LoadCase, node: Map) -> None:
        block = case.own[0]
        names = self.geometry.scope.loads if block.positions is None else block.positions
        loads = {name: self.geometry.load_dimension(name) for name in names}
        if block.varies:
            self.fields.error(node, "history", "beside a history, the other loads must be steady")
        if history := self.files.history(node, loads, case.repeats > 1):
            if any(block.loads.get(history.load, ())):
                self.fields.error(node, history.load, f"{history.load} comes from the history, so leave it out or zero")
            self._check_alternatives(node, {*block.loads, history.load})
            high, low = history.ends()
            block.loads[history.load] = float(high.max()), float(low.min())
            block.history, block.cycles = history, float(history.cycles.counts.sum())

    def _block(self, node: Map, temperature: float, prefix: str) -> Block:
        block = Block({}, temperature)
        if self.layout == "shaft":
            self._shaft_loads(node, block, prefix)
        elif self.layout is None:
            forms = self.geometry.scope.loads
            for name in node:
                if form := forms.get(name):
                    kind = form.kind
                    block.loads[name] = self._ends(node, name, KINDS[kind], prefix + name, kind == "angle")
                    if _is_in_step(node[name]):
                        block.in_step |= {name}
            if len(block.loads) > 1:
                self._check_alternatives(node, set(block.loads))
        if "cycles" in node:
            block.cycles = self.fields.positive(node, "cycles")
            if "speed" in node or "duration" in node:
                self.fields.error(node, "cycles", 'state "cycles", or "speed" and "duration", not both')
        elif ("speed" in node or "duration" in node) and self.fields.require(node, "a timed life", "speed", "duration"):
            block.cycles = self.fields.positive(node, "speed", SPEED) * self.fields.positive(node, "duration", TIME)
        return block

    def _check_alternatives(self, node: Map, names: set[str]) -> None:
        for name, form in self.geometry.scope.loads.items():
            if name in names and (others := [other for other in form.instead_of if other in names]):
                self.fields.error(node, name, f'state "{others[0]}" or "{name}", not both')

    def _shaft_loads(self, node: Map, block: Block, prefix: str) -> None:
        fields = self.fields
        block.positions = {}
        for key, (spots, sizes, dimension) in SHAFT_LOADS.items():
            what = f"an entry of {key}"
            for number, (item, place) in enumerate(fields.items(node, key), 1):
                entry = fields.mapping(item, place, what, (*spots, *sizes))
                if entry is None or not fields.require(entry, what, *dict.fromkeys(spots)):
                    continue
                start, end = (fields.number(entry, spot, LENGTH) for spot in spots)
                if key == "torques" and start == end:
                    fields.error(entry, "to", "a torque must run over some length")
                if not any(size in entry for size in sizes):
                    fields.error(entry, None, f"{what} needs {' or '.join(sizes)}")
                for size in (size for size in sizes if size in entry):
                    path = f"{prefix}{key}.{number}.{size}"
                    block.loads[path], block.positions[path] = self._ends(entry, size, dimension, path), (start, end)
                    if _is_in_step(entry[size]):
                        block.in_step |= {path}

    def _ends(self, parent: Map, name: str, dimension: Dimension, label: str, angle: bool = False) -> Ends:
        fields, value = self.fields, parent[name]
        if type(value) is not Map:
            steady = fields.number(parent, name, dimension, angle)
            return steady, steady
        if any(folded(key) in ("distribution", "sd") for key in value):
            steady = fields.random(parent, name, dimension, label, False, angle)
            return steady, steady
        node = with_known_keys(value, CYCLE_KEYS, name, fields.problems)
        found = {key: fields.random(node, key, dimension, f"{label}.{key}", False, angle) for key in node}
        if found.keys() == {"min", "max"}:
            if found["min"] > found["max"]:
                fields.error(node, "min", f"the min of {name} is above its max")
            return found["max"], found["min"]
        if found.keys() == {"from", "to"}:
            return found["to"], found["from"]
        for key, share in (("amplitude", 1.0), ("range", 0.5)):
            if found.keys() == {"mean", key}:
                mean, size = found["mean"], fields.bounded(node, key, found[key], least=0)
                return linear([(1, mean), (share, size)]), linear([(1, mean), (-share, size)])
        forms = "min and max, from and to, or a mean with its amplitude or range"
        fields.error(parent, name, f"a {name} that varies needs {forms}")
        return math.nan, math.nan


def _is_in_step(load: Any) -> bool:
    return type(load) is Map and "from" in map(folded, load)


def listed_cases(node: Map, load_sets: dict[str, Seq], fields: Fields) -> list[tuple[Any, Place]]:
    """The entries of `loads`, with each load set that it names written out."""
    found = []
    for item, place in fields.items(node, "loads"):
        if not isinstance(item, str):
            found.append((item, place))
        elif item in load_sets:
            found += [(case, load_sets[item].place(index)) for index, case in enumerate(load_sets[item])]
        else:
            fields.problems.error(place, f'there is no load set "{item}"{suggestion(item, load_sets)}')
    return found
