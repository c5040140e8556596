"""Formulas to a graph: every name resolved for one kind of component.

A name is looked for in the formula's own scope, then in the geometry, the inputs, the units, and last the shared
definitions. Whatever is settled for the whole kind, such as a stress that the geometry lacks, is folded away.
"""

from collections.abc import Mapping
from typing import NamedTuple

from designcheck.expression.dimensions import describe_type, type_of
from designcheck.expression.folding import fold, is_false, is_true
from designcheck.expression.functions import UNIT_CONSTANTS
from designcheck.expression.parse import parse
from designcheck.expression.tree import (
    Condition,
    Expr,
    FormulaError,
    Graph,
    Input,
    Node,
    Type,
    name,
    number,
)
from designcheck.formats.nodes import Text
from designcheck.problems import Place, suggestion
from designcheck.rulebook.calls import Calls
from designcheck.rulebook.catalogue import Catalogue, Geometry, Scope
from designcheck.rulebook.inputs import Symbol
from designcheck.rulebook.precedence import PREFIX, first_release, is_builtin
from designcheck.rulebook.symbols import INPUTS, LISTS, geometry_inputs
from designcheck.rulebook.written import ConditionForm, LetForm, NoteForm, RuleForm
from designcheck.units import KINDS, NUMBER, TABLE, Dimension, UnitError, parse_unit

LONGEST_CHAIN = 60  # of quantities, each defined by the next
MOST_SEARCHES = 2  # one inside another


class Kind(NamedTuple):
    """What components must share to be evaluated by one graph."""

    geometry: Geometry
    given: frozenset[tuple[str, Type]] = frozenset()
    curve_points: int = 0
    brittle: bool = False

    @property
    def usual_points(self) -> dict[str, dict[str, float]]:
        scope = self.geometry.scope
        return scope.points | scope.brittle_points if self.brittle else scope.points

    @property
    def points(self) -> dict[str, dict[str, float]]:
        """The usual points, then the geometry's `more_points`, unless it has replaced the names that those give."""
        more, names = self.geometry.scope.more_points, set().union(*self.usual_points.values())
        fitting = {label: numbers for label, numbers in more.points.items() if set(numbers) == names} if more else {}
        return self.usual_points | fitting


class BindError(Exception):
    """`undefined` is the name that nothing defines, where that is the fault."""

    def __init__(self, place: Place | None, message: str, undefined: str | None = None) -> None:
        super().__init__(message)
        self.place, self.message, self.undefined = place, message, undefined


