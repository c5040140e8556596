"""A graph evaluated on columns.

Every value is a column of floats, or one float that stands for a whole column. NaN means "not known" and spreads
through everything, conditions included, which are 1, 0 or NaN. Only the branch of an `if` that some row takes is run.
Callers turn numpy's floating-point warnings off.
"""

from collections.abc import Callable, Hashable, Mapping
from typing import Any, Protocol, TypeVar

import numpy as np

from designcheck.expression.charts import charts
from designcheck.expression.functions import FUNCTIONS, PRINCIPALS
from designcheck.expression.reruns import rerun
from designcheck.expression.tree import Expr, Graph, Input, Node
from designcheck.mechanics.arrays import Column, Indices, Mask
from designcheck.mechanics.principal import principal_stresses

Array = TypeVar("Array", Column, Indices, Mask)
Draws = Mapping[Hashable, Column]  # a sample of each random input, for each row

# Values this close are equal, so that a limit of 0.8 is met in inches as it is in millimetres.
_CLOSE = 1e-12


class Rows(Protocol):
    """Where a frame's inputs come from."""

    def column(self, source: Input, rows: Indices, draws: Draws) -> Column: ...

    def members(self, rows: Indices, counted: bool) -> tuple[Indices, Indices]:
        """For each block of cycles that the rows' load cases hold: which of `rows` it belongs to, and its own row.

        Where `counted`, the swings between blocks are among them.
        """

    def one_of_each_cycle(self, rows: Indices, terms: Column) -> Indices | slice:
        """Of rows that `members` gave, one for each cycle: that of the pairing whose term is largest."""

    def leading(self, rows: Indices) -> Indices:
        """The row at the same place in the first block of each row's load case."""

    def histories(self, rows: Indices) -> Mapping[int, Mapping[Input, Column]]:
        """By position in `rows`, the inputs of every counted cycle of the rows that stand for a history."""


