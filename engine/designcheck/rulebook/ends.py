"""A quantity at one end of the load cycle: a copy of its part of the graph, fed by the loads at that end."""

from dataclasses import replace

from designcheck.expression.parse import joined
from designcheck.expression.tree import FALSE, Condition, Expr, Graph, Node, call, name, number, operation

_GIVEN_VARIES = "A given value has no range, so it cannot stand for a quantity that varies with the load."
# Shares of the way from one end to the other. A single turn, however near an end, shows at one of them.
_BETWEEN = {"near min": 0.001, "middle": 0.5, "near max": 0.999}


def at_end_of_cycle(formula: Expr, end: str, graph: Graph, varies: Expr) -> Expr:
    """The formula at "max", at "min", or at a place between them. `varies` is the flag that some load varies."""

    def key_at_end(key: str) -> str:
        node = graph.nodes[key]
        if "end" not in node.axes:
            return key
        copy_key = f"{key}@{end}"
        if copy_key not in graph.nodes:
            valid = tuple(condition._replace(test=condition.test.renamed(key_at_end)) for condition in node.valid)
            copy = replace(node, key=copy_key, end=end, quiet=True, valid=valid, notes=(), given=None, axes=frozenset())
            if node.input and end in _BETWEEN:
                copy.input = None
                copy.formula = _between_ends(name(key), share=_BETWEEN[end], graph=graph, varies=varies)
            elif node.input:
                copy.input = node.input._replace(end=end)
                copy.axes = node.axes - {"end"}
            elif node.formula:
                copy.formula = node.formula.renamed(key_at_end)
                if node.given:
                    _prefer_given(copy, name(node.given), varies)
            graph.add(copy)
        return copy_key

    return formula.renamed(key_at_end)


def _between_ends(load: Expr, *, share: float, graph: Graph, varies: Expr) -> Expr:
    high = at_end_of_cycle(load, end="max", graph=graph, varies=varies)
    low = at_end_of_cycle(load, end="min", graph=graph, varies=varies)
    return operation("+", low, operation("*", number(share), operation("-", high, low)))


def _prefer_given(copy: Node, given: Expr, varies: Expr) -> None:
    """Let a given value stand for the copy, which it can do only under a steady load."""
    assert copy.formula is not None
    is_given = call("known", given)
    steady = operation("not", operation("and", is_given, varies))
    copy.formula = operation("if", is_given, given, copy.formula)
    copy.valid += (Condition(steady, f"not given({copy.name})", _GIVEN_VARIES),)


def turns(quantities: list[Expr], graph: Graph, varies: Expr) -> Expr:
    """Whether, in some cycle of the load case, a quantity goes beyond its values at the two ends, as abs(P) does."""
    tests = []
    for quantity in quantities:
        if "end" not in graph.axes(quantity):
            continue
        ends = [at_end_of_cycle(quantity, end, graph=graph, varies=varies) for end in ("max", "min")]
        slack = operation("*", number(1e-9), call("max", *(call("abs", end) for end in ends)))
        between = [at_end_of_cycle(quantity, end, graph=graph, varies=varies) for end in _BETWEEN]
        tests.append(operation("<", call("min", *between), operation("-", call("min", *ends), slack)))
        tests.append(operation(">", call("max", *between), operation("+", call("max", *ends), slack)))
    if not tests:
        return FALSE
    turns_in_cycle = operation("if", joined("or", tests), number(1), number(0))
    return operation(">", call("largest", turns_in_cycle), number(0))
