"""What `solve` can vary: a dimension, a load or the scale, and the component with another value for it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from designcheck.duty import cases
from designcheck.formats.nodes import folded
from designcheck.layouts import layout_of
from designcheck.mechanics.arrays import Column
from designcheck.model.component import Block, Component, LoadCase
from designcheck.problems import refusal, suggestion
from designcheck.units import KINDS, LENGTH, NUMBER, Dimension
from designcheck.values.numbers import scaled


@dataclass(frozen=True)
class Unknown:
    name: str
    dimension: Dimension
    present: float
    with_value: Callable[[float], Component]
    usual_bound: Literal["min", "max"]
    typical: float = 1.0  # a size to search around, where the present value is zero
    options: tuple[float, ...] = ()  # where only these can be
    limits: tuple[float, float] = (-np.inf, np.inf)
    angle: bool = False
    signed: bool = False  # it could take the other sign, which is another design and is not tried

    def trials(self, decades: Column) -> Column:
        values = np.sort(self.options or (self.present or self.typical) * 10**decades)
        inside = values[(self.limits[0] <= values) & (values <= self.limits[1])]
        return np.unique(np.concatenate([inside, [end for end in self.limits if np.isfinite(end)]]))


def unknown_of(component: Component, name: str, load_case: str | None) -> Unknown:
    chosen = [case for case in component.cases if load_case in (None, case.id)]
    if not chosen:
        known = [case.id for case in component.cases]
        raise refusal(None, f'{component.id} has no load case "{load_case}"{suggestion(load_case or "", known)}')
    geometry = component.kind.geometry
    forms = geometry.scope.dimensions
    sizes = [key for key in component.dimensions if not (key in forms and forms[key].choices)]
    loads = dict.fromkeys(load for case in chosen if not case.stresses for block in case.stated for load in block.loads)
    word = name if name in sizes or name in loads else folded(name).removeprefix("geometry.")
    if word == "scale":
        return _scale(component, chosen if load_case else component.cases)
    if word in sizes:
        return _dimension(component, word)
    if word in loads:
        return _load(component, word, [case for case in chosen if any(word in block.loads for block in case.stated)])
    if word in forms and not forms[word].choices:
        return _dimension(component, word)
    if word in layout_of(geometry).addable_loads(geometry):
        return _new_load(component, word, chosen)
    raise refusal(None, f'{component.id} has no "{name}" to solve for{suggestion(name, [*sizes, *loads, "scale"])}')


def _dimension(component: Component, key: str) -> Unknown:
    present, form = component.dimensions.get(key, 0.0), component.kind.geometry.scope.dimensions.get(key)

    def with_value(value: float) -> Component:
        # A random size keeps its coefficient of variation.
        size = scaled(present, value / present) if present else value
        return replace(component, dimensions=component.dimensions | {key: size})

    weakens = any(word in key for word in ("crack", "bore", "hole", "length", "span", "factor", "notch.diameter"))
    unknown = Unknown(
        key, KINDS[form.kind] if form else LENGTH, float(present), with_value, "max" if weakens else "min"
    )
    unknown = replace(unknown, typical=max(map(abs, component.dimensions.values())) / 3)
    if form is None:
        return unknown
    limits = (-np.inf if form.at_least is None else form.at_least, np.inf if form.at_most is None else form.at_most)
    return replace(unknown, options=tuple(form.one_of), limits=limits, angle=form.kind == "angle")


def _with_cases(component: Component, change: Callable[[LoadCase], LoadCase]) -> Component:
    changed = [change(replace(case)) for case in component.cases]
    cases.resolve(changed, component.kind.geometry, component.rotating)
    return replace(component, cases=changed)


def _scale(component: Component, chosen: list[LoadCase]) -> Unknown:
    """The `scale` of one load case. Of several, it is a multiple of all their loads as they stand."""
    alone = len(chosen) == 1
    present = float(chosen[0].scale) if alone else 1.0

    def with_value(value: float) -> Component:
        def change(case: LoadCase) -> LoadCase:
            if alone:
                case.scale = value if case.id == chosen[0].id else case.scale
            else:  # a combination follows its parts, so only what it states itself is multiplied
                case.stated = [cases.times(block, value) for block in case.stated]
            return case

        return _with_cases(component, change)

    return Unknown("scale", NUMBER, present, with_value, "max" if present > 0 else "min")


def _new_load(component: Component, name: str, chosen: list[LoadCase]) -> Unknown:
    """A load that no case states starts from zero, and is steady."""
    if len(chosen) > 1:
        raise refusal(None, f"no load case holds {name}; say which one should with --load-case")
    forms = component.kind.geometry.scope.loads
    for other in chosen[0].stated[0].loads:
        if other in forms[name].instead_of or name in forms[other].instead_of:
            raise refusal(None, f"this load case states {other} in place of {name}; solve for that")
    case = replace(
        chosen[0], stated=[replace(block, loads=block.loads | {name: (0.0, 0.0)}) for block in chosen[0].stated]
    )
    return _load(replace(component, cases=[case if one is chosen[0] else one for one in component.cases]), name, [case])


def _load(component: Component, name: str, holders: list[LoadCase]) -> Unknown:
    if len(holders) > 1:
        listed = ", ".join(case.id for case in holders)
        raise refusal(None, f"several load cases hold {name}; choose one with --load-case: {listed}")
    peak = float(max((end for block in holders[0].stated for end in block.loads.get(name, ())), key=abs))

    def with_value(value: float) -> Component:
        def changed(block: Block) -> Block:
            if name not in block.loads or not peak:
                return replace(block, loads=block.loads | ({name: (value, value)} if name in block.loads else {}))
            part = cases.times(block, value / peak)
            history = part.history if block.history and block.history.load == name else block.history
            return replace(block, loads=block.loads | {name: part.loads[name]}, history=history)

        def change(case: LoadCase) -> LoadCase:
            case.stated = [changed(block) for block in case.stated] if case.id == holders[0].id else case.stated
            return case

        return _with_cases(component, change)

    geometry = component.kind.geometry
    dimension = layout_of(geometry).load_dimension(geometry, name)
    return Unknown(name, dimension, peak, with_value, "max" if peak >= 0 else "min", typical=1000.0, signed=True)
