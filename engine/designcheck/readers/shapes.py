"""A component's geometry and notch: which they are, and their dimensions."""

import math

from designcheck.expression.tree import code_of
from designcheck.model.catalogue import Catalogue, Geometry
from designcheck.model.definitions import DimensionForm
from designcheck.model.nodes import Map, Seq, folded, with_known_keys, wrapped
from designcheck.readers.fields import Fields
from designcheck.units import KINDS, LENGTH

SHAFT_KEYS = ("type", "segments", "fillet_radius", "bearings")
SEGMENT_KEYS = ("length", "diameter", "fillet_radius", "given")


class Shapes:
    def __init__(self, fields: Fields, catalogue: Catalogue) -> None:
        self.fields = fields
        self.catalogue = catalogue
        self._forms: dict[tuple[Geometry, str], dict[str, DimensionForm]] = {}

    def read(self, component: Map) -> tuple[Geometry, dict[str, float], dict[int, Map]] | None:
        """The geometry, its dimensions by path, and for a shaft the `given` of each segment."""
        node = self._typed(component, "geometry")
        name = self.fields.word(node, "type", self.catalogue.geometries) if node is not None else None
        if node is None or name is None:
            return None
        form = self.catalogue.geometries[name]
        notch = self._typed(component, "notch") if component.get("notch") is not None else None
        if notch is not None and not form.notches:
            self.fields.problems.error(
                component.key_place("notch"), f"{name} takes no notch; for a part with no crack, give Kt"
            )
            notch = None
        kind = self.fields.word(notch, "type", form.notches) if notch is not None else None
        geometry = self.catalogue.geometry(name, kind)
        if form.layout == "shaft":
            return geometry, *self._shaft(node)
        dimensions = self._dimensions(node, geometry, "", name)
        if notch is not None and kind:
            dimensions |= self._dimensions(notch, geometry, "notch.", f"a notch of type {kind}")
        return geometry, dimensions, {}

    def _typed(self, component: Map, key: str) -> Map | None:
        value = component[key]
        if isinstance(value, str):
            return wrapped("type", value, component.place(key))
        node = self.fields.mapping(value, component.place(key), key)
        if node is not None and "type" not in node:
            spelled = ["type" if folded(word) == "type" else word for word in node]
            node = with_known_keys(node, spelled, key, self.fields.problems)
        return node if node is not None and self.fields.require(node, key, "type") else None

    def _dimensions(self, written: Map, geometry: Geometry, prefix: str, what: str) -> dict[str, float]:
        forms = self._forms.get((geometry, prefix))
        if forms is None:
            forms = self._forms[geometry, prefix] = {
                key.removeprefix(prefix): form
                for key, form in geometry.scope.dimensions.items()
                if key.startswith("notch.") == bool(prefix)
            }
        node = with_known_keys(written, ("type", *forms), what, self.fields.problems)
        found = {}
        for key, form in forms.items():
            if key in node:
                found[prefix + key] = read_dimension(node, key, form, prefix + key, self.fields)
            elif form.default is not None:
                default = wrapped(key, form.default, form.default.place)
                found[prefix + key] = read_dimension(default, key, form, key, self.fields)
            elif not form.optional:
                self.fields.error(node, None, f'{what} needs "{key}"')
        return found

    def _shaft(self, written: Map) -> tuple[dict[str, float], dict[int, Map]]:
        fields = self.fields
        node = with_known_keys(written, SHAFT_KEYS, "shaft", fields.problems)
        found, segments = {}, {}
        if type(node.get("segments")) is not Seq or not node["segments"]:
            fields.error(node, "segments", 'a shaft needs "segments", a list of {length, diameter}')
        if "fillet_radius" in node:
            found["fillet_radius"] = self._size(node, "fillet_radius", "fillet_radius")
        for number, (item, place) in enumerate(fields.items(node, "segments"), 1):
            segment = fields.mapping(item, place, "a segment", SEGMENT_KEYS)
            if segment is not None and fields.require(segment, "a segment", "length", "diameter"):
                path = f"segments.{number}."
                found[path + "length"] = fields.positive(segment, "length", LENGTH)
                found |= {
                    path + key: self._size(segment, key, path + key) for key in SEGMENT_KEYS[1:3] if key in segment
                }
                if "given" in segment:
                    segments[number] = segment
        supports = list(fields.items(node, "bearings"))
        if len(supports) != 2:
            fields.error(node, "bearings", 'a shaft needs "bearings", a list of two positions')
        for number, (item, place) in enumerate(supports, 1):
            found[f"bearings.{number}"] = fields.number(wrapped("bearings", item, place), "bearings", LENGTH)
        return found, segments

    def _size(self, node: Map, key: str, label: str) -> float:
        return self.fields.bounded(node, key, self.fields.random(node, key, LENGTH, label, True))


def read_dimension(node: Map, key: str, form: DimensionForm, label: str, fields: Fields) -> float:
    if form.choices:
        word = fields.word(node, key, form.choices)
        return code_of(word) if word else math.nan
    if form.one_of:
        value = fields.number(node, key, KINDS[form.kind])
        if value not in form.one_of and not math.isnan(value):
            fields.error(node, key, f"{key} must be {' or '.join(f'{one:g}' for one in form.one_of)}")
        return value
    value = fields.random(node, key, KINDS[form.kind], label, form.at_least is None, form.kind == "angle")
    return fields.bounded(node, key, value, form.at_least, form.at_most)
