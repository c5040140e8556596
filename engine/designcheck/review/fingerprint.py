"""A component's resolved inputs in canonical form, and their SHA-256.

Signed records hold fingerprints, so the form of an existing entry can never change. A new input may add an entry,
but only where it is stated and differs from its default.
"""

import hashlib
import json
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from designcheck.evaluation.engine import Assessment, Outcome, evaluate
from designcheck.evaluation.requirements import Levels, requirement
from designcheck.expression.tree import word_of
from designcheck.formats.nodes import wrapped
from designcheck.formats.text import marked_encoding
from designcheck.layouts import layout_of
from designcheck.layouts.plain import read_dimension
from designcheck.loading.components import FATIGUE_DEFAULTS
from designcheck.model.component import Block, Component, LoadCase
from designcheck.model.material import Material
from designcheck.model.project import Project, Waiver
from designcheck.model.results import Check
from designcheck.problems import Problems
from designcheck.review.own_formulas import OwnFormulas
from designcheck.rulebook.catalogue import Geometry
from designcheck.rulebook.symbols import INPUTS
from designcheck.units import (
    KINDS,
    LENGTH,
    NUMBER,
    STRESS,
    TEMPERATURE,
    Dimension,
    parse_unit,
    shown_unit,
)
from designcheck.values.numbers import Uncertain
from designcheck.values.reader import ValueReader

Entries = dict[str, str]

_PROPERTIES = {one.input.name: one.type for one in INPUTS.values() if isinstance(one.type, Dimension)}
_DIGITS = 11  # coarser than the rounding of a unit conversion, and finer than the tolerance of a pass


def evaluate_with_fingerprints(project: Project) -> Outcome:
    return evaluate(project, fingerprint_of=Fingerprints(project).fingerprint)


