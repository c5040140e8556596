"""A part that is one section. Its geometry's YAML lists every dimension and load, each a single value."""

import math
from collections.abc import Collection
from functools import lru_cache

from designcheck.expression.tree import code_of
from designcheck.formats.nodes import Map, with_known_keys, wrapped
from designcheck.layouts.protocol import Layout, Shape
from designcheck.model.component import Block
from designcheck.rulebook.catalogue import Geometry
from designcheck.rulebook.written import DimensionForm
from designcheck.units import KINDS, Dimension
from designcheck.values.ends import is_in_step, read_ends
from designcheck.values.reader import ValueReader

BARE_STRESS = "stress_state"  # the geometry that is only a stress tensor, on which a failure envelope is found


class PlainLayout(Layout):
    def dimension_keys(self, geometry: Geometry) -> tuple[str, ...]:
        return tuple(geometry.scope.dimensions)

    def load_keys(self, geometry: Geometry) -> tuple[str, ...]:
        return tuple(geometry.scope.loads)

    def read_shape(self, written: Map, notch: Map | None, geometry: Geometry, reader: ValueReader) -> Shape:
        dimensions = _read_dimensions(written, geometry, reader, prefix="", what=geometry.id)
        if notch is not None:
            what = f"a notch of type {geometry.notch}"
            dimensions |= _read_dimensions(notch, geometry, reader, prefix="notch.", what=what)
        return Shape(dimensions=dimensions, pieces_with_given={})

    def read_loads(self, written: Map, block: Block, geometry: Geometry, reader: ValueReader, *, prefix: str) -> None:
        forms = geometry.scope.loads
        for name in written:
            if form := forms.get(name):
                block.loads[name] = read_ends(
                    written, name, KINDS[form.kind], label=prefix + name, reader=reader, angle=form.kind == "angle"
                )
                if is_in_step(written[name]):
                    block.in_step |= {name}

    def load_dimension(self, geometry: Geometry, name: str) -> Dimension:
        return KINDS[geometry.scope.loads[name].kind]

    def addable_loads(self, geometry: Geometry) -> Collection[str]:
        return geometry.scope.loads


@lru_cache(maxsize=256)
def dimension_forms(geometry: Geometry, prefix: str) -> dict[str, DimensionForm]:
    """The dimensions of the part, or with the prefix `notch.` those of its notch, by the keys that users write."""
    return {
        key.removeprefix(prefix): form
        for key, form in geometry.scope.dimensions.items()
        if key.startswith("notch.") == bool(prefix)
    }


def _read_dimensions(
    written: Map, geometry: Geometry, reader: ValueReader, *, prefix: str, what: str
) -> dict[str, float]:
    forms = dimension_forms(geometry, prefix)
    node = with_known_keys(written, ("type", *forms), what, reader.problems)
    dimensions = {}
    for key, form in forms.items():
        if key in node:
            dimensions[prefix + key] = read_dimension(node, key, form, prefix + key, reader)
        elif form.default is not None:
            default = wrapped(key, form.default, form.default.place)
            dimensions[prefix + key] = read_dimension(default, key, form, key, reader)
        elif not form.optional:
            reader.error(node, None, f'{what} needs "{key}"')
    return dimensions


def read_dimension(node: Map, key: str, form: DimensionForm, label: str, reader: ValueReader) -> float:
    """One dimension as a number. A word among the form's choices comes back as its code."""
    if form.choices:
        word = reader.word(node, key, form.choices)
        return code_of(word) if word else math.nan
    if form.one_of:
        value = reader.number(node, key, KINDS[form.kind])
        if value not in form.one_of and not math.isnan(value):
            reader.error(node, key, f"{key} must be {' or '.join(f'{option:g}' for option in form.one_of)}")
        return value
    value = reader.random(
        node, key, KINDS[form.kind], label=label, positive=form.at_least is None, angle=form.kind == "angle"
    )
    return reader.bounded(node, key, value, least=form.at_least, most=form.at_most)
