"""Formulas made simpler by what is known before they run: an absent load is zero, and a condition may be settled."""

import math
import operator

from designcheck.expression.tree import FALSE, TRUE, Expr, number

ZERO = number(0)
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def truth(holds: bool) -> Expr:
    return TRUE if holds else FALSE


def is_true(formula: Expr) -> bool:
    return formula.op == "truth" and formula.value == 1


def is_false(formula: Expr) -> bool:
    return formula.op == "truth" and formula.value == 0


def is_number(formula: Expr, value: float) -> bool:
    return formula.op == "number" and formula.value == value


def fold(formula: Expr) -> Expr:
    """One operation, whose arguments are folded already, without its zeros, ones and settled conditions."""
    op, args = formula.op, formula.args
    if op == "call":
        return _fold_call(formula)
    if not args or all(arg.op not in ("number", "truth", "neg") for arg in args):
        return formula
    first, last = args[0], args[-1]
    if op == "if":
        return formula if first.op != "truth" else args[1] if first.value else last
    if op == "not":
        return truth(not first.value) if first.op == "truth" else formula
    if op == "neg":
        return ZERO if is_number(first, 0) else first.args[0] if first.op == "neg" else formula
    if op in ("and", "or"):
        for one, other in (args, args[::-1]):
            if one.op == "truth":
                return one if one.value == (op == "or") else other
    if op in _COMPARE and first.op == last.op == "number" and not math.isnan(first.value + last.value):
        return truth(_COMPARE[op](first.value, last.value))
    return _fold_arithmetic(formula, first, last)


def _fold_arithmetic(formula: Expr, left: Expr, right: Expr) -> Expr:
    op = formula.op
    if op in "+-":
        if is_number(right, 0):
            return left
        if is_number(left, 0):
            return right if op == "+" else fold(Expr("neg", (right,)))
        if right.op == "neg":
            return Expr("-" if op == "+" else "+", (left, right.args[0]))
    if op == "*":
        for one, other in ((left, right), (right, left)):
            if is_number(one, 0) or is_number(other, 1):
                return one
            if other.op == "neg" and is_number(other.args[0], 1):
                return fold(Expr("neg", (one,)))
        if left.op == "neg":
            return Expr("neg", (Expr("*", (left.args[0], right)),))
    if op == "/" and (is_number(right, 1) or (is_number(left, 0) and not is_number(right, 0))):
        return left
    if op == "**" and is_number(left, 0) and right.op == "number" and right.value > 0:
        return left
    return formula


def _fold_call(formula: Expr) -> Expr:
    function, args = formula.text, formula.args
    if function in ("min", "max") and args:
        idle = math.inf if function == "min" else -math.inf
        kept = tuple(arg for arg in args if not is_number(arg, idle)) or args[:1]
        if sum(is_number(arg, 0) for arg in kept) > 1:
            kept = (*(arg for arg in kept if not is_number(arg, 0)), ZERO)
        if len(kept) == 1 or all(is_number(arg, 0) for arg in kept):
            return kept[0]
        return Expr("call", kept, function)
    if len(args) == 1 and function in ("abs", "sqrt", "total", "largest") and is_number(args[0], 0):
        return ZERO
    return formula
