"""Geometries, rules and shared definitions into the catalogue. A project's own are compiled at once, to find errors."""

import keyword
import re
from functools import partial
from typing import Any, TypeVar

from designcheck.expression.functions import FUNCTIONS, RERUNS, UNIT_CONSTANTS
from designcheck.formats.forms import F, validated
from designcheck.formats.nodes import Map, folded, wrapped
from designcheck.layouts import LAYOUTS
from designcheck.layouts.plain import read_dimension
from designcheck.loading.settings import read_factor
from designcheck.loading.sketches import check_sketch
from designcheck.problems import InputError, Place, Problems, suggestion
from designcheck.rulebook.binding import BindError, Kind
from designcheck.rulebook.calls import SPECIAL
from designcheck.rulebook.catalogue import Catalogue, OnDemand, Rule
from designcheck.rulebook.compiled import Compiler, Compilers
from designcheck.rulebook.precedence import PREFIX, defined_names, first_release, function_name, giving_way
from designcheck.rulebook.symbols import INPUTS
from designcheck.rulebook.written import DefinitionForm, Formulas, GeometryForm, RuleForm
from designcheck.values.reader import ValueReader

_WORD = r"[^\W\d][\w-]*"

Own = TypeVar("Own", bound=Formulas)


class Definitions:
    def __init__(self, reader: ValueReader) -> None:
        self.reader = reader
        self.problems = reader.problems
        self.catalogue = Catalogue(layout_inputs={name: layout.inputs for name, layout in LAYOUTS.items()})
        self.compilers = Compilers(self.catalogue)
        self.broken: set[str] = set()  # geometries with errors of their own
        self._own_geometries: list[GeometryForm] = []
        self._own: list[Formulas] = []
        self._builtin_nodes: list[Map] = []

    def add_definition(self, value: Any, place: Place) -> None:
        catalogue = self.catalogue
        if place.source.builtin:
            catalogue.definitions.makers[value["id"]] = partial(_builtin, DefinitionForm, value, place)
            self._builtin_nodes.append(value)
            for name in [*value.get("let", ()), *value.get("functions", ())] if "shared" in value else ():
                catalogue.shared[_shared_key(name)] = catalogue.builtin_shared[_shared_key(name)] = value["id"]
        elif form := validated(DefinitionForm, value, place, self.problems):
            self._free_definition_id(form)
            if self._add_own(form, catalogue.definitions):
                for name in [*form.let, *form.functions] if form.shared else ():
                    self._share(name, str(form.id), place)

    def _free_definition_id(self, form: DefinitionForm) -> None:
        catalogue = self.catalogue
        if _is_builtin(catalogue.definitions, form.id) and form.id not in first_release().definitions:
            self.problems.warn(form.id.place, giving_way("definition", form.id))
            catalogue.definitions.move(form.id, PREFIX + form.id)
            for owners in (catalogue.shared, catalogue.builtin_shared):
                owners |= {key: PREFIX + owner for key, owner in owners.items() if owner == form.id}

    def _share(self, name: str, owner: str, place: Place) -> None:
        shared, key = self.catalogue.shared, _shared_key(name)
        if shared.get(key) == self.catalogue.builtin_shared.get(key) and key not in first_release().shared:
            shared[key] = owner
        elif shared[key] != owner:
            self.problems.error(place, f'"{name}" is shared already, by {shared[key]}')

    def add_geometry(self, value: Any, place: Place) -> None:
        geometries = self.catalogue.geometries
        if place.source.builtin:
            geometries.makers[value["id"]] = partial(_builtin, GeometryForm, value, place)
            self._builtin_nodes.append(value)
        elif form := validated(GeometryForm, value, place, self.problems):
            if form.layout is not None and form.layout not in LAYOUTS:
                fault = f'layout cannot be "{form.layout}"{suggestion(form.layout, LAYOUTS)}'
                self.problems.error(form.place("layout"), fault)
                return
            # A component may spell a type in any letter case, so each spelling must go on finding the project's.
            for name in [name for name in geometries if folded(name) == folded(form.id)]:
                if _is_builtin(geometries, name) and name not in first_release().geometries:
                    self.problems.warn(form.id.place, giving_way("geometry", form.id))
                    geometries.move(name, None)
            if self._add_own(form, geometries):
                self._own_geometries.append(form)

    def _add_own(self, form: Own, known: OnDemand[Own]) -> bool:
        if form.id in known:
            self._refuse_twin(form, known[form.id].place("id"))
            return False
        known.put(str(form.id), form)
        self._own.append(form)
        return True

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
        if place.source.builtin:
            self._builtin_nodes.append(value)
        else:
            self._free_rule_id(form)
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
            rule.required = read_factor(form.node, "required", self.reader)
        self.catalogue.rules[rule.id] = rule
        self._own += [] if builtin else [form]

    def _free_rule_id(self, form: RuleForm) -> None:
        """Rename the built-in rules that have this rule's id, or its mode. They still run where it does not."""
        release, mode = first_release(), form.id.partition(".")[0]
        rules = list(self.catalogue.rules.values())
        for rule in (rule for rule in rules if rule.builtin and rule.id not in release.rules):
            if folded(rule.mode) == folded(mode) and rule.mode not in release.modes:
                self.problems.warn(form.id.place, giving_way("mode", mode))
                rule.id, rule.mode, rule.yields_to = PREFIX + rule.id, PREFIX + rule.mode, mode
            elif rule.id == form.id:
                self.problems.warn(form.id.place, giving_way("rule", form.id))
                rule.id, rule.yields_to = rule.id.replace(".", f".{PREFIX}", 1), rule.id
        self.catalogue.rules = {rule.id: rule for rule in rules}

    def _take_names(self) -> None:
        """Keep the project's names for the project, and warn of each that a built-in has too."""
        later = _builtin_names(self._builtin_nodes) - first_release().symbols
        for form in self._own:
            for name in defined_names(form):
                if name in later and name not in self.catalogue.project_names:
                    self.problems.warn(form.id.place, giving_way("symbol", name))
                self.catalogue.project_names.add(name)

    def check_own(self) -> None:
        if self._own:
            self._take_names()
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
            elif name in first_release().reserved or name in seen:
                self.problems.error(place, f'the name "{name}" is taken; choose another')
            seen.add(name)
        if len({frozenset(numbers) for numbers in points.values()}) > 1:
            self.problems.error(form.place("points"), "every point must give the same names")
        for signature, body in form.functions.items():
            parts = re.fullmatch(r"\s*(\w+)\s*\(\s*\w+(\s*,\s*\w+)*\s*\)\s*", signature)
            if not parts or parts[1] in first_release().functions:
                self.problems.error(body.place, f'"{signature}" needs a new name and its arguments, as f(x, y)')

    def _check_geometry(self, form: GeometryForm) -> None:
        for notch in [None, *form.notches]:
            geometry = self.catalogue.geometry(form.id, notch)
            scope = geometry.scope
            for key in [*({"type"} & set(scope.dimensions)), *(first_release().case_keys & set(scope.loads))]:
                self.problems.error(
                    form.id.place, f'"{key}" is a key of its own, so it cannot name a dimension or a load'
                )
            named = set().union(*scope.points.values())
            if any(not named or set(numbers) != named for numbers in scope.brittle_points.values()):
                self.problems.error(form.place("brittle_points"), "brittle_points must give the same names as points")
            for key, size in scope.dimensions.items():
                if size.default is not None:
                    read_dimension(wrapped(key, size.default, size.default.place), key, size, key, self.reader)
            compiler = self.compilers[Kind(geometry)]
            before = len(self.problems.errors)
            # A built-in definition may hold quantities that this geometry has no use for, and lacks the terms of.
            for name in (name for name, entry in scope.let.items() if not entry.place().source.builtin):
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
            check_sketch(self.catalogue, geometry, self.problems)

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


def _shared_key(name: str) -> str:
    return re.sub(r"\s*\(.*", "()", name)


def _is_builtin(known: OnDemand[Own], name: str) -> bool:
    return name in known and known[name].id.place.source.builtin


def _builtin_names(nodes: list[Map]) -> set[str]:
    """Read from the raw text, which costs far less than making a form of each."""
    names = {*INPUTS, *UNIT_CONSTANTS, *FUNCTIONS, *RERUNS, *SPECIAL}
    names |= {name for layout in LAYOUTS.values() for name in layout.inputs}
    for node in nodes:
        names |= {*node.get("let", ()), *map(function_name, node.get("functions", ()))}
        names |= {entry["symbol"] for key in ("dimensions", "loads") for entry in node.get(key, {}).values()}
    return names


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
