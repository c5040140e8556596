"""A formula as it ran in one row: only the branch that was taken, and without the terms that are absent."""

import math
from collections.abc import Callable

from designcheck.expression.folding import ZERO, fold, is_number
from designcheck.expression.functions import PRINCIPALS
from designcheck.expression.tree import UNKNOWN, Expr, call, number, operation

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


class Pruner:
    """`value` evaluates any formula in the row. `leaf` says what stands for a name."""

    def __init__(self, value: Callable[[Expr], float], leaf: Callable[[Expr], Expr], one_cycle: bool) -> None:
        self.value, self.leaf, self.one_cycle = value, leaf, one_cycle
        self.conditions: list[Expr] = []  # the comparisons that chose the branches

    def prune(self, formula: Expr) -> Expr:
        op, args = formula.op, formula.args
        if op == "name":
            return self.leaf(formula)
        if op == "if":
            holds = self.value(args[0])
            if math.isnan(holds):
                return UNKNOWN
            self._remember(args[0], holds == 1)
            return self.prune(args[1] if holds == 1 else args[2])
        if op == "call" and formula.text in ("total", "largest"):
            return self.prune(args[0]) if self.one_cycle else formula
        if not args or (op == "call" and formula.text in ("root", "reach", "grow", "at_end")):
            return formula
        pruned = tuple(map(self.prune, args))
        if op == "call" and formula.text in PRINCIPALS:
            return self._principal(formula, pruned)
        if (
            op == "call"
            and formula.text == "max"
            and len(pruned) == 2
            and is_number(pruned[1], 0)
            and self.value(args[0]) > 0
        ):
            return pruned[0]
        return fold(Expr(op, pruned, formula.text))

    def _remember(self, test: Expr, holds: bool) -> None:
        if test.op in ("and", "or"):
            for part in test.args:
                if self.value(part) == holds:
                    self._remember(part, holds)
        elif test.op in _OPPOSITE and not any(part.op == "call" or is_number(part, 0) for part in test.walk()):
            self.conditions.append(Expr(test.op if holds else _OPPOSITE[test.op], test.args))

    def _principal(self, formula: Expr, parts: tuple[Expr, ...]) -> Expr:
        """Where z is a principal axis, the root is written as Mohr's circle gives it, which a calculator can follow."""
        x, y, z, xy, yz, zx = parts
        if not (is_number(yz, 0) and is_number(zx, 0)):
            return Expr("call", parts, formula.text)
        found, sizes = self.value(formula), [self.value(arg) for arg in formula.args]
        if is_number(xy, 0):
            return min(zip((x, y, z), sizes, strict=False), key=lambda pair: abs(pair[1] - found))[0]
        if found == sizes[2]:
            return z if found else ZERO

        def half(op: str) -> Expr:
            return fold(operation("/", fold(operation(op, x, y)), number(2)))

        squares = (fold(operation("**", side, number(2))) for side in (half("-"), xy))
        radius = call("sqrt", fold(operation("+", *squares)))
        return fold(operation("+" if found >= (sizes[0] + sizes[1]) / 2 else "-", half("+"), radius))