class Binder:
    def __init__(self, catalogue: Catalogue, kind: Kind) -> None:
        self.catalogue = catalogue
        self.kind = kind
        self.geometry = kind.geometry.scope
        self.inputs = geometry_inputs(kind.geometry)
        self.graph = Graph()
        self.forms: dict[str, LetForm] = {}
        self.given = dict(kind.given)
        self._bound: dict[str, Expr] = {}
        self._open: list[str] = []
        self._shared: dict[str, Scope] = {}
        self._extended: dict[str, str] = {}  # quantities that a later release extended here, and what each lacks
        self._calls = Calls(self)

    def defines(self, word: str) -> bool:
        return word in self.geometry.let or word in self.inputs or (word in LISTS and self.kind.curve_points > 0)

    def formula(self, written: Text, scope: Scope) -> tuple[Expr, Type]:
        try:
            bound = self.bind(self.parsed(written), scope, {})
            return bound, type_of(bound, self.graph)
        except FormulaError as error:
            raise BindError(written.place, str(error)) from None
        except RecursionError:
            raise BindError(written.place, "this formula is nested too deeply, with those that it uses") from None
        except BindError as error:
            raise BindError(error.place or written.place, error.message, error.undefined) from None

    def test(self, written: Text, scope: Scope) -> Expr:
        bound, kind = self.formula(written, scope)
        if kind != "flag":
            raise BindError(written.place, f'"{written}" must be a condition, but it is {describe_type(kind)}')
        return bound

    def conditions(self, forms: list[ConditionForm], scope: Scope) -> tuple[Condition, ...]:
        """Those that could fail, up to the first that surely does."""
        found = []
        for form in forms:
            if not is_true(test := self.test(form.test, scope)):
                found.append(Condition(test, str(form.test), form.text, form.code))
            if is_false(test):
                break
        return tuple(found)

    def notes(self, forms: list[NoteForm], scope: Scope) -> tuple[Condition, ...]:
        found = []
        for form in forms:
            try:
                test = self.test(form.when, scope)
                found.append(Condition(test, str(form.when), form.text, form.code, form.caveat))
            except BindError:
                if not form.when.place.source.builtin:  # built-in advice is dropped where a geometry lacks its terms
                    raise
        return tuple(note for note in found if not is_false(note.test))

    def quantity(self, word: str, scope: Scope) -> Expr:
        """A name as a node, or as the constant that it folds to."""
        form = scope.let.get(word)
        if form and not (form.default is not None and scope is not self.geometry and self.defines(word)):
            return self._let(word, form, scope)
        if form and (form.at_least, form.at_most) != (None, None) and self._is_authors(word):
            return self._bounded(word, form, scope)
        if word in self.geometry.let:
            return self._let(word, self.geometry.let[word], self.geometry)
        native = self.native(word)
        if symbol := self.inputs.get(word) or INPUTS.get(native):
            return self.input(word, symbol)
        if native in UNIT_CONSTANTS:
            return Expr("unit", text=native, value=TABLE[native].size)
        if shared := self.shared_scope(word):
            bound = self.quantity(word, shared)
            self._keep_from_project(f"{shared.name}/{word}", asker=scope)
            return bound
        # A rule that names this geometry can only mean the built-in quantity, whatever the word means elsewhere.
        if word in self.geometry.taken and self.defines(PREFIX + word) and _names_geometries(scope):
            return self.quantity(PREFIX + word, self.geometry)
        known = [*scope.let, *self.geometry.let, *self.inputs, *INPUTS, *self.catalogue.shared]
        raise BindError(None, f'nothing defines "{word}"{suggestion(word, known, False)}', word)

    def native(self, word: str) -> str:
        """The input, unit or function of the program that a word could mean: none, if the project has taken it."""
        taken = self.geometry.taken
        return "" if word in taken else word.removeprefix(PREFIX) if word.removeprefix(PREFIX) in taken else word

    def _is_authors(self, word: str) -> bool:
        return not self.kind.geometry.builtin and self.defines(word)

    def _bounded(self, word: str, default: LetForm, scope: Scope) -> Expr:
        """A geometry's own Kt, say, held to the bounds of the default that it replaces."""
        own, key = self.quantity(word, self.geometry), f"{scope.name}/{word}, bounded"
        if key not in self.graph.nodes and type_of(own, self.graph) in (NUMBER, "any"):
            limits = [
                (op, limit) for op, limit in ((">=", default.at_least), ("<=", default.at_most)) if limit is not None
            ]
            valid = tuple(Condition(Expr(op, (own, number(limit))), f"{word} {op} {limit:g}") for op, limit in limits)
            self.graph.add(Node(key, word, NUMBER, own, quiet=True, valid=valid))
        return name(key) if key in self.graph.nodes else own

    def input(self, word: str, symbol: Symbol) -> Expr:
        key = ":".join(symbol.input)
        if key not in self.graph.nodes:
            node = Node(
                key,
                self.native(word) or word,
                symbol.type,
                input=symbol.input,
                title=symbol.title,
                symbol=symbol.printed,
            )
            node.choices, node.axes = symbol.choices, symbol.axes
            self.graph.add(node)
        return name(key)

    def given_column(self, word: str) -> Expr:
        axes = frozenset({"station"} if self.kind.geometry.has_stations else ())
        return self.input(word, Symbol(Input("given", word), self.given[word], "", axes=axes))

    def parsed(self, written: Text) -> Expr:
        """Every formula is read through here, which lets a tool see which ones a run depends on."""
        return parse(written)

    def shared_scope(self, word: str) -> Scope | None:
        """The shared definition that holds a quantity, or a function written as `f()`."""
        catalogue, taken = self.catalogue, self.geometry.taken
        plain = word.removeprefix(PREFIX)
        if plain != word and plain.removesuffix("()") in taken:
            owner = catalogue.builtin_shared.get(plain)
        else:
            owner = catalogue.shared.get(word)
            if word.removesuffix("()") in taken and owner == catalogue.builtin_shared.get(word):
                return None
        if owner is not None and owner not in self._shared:
            self._shared[owner] = catalogue.scope_of(catalogue.definitions[owner], f"shared {owner}", taken)
        return None if owner is None else self._shared[owner]

    def _require_needs(self, key: str, needs: list[str]) -> None:
        """Refuse a quantity that does not exist on this geometry, and note one that did not in the first release."""
        if not needs or self.defines(needs[0]):
            return
        if not any(map(self.defines, needs)):
            raise BindError(None, f'nothing defines "{needs[0]}"', needs[0])
        released_needs = first_release().symbols.intersection(needs)
        if released_needs and not any(map(self.defines, released_needs)):
            self._extended[key] = needs[0]

    def _keep_from_project(self, key: str, asker: Scope) -> None:
        """A release may extend svm, say, to a geometry for one built-in rule. To a project's it could read as zero."""
        if (lacking := self._extended.get(key)) and not all(map(is_builtin, asker.forms)):
            raise BindError(None, f'nothing defines "{lacking}"', lacking)

    def _let(self, word: str, form: LetForm, scope: Scope) -> Expr:
        key = f"{scope.name}/{word}"
        if key not in self._bound:
            self._require_needs(key, scope.needs.get(word, []))
            if key in self._open:
                circle = " -> ".join(step.rpartition("/")[2] for step in [*self._open[self._open.index(key) :], key])
                raise BindError(form.written.place, f'"{word}" is defined in a cycle: {circle}')
            if len(self._open) > LONGEST_CHAIN:
                raise BindError(
                    form.written.place, f"more than {LONGEST_CHAIN} quantities are defined each by the next"
                )
            self._open.append(key)
            try:
                self._bound[key] = self._define(key, word, form, scope)
            finally:
                self._open.pop()
        self._keep_from_project(key, asker=scope)
        if key in self._extended:  # and so is each quantity that is being defined from it
            self._extended |= dict.fromkeys(self._open, self._extended[key])
        return self._bound[key]

    def _takes_given(self, word: str, form: LetForm, scope: Scope) -> bool:
        """Whether a value that the component gives under this name is meant for this quantity."""
        if form.fixed or form.trial:
            return False
        if scope is self.geometry:
            return True
        if word in self.geometry.let:
            return not form.place().source.builtin and word in self.geometry.gained
        rule = self.catalogue.rules.get(scope.name)
        is_of_later_rule = rule is not None and rule.builtin and rule.id not in first_release().rules
        return not (is_of_later_rule and self.catalogue.is_in_project_rule(word, self.kind.geometry))

    def _reported_name(self, word: str) -> str:
        """A renamed built-in is reported under its usual name, unless the geometry has that name too."""
        usual = self.native(word) or word
        return word if self.defines(usual) else usual

    def _define(self, key: str, word: str, form: LetForm, scope: Scope) -> Expr:
        valid = self.conditions(form.valid, scope)
        formula, kind = self.formula(form.written, scope)
        kind = declared_type(form, kind)
        given = self.given.get(word) == kind and self._takes_given(word, form, scope)
        quiet = form.quiet or form.trial is not None or kind in ("flag", "choice")
        if quiet and not (formula.args or valid or form.notes or given or form.trial):
            self.forms.setdefault(key, form)
            return formula
        node = Node(
            key,
            self._reported_name(word),
            kind,
            formula,
            None,
            form.title or form.description,
            form.symbol,
            form.source,
            form.unit,
        )
        node.quiet, node.valid, node.trial = quiet, valid, form.trial is not None
        node.given = self.given_column(word).text if given else None
        self.graph.add(node)
        if node.searches > MOST_SEARCHES:
            raise BindError(form.written.place, f"root, reach and grow may be nested {MOST_SEARCHES} deep at most")
        self._bound[key], self.forms[key] = name(key), form  # its notes may name it, and what follows from it
        self._open, waiting = [], self._open
        try:
            node.notes = self.notes(form.notes, scope)
        finally:
            self._open = waiting
        return name(key)

    def bind(self, formula: Expr, scope: Scope, arguments: Mapping[str, Expr]) -> Expr:
        op, args = formula.op, formula.args
        if op == "name":
            return arguments.get(formula.text) or self.quantity(formula.text, scope)
        if op == "call":
            return self._calls.bind(formula.text, args, scope, arguments)
        if not args:
            return formula
        first = self.bind(args[0], scope, arguments)
        if first.op == "truth" and op == "if":
            return self.bind(args[1] if first.value else args[2], scope, arguments)
        if first.op == "truth" and op == ("or" if first.value else "and"):
            return first
        return fold(Expr(op, (first, *(self.bind(arg, scope, arguments) for arg in args[1:]))))


def _names_geometries(scope: Scope) -> bool:
    return any(isinstance(form, RuleForm) and form.geometries for form in scope.forms)


def declared_type(form: LetForm, found: Type) -> Type:
    """The formula's type, once it is seen to agree with the entry's `kind` and `unit`."""
    try:
        declared = [KINDS[form.kind]] if form.kind else []
        if form.unit:
            declared.append(parse_unit(form.unit, found if isinstance(found, Dimension) else None).dimension)
    except UnitError as error:
        raise BindError(form.place("unit"), str(error)) from None
    for dimension in declared:
        if found not in ("any", dimension):
            message = f"the dimension is declared as {describe_type(dimension)}, but this is {describe_type(found)}"
            raise BindError(form.written.place, message)
    return declared[0] if declared else found