class Frame:
    def __init__(self, graph: Graph, table: Rows, rows: Indices, draws: Draws | None = None) -> None:
        self.graph = graph
        self.table = table
        self.rows = rows
        self.size = len(rows)
        self.draws: Draws = draws or {}
        self.replaced: dict[str, Column] = {}
        self.cache: dict[str, Column] = {}
        self.solutions: dict[Any, Any] = {}  # results that several calls share
        self.shared: dict[Any, Frame] = {}  # frames that outlive one trial of a search
        self.borrowed: set[str] = set()
        self._parent: Frame | None = None
        self._picked: Indices | None = None
        self._changed: frozenset[str] = frozenset()

    def replace(self, columns: Mapping[str, Column], picked: Indices | None = None) -> "Frame":
        """The same graph with some columns replaced, on all rows or on those picked. The rest is not run again."""
        if picked is None:
            child = Frame(self.graph, self.table, self.rows, self.draws)
            child.size, child.replaced = self.size, {**self.replaced, **columns}
        else:
            draws = {key: pick(column, picked) for key, column in self.draws.items()}
            child = Frame(self.graph, self.table, pick(self.rows, picked), draws)
            child.size = len(picked)
            child.replaced = {key: pick(column, picked) for key, column in self.replaced.items()} | dict(columns)
        child._parent, child._picked, child._changed, child.shared = self, picked, frozenset(columns), self.shared
        return child

    def take(self, picked: Indices) -> "Frame":
        return self.replace({}, picked)

    def elsewhere(self, rows: Indices) -> "Frame":
        """The same graph on other rows of the table."""
        other = Frame(self.graph, self.table, rows)
        other.shared = self.shared
        return other

    def column(self, key: str) -> Column:
        return self.spread(self.value(key))

    def spread(self, value: Array) -> Array:
        return value if np.shape(value) == (self.size,) else np.broadcast_to(value, self.size)

    def value(self, key: str) -> Column:
        found = self.cache.get(key)
        if found is None:
            found = self.cache[key] = self._find(self.graph.nodes[key])
        return found

    def _find(self, node: Node) -> Column:
        if node.key in self.replaced:
            return self.replaced[node.key]
        parent = self._parent
        if parent and node.upstream.isdisjoint(self._changed):
            if self._picked is None:
                self.borrowed.add(node.key)
                return parent.value(node.key)
            if self._changed or node.key in parent.cache:  # trials come back for it, so the parent keeps it
                return pick(parent.value(node.key), self._picked)
        if node.input:
            return self.table.column(node.input, self.rows, self.draws)
        if node.given is None:
            return self._compute(node)
        given = self.value(node.given)
        absent = np.isnan(given)
        if "end" in node.axes and not node.upstream.isdisjoint(self.replaced):
            given = given * np.nan  # a given K says nothing of K at another crack size
        return np.where(absent, self._compute(node), given) if absent.any() else given

    def _compute(self, node: Node) -> Column:
        assert node.formula is not None
        value = self.evaluate(node.formula)
        for condition in node.valid:
            holds = self.evaluate(condition.test) == 1
            if not holds.all():
                value = np.where(holds, value, np.nan)
        return value

    def evaluate(self, formula: Expr) -> Column:
        op, args = formula.op, formula.args
        if op == "name":
            return self.value(formula.text)
        if not args:
            constant: Any = np.float64(formula.value)
            return constant  # type: ignore[no-any-return]
        if operator := _OPERATORS.get(op):
            return operator(*map(self.evaluate, args))
        if op == "call":
            return self._call(formula)
        first = self.evaluate(args[0])
        if op == "if":
            yes, no = first == 1, first == 0
            if yes.all() or no.all():
                return self.evaluate(args[1] if yes.all() else args[2])
            return np.where(yes, self._branch(args[1], yes), np.where(no, self._branch(args[2], no), np.nan))
        deciding = float(op == "or")
        if (first == deciding).all():
            return first
        second = self.evaluate(args[1])
        return np.where((first == deciding) | (second == deciding), deciding, (first + second) / 2)

    def _branch(self, formula: Expr, taken: Mask) -> Column | float:
        """One side of an `if`, in at least the rows that take it. A search is too costly to run in the others."""
        if not taken.any():
            return np.nan
        if formula.op != "call" or formula.text not in ("root", "reach"):
            return self.evaluate(formula)
        picked = np.flatnonzero(self.spread(taken))
        value = np.full(self.size, np.nan)
        value[picked] = self.take(picked).evaluate(formula)
        return value

    def _call(self, formula: Expr) -> Column:
        if function := FUNCTIONS.get(formula.text):
            return function.apply(*map(self.evaluate, formula.args))
        if formula.text == "chart":
            return charts()[formula.args[0].text].at(*map(self.evaluate, formula.args[1:]))
        if formula.text == "known":
            return np.where(np.isnan(self.evaluate(formula.args[0])), 0.0, 1.0)
        if formula.text not in PRINCIPALS:
            return rerun(self, formula)
        tensor = tuple(arg.text if arg.op == "name" else arg for arg in formula.args)
        if tensor not in self.solutions:
            self.solutions[tensor] = principal_stresses(*map(self.evaluate, formula.args))
        root: Column = self.solutions[tensor][PRINCIPALS.index(formula.text)]
        return root


def pick(column: Array, picked: Indices) -> Array:
    return column if column.size == 1 else column[picked]


def _power(base: Column, exponent: Column) -> Column:
    if np.ndim(exponent) == 0 and abs(exponent) > 0:
        return base ** float(exponent)
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, base**exponent)  # IEEE has NaN**0 = 1**NaN = 1


def _comparison(below: bool, equal: bool, above: bool) -> Callable[[Column, Column], Column]:
    def compare(left: Column, right: Column) -> Column:
        same = left == right
        if np.ndim(right) or right:
            same = same | (np.abs(left - right) < _CLOSE * np.abs(right))
        return np.where(same, float(equal), np.where(left < right, below, np.where(left > right, above, np.nan)))

    return compare


_OPERATORS: dict[str, Callable[..., Column]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": lambda top, bottom: top / (bottom + 0.0),  # adding zero makes -0.0 positive
    "**": _power,
    "neg": lambda value: 0.0 - value,
    "not": lambda flag: 1.0 - flag,
    "<": _comparison(True, False, False),
    "<=": _comparison(True, True, False),
    ">": _comparison(False, False, True),
    ">=": _comparison(False, True, True),
    "==": _comparison(False, True, False),
    "!=": _comparison(True, False, True),
}
