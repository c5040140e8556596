"""A component's inputs as rows: what each is, how it was typed, what it was converted to, and where it stands."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from designcheck.expression.tree import word_of
from designcheck.formats.nodes import Map
from designcheck.layouts import layout_of
from designcheck.messages import Message
from designcheck.model.component import Block, Component, LoadCase
from designcheck.model.material import ROOM_RANGE, Material, Property
from designcheck.problems import Place
from designcheck.rendering import figures
from designcheck.rulebook.catalogue import Geometry
from designcheck.rulebook.symbols import INPUTS
from designcheck.units import FORCE, KINDS, LENGTH, NUMBER, STRESS, TEMPERATURE, Dimension, System
from designcheck.values.numbers import Typed, Uncertain

_PROPERTIES = {one.input.name: (word, one) for word, one in INPUTS.items() if one.input.part == "material"}


class Row(NamedTuple):
    name: str
    symbol: str  # as printed, not yet typeset
    typed: str
    value: str  # converted
    origin: str


def as_typed(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(
            f"{key}: {f'({as_typed(item)})' if isinstance(item, dict) else as_typed(item)}"
            for key, item in value.items()
        )
    return ", ".join(map(as_typed, value)) if isinstance(value, list) else str(value)


class Inputs:
    def __init__(self, system: System, decimal: str = ".") -> None:
        self.system, self.decimal = system, decimal

    def quantity(self, value: float, dimension: Dimension = NUMBER) -> str:
        text = figures.quantity(value, dimension, self.system, 6).replace(".", self.decimal)
        if type(value) is Uncertain:
            spread = math.hypot(*(own * drawn.sd for drawn, own in value.terms.items()))
            families = ", ".join(dict.fromkeys(drawn.family for drawn in value.terms))
            return Message(
                "{mean} ({family}, sd {sd})", mean=text, family=families, sd=self.quantity(spread, dimension)
            )
        return text

    def _row(self, name: str, symbol: str, value: float, dimension: Dimension, shown: str | None = None) -> Row:
        typed, origin = "", ""
        if isinstance(value, Typed):
            typed, origin = ("", "default") if value.node.source.builtin else (value.text, _where(value.place))
        elif type(value) is Uncertain:
            node = next(iter(value.terms)).node
            typed, origin = as_typed(node), _where(node.place())
        return Row(name, symbol, typed, shown or self.quantity(value, dimension), origin)

    def dimensions(self, component: Component) -> Iterator[Row]:
        forms = component.kind.geometry.scope.dimensions
        for key, value in component.dimensions.items():
            form = forms.get(key)
            if form and form.choices:
                yield Row(key, "", "", word_of(value), "")
            elif form and form.kind == "angle":
                yield self._row(
                    key, form.printed or form.symbol, value, NUMBER, f"{self.quantity(math.degrees(value))}°"
                )
            elif value or not (form and form.default):
                yield self._row(
                    key, form.printed or form.symbol if form else "", value, KINDS[form.kind] if form else LENGTH
                )

    def given(self, component: Component) -> Iterator[Row]:
        types: dict[str, Any] = dict(component.kind.given)
        for name, value in component.given.items():
            word = name.rpartition(".")[2]
            yield self._row(name, word, value, types[word])

    def fatigue(self, component: Component) -> Iterator[Row]:
        unused = "K" in component.kind.geometry.scope.let and "fatigue" not in component.node
        if any(case.varies for case in component.cases) and not unused:
            node = component.node.get("fatigue")
            stated = {key.lower().replace(" ", "_"): key for key in node} if type(node) is Map else {}
            for key, value in component.fatigue.items():
                shown = word_of(value) if key in ("finish", "notch_method") else self.quantity(value)
                shown = ("yes" if value else "no") if key == "rotating" else shown
                typed, origin = (
                    (as_typed(node[stated[key]]), _where(node.place(stated[key])))
                    if node and key in stated
                    else ("", "default")
                )
                yield Row(f"fatigue.{key}", "", typed, shown, origin)

    def properties(self, material: Material) -> Iterator[Row]:
        for key, stated in material.properties.items():
            word, symbol = _PROPERTIES.get(key, ("", None))
            dimension: Any = symbol.type if symbol else STRESS if key.endswith("amplitude") else NUMBER
            shown = self._property(key, stated, dimension)
            row = self._row(key, symbol.printed or word if symbol else "", stated.value, dimension, shown)
            origin = (
                stated.source
                if stated.place.source.builtin
                else Message("{source}, {place}", source=stated.source, place=_where(stated.place))
            )
            origin = Message("{source}; unverified", source=origin) if stated.unverified else origin
            yield row._replace(typed="" if stated.table else row.typed, origin=origin)

    def _property(self, key: str, stated: Property, dimension: Dimension) -> str:
        if key == "yield_plateau":
            return "yes" if stated.value else "no"
        if key in ("elongation", "reduction_of_area"):
            return f"{self.quantity(100 * stated.value)} %"
        if stated.table:
            return "; ".join(
                f"{self.quantity(at, TEMPERATURE)}: {self.quantity(value, dimension)}" for at, value in stated.table
            )
        value = self.quantity(stated.value, dimension)
        if stated.limits == ROOM_RANGE or math.isinf(stated.limits[1]):
            return value
        low, high = (self.quantity(limit, TEMPERATURE) for limit in stated.limits)
        return Message("{value}, from {low} to {high}", value=value, low=low, high=high)

    def loads(self, case: LoadCase, component: Component) -> Iterator[Row]:
        """What acts in the case, after combination, scale and rotation."""
        node = case.node

        def stated(key: str, shown: str, symbol: str = "") -> Row:
            return Row(key, symbol, as_typed(node[key]), shown, _where(node.place(key)))

        if case.combine:
            yield stated("combine", " + ".join(f"{self.quantity(factor)} × {name}" for name, factor in case.combine))
        if case.scale != 1:
            yield stated("scale", self.quantity(case.scale))
        if case.stresses:
            points = str(case.screened.points if case.screened else 0)
            yield stated("file", Message("{count} points", count=points))
            yield from (stated(key, as_typed(node[key])) for key in ("unit", "step") if key in node)
        for block in () if case.stresses else case.blocks:
            yield from self._block(case, block, component.kind.geometry)
            yield from self._reactions(block, component) if not block.history else ()
        yield from self._swings(case, component.kind.geometry)
        if history := case.blocks[0].history:
            yield stated("history", Message("{count} samples", count=str(history.samples)))
        if case.spectrum:
            yield (
                stated("repeats", self.quantity(case.repeats))
                if "repeats" in node
                else Row("repeats", "", "", "1", "default")
            )
        if case.alternative:
            yield stated("alternative", "yes")
        temperature = self._row("temperature", "", case.stated[0].temperature, TEMPERATURE)
        yield temperature._replace(origin=temperature.origin or "default")

    def _swings(self, case: LoadCase, geometry: Geometry) -> Iterator[Row]:
        swings = [swing for swing in case.swings if swing.pairing == 0]
        for number, swing in enumerate(swings, 1):
            numbered = replace(swing, label=f"{swing.label} {number}") if len(swings) > 1 else swing
            for row in self._block(case, numbered, geometry):
                yield row._replace(typed="", origin="between the blocks")

    def _reactions(self, block: Block, component: Component) -> Iterator[Row]:
        prefix = f"{block.label}: " if block.label else ""
        for reaction in layout_of(component.kind.geometry).reactions(component, block):
            shown = " … ".join(self.quantity(end, FORCE) for end in sorted(set(reaction.ends)))
            yield Row(prefix + reaction.name, "", "", shown, "reaction, by statics")

    def _block(self, case: LoadCase, block: Block, geometry: Geometry) -> Iterator[Row]:
        prefix = f"{block.label}: " if block.label else ""
        for name, (high, low) in block.loads.items():
            dimension, form = layout_of(geometry).load_dimension(geometry, name), geometry.scope.loads.get(name)
            shown = self.quantity(high, dimension)
            if high != low:
                if name in block.in_step and block.groups is None:  # its direction says what it peaks with
                    text = "from {low} to {high}, in step (mean {mean}, amplitude {amplitude})"
                else:
                    low, high = sorted((low, high))
                    text = "{low} to {high} (mean {mean}, amplitude {amplitude})"
                parts = {"low": low, "high": high, "mean": (high + low) / 2, "amplitude": abs(high - low) / 2}
                shown = Message(text, **{key: self.quantity(value, dimension) for key, value in parts.items()})
            shown = shown if case.scale == 1 else Message("{load}, scaled", load=shown)
            if block.positions:
                spots = " … ".join(dict.fromkeys(self.quantity(x, LENGTH) for x in block.positions[name]))
                shown = Message("{load} at x = {position}", load=shown, position=spots)
            own = next(
                (one.loads[name][0] for one in case.stated if one.label == block.label and name in one.loads), math.nan
            )
            row = self._row(prefix + name, form.printed or form.symbol if form else "", own, dimension, shown)
            if name in case.node:
                row = row._replace(typed=as_typed(case.node[name]), origin=_where(case.node.place(name)))
            elif isinstance(own, Typed) and own.key in ("max", "to"):
                row = row._replace(typed=as_typed(own.node))
            yield row._replace(origin=row.origin or _where(case.node.place()))
        if not math.isnan(block.cycles):
            row = self._row(prefix + "cycles", "n_i", block.cycles, NUMBER)
            timed = " × ".join(case.node[key] for key in ("speed", "duration") if key in case.node)
            yield row._replace(typed=row.typed or timed, origin=row.origin or _where(case.node.place()))


def _where(place: Place) -> str:
    return f"{place.source.name}:{place.line}" if place.line else place.source.name