def digest(entries: Entries) -> str:
    return hashlib.sha256(json.dumps(entries, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


@lru_cache(maxsize=4096)
def step(name: str) -> str:
    """An author's name as one step of a path. Quoted unless plain, so that no two inputs share a path."""
    return str(name) if re.fullmatch(r"[A-Za-z0-9_-]+", name) else json.dumps(name, ensure_ascii=False)


def check_path(check: Check) -> str:
    return f"{step(check.load_case)}.{check.rule}"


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
        self._defaults: dict[Geometry, dict[str, float]] = {}
        self._files: dict[Path, str] = {}
        self._formulas = OwnFormulas(project.catalogue)

    def fingerprint(self, assessment: Assessment) -> str:
        return digest(self.inputs(assessment))

    def inputs(self, assessment: Assessment) -> Entries:
        """Everything that could move a result, by a path that a reader can follow."""
        component, checks = assessment.component, assessment.result.checks
        geometry = component.kind.geometry
        if component.material not in self._materials:
            self._materials[component.material] = dict(_material(component.material))
        if geometry not in self._defaults:
            self._defaults[geometry] = _builtin_defaults(geometry)
        found = self._materials[component.material] | dict(_shape(component, self._defaults[geometry]))
        for case in component.cases:
            found.update(self._case(case, geometry))
        for check in checks:
            found[f"required.{check_path(check)}"] = self._required(component, check)
        found.update(self._formulas.entries(geometry, frozenset(check.rule for check in checks)))
        for key, value in component.fatigue.items():
            if value != FATIGUE_DEFAULTS.get(key):
                found[f"fatigue.{key}"] = word_of(value) if key in ("finish", "notch_method") else f"{value:.15g}"
        types: dict[str, Any] = dict(component.kind.given)
        for name, value in component.given.items():
            found[f"given.{name}"] = canonical(value, types[name.rpartition(".")[2]])
        for mode, reason in component.skip.items():
            found[f"skip.{mode}"] = " ".join(reason.split())
        if assessment.waivers:
            found.update(_waivers(assessment.waivers))
        return found

    def _required(self, component: Component, check: Check) -> str:
        if check.basis != "reliability":
            return _plain(check.required, NUMBER)
        # Such a check requires 1, with the probability inside its factor. A probability needs all of its nines.
        case = next(case for case in component.cases if case.id == check.load_case)
        levels = Levels((case.settings,), component.settings)
        probability = requirement(self.project, levels, self.project.catalogue.rules[check.rule])
        assert probability is not None
        return f"{probability.value:.15g}"

    def _case(self, case: LoadCase, geometry: Geometry) -> Iterator[tuple[str, str]]:
        path = f"loads.{step(case.id)}."
        if case.scale != 1:
            yield path + "scale", canonical(case.scale)
        if case.repeats != 1:
            yield path + "repeats", canonical(case.repeats)
        if case.alternative:
            yield path + "alternative", "true"
        for name, factor in case.combine:
            yield f"{path}combine.{step(name)}", canonical(factor)
        yield path + "temperature", _plain(case.stated[0].temperature, TEMPERATURE)
        if stresses := case.stresses:
            unit = _plain(parse_unit(stresses.unit, STRESS).size, STRESS) if stresses.unit else "as stated"
            chosen = "" if stresses.step is None else f", step {step(stresses.step)}"
            yield path + "file", f"{self._file(stresses.file.path)}, unit {unit}{chosen}"
            return
        for number, block in enumerate(case.stated, 1):
            yield from self._block(block, path, f"blocks.{number}." if block.label else "", geometry)

    def _block(self, block: Block, path: str, within: str, geometry: Geometry) -> Iterator[tuple[str, str]]:
        if not (math.isnan(block.cycles) or block.history):
            yield f"{path}{within}cycles", canonical(block.cycles)
        for name, (high, low) in block.loads.items():
            dimension = layout_of(geometry).load_dimension(geometry, name)
            ends = canonical(high, dimension)
            if low is not high and (other := canonical(low, dimension)) != ends:
                ends = f"{other} to {ends}"
            if block.positions:  # the name of a load with a place says which block it is in, if any
                span = dict.fromkeys(canonical(x, LENGTH) for x in block.positions[name])
                yield path + name, f"{ends} at {' to '.join(span)}"
            else:
                yield path + within + step(name), ends
        if block.in_step:
            yield f"{path}{within}in step", ", ".join(sorted(block.in_step))
        if history := block.history:
            unit = _plain(history.scale, layout_of(geometry).load_dimension(geometry, history.load))
            column = "" if history.column is None else f", column {step(history.column)}"
            yield path + "history", f"{self._file(history.file.path)}{column}, as {history.load}, unit {unit}"

    def _file(self, path: Path) -> str:
        if path not in self._files:
            # The same bytes are other numbers under another decimal mark.
            mark = "" if self.project.decimal == "unstated" else f", decimal {self.project.decimal}"
            self._files[path] = f"sha256 {_content_digest(path)}{mark}"
        return self._files[path]


def _builtin_defaults(geometry: Geometry) -> dict[str, float]:
    return {
        key: read_dimension(wrapped(key, form.default, form.default.place), key, form, key, ValueReader(Problems()))
        for key, form in geometry.scope.dimensions.items()
        if form.default is not None and form.default.place.source.builtin
    }


def _shape(component: Component, defaults: dict[str, float]) -> Iterator[tuple[str, str]]:
    geometry = component.kind.geometry
    yield "geometry.type", geometry.id
    if geometry.notch:
        yield "notch.type", geometry.notch
    for key, value in component.dimensions.items():
        if value != defaults.get(key) or type(value) is Uncertain:
            form = geometry.scope.dimensions.get(key)
            text = word_of(value) if form and form.choices else canonical(value, KINDS[form.kind] if form else LENGTH)
            yield key if key.startswith("notch.") else f"geometry.{key}", text


def _material(material: Material) -> Iterator[tuple[str, str]]:
    yield "material.behaviour", "brittle" if material.brittle else "ductile"
    if material.family:
        yield "material.class", material.family
    # What a base states counts even where it is dropped, as it did when the first records were signed.
    dropped = {key: entry.stated for key, entry in material.dropped.items()}
    for key, stated in (dropped | material.properties).items():
        dimension = _PROPERTIES.get(key, STRESS if key.endswith("amplitude") else NUMBER)
        rows = [f"{canonical(value, dimension)} at {_plain(at, TEMPERATURE)}" for at, value in stated.table]
        low, high = stated.limits
        usual = (low, high) == (0, 50) or math.isinf(high)
        held = "" if usual else f" from {_plain(low, TEMPERATURE)} to {_plain(high, TEMPERATURE)}"
        yield f"material.{key}", "; ".join(rows) or canonical(stated.value, dimension) + held


def _waivers(waivers: list[Waiver]) -> Entries:
    found = defaultdict(set)
    for waiver in waivers:
        form = waiver.form
        reason, approver = (
            json.dumps(" ".join(text.split()), ensure_ascii=False) for text in (form.reason, form.approved_by)
        )
        terms = [reason, f"approved by {approver}", *[f"until {form.expires}"] * bool(form.expires)]
        terms += [] if waiver.min_factor is None else [f"down to a factor of {canonical(waiver.min_factor)}"]
        case = "*" if form.load_case is None else step(form.load_case)
        found[f"waivers.{case}.{form.rule}"].add(", ".join(terms))
    return {path: "; ".join(sorted(texts)) for path, texts in found.items()}


def _content_digest(path: Path) -> str:
    """Of a text file, with every line end as a line feed, since git may change them on checkout."""
    found = hashlib.sha256()
    with path.open("rb") as file:
        head = file.read(400)
        binary = head.startswith(b"PK\x03\x04") or b"\0" in head or marked_encoding(head) not in (None, "utf-8-sig")
        file.seek(3 if marked_encoding(head) == "utf-8-sig" else 0)
        while chunk := file.read(2**22):
            while chunk.endswith(b"\r") and (more := file.read(1)):
                chunk += more
            found.update(chunk if binary or b"\r" not in chunk else chunk.replace(b"\r\n", b"\n").replace(b"\r", b"\n"))
    return found.hexdigest()
