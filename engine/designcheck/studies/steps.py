"""The worked calculation of one check, read off the graph that ran."""

import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from designcheck.evaluation.run import Run
from designcheck.expression.cycles import members
from designcheck.expression.folding import ZERO, is_number
from designcheck.expression.frame import Frame
from designcheck.expression.functions import RERUNS
from designcheck.expression.pruning import Pruner
from designcheck.expression.reruns import growing_keys, growth
from designcheck.expression.tree import Expr, Node, number
from designcheck.model.component import LoadCase
from designcheck.units import Dimension

_LONG = 14  # quantities behind one, above which it is not worked out a second time
_LISTED = 12  # rows in a table of cycles or of crack sizes
_LETTERS = {"max": "A", "min": "B"}
_LETTERS_EXPLAINED = "A and B are the two ends of the cycle. A load may be at its highest at either."
_SWINGS_EXPLAINED = (
    "The sum also counts the swings from one block or load case to another. "
    "Where one of a block's own cycles became part of a swing, the block has one fewer."
)


class Term(NamedTuple):
    node: Node
    value: float
    lettered: bool = False  # the ends of its cycle are A and B, because some load falls while another rises

    @property
    def symbol(self) -> str:
        printed, end = self.node.symbol or self.node.name, self.node.end
        end = _LETTERS.get(end, end) if self.lettered else end
        return printed + f"{',' if '_' in printed else '_'}{end}" if end else printed


class Listing(NamedTuple):
    """A table under a step. A sum has one more column, for its `term`, and `rest` is what the rows left out add."""

    columns: list[Term]
    rows: list[list[float]]
    term: Expr | None = None
    rest: tuple[int, float] | None = None


@dataclass(eq=False)
class Step:
    """`formula` is None for a given value. `inner` shows the quantities again, at a root or for one cycle of a sum."""

    result: Term
    formula: Expr | None
    terms: dict[str, Term] = field(default_factory=dict)
    conditions: list[Expr] = field(default_factory=list)
    inner: list["Step"] = field(default_factory=list)
    caption: str = ""
    listing: Listing | None = None
    is_factor: bool = False

    @property
    def substitutes(self) -> bool:
        """Whether putting numbers into the formula gives something to work out."""
        parts = list(self.formula.walk()) if self.formula else []
        searches = any(part.op == "call" and part.text in (*RERUNS, "chart") for part in parts)
        return len(parts) > 1 and not searches and any(part.op == "name" for part in parts)


class Calculation(NamedTuple):
    inputs: list[Term]
    carried: list[Term]  # results that an earlier calculation of the component has worked out
    steps: list[Step]
    remarks: list[str]  # on how to read the steps


Shown = set[tuple[str, str, float]]  # the title, symbol and value of each result


def calculation(run: Run, index: int, earlier: Shown) -> Calculation:
    """What it works out is added to `earlier`."""
    compiled, case = run.compiled, run.batch.table.cases[run.cases[index]]
    with np.errstate(all="ignore"):
        reader = _Reader(run.frame, index)
        reader.earlier = earlier
        reader.lettered = _has_falling_load(case)
        if not math.isnan(run.factor[index]) or run.bounded[index]:
            amplified = reader.pruned(reader.nodes[compiled.factor])[0].op == "call"
            reader.need(compiled.factor if amplified else compiled.first_order)
            reader.steps[-1].is_factor = True
        reader.within = {one.result for step in reader.steps for one in _inner_steps(step)}
        sums_spectrum = case.spectrum and run.sums_cycles and any(step.inner for step in reader.steps)
        for key in compiled.report:
            # After a sum, the life of one block alone would read as that of the whole spectrum.
            if sums_spectrum and "block" in reader.nodes[key].axes and not reader.nodes[key].over_cycles:
                continue
            if key not in compiled.asides and not math.isnan(reader.of(key)) and reader.stands_for(key).op == "name":
                reader.need(reader.stands_for(key).text)
    results = [one.result for step in reader.steps for one in (step, *_inner_steps(step))]
    earlier.update((term.node.title, term.symbol, term.value) for term in results if term.node.name != "factor")
    inputs = sorted(reader.inputs.values(), key=lambda term: term.node.input or ())
    remarks = [_SWINGS_EXPLAINED] if sums_spectrum and case.swings else []
    if any(term.lettered for term in (*inputs, *reader.carried, *results)):
        remarks.append(_LETTERS_EXPLAINED)
    return Calculation(inputs, reader.carried, reader.steps, remarks)


