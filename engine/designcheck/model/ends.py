"""A quantity at one end of the load cycle: a copy of its part of the graph, fed by the loads at that end."""

from dataclasses import replace

from designcheck.expression.tree import Condition, Expr, Graph, call, name, operation

_GIVEN_VARIES = "A given value has no range, so it cannot stand for a quantity that varies with the load."


def at_end_of_cycle(formula: Expr, end: str, graph: Graph, varies: Expr) -> Expr:
    def copied(key: str) -> str:
        node = graph.nodes[key]
        if "end" not in node.axes:
            return key
        if f"{key}@{end}" not in graph.nodes:
            copy = replace(node, key=f"{key}@{end}", end=end, quiet=True, notes=(), given=None, axes=frozenset())
            copy.valid = tuple(one._replace(test=one.test.renamed(copied)) for one in node.valid)
            if node.input:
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
