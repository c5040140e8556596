"""Following a result back through its graph: what each row used, and why a row has no value."""

import heapq
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from designcheck.expression.cycles import members
from designcheck.expression.frame import Frame
from designcheck.expression.tree import Condition, Expr, Node
from designcheck.mechanics.arrays import Mask


class Cause(NamedTuple):
    """An input that is missing, a `condition` of the node that does not hold, or else a formula with no value."""

    node: Node
    condition: Condition | None
    rows: Mask


class _Agenda:
    """Nodes to visit, each once with all its rows: later nodes first, so that no rows arrive afterwards."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.rows: dict[str, Mask] = {}
        self.waiting: list[tuple[int, str]] = []

    def add(self, key: str, rows: Mask) -> None:
        if key in self.rows:
            self.rows[key] = self.rows[key] | rows
        elif rows.any():
            self.rows[key] = rows
            heapq.heappush(self.waiting, (-self.frame.graph.nodes[key].order, key))

    def __iter__(self) -> Iterator[tuple[Node, Mask]]:
        while self.waiting:
            key = heapq.heappop(self.waiting)[1]
            yield self.frame.graph.nodes[key], self.rows[key]


def used(frame: Frame, keys: Iterable[str]) -> dict[str, Mask]:
    """For each node that the results rest on, the rows that needed it."""
    agenda = _Agenda(frame)

    def follow(formula: Expr, rows: Mask) -> None:
        if formula.op == "name":
            agenda.add(formula.text, rows)
        elif formula.op in ("if", "and", "or"):
            follow(formula.args[0], rows)
            first = frame.evaluate(formula.args[0])
            needs = {"if": (first == 1, first == 0), "and": (first != 0,), "or": (first != 1,)}[formula.op]
            for branch, taken in zip(formula.args[1:], needs, strict=True):
                if (rows & taken).any():
                    follow(branch, rows & taken)
        elif (formula.op, formula.text) != ("call", "known"):
            for arg in formula.args:
                follow(arg, rows)

    for key in keys:
        agenda.add(key, np.ones(frame.size, dtype=bool))
    for node, rows in agenda:
        if node.given:
            absent = np.isnan(frame.value(node.given))
            agenda.add(node.given, rows & ~absent)
            rows = rows & absent
        if node.formula and rows.any():
            follow(node.formula, rows)
    return agenda.rows


def causes(frame: Frame, formula: Expr, owner: Node, rows: Mask) -> list[Cause]:
    """Why the formula of `owner` is NaN in those rows."""
    agenda = _Agenda(frame)
    found: list[Cause] = []

    def follow(part: Expr, node: Node, rows: Mask) -> None:
        if rows.any():
            follow_unknown(part, node, rows & np.isnan(frame.evaluate(part)))

    def follow_unknown(part: Expr, node: Node, rows: Mask) -> None:
        """`part` is NaN in those rows. It may be a costly search, so it is not run again."""
        if not rows.any():
            return
        if part.op == "name":
            agenda.add(part.text, rows)
        elif part.op == "if":
            test = frame.evaluate(part.args[0])
            for branch, taken in zip(part.args, (np.isnan(test), test == 1, test == 0), strict=True):
                follow_unknown(branch, node, rows & taken)
        elif part.op == "call" and part.text in ("total", "largest"):
            for member, owners in members(frame, counted=part.text == "total"):
                owners = np.broadcast_to(owners, member.size)
                for cause in causes(member, part.args[0], node, rows[owners]):
                    found.append(cause._replace(rows=np.bincount(owners[cause.rows], minlength=frame.size) > 0))
        else:
            for arg in part.args:
                follow(arg, node, rows)
            for arg in part.args:
                rows = rows & ~np.isnan(frame.evaluate(arg))
            if rows.any():
                found.append(Cause(node, None, rows))

    follow(formula, owner, rows)
    for node, rows in agenda:
        if node.formula is None:
            found.append(Cause(node, None, rows))
            continue
        for condition in node.valid:
            holds = frame.evaluate(condition.test)
            follow(condition.test, node, rows)
            if (rows & (holds == 0)).any():
                found.append(Cause(node, condition, rows & (holds == 0)))
            rows = rows & (holds != 0)
        if node.valid or node.given:
            follow(node.formula, node, rows)
        else:
            follow_unknown(node.formula, node, rows)
    return found
