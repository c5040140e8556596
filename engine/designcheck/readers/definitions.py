"""Geometries, rules and shared definitions into the catalogue. A project's own are compiled at once, to find errors."""

import keyword
import re
from functools import partial
from typing import Any

from designcheck.expression.functions import FUNCTIONS, PRINCIPALS, RERUNS
from designcheck.model.binding import BindError, Kind
from designcheck.model.catalogue import Catalogue, OnDemand, Rule
from designcheck.model.compiled import Compiler, Compilers
from designcheck.model.definitions import DefinitionForm, Formulas, GeometryForm, RuleForm
from designcheck.model.forms import F, validated
from designcheck.model.nodes import Map, wrapped
from designcheck.model.symbols import RESERVED
from designcheck.problems import InputError, Place, Problems, suggestion
from designcheck.readers.fields import Fields
from designcheck.readers.loads import CASE_KEYS
from designcheck.readers.settings import read_factor
from designcheck.readers.shapes import read_dimension

_WORD = r"[^\W\d][\w-]*"


class Definitions:
    def __init__(self, fields: Fields) -> None:
        self.fields = fields
        self.problems = fields.problems
        self.catalogue = Catalogue()
        self.compilers = Compilers(self.catalogue)
        self.broken: set[str] = set()  # geometries with errors of their own
        self._own_geometries: list[GeometryForm] = []
        self._own: list[Formulas] = []

    def add_definition(self, value: Any, place: Place) -> None:
        if place.source.builtin:
            self.catalogue.definitions.makers[value["id"]] = partial(_builtin, DefinitionForm, value, place)
            owner, shared = (
                value["id"],
                [*value.get("let", ()), *value.get("functions", ())] if "shared" in value else [],
            )
        elif form := self._add_own(DefinitionForm, self.catalogue.definitions, value, place):
            owner, shared = str(form.id), [*form.let, *form.functions] if form.shared else []
        else:
            return
        for name in shared:
            key = re.sub(r"\s*\(.*", "()", name)
            if self.catalogue.shared.setdefault(key, owner) != owner:
                self.problems.error(place, f'"{name}" is shared already, by {self.catalogue.shared[key]}')

    def add_geometry(self, value: Any, place: Place) -> None:
        if place.source.builtin:
            self.catalogue.geometries.makers[value["id"]] = partial(_builtin, GeometryForm, value, place)
        elif form := self._add_own(GeometryForm, self.catalogue.geometries, value, place):
            self._own_geometries.append(form)

    def _add_own(self, kind: type[F], known: OnDemand[F], value: Any, place: Place) -> F | None:
        form = validated(kind, value, place, self.problems)
        if not isinstance(form, Formulas):
            return None
        if form.id in known:
            self._refuse_twin(form, known[form.id].place("id"))
            return None
        known.put(str(form.id), form)
        self._own.append(form)
        return form

    def _refuse_twin(self, form: Formulas, other: Place) -> None:
        where = "built in; give yours another id" if other.source.builtin else f"also defined at {other}"
        self.problems.error(form.id.place, f'"{form.id}" is {where}')

    def add_rule(self, value: Any, place: Place) -> None:
        form = validated(RuleForm, value, place, self.problems)
        if form is None:
            return
        if not re.fullmatch(rf"{_WORD}\.[\w.-]+", form.id):
            self.problems.error(
                form.id.place, f'the id of a rule is mode.method, such as "bearing.pin", not "{form.id}"'
            )
            return
        if form.id in self.catalogue.rules:
            self._refuse_twin(form, self.catalogue.rules[form.id].form.id.place)
            return
        mode, builtin = form.id.partition(".")[0], place.source.builtin
        sibling = next((rule for rule in self.catalogue.rules.values() if rule.mode == mode), None)
        rule = Rule(form, str(form.id), mode, form.basis or (sibling.basis if sibling else "stress"), builtin)
        if sibling and sibling.basis != rule.basis:
            self.problems.error(form.place("basis"), f"the rules of {mode} have the basis {sibling.basis}")
        elif rule.basis == "reliability" and not builtin:
            self.problems.error(form.id.place, "only the built-in rule can have the basis reliability")
        if form.required is not None:
            rule.required = read_factor(form.node, "required", self.fields)
        self.catalogue.rules[rule.id] = rule
        self._own += [] if builtin else [form]

    def check_own(self) -> None:
        for form in self._own:
            self._check_names(form)
        for geometry in self._own_geometries:
            before = len(self.problems.errors)
            self._attempt(partial(self._check_geometry, geometry))
            if len(self.problems.errors) > before:
                self.broken.add(geometry.id)
        for rule in list(self.catalogue.rules.values()):
            if not rule.builtin:
                self._attempt(partial(self._check_rule, rule))

    def _attempt(self, check: Any) -> None:
        try:
            check()
        except BindError as fault:
            self.problems.error(fault.place, fault.message)
        except InputError as error:
            self.problems.errors += error.problems

    def _check_names(self, form: Formulas) -> None:
        names = [(name, form.node["let"].key_place(name)) for name in form.let]
        inputs = [*getattr(form, "dimensions", {}).values(), *getattr(form, "loads", {}).values()]
        names += [(str(one.symbol), one.symbol.place) for one in inputs]
        points = getattr(form, "points", {})
        names += [
            (name, form.place("points")) for name in dict.fromkeys(word for one in points.values() for word in one)
        ]
        seen = set()
        for name, place in names:
            if not name.isidentifier() or keyword.iskeyword(name):
                self.problems.error(place, f'"{name}" cannot be a name in a formula; use letters, digits and _')
            elif name in RESERVED or name in seen:
                self.problems.error(place, f'the name "{name}" is taken; choose another')
            seen.add(name)
        if len({frozenset(numbers) for numbers in points.values()}) > 1:
            self.problems.error(form.place("points"), "every point must give the same names")
        for signature, body in form.functions.items():
            parts = re.fullmatch(r"\s*(\w+)\s*\(\s*\w+(\s*,\s*\w+)*\s*\)\s*", signature)
            if not parts or parts[1] in (*FUNCTIONS, *PRINCIPALS, *RERUNS):
                self.problems.error(body.place, f'"{signature}" needs a new name and its arguments, as f(x, y)')

    def _check_geometry(self, form: GeometryForm) -> None:
        for notch in [None, *form.notches]:
            geometry = self.catalogue.geometry(form.id, notch)
            scope = geometry.scope
            for key in [*({"type"} & set(scope.dimensions)), *(set(CASE_KEYS) & set(scope.loads))]:
                self.problems.error(
                    form.id.place, f'"{key}" is a key of its own, so it cannot name a dimension or a load'
                )
            named = set().union(*scope.points.values())
            if any(not named or set(numbers) != named for numbers in scope.brittle_points.values()):
                self.problems.error(form.place("brittle_points"), "brittle_points must give the same names as points")
            for key, size in scope.dimensions.items():
                if size.default is not None:
                    read_dimension(wrapped(key, size.default, size.default.place), key, size, key, self.fields)
            compiler = self.compilers[Kind(geometry)]
            before = len(self.problems.errors)
            for name in scope.let:
                self._attempt(partial(compiler.binder.quantity, name, scope))
            for rule in self.catalogue.rules.values():
                if len(self.problems.errors) > before or not (rule.builtin and compiler.could_apply(rule)):
                    continue
                fault = compiler.compiled(rule).fault
                if fault and fault.place and not fault.place.source.builtin:
                    raise fault
                if fault and not fault.undefined:
                    known = [name for name, entry in compiler.scope(rule).let.items() if entry.default is not None]
                    taken = ", ".join(name for name in ("K", "a", "X_o", *known) if compiler.binder.defines(name))
                    meaning = f"{rule.id} gives its own meaning to these names of {form.id}: {taken}"
                    raise BindError(form.id.place, f"{meaning}. One does not fit: {fault.message}")

    def _check_rule(self, rule: Rule) -> None:
        """A rule must fit each geometry that it names. One that names none must fit some geometry."""
        known = self.catalogue.geometries
        for name in rule.form.geometries:
            if name not in known:
                raise BindError(name.place, f'there is no geometry "{name}"{suggestion(name, known)}')
        faults: list[BindError] = []
        for shape in rule.form.geometries or reversed(list(known)):
            if shape in self.broken:
                return
            notches = [None, *known[shape].notches]
            found = [_fault(self.compilers[Kind(self.catalogue.geometry(shape, one))], rule) for one in notches]
            if all(found):
                faults += filter(None, found)
            elif not rule.form.geometries:
                return
        if faults:  # a mismatch says more than a missing name, and the rarest missing name was met furthest in
            missed = [fault.undefined for fault in faults]
            raise min(faults, key=lambda fault: (fault.undefined is not None, missed.count(fault.undefined)))


def _fault(compiler: Compiler, rule: Rule) -> BindError | None:
    scope = compiler.scope(rule)
    try:
        compiler.binder.conditions(rule.form.when, scope)
        compiler.default_when(rule)
        for name in rule.form.let:
            compiler.binder.quantity(name, scope)
    except BindError as fault:
        return fault
    return compiler.compiled(rule).fault


def _builtin(kind: type[F], node: Map, place: Place) -> F:
    problems = Problems()
    form = validated(kind, node, place, problems)
    problems.raise_errors()
    assert form is not None
    return form
