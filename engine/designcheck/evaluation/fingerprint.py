"""A component's resolved inputs in canonical form, and their SHA-256.

Signed records hold fingerprints, so the form of an existing entry can never change. A new input may add an entry,
but only where it is stated and differs from its default.
"""

import hashlib
import json
import math
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from designcheck.expression.parse import parse
from designcheck.expression.tree import Expr, FormulaError, word_of
from designcheck.model.catalogue import Geometry, Scope
from designcheck.model.component import Block, Component, LoadCase
from designcheck.model.definitions import Formulas
from designcheck.model.material import Material
from designcheck.model.project import Project
from designcheck.model.symbols import INPUTS
from designcheck.model.values import Uncertain
from designcheck.readers.components import FATIGUE_DEFAULTS
from designcheck.readers.text import marked_encoding
from designcheck.units import (
    FORCE,
    KINDS,
    LENGTH,
    MOMENT,
    NUMBER,
    STRESS,
    TEMPERATURE,
    Dimension,
    parse_unit,
    shown_unit,
)

if TYPE_CHECKING:
    from designcheck.evaluation.engine import Assessment

Entries = dict[str, str]

_PROPERTIES = {one.input.name: one.type for one in INPUTS.values() if isinstance(one.type, Dimension)}
_DIGITS = 11  # coarser than the rounding of a unit conversion, and finer than the tolerance of a pass


