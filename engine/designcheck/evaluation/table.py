"""The components of one kind as rows: one for each block of loads, end of its cycle, station and point.

Rows are never stored. A row is a number that encodes those four, and a column is gathered when a formula asks for it.
"""

import copy
import math
from collections.abc import Callable, Collection, Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from designcheck.duty import cases
from designcheck.expression.frame import Draws
from designcheck.expression.tree import Input
from designcheck.layouts import layout_of
from designcheck.mechanics.arrays import Column, Indices, Mask
from designcheck.model.component import Block, Component, LoadCase
from designcheck.values.numbers import Distribution, Uncertain

_ABSENT = (0.0, 0.0)
_ENDS = {"max": 0, "min": 1}

NamesMethod = Callable[[Component, LoadCase, str], bool]  # whether `methods` names a rule for a load case


class Position(NamedTuple):
    block: Indices
    end: Indices
    station: Indices
    point: Indices


class Table:
    def __init__(self, components: list[Component], names_method: NamesMethod) -> None:
        self.components = components
        self.names_method = names_method
        self.geometry = components[0].kind.geometry
        self.cases: list[LoadCase] = []
        owners = []
        for index, component in enumerate(components):
            total = cases.summed(component) if len(component.cases) > 1 else None
            own = [*component.cases, total] if total else component.cases
            self.cases += own
            owners += [index] * len(own)
        self.owner = np.array(owners, dtype=np.intp)  # of each case
        # A case's blocks lie together: those that are checked, then its swings, then its alternations.
        self.blocks: list[Block] = []
        for case in self.cases:
            self.blocks += (*case.checked, *case.swings, *case.alternations)
        self.checked_counts = np.array([len(case.checked) for case in self.cases], dtype=np.intp)
        swing_counts = np.array([len(case.swings) for case in self.cases], dtype=np.intp)
        alternation_counts = np.array([len(case.alternations) for case in self.cases], dtype=np.intp)
        self._summed_counts = self.checked_counts + swing_counts
        self._all_counts = self._summed_counts + alternation_counts
        self.first_block = np.cumsum(self._all_counts) - self._all_counts
        self.case_of = np.repeat(np.arange(len(self.cases)), self._all_counts)
        self._kindest = False
        self.points = list(components[0].kind.points)
        self.layout = layout_of(self.geometry)
        self.stations = list(map(self.layout.stations, components)) if self.geometry.has_stations else []
        self._points = max(len(self.points), 1)
        self._stations = max(map(len, self.stations), default=1)
        self._values: dict[Input, tuple[list[float], Column]] = {}

    def with_alternations(self) -> "Table":
        """The same rows, where a sum over the case `all` also counts its cases' taking turns."""
        view = copy.copy(self)
        view._summed_counts = self._all_counts
        return view

    def with_kindest_pairings(self) -> "Table":
        """The same rows, where a sum takes each block in its best pairing instead of its worst."""
        view = copy.copy(self)
        view._kindest = True
        return view

    @cached_property
    def pairing(self) -> Indices:
        """Of each block, which pairing of its cycle it is."""
        return np.array([block.pairing for block in self.blocks], dtype=np.intp)

    @cached_property
    def has_pairings(self) -> Mask:
        """Of each case, whether it has loads whose phase is not stated."""
        return np.array([any(block.pairing for block in case.checked) for case in self.cases])

    def position(self, rows: Indices) -> Position:
        rest, point = np.divmod(rows, self._points)
        rest, station = np.divmod(rest, self._stations)
        return Position(rest // 2, rest % 2, station, point)

    def row(self, block: Indices, end: Indices | int, station: Indices | int, point: Indices | int) -> Indices:
        return np.asarray(((block * 2 + end) * self._stations + station) * self._points + point, dtype=np.intp)

    def expand(self, chosen: Indices, axes: Collection[str]) -> tuple[Indices, Indices]:
        """The rows of the chosen cases along those axes, and for each row which of `chosen` it belongs to."""
        owners, block = np.arange(len(chosen)), self.first_block[chosen]
        if ("block" in axes or "pairing" in axes) and len(self.blocks) > len(self.cases):
            counts = self.checked_counts if "block" in axes else self._first_cycle_counts
            owners, offset = _repeated(counts[chosen])
            block = block[owners] + offset
        rows = self.row(block, 0, 0, 0)
        for axis, step in (("end", self._stations * self._points), ("station", self._points), ("point", 1)):
            if axis in axes:
                counts = self._counts(axis, rows // (2 * self._stations * self._points))
                which, offset = _repeated(counts)
                rows, owners = rows[which] + offset * step, owners[which]
        return rows, owners

    def _counts(self, axis: str, block: Indices) -> Indices:
        if axis == "end":
            return self._end_counts[block]
        if axis == "station":
            return np.array([len(own) for own in self.stations], dtype=np.intp)[self.owner[self.case_of[block]]]
        return self._point_counts[self.case_of[block]]

    @cached_property
    def _first_cycle_counts(self) -> Indices:
        """Of each case, how many pairings its first cycle has."""
        starts = np.append(np.flatnonzero(self.pairing == 0), len(self.blocks))
        return np.asarray(starts[np.searchsorted(starts, self.first_block) + 1] - self.first_block)

    @cached_property
    def _point_counts(self) -> Indices:
        """The points that only one load calls for come last, and are left out of the cases that lack it."""
        kind, more = self.components[0].kind, self.geometry.scope.more_points
        if more is None or more.under not in self.geometry.scope.loads:
            return np.full(len(self.cases), self._points)
        loaded = [any(more.under in block.loads for block in case.blocks) for case in self.cases]
        return np.where(loaded, self._points, max(len(kind.usual_points), 1))

    @cached_property
    def _end_counts(self) -> Indices:
        return np.array([1 + case.varies for case in self.cases], dtype=np.intp)[self.case_of]

    def members(self, rows: Indices, counted: bool) -> tuple[Indices, Indices]:
        block, _, station, point = self.position(rows)
        case = self.case_of[block]
        owners, offset = _repeated((self._summed_counts if counted else self.checked_counts)[case])
        return owners, self.row(self.first_block[case][owners] + offset, 0, station[owners], point[owners])

    def one_of_each_cycle(self, rows: Indices, terms: Column) -> Indices | slice:
        block = rows // (2 * self._stations * self._points)
        starts = self.pairing[block] == 0
        if starts.all():
            return slice(None)
        case = self.case_of[block]
        kindest = self._kindest & (block - self.first_block[case] < self.checked_counts[case])
        preference = np.where(np.isnan(terms), -np.inf, np.where(kindest, terms, -terms))  # no answer outranks any
        return np.asarray(np.lexsort((preference, np.cumsum(starts)))[starts])

    def leading(self, rows: Indices) -> Indices:
        block, _, station, point = self.position(rows)
        return self.row(self.first_block[self.case_of[block]], 0, station, point)

    @cached_property
    def _has_history(self) -> Column:
        return np.array([block.history is not None for block in self.blocks])

    def histories(self, rows: Indices) -> Mapping[int, Mapping[Input, Column]]:
        block, _, station, _ = self.position(rows)
        return {
            int(index): self._cycles(int(block[index]), int(station[index]))
            for index in np.flatnonzero(self._has_history[block])
        }

    def _cycles(self, index: int, station: int) -> dict[Input, Column]:
        block = self.blocks[index]
        history = block.history
        assert history is not None
        counts = history.cycles.counts
        found = {Input("block", "cycles"): counts if history.passes == 1 else counts * history.passes}
        for end, series in zip(_ENDS, history.ends(), strict=True):
            if not self.stations:
                found[Input("load", history.load, end)] = series
                continue
            owner = self.owner[self.case_of[index]]
            loads = {name: float(ends[0]) for name, ends in block.loads.items()} | {history.load: series}
            for name in self.layout.station_loads:
                load = self.stations[owner][station].load(name, block, loads)
                found[Input("section", name, end)] = np.broadcast_to(load, len(series))
        return found

    def column(self, source: Input, rows: Indices, draws: Draws) -> Column:
        values, array = self._stored(source)
        index = self._index(source, rows)
        column: Column = array[index]
        for one in np.unique(index).tolist() if draws else ():
            if type(value := values[one]) is Uncertain:
                shifts = [own * (draws[drawn] - drawn.mean) for drawn, own in value.terms.items() if drawn in draws]
                column = column + np.where(index == one, sum(shifts), 0.0)
        return column

    def typed(self, source: Input, row: int) -> float:
        """One value as it was read, with its text and place where it has them."""
        return self._stored(source)[0][int(self._index(source, np.array([row]))[0])]

    def distributions(self, source: Input, rows: Indices) -> list[Distribution]:
        values = self._stored(source)[0]
        picked = [values[one] for one in np.unique(self._index(source, rows)).tolist()]
        return [drawn for value in picked if type(value) is Uncertain for drawn in value.terms]

    def _stored(self, source: Input) -> tuple[list[float], Column]:
        source = source._replace(end="") if source.end else source
        if source not in self._values:
            values = self._gather(source.part, source.name)
            self._values[source] = values, np.array(values, dtype=np.float64)
        return self._values[source]

    def _index(self, source: Input, rows: Indices) -> Indices:
        part = source.part
        if part == "point":
            return rows % self._points
        rest = rows // (self._points * self._stations) if self._points * self._stations > 1 else rows
        block = rest >> 1
        if part in ("material", "stated", "block"):
            return block
        if part in ("load", "section"):
            index = 2 * block + _ENDS[source.end] if source.end else rest
        elif part in ("case", "check", "method"):
            return np.asarray(self.case_of[block])
        else:
            index = self.owner[self.case_of[block]]
        by_station = self.stations and part in ("section", "station", "given")
        return np.asarray(index * self._stations + rows // self._points % self._stations if by_station else index)

    def _gather(self, part: str, name: str) -> list[float]:
        match part:
            case "load":
                return [value for block in self.blocks for value in block.loads.get(name, _ABSENT)]
            case "dimension":
                return [component.dimensions.get(name, math.nan) for component in self.components]
            case "fatigue":
                return [component.fatigue.get(name, math.nan) for component in self.components]
            case "material" | "stated":
                distinct, which = self._materials
                found = [getattr(one, "value" if part == "material" else "states")(name, at) for one, at in distinct]
                return [found[index] for index in which]
            case "block":
                return [getattr(block, name) for block in self.blocks]
            case "case":
                return [getattr(case, name) for case in self.cases]
            case "method":
                owners = [self.components[owner] for owner in self.owner.tolist()]
                return [self.names_method(owner, case, name) for owner, case in zip(owners, self.cases, strict=True)]
            case "point":
                return [numbers[name] for numbers in self.components[0].kind.points.values()]
            case "section":
                return self._section_loads(name)
            case "station":
                return [value for own in self.stations for value in self._padded([one.size(name) for one in own])]
            case "given" if self.stations:
                by_component = [[one.given.get(name, math.nan) for one in own] for own in self.stations]
                return [value for own in by_component for value in self._padded(own)]
            case "given":
                return [component.given.get(name, math.nan) for component in self.components]
        return [math.nan] * len(self.cases)  # a "check" column is put in by whoever runs the check

    @cached_property
    def _materials(self) -> tuple[list[tuple[object, float]], list[int]]:
        distinct: dict[tuple[object, float], int] = {}
        owners = self.owner[self.case_of].tolist()
        pairs = (
            (self.components[owner].material, block.temperature)
            for owner, block in zip(owners, self.blocks, strict=True)
        )
        which = [distinct.setdefault(pair, len(distinct)) for pair in pairs]
        return list(distinct), which

    def _padded(self, values: list[float]) -> list[float]:
        return values + [math.nan] * (self._stations - len(values))

    def _section_loads(self, name: str) -> list[float]:
        found = []
        for owner, block in zip(self.owner[self.case_of].tolist(), self.blocks, strict=True):
            at_end: list[float] = []
            for end in (0, 1):
                if not end or any(high is not low for high, low in block.loads.values()):
                    loads = {key: ends[end] for key, ends in block.loads.items()}
                    at_end = [one.load(name, block, loads) for one in self.stations[owner]]
                found += self._padded(at_end)
        return found

    def describe(self, rows: Indices, axes: Collection[str]) -> list[str | None]:
        """Where each row is, in words, along the axes that matter."""
        block, _, station, point = self.position(rows)
        parts: list[list[str | None]] = []
        if "station" in axes:
            owners = self.owner[self.case_of[block]].tolist()
            found = [self.stations[owner][index] for owner, index in zip(owners, station.tolist(), strict=True)]
            parts.append([one.label for one in found])
        if "point" in axes:
            parts.append([self.points[index] for index in point.tolist()])
        if "block" in axes and any(one.label for one in self.blocks):
            parts.append([self.blocks[index].label for index in block.tolist()])
        if len(parts) < 2:
            return parts[0] if parts else [None] * len(rows)
        return [", ".join(filter(None, words)) for words in zip(*parts, strict=True)]


def _repeated(counts: Indices) -> tuple[Indices, Indices]:
    """Each index as often as its count says, and beside it 0, 1, ... up to that count."""
    which = np.repeat(np.arange(len(counts)), counts)
    return which, np.arange(len(which)) - np.repeat(np.cumsum(counts) - counts, counts)