def _inner_steps(step: Step) -> list[Step]:
    return [one for inner in step.inner for one in (inner, *_inner_steps(inner))]


def _has_falling_load(case: LoadCase) -> bool:
    """Whether some load is at its lowest at the end of a cycle that the formulas call max."""
    return any(high < low for block in (*case.checked, *case.swings) for high, low in block.loads.values())


class _Cycle(NamedTuple):
    """One term of a sum over cycles, and the row that gives it."""

    adds: float
    frame: Frame
    row: int

    def meets(self, conditions: list[Expr]) -> bool:
        return all(self.frame.spread(self.frame.evaluate(condition))[self.row] == 1 for condition in conditions)


class _Reader:
    """Reads one row of a frame. With a `parent`, only the nodes in `own` differ from what the parent has shown."""

    def __init__(self, frame: Frame, index: int, parent: "_Reader | None" = None, varied: str | None = None) -> None:
        self.frame, self.index, self.parent, self.varied = frame, index, parent, varied
        self.nodes = frame.graph.nodes
        self.steps: list[Step] = []
        self.inputs: dict[str, Term] = {}
        self.earlier: Shown = set()
        self.within: set[Term] = set()  # shown already, under a root or a sum
        self.carried: list[Term] = []
        self._pruned: dict[str, tuple[Expr, list[Expr]]] = {}
        self._shown: set[str] = set()
        rows = frame.rows if len(frame.rows) == 1 else frame.rows[index : index + 1]
        blocks = frame.table.members(rows, counted=True)[1]
        self.one_cycle = len(blocks) == 1 and not frame.table.histories(blocks)
        self.lettered: bool = parent.lettered if parent else False
        self.kept: set[str] = set()  # names that stand for themselves, though in this row they repeat another

    def term(self, key: str, value: float) -> Term:
        node = self.nodes[key]
        return Term(node, value, lettered=self.lettered and node.end in _LETTERS)

    def at(self, column: np.ndarray) -> float:
        return float(column[self.index]) if np.size(column) > 1 else float(np.asarray(column).item())

    def of(self, key: str) -> float:
        return self.at(self.frame.value(key))

    def value(self, formula: Expr) -> float:
        if formula.op == "name":
            return self.of(formula.text)
        # All the rows of a run share a frame, so what is worked out for one serves the others.
        if (formula, "value") not in self.frame.solutions:
            self.frame.solutions[formula, "value"] = self.frame.evaluate(formula)
        return self.at(self.frame.solutions[formula, "value"])

    def _is_given(self, node: Node) -> bool:
        return node.given is not None and not math.isnan(self.of(node.given))

    def _is_own(self, node: Node) -> bool:
        return self.parent is None or (
            self.varied in node.upstream if self.varied else "block" in node.axes or self.parent._moved(node)
        )

    def _moved(self, node: Node) -> bool:
        return not node.upstream.isdisjoint(self.frame.replaced) and self.varied is not None

    def pruned(self, node: Node) -> tuple[Expr, list[Expr]]:
        if node.key not in self._pruned:
            assert node.formula is not None
            pruner = Pruner(self.value, lambda leaf: self.stands_for(leaf.text), self.one_cycle)
            self._pruned[node.key] = pruner.prune(node.formula), pruner.conditions
        return self._pruned[node.key]

    def stands_for(self, key: str) -> Expr:
        """The name itself, or what is written in its place: zero for an absent load, or the name that it repeats."""
        node, itself = self.nodes[key], Expr("name", text=key)
        if key in self.frame.replaced or key in self.kept or self._is_given(node):
            return itself
        if node.input:
            value = self.of(key)
            if node.input.part == "point" or (node.input.name == "repeats" and value == 1):
                return number(value) if value >= 0 else Expr("neg", (number(-value),))
            return ZERO if value == 0 and node.input.part in ("load", "section", "dimension") else itself
        formula = self.pruned(node)[0]
        if node.quiet:
            return ZERO if self.of(key) == 0 and node.name != "factor" else itself if formula.args else formula
        if is_number(formula, 0) and node.formula and node.formula.op != "if":
            return ZERO
        same = formula.op == "name" and _letters(self.nodes[formula.text]) == _letters(node)
        return formula if same else itself

    def need(self, key: str) -> Term:
        node = self.nodes[key]
        term = self.term(key, self.of(key))
        if key in self._shown:
            return term
        self._shown.add(key)
        if term in self.within:
            return term
        if key == self.varied:
            self.steps.append(Step(term, number(term.value)))
        elif self.parent and (self._is_given(node) or not self._is_own(node)):
            self.parent.need(key)
        elif node.input and self.parent:
            self.steps.append(Step(term, number(term.value)))
        elif node.input:
            self.inputs[key] = term
        elif self._is_given(node):
            self.steps.append(Step(term, None))
        elif len(node.upstream) > _LONG and (node.title, term.symbol, term.value) in self.earlier and not self.parent:
            self.carried.append(term)
        elif key not in self.frame.replaced:
            self.steps.append(self._step(term))
        return term

    def _step(self, term: Term) -> Step:
        formula, conditions = self.pruned(term.node)
        step = Step(term, formula)
        for condition in conditions:
            sides = tuple(
                Pruner(self.value, lambda leaf: self.stands_for(leaf.text), self.one_cycle).prune(side)
                for side in condition.args
            )
            if any(side.names() for side in sides):
                step.conditions.append(Expr(condition.op, sides))
        step.formula = self._expand(formula, step)
        for condition in step.conditions:
            step.terms |= {key: self.need(key) for key in condition.names()}
        return step

    def _expand(self, formula: Expr, step: Step) -> Expr:
        if formula.op == "name":
            step.terms[formula.text] = self.need(formula.text)
        elif formula.op == "call" and formula.text in ("root", "reach"):
            return self._root(formula, step)
        elif formula.op == "call" and formula.text in ("total", "largest"):
            return self._sum(formula, step)
        elif formula.op == "call" and formula.text == "grow":
            step.listing = self._growth(formula, step.result)
        if not formula.args:
            return formula
        return Expr(formula.op, tuple(self._expand(arg, step) for arg in formula.args), formula.text)

    def _inner(self, reader: "_Reader", formula: Expr, step: Step) -> Expr:
        pruned = Pruner(reader.value, lambda leaf: reader.stands_for(leaf.text), reader.one_cycle).prune(formula)
        shown = reader._expand(pruned, step)
        step.inner += reader.steps
        return shown

    def _root(self, search: Expr, step: Step) -> Expr:
        key = search.args[1].text
        node = step.result.node
        found = step.result.value if step.formula is search else self.value(search)
        if not 0 < found < math.inf:
            step.terms |= {name: self.term(name, self.of(name)) for name in search.names()}
            return search
        if (search, "frame") not in self.frame.solutions:
            column = (
                self.frame.column(node.key)
                if step.formula is search
                else self.frame.spread(self.frame.evaluate(search))
            )
            self.frame.solutions[search, "frame"] = self.frame.replace({key: column})
        reader = _Reader(self.frame.solutions[search, "frame"], self.index, self, key)
        step.terms[key] = reader.need(key)
        step.caption = "Check, with the value found:"
        return Expr("call", (self._inner(reader, search.args[0], step), search.args[1]), search.text)

    def _sum(self, formula: Expr, step: Step) -> Expr:
        term = formula.args[0]
        best: list[_Cycle] = []
        count, total = 0, 0.0
        for member, _ in members(self.frame.take(np.array([self.index])), counted=formula.text == "total"):
            terms = member.spread(member.evaluate(term))
            cycles = np.arange(member.size)[member.table.one_of_each_cycle(member.rows, terms)]
            count, total = count + len(cycles), total + float(terms[cycles].sum())
            largest = cycles[np.argsort(-terms[cycles], kind="stable")[:_LISTED]]
            best += [_Cycle(adds=float(terms[at]), frame=member, row=at) for at in largest.tolist()]
        best = sorted(best, key=lambda cycle: -cycle.adds)[:_LISTED]
        reader = _Reader(best[0].frame, best[0].row, self)
        unlike = reader._on_other_branches(term, best[1:])
        reader.kept = set(unlike)  # or the table's heading would be true of its first row alone
        shown = self._inner(reader, term, step)
        step.caption = "For the cycle that counts most:"
        inputs = [one.result for one in reader.steps if one.result.node.input]
        named = [step.terms[key] for key in dict.fromkeys(shown.names()) if step.terms[key] not in inputs]
        columns = [*inputs[:4], *named[:2]]
        rows = [[*(float(member.column(one.node.key)[at]) for one in columns), value] for value, member, at in best]
        left = count - len(best)
        rest = (left, total - sum(value for value, _, _ in best)) if left and formula.text == "total" else None
        step.listing = Listing(columns, rows, shown, rest)
        if unlike and formula.text == "total":
            step.inner += self._second_cycle(next(iter(unlike.values())), shown, step.inner)
        return Expr("call", (shown,), formula.text)

    def _on_other_branches(self, term: Expr, cycles: list[_Cycle]) -> dict[str, _Cycle]:
        """For each name in the term, the first cycle that adds something and finds it by another formula."""
        unlike = {}
        for key in term.names():
            node = self.nodes[key]
            if node.formula is not None and key not in self.frame.replaced and not self._is_given(node):
                conditions = self.pruned(node)[1]
                if other := next((cycle for cycle in cycles if cycle.adds > 0 and not cycle.meets(conditions)), None):
                    unlike[key] = other
        return unlike

    def _second_cycle(self, cycle: _Cycle, term: Expr, first_steps: list[Step]) -> list[Step]:
        """The steps in which a cycle differs from the first, set under its count, so that no formula goes unshown."""
        reader = _Reader(cycle.frame, cycle.row, self)
        for key in term.names():
            reader.need(key)
        shown = {step.result for step in first_steps}
        steps = [step for step in reader.steps if step.result.node.input or step.result not in shown]
        if len(steps) < 2 or not steps[0].result.node.input:
            return []
        return [replace(steps[0], caption="For this cycle, which takes another formula:", inner=steps[1:])]

    def _growth(self, life: Expr, result: Term) -> Listing | None:
        if not 0 < result.value < math.inf:
            return None
        one = self.frame.take(np.array([self.index]))
        path = growth(one, life).path
        cycles, sizes = np.hstack([point[0] for point in path]), np.hstack([point[1] for point in path])
        wanted = np.geomspace(sizes[0, 0], sizes[0, -1], _LISTED)
        picked = np.unique(np.minimum(np.searchsorted(sizes[0], wanted), len(cycles) - 1))
        keys = growing_keys(life)
        along = one.replace(dict(zip(keys, sizes[:, picked], strict=True)), np.zeros(len(picked), dtype=np.intp))
        keys += [rate.text for rate in life.args[2::2] if rate.op == "name"]
        rows = np.column_stack([*(along.column(key) for key in keys), cycles[picked]])
        return Listing([*(self.term(key, math.nan) for key in keys), result], rows.tolist())


def _letters(node: Node) -> str:
    return (node.symbol or node.name).replace("_", "") + node.end


def dimension_of(node: Node) -> Dimension:
    return node.type if isinstance(node.type, Dimension) else Dimension()