def digest(entries: Entries) -> str:
    return hashlib.sha256(json.dumps(entries, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def canonical(value: float, dimension: Dimension = NUMBER) -> str:
    if type(value) is not Uncertain:
        return _plain(float(value), dimension)
    terms = [
        f"{_plain(own, NUMBER)} x {drawn.label} "
        f"({drawn.family}, mean {_plain(drawn.mean, dimension)}, sd {_plain(drawn.sd, dimension)})"
        for drawn, own in value.terms.items()
    ]
    return f"{_plain(float(value), dimension)}, random by {' + '.join(sorted(terms))}"


@lru_cache(maxsize=65536)
def _plain(value: float, dimension: Dimension) -> str:
    name, unit = shown_unit(dimension)
    return f"{value / unit.size + 0.0:.{_DIGITS}g} {name}".rstrip()


class Fingerprints:
    def __init__(self, project: Project) -> None:
        self.project = project
        self._materials: dict[Material, Entries] = {}
        self._files: dict[Path, str] = {}
        self._formulas: dict[str, str] = {}

    def fingerprint(self, assessment: "Assessment") -> str:
        return digest(self.inputs(assessment))

    def inputs(self, assessment: "Assessment") -> Entries:
        """Everything that could move a result, by a path that a reader can follow."""
        component = assessment.component
        geometry, catalogue = component.kind.geometry, self.project.catalogue
        if component.material not in self._materials:
            self._materials[component.material] = dict(_material(component.material))
        found = self._materials[component.material] | dict(_shape(component))
        if not geometry.form.id.place.source.builtin:
            found["geometry.definition"] = self._definition(f"geometry {geometry.id} {geometry.notch}", geometry.scope)
        for case in component.cases:
            found.update(self._case(case, geometry))
        for check in assessment.result.checks:
            required = (
                check.values.get("R_required", check.required) if check.basis == "reliability" else check.required
            )
            found[f"required.{check.load_case}.{check.rule}"] = _plain(required, NUMBER)
            if not (rule := catalogue.rules[check.rule]).builtin:
                found[f"rules.{rule.id}"] = self._definition(rule.id, rule.form)
        if component.fatigue is not FATIGUE_DEFAULTS:
            for key, value in component.fatigue.items():
                if value != FATIGUE_DEFAULTS.get(key):
                    found[f"fatigue.{key}"] = word_of(value) if key in ("finish", "notch_method") else canonical(value)
        types: dict[str, Any] = dict(component.kind.given)
        for name, value in component.given.items():
            found[f"given.{name}"] = canonical(value, types[name.rpartition(".")[2]])
        for mode, reason in component.skip.items():
            found[f"skip.{mode}"] = " ".join(reason.split())
        for waiver in assessment.waivers:
            form = waiver.form
            limits = [f"until {form.expires}"] * bool(form.expires)
            limits += [] if waiver.min_factor is None else [f"down to a factor of {canonical(waiver.min_factor)}"]
            path, text = f"waivers.{form.rule}.{form.load_case or '*'}", " ".join([form.approved_by, *limits])
            found[path] = " | ".join(
                sorted([*filter(None, [found.get(path)]), f"{text}: {' '.join(form.reason.split())}"])
            )
        return found

    def _case(self, case: LoadCase, geometry: Geometry) -> Iterator[tuple[str, str]]:
        path = f"loads.{case.id}."
        if case.scale != 1:
            yield path + "scale", canonical(case.scale)
        if case.repeats != 1:
            yield path + "repeats", canonical(case.repeats)
        if case.alternative:
            yield path + "alternative", "true"
        for name, factor in case.combine:
            yield f"{path}combine.{name}", canonical(factor)
        yield path + "temperature", _plain(case.own[0].temperature, TEMPERATURE)
        if stresses := case.stresses:
            unit = _plain(parse_unit(stresses.unit, STRESS).size, STRESS) if stresses.unit else "as stated"
            step = f", step {stresses.step}" if stresses.step else ""
            yield path + "file", f"{self._file(stresses.file.path)}, unit {unit}{step}"
            return
        for number, block in enumerate(case.own, 1):
            yield from self._block(block, f"{path}blocks.{number}." if block.label else path, geometry)

    def _block(self, block: Block, path: str, geometry: Geometry) -> Iterator[tuple[str, str]]:
        if not math.isnan(block.cycles):
            yield path + "cycles", canonical(block.cycles)
        for name, (high, low) in block.loads.items():
            dimension, where = load_dimension(name, geometry), ""
            if block.positions:
                where = " at " + " to ".join(dict.fromkeys(canonical(x, LENGTH) for x in block.positions[name]))
                name = name.split(".", 2)[2] if name.startswith("blocks.") else name
            ends = canonical(high, dimension)
            if low is not high and (other := canonical(low, dimension)) != ends:
                ends = f"{other} to {ends}"
            yield path + name, ends + where
        if history := block.history:
            # The counted cycles stand for the column and the unit, however those are named.
            counted = hashlib.sha256(b"".join(column.astype("<f8").tobytes() for column in history.cycles)).hexdigest()
            unit = _plain(history.scale, load_dimension(history.load, geometry))
            yield (
                path + "history",
                f"{self._file(history.file.path)}, cycles {counted[:16]}, as {history.load}, unit {unit}",
            )

    def _file(self, path: Path) -> str:
        if path not in self._files:
            self._files[path] = f"sha256 {_content_digest(path)}"
        return self._files[path]

    def _definition(self, key: str, written: Formulas | Scope) -> str:
        if key not in self._formulas:
            catalogue = self.project.catalogue
            scope = written if isinstance(written, Scope) else catalogue.scope_of(written, key)
            shared = [catalogue.definitions[name] for name in sorted(set(catalogue.shared.values()))]
            own = [form for form in scope.forms + shared if not form.id.place.source.builtin]
            text = json.dumps(
                [_meaning(form.model_dump(by_alias=True, exclude_defaults=True)) for form in own], sort_keys=True
            )
            self._formulas[key] = f"sha256 {hashlib.sha256(text.encode()).hexdigest()}"
        return self._formulas[key]


def load_dimension(name: str, geometry: Geometry) -> Dimension:
    if geometry.form.layout == "shaft":
        return MOMENT if name.endswith("torque") else FORCE
    return KINDS[geometry.scope.loads[name].kind]


def _shape(component: Component) -> Iterator[tuple[str, str]]:
    geometry = component.kind.geometry
    yield "geometry.type", geometry.id
    if geometry.notch:
        yield "notch.type", geometry.notch
    for key, value in component.dimensions.items():
        form = geometry.scope.dimensions.get(key)
        text = word_of(value) if form and form.choices else canonical(value, KINDS[form.kind] if form else LENGTH)
        if not (
            form
            and form.default is not None
            and text.partition(" ")[0] == form.default.partition(" ")[0]
            and form.default.place.source.builtin
        ):
            yield key if key.startswith("notch.") else f"geometry.{key}", text


def _material(material: Material) -> Iterator[tuple[str, str]]:
    yield "material.behaviour", "ductile" if material.ductility[0] else "brittle"
    if material.family:
        yield "material.class", material.family
    for key, stated in material.properties.items():
        dimension = _PROPERTIES.get(key, STRESS if key.endswith("amplitude") else NUMBER)
        rows = [f"{canonical(value, dimension)} at {_plain(at, TEMPERATURE)}" for at, value in stated.table]
        low, high = stated.limits
        usual = (low, high) == (0, 50) or math.isinf(high)
        held = "" if usual else f" from {_plain(low, TEMPERATURE)} to {_plain(high, TEMPERATURE)}"
        yield f"material.{key}", "; ".join(rows) or canonical(stated.value, dimension) + held


_WORDING = frozenset(
    {"title", "description", "source", "text", "printed", "example", "examples", "plots", "notes", "report", "required"}
)
_FORMULAS = frozenset({"is", "default", "trial", "factor", "lower_bound"})


def _meaning(value: Any, key: str = "", names: bool = False) -> Any:
    """A definition without its wording, and with each formula as its tree, so that layout does not count."""
    if isinstance(value, dict):
        dropped = (
            frozenset()
            if names
            else _WORDING | ({"symbol", "unit"} if value.keys() & _FORMULAS - {"default"} else set())
        )
        return {
            inner: _meaning(
                item,
                "is" if key == "functions" else inner,
                not names and inner in ("let", "dimensions", "loads", "functions", "points", "notches"),
            )
            for inner, item in value.items()
            if inner not in dropped
        }
    if isinstance(value, list):
        return [_meaning(item) for item in value]
    try:
        return _tree(parse(value)) if key in _FORMULAS and isinstance(value, str) else value
    except FormulaError:
        return value


def _tree(formula: Expr) -> Any:
    return [formula.op, repr(formula.value) if formula.op == "number" else formula.text, *map(_tree, formula.args)]


def _content_digest(path: Path) -> str:
    """Of a text file, with every line end as a line feed, since git may change them on checkout."""
    found = hashlib.sha256()
    with path.open("rb") as file:
        head = file.read(400)
        binary = head.startswith(b"PK\x03\x04") or marked_encoding(head) not in (None, "utf-8-sig")
        file.seek(3 if marked_encoding(head) == "utf-8-sig" else 0)
        while chunk := file.read(2**22):
            while chunk.endswith(b"\r") and (more := file.read(1)):
                chunk += more
            found.update(chunk if binary or b"\r" not in chunk else chunk.replace(b"\r\n", b"\n").replace(b"\r", b"\n"))
    return found.hexdigest()
