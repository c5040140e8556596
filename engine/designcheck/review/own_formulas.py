"""The part of a fingerprint that stands for a project's own geometries, rules and shared definitions.

Built-in formulas are left out, so that an upgrade which moves no factor leaves a sign-off standing.
"""

import hashlib
import json
from collections.abc import Iterable, Iterator
from typing import Any

from designcheck.expression.parse import parse
from designcheck.expression.tree import Expr, FormulaError
from designcheck.formats.forms import Form
from designcheck.rulebook.catalogue import Catalogue, Geometry, Scope
from designcheck.rulebook.written import ConditionForm, DimensionForm, Formulas, LetForm

# Any field that is not listed counts, so one that is added later cannot be forgotten. What `required` and
# `geometries` decide is in the fingerprint already, as the checks that ran.
_WORDING = {"node", "title", "description", "source", "text", "printed", "blame", "notes", "report", "severity", "code"}
_IDLE = _WORDING | {"sketch", "example", "examples", "plots", "required", "geometries"}
_IDLE_IN: dict[type[Form], set[str]] = {LetForm: {"symbol", "unit", "quiet"}, DimensionForm: {"default"}}
_FORMULAS = {"when", "formula", "default", "trial", "test", "factor", "lower_bound", "functions"}


class OwnFormulas:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self._found: dict[tuple[Geometry, frozenset[str]], dict[str, str]] = {}

    def entries(self, geometry: Geometry, rules: frozenset[str]) -> dict[str, str]:
        if (geometry, rules) not in self._found:
            catalogue, taken = self.catalogue, geometry.scope.taken
            scopes = {f"geometries.{geometry.id}": geometry.scope}
            scopes |= {
                f"rules.{rule}": catalogue.scope_of(catalogue.rules[rule].form, rule, taken) for rule in sorted(rules)
            }
            scopes |= self._shared(geometry, scopes.values())
            own = {path: list(filter(_is_own, scope.forms)) for path, scope in scopes.items()}
            self._found[geometry, rules] = {path: _digest(forms) for path, forms in own.items() if forms}
        return self._found[geometry, rules]

    def _shared(self, geometry: Geometry, scopes: Iterable[Scope]) -> dict[str, Scope]:
        """The shared definitions that the formulas reach. Even a built-in formula can reach one of the project's."""
        catalogue, waiting = self.catalogue, list(scopes)
        found: dict[str, Scope] = {}
        while waiting:
            scope = waiting.pop()
            for word in set(_words(scope)) - scope.let.keys() - geometry.scope.let.keys():
                if (owner := catalogue.shared.get(word)) and (path := f"definitions.{owner}") not in found:
                    found[path] = catalogue.scope_of(catalogue.definitions[owner], owner, geometry.scope.taken)
                    waiting.append(found[path])
        return found


def _is_own(form: Formulas) -> bool:
    return not form.id.place.source.builtin


def _words(scope: Scope) -> Iterator[str]:
    """The names in a scope's formulas, spelled as in `Catalogue.shared`."""
    for text in (text for form in scope.forms for text in _formulas(form)):
        for part in parsed.walk() if (parsed := _parsed(text)) else ():
            if part.op in ("name", "call"):
                yield part.text + "()" * (part.op == "call")


def _fields(form: Form) -> Iterator[tuple[str, str, Any]]:
    """The name, the key and the value of each field that is stated and bears on a result."""
    idle = _IDLE | _IDLE_IN.get(type(form), set())
    for name, field in type(form).model_fields.items():
        if name not in idle and (value := getattr(form, name)) != field.default:
            yield name, field.alias or name, value


def _formulas(value: Any, is_formula: bool = False) -> Iterator[str]:
    if isinstance(value, Form):
        for name, _, item in _fields(value):
            yield from _formulas(item, name in _FORMULAS)
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _formulas(item, is_formula)
    elif is_formula:
        yield value


def _digest(forms: list[Formulas]) -> str:
    return f"sha256 {hashlib.sha256(json.dumps(_meaning(forms), sort_keys=True).encode()).hexdigest()}"


def _meaning(value: Any, is_formula: bool = False) -> Any:
    """A definition without its wording, and with each formula as its tree, so that layout does not count."""
    if isinstance(value, Form):
        return {key: _meaning(item, name in _FORMULAS) for name, key, item in _fields(value)}
    if isinstance(value, dict):
        return {"".join(key.split()) if is_formula else key: _meaning(item, is_formula) for key, item in value.items()}
    if isinstance(value, list):
        meanings = [_meaning(item) for item in value]
        return sorted(meanings, key=json.dumps) if value and isinstance(value[0], ConditionForm) else meanings
    return _tree(parsed) if is_formula and (parsed := _parsed(value)) else value


def _parsed(text: str) -> Expr | None:
    try:
        return parse(text)
    except FormulaError:  # a formula that nothing uses is never compiled, so it may be anything
        return None


def _tree(formula: Expr) -> Any:
    return [formula.op, repr(formula.value) if formula.op == "number" else formula.text, *map(_tree, formula.args)]
