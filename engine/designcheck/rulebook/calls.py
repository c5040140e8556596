"""The calls in a formula: those that are settled when it is bound, and the functions that YAML defines."""

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

from designcheck.expression import lookup as tables
from designcheck.expression.folding import fold, truth
from designcheck.expression.functions import FUNCTIONS, PRINCIPALS, RERUNS
from designcheck.expression.parse import joined
from designcheck.expression.tree import (
    UNKNOWN,
    Expr,
    FormulaError,
    Input,
    call,
)
from designcheck.problems import suggestion
from designcheck.rulebook.catalogue import Scope
from designcheck.rulebook.ends import at_end_of_cycle, turns
from designcheck.rulebook.inputs import Symbol
from designcheck.rulebook.precedence import is_builtin
from designcheck.rulebook.symbols import INPUTS, LISTS

if TYPE_CHECKING:
    from designcheck.rulebook.binding import Binder

MOST_OPERATIONS = 20_000  # in one formula, with its functions written out
SPECIAL = ("at", "known", "given", "defines", "turns", "interpolate", "curve", "chosen", "chart")


class Calls:
    def __init__(self, binder: "Binder") -> None:
        self.binder = binder
        self._depth = 0
        self._expansions = 0

    def bind(self, function: str, args: tuple[Expr, ...], scope: Scope, arguments: Mapping[str, Expr]) -> Expr:
        written, function = function, self._of_the_program(function, scope)
        if function in ("defines", "given"):
            if not args or any(arg.op != "name" for arg in args):
                raise FormulaError(f"write {function}(name, ...)")
            if function == "defines":
                return truth(any(self.binder.defines(arg.text) for arg in args))
            return self._is_given([arg.text for arg in args if arg.text in self.binder.given])
        if function == "chosen":
            return self._is_chosen(args, scope)
        if function == "at":
            if len(args) != 2 or args[1].text not in ("max", "min"):
                raise FormulaError("write at(quantity, max) or at(quantity, min)")
            varies = self.binder.input("varies", INPUTS["varies"])
            return at_end_of_cycle(self.binder.bind(args[0], scope, arguments), args[1].text, self.binder.graph, varies)
        bound = [part for arg in args for part in self._list(arg) or [self.binder.bind(arg, scope, arguments)]]
        if function == "turns" and bound:
            if self.binder.kind.geometry.builtin:  # its stresses are straight in the loads, or it defines their ranges
                return truth(False)
            return turns(bound, self.binder.graph, self.binder.input("varies", INPUTS["varies"]))
        if function == "known" and len(bound) == 1:
            return self._is_known(bound[0])
        if function == "interpolate" and len(bound) >= 5 and len(bound) % 2:
            return tables.look_up(bound[0], list(zip(bound[1::2], bound[2::2], strict=True)), tables.straight)
        if function == "curve" and len(bound) >= 5 and len(bound) % 2:
            half = len(bound) // 2 + 1
            return tables.look_up(bound[0], list(zip(bound[1:half], bound[half:], strict=True)), tables.logarithmic)
        if function == "chart" and len(bound) == 3:
            return call(function, *bound)
        if function in SPECIAL:
            raise FormulaError(f"{function} does not take {len(args)} arguments")
        if function in FUNCTIONS or function in PRINCIPALS or function in RERUNS:
            return fold(call(function, *bound))
        return self._expand(written, bound, scope)

    def _of_the_program(self, function: str, scope: Scope) -> str:
        """The program's function that a call could mean. A project's quantity `floor` does not hide `floor(x)`."""
        binder = self.binder
        is_defined = function in scope.functions or function in binder.geometry.functions
        if native := binder.native(function):
            return native
        return "" if is_defined or binder.shared_scope(f"{function}()") else function

    def _expand(self, function: str, bound: list[Expr], scope: Scope) -> Expr:
        found = scope.functions.get(function) or self.binder.geometry.functions.get(function)
        if not found and (owner := self.binder.shared_scope(f"{function}()")):
            scope, found = owner, owner.functions[function]
        if not found:
            shared = [word[:-2] for word in self.binder.catalogue.shared if word.endswith("()")]
            known = [*FUNCTIONS, *RERUNS, *SPECIAL, *scope.functions, *shared]
            raise FormulaError(f'there is no function "{function}"{suggestion(function, known, False)}')
        parameters, body = found
        if len(parameters) != len(bound):
            raise FormulaError(f"write {function}({', '.join(parameters)})")
        if self._depth > 8:
            raise FormulaError(f"functions may call each other 8 deep at most, and {function} goes deeper")
        self._depth += 1
        self._expansions += 1
        try:
            if self._expansions > MOST_OPERATIONS:
                raise FormulaError(f"functions may be called {MOST_OPERATIONS} times at most")
            expanded = self.binder.bind(self.binder.parsed(body), scope, dict(zip(parameters, bound, strict=True)))
        finally:
            self._depth -= 1
        if any(count > MOST_OPERATIONS for count, _ in enumerate(expanded.walk())):
            raise FormulaError(f"{function} expands to more than {MOST_OPERATIONS} operations")
        return expanded

    def _list(self, arg: Expr) -> list[Expr]:
        if arg.op != "name" or arg.text not in LISTS:
            return []
        symbol = LISTS[arg.text]
        return [
            self.binder.input(
                arg.text,
                symbol._replace(
                    input=Input("material", symbol.input.name.format(index)), printed=symbol.printed.format(index)
                ),
            )
            for index in range(1, self.binder.kind.curve_points + 1)
        ] or [UNKNOWN]

    def _is_known(self, bound: Expr) -> Expr:
        """A property counts as known where it is stated, so one that is out of its range is not passed over."""
        if bound.op == "number":
            return truth(not math.isnan(bound.value))
        node = self.binder.graph.nodes[bound.text] if bound.op == "name" else None
        if node and node.input and node.input.part == "material":
            return self.binder.input(node.name, Symbol(node.input._replace(part="stated"), "flag", node.title))
        return call("known", bound)

    def _is_chosen(self, args: tuple[Expr, ...], scope: Scope) -> Expr:
        """Whether `methods` names a rule for the load case. Of a mode: whether it names no built-in one."""
        catalogue = self.binder.catalogue
        named = args[0].text if len(args) == 1 and args[0].op == "text" else ""
        if all(map(is_builtin, scope.forms)):  # it means the built-in one, which may have been renamed
            for rule in (rule for rule in catalogue.rules.values() if rule.yields_to):
                named = {str(rule.form.id): rule.id, rule.form.id.partition(".")[0]: rule.mode}.get(named, named)
        if named not in (*catalogue.rules, *catalogue.modes):
            raise FormulaError('write chosen("mode.method"), with the id of a rule')
        return self.binder.input(named, Symbol(Input("method", named), "flag", ""))

    def _is_given(self, words: list[str]) -> Expr:
        columns = [self.binder.given_column(word) for word in words]
        return joined("or", [call("known", column) for column in columns]) if columns else truth(False)
