"""A quantity at one end of the load cycle: a copy of its part of the graph, fed by the loads at that end."""

from dataclasses import replace

from designcheck.expression.parse import joined
from designcheck.expression.tree import FALSE, Condition, Expr, Graph, call, name, number, operation

_GIVEN_VARIES = "A given value has no range, so it cannot stand for a quantity that varies with the load."
# Shares of the way from one end to the other. A single turn, however near an end, shows at one of them.
_BETWEEN = {"near min": 0.001, "middle": 0.5, "near max": 0.999}


def at_end_of_cycle(formula: Expr, end: str, graph: Graph, varies: Expr) -> Expr:
    def copied(key: str) -> str:
        node = graph.nodes[key]
        if "end" not in node.axes:
            return key
        if f"{key}@{end}" not in graph.nodes:
            copy = replace(node, key=f"{key}@{end}", end=end, quiet=True, notes=(), given=None, axes=frozenset())
            copy.valid = tuple(one._replace(test=one.test.renamed(copied)) for one in node.valid)
            if node.input and end in _BETWEEN:
                high, low = (at_end_of_cycle(name(key), one, graph, varies) for one in ("max", "min"))
                share = operation("*", number(_BETWEEN[end]), operation("-", high, low))
                copy.input, copy.formula = None, operation("+", low, share)
            elif node.input:
                copy.input, copy.axes = node.input._replace(end=end), node.axes - {"end"}
            elif node.formula:
                copy.formula = node.formula.renamed(copied)
                if node.given:
                    given = call("known", name(node.given))
                    steady = operation("not", operation("and", given, varies))
                    copy.formula = operation("if", given, name(node.given), copy.formula)
                    copy.valid += (Condition(steady, f"not given({node.name})", _GIVEN_VARIES),)
            graph.add(copy)
        return f"{key}@{end}"

    return formula.renamed(copied)


def turns(quantities: list[Expr], graph: Graph, varies: Expr) -> Expr:
    """Whether, in some cycle of the load case, a quantity goes beyond its values at the two ends, as abs(P) does."""
    tests = []
    for quantity in (one for one in quantities if "end" in graph.axes(one)):
        ends = [at_end_of_cycle(quantity, end, graph, varies) for end in ("max", "min")]
        slack = operation("*", number(1e-9), call("max", *(call("abs", end) for end in ends)))
        between = [at_end_of_cycle(quantity, end, graph, varies) for end in _BETWEEN]
        tests.append(operation("<", call("min", *between), operation("-", call("min", *ends), slack)))
        tests.append(operation(">", call("max", *between), operation("+", call("max", *ends), slack)))
    if not tests:
        return FALSE
    return operation(">", call("largest", operation("if", joined("or", tests), number(1), number(0))), number(0))
