"""The dimension of a formula, or the reason it has none."""

import math
from collections.abc import Sequence

from designcheck.expression.charts import charts
from designcheck.expression.functions import FUNCTIONS, PRINCIPALS
from designcheck.expression.tree import COMPARISONS, Expr, FormulaError, Graph, Type
from designcheck.problems import suggestion
from designcheck.units import NUMBER, TABLE, Dimension, describe


def describe_type(kind: Type) -> str:
    if isinstance(kind, Dimension):
        return describe(kind)
    return {"flag": "a condition", "choice": "a word", "any": "a number"}[kind]


def type_of(formula: Expr, graph: Graph) -> Type:
    op = formula.op
    if op == "name":
        return graph.nodes[formula.text].type
    if op == "number":
        return NUMBER if formula.value and math.isfinite(formula.value) else "any"
    if op == "unit":
        return TABLE[formula.text].dimension
    if op in ("text", "truth"):
        return "choice" if op == "text" else "flag"
    types = [type_of(arg, graph) for arg in formula.args]
    if op in ("and", "or", "not", "if"):
        for kind in types[:1] if op == "if" else types:
            if kind != "flag":
                raise FormulaError(f'"{op}" needs a condition, not {describe_type(kind)}')
        return _common(types[1:], "choose between") if op == "if" else "flag"
    if op in ("==", "!=") and "choice" in types:
        _check_word(formula, graph)
        _common(types, "compare")
        return "flag"
    if op == "call":
        return _type_of_call(formula, types, graph)
    _need_numbers(types, f'"{op.replace("neg", "-")}"')
    if op in COMPARISONS:
        _common(types, "compare")
        return "flag"
    if op == "**":
        return _type_of_power(types[0], types[1], formula.args[1], graph)
    if op in ("*", "/"):
        left, right = types
        if not isinstance(left, Dimension) or not isinstance(right, Dimension):
            return "any"
        return left.times(right if op == "*" else right.power(-1))
    return _common(types, "add or subtract")


def _need_numbers(types: Sequence[Type], what: str) -> None:
    for kind in types:
        if kind in ("flag", "choice"):
            raise FormulaError(f"{what} needs numbers, not {describe_type(kind)}")


def _common(types: Sequence[Type], verb: str) -> Type:
    distinct = [kind for kind in dict.fromkeys(types) if kind != "any"]
    if len(distinct) > 1:
        raise FormulaError(f"dimensions differ: cannot {verb} {' and '.join(map(describe_type, distinct[:2]))}")
    return distinct[0] if distinct else "any"


def _check_word(comparison: Expr, graph: Graph) -> None:
    for side, other in (comparison.args, comparison.args[::-1]):
        if side.op == "name" and other.op == "text":
            node = graph.nodes[side.text]
            if node.choices and other.text not in node.choices:
                raise FormulaError(f'{node.name} is never "{other.text}"{suggestion(other.text, node.choices)}')


def _type_of_power(base: Type, exponent: Type, written: Expr, graph: Graph) -> Type:
    if exponent not in (NUMBER, "any"):
        raise FormulaError(f"an exponent has no dimension, but this one is {describe_type(exponent)}")
    if not isinstance(base, Dimension) or base == NUMBER:
        return base
    power = _constant(written)
    if not abs(power) <= 100:
        raise FormulaError(
            f"{describe(base)} has a dimension, so its exponent must be a plain number; "
            "divide by a unit first, as in (d / mm)**k"
        )
    return base.power(power)


def _constant(formula: Expr) -> float:
    values = [_constant(arg) for arg in formula.args]
    match formula.op, values:
        case "number", _:
            return formula.value
        case "neg", [value]:
            return -value
        case "/", [top, bottom] if bottom:
            return top / bottom
    return math.nan


def _type_of_call(formula: Expr, types: list[Type], graph: Graph) -> Type:
    function, args = formula.text, formula.args

    def need(fits: bool, form: str) -> None:
        if not fits:
            raise FormulaError(f"write {function}({form})")

    def is_search() -> bool:
        return len(args) >= 2 and args[0].op == ">=" and all(arg.op == "name" for arg in args[1::2])

    if function == "known":
        return "flag"
    if function == "chart":
        need(args[0].op == "text" and args[0].text in charts() and types[1:] == [NUMBER] * 2, '"name", x, y')
        return NUMBER
    if function in ("root", "reach"):
        need(len(args) == 2 and is_search(), "demand >= capacity, name")
        return types[1]
    if function == "grow":
        need(len(args) in (3, 5) and is_search(), "demand >= capacity, size, rate")
        _need_numbers(types[1:], function)
        _common(types[1:], "grow")
        return NUMBER
    if function == "at_end":
        life = graph.nodes[args[1].text].formula if len(args) == 2 and args[1].op == "name" else None
        need(life is not None and (life.op, life.text) == ("call", "grow"), "quantity, name of a life from grow")
        return types[0]
    _need_numbers(types, function)
    if function in ("total", "largest"):
        need(len(args) == 1, "quantity")
        return types[0]
    if function in PRINCIPALS:
        need(len(args) == 6, "sx, sy, sz, txy, tyz, tzx")
        return _common(types, "combine")
    known = FUNCTIONS[function]
    need(known.fewest <= len(args) <= known.most, {1: "x", 2: "y, x"}.get(known.most, "x, y, ..."))
    kind = _common(types, f"take {function} of")
    if known.rule == "pure" and kind not in (NUMBER, "any"):
        raise FormulaError(f"{function} needs a number with no dimension, not {describe_type(kind)}")
    if known.rule == "root":
        return kind.power(0.5) if isinstance(kind, Dimension) else kind
    return kind if known.rule == "same" else NUMBER
