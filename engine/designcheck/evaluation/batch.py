"""Components of one kind, and the rules run on all of them at once."""

from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np

from designcheck.evaluation.requirements import Levels, methods, requirement
from designcheck.evaluation.run import Run
from designcheck.evaluation.table import Table
from designcheck.expression.folding import is_false
from designcheck.expression.frame import Frame
from designcheck.expression.parse import joined
from designcheck.expression.tree import TRUE, Expr
from designcheck.mechanics.arrays import Indices, Mask
from designcheck.messages import Message
from designcheck.model.component import Component, LoadCase
from designcheck.model.project import Project
from designcheck.rulebook.catalogue import Rule
from designcheck.rulebook.compiled import lacking
from designcheck.rulebook.written import ConditionForm

_AT_ONCE = 10_000  # components
NOT_REQUESTED = "It runs only where `required` names it."


class Batch:
    def __init__(self, project: Project, components: list[Component]) -> None:
        self.project = project
        self.components = components
        self.compiler = project.compilers[components[0].kind]
        self.table = Table(components, self._names_method)
        self.excused: list[Run] = []  # on the cases where they had no answer, and are listed as not assessed
        self.reasons: dict[str, list[tuple[Mask, str]]] = {}  # for each mode, why it does not apply to some cases
        self.chosen_because: dict[str, list[tuple[Mask, str]]] = {}  # for each rule
        self.skipped: dict[str, Mask] = {}  # for each mode, the cases that it would have checked
        self.loads_known = True  # not so for a stress file that is still to be read

    def _names_method(self, component: Component, case: LoadCase, name: str) -> bool:
        """Whether `methods` names a rule for the case, or for one that it sums. A mode stands for its default."""
        mode, rules = name.partition(".")[0], self.project.catalogue.rules
        levels = [Levels((part.settings,), component.settings) for part in case.parts or (case,)]
        named = [methods(self.project, level, mode)[0] for level in levels]
        if name == mode:
            return any(not any(rules[rule].builtin for rule in ids) for ids in named)
        return any(name in ids for ids in named)

    @cached_property
    def unpaired_cases(self) -> list[int]:
        return [index for index, case in enumerate(self.table.cases) if case.unpaired]

    def frame(self, chosen: Indices, formula: Expr) -> tuple[Frame, Indices]:
        rows, owners = self.table.expand(chosen, self.compiler.graph.axes(formula))
        return Frame(self.compiler.graph, self.table, rows), owners

    def _ever(self, test: Expr, among: Mask, value: float) -> Mask:
        """The cases in some row of which the test is not `value`."""
        chosen = np.flatnonzero(among)
        found = np.zeros(len(among), dtype=bool)
        if chosen.size:
            frame, owners = self.frame(chosen, test)
            found[chosen[owners[frame.spread(frame.evaluate(test) != value)]]] = True
        return found

    def impossible(self) -> Iterator[tuple[int, ConditionForm, str]]:
        """Each component that cannot be, with the condition that it breaks and the prefix of that one's dimensions."""
        everywhere = np.arange(len(self.table.cases))
        for test, form, prefix in self.compiler.possible:
            frame, owners = self.frame(everywhere, test)
            for index in np.unique(self.table.owner[owners[frame.spread(frame.evaluate(test) == 0)]]).tolist():
                yield index, form, prefix

    @cached_property
    def _levels(self) -> tuple[list[Levels], Indices]:
        distinct: dict[tuple[object, ...], int] = {}
        which = [
            distinct.setdefault(
                (
                    tuple(part.settings for part in case.parts) if case.parts else (case.settings,),
                    self.components[owner].settings,
                ),
                len(distinct),
            )
            for case, owner in zip(self.table.cases, self.table.owner.tolist(), strict=True)
        ]
        return [Levels(*key) for key in distinct], np.array(which, dtype=np.intp)  # type: ignore[arg-type]

    @cached_property
    def _summed(self) -> Mask:
        return np.array([bool(case.parts) for case in self.table.cases])

    def plan(self) -> list[Run]:
        """The rules that apply, each with its load cases and their requirements, not yet evaluated."""
        runs = []
        skipping = {mode for component in self.components for mode in component.skip}
        chosen = {mode: self._choose(mode, rules) for mode, rules in self.project.catalogue.modes.items()}
        self._give_way(chosen)
        for mode, found in chosen.items():
            if mode in skipping:
                skips = np.array([mode in component.skip for component in self.components])[self.table.owner]
                self.skipped[mode] = skips & np.any([np.zeros_like(skips), *found.values()], axis=0)
                found = {rule: among & ~skips for rule, among in found.items()}
            runs += [self._run(rule, np.flatnonzero(among)) for rule, among in found.items() if among.any()]
        return runs

    def _give_way(self, chosen: dict[str, dict[Rule, Mask]]) -> None:
        """A built-in rule whose name the project has taken still runs on each case that the project's rule does not."""
        planned = {rule: among for by_rule in chosen.values() for rule, among in by_rule.items()}
        for rule in (rule for rule in planned if rule.yields_to):
            for namesake in (other for other in planned if rule.yields_to in (other.id, other.mode)):
                replaced = chosen[rule.mode][rule] & planned[namesake]
                self.reasons[rule.mode].append((replaced, "The project has its own rule of this name."))
                chosen[rule.mode][rule] = chosen[rule.mode][rule] & ~replaced

    def _choose(self, mode: str, rules: list[Rule]) -> dict[Rule, Mask]:
        """The named methods where they apply, and elsewhere the default one with the project's own."""
        levels, which = self._levels
        left = np.ones(len(which), dtype=bool)
        found: dict[Rule, Mask] = {}
        named = [methods(self.project, one, mode) for one in levels]
        alternatives = [rule for rule in rules if not rule.form.beside]
        for rule in alternatives if any(ids for ids, _ in named) else ():
            for by in sorted({by for ids, by in named if rule.id in ids}):
                among = np.array([rule.id in ids and by == level for ids, level in named])[which]
                self._take(rule, among, Message("The {level} names this method.", level=by), found)
        left &= ~np.any([~left, *found.values()], axis=0)
        builtin = [rule for rule in alternatives if rule.builtin]
        unclaimed = left.copy()
        for rule in builtin[1:]:
            if rule.form.default_when and self.compiler.could_apply(rule):
                among = self._ever(self.compiler.default_when(rule), unclaimed, 0)
                self._take(rule, among, rule.form.default_when.text, found)
                unclaimed &= ~among
        for rule in builtin[:1]:
            self._take(rule, unclaimed, "It is the default method.", found)
        for rule in (rule for rule in alternatives if not rule.builtin):
            self._take(rule, left, "It is one of the project's own rules.", found)
        for rule in (rule for rule in rules if rule.form.beside):
            self._take(rule, np.ones_like(left), "It runs beside the other methods of its mode.", found)
        return {rule: found[rule] for rule in rules if rule in found}

    def _take(self, rule: Rule, among: Mask, because: str, found: dict[Rule, Mask]) -> None:
        reasons = self.reasons.setdefault(rule.mode, [])
        if not rule.form.sums_cases:
            among = among & ~self._summed
        if rule.form.on_request:
            levels, which = self._levels
            asked = np.array([bool((one := requirement(self.project, level, rule)) and one.named) for level in levels])
            reasons.append((among & ~asked[which], NOT_REQUESTED))
            among = among & asked[which]
        tests: list[Expr] = []
        for condition in self.compiler.when(rule) if among.any() else ():
            if self.loads_known or "block" not in self.compiler.graph.axes(condition.test):
                tests.append(condition.test)
                holds = among & False if is_false(condition.test) else self._ever(joined("and", tests), among, 0)
                unmet = condition.text or Message(
                    "The condition {condition} does not hold.", condition=condition.written
                )
                reasons.append((among & ~holds, unmet))
                among = holds
        if among.any() and not rule.builtin and not rule.form.geometries:
            fault = self.compiler.compiled(rule).fault
            if fault and fault.undefined:
                reasons.append((among, lacking(fault)))
                return
        if among.any():
            found[rule] = found.get(rule, among) | among
            self.chosen_because.setdefault(rule.id, []).append((among, because))

    def _run(self, rule: Rule, chosen: Indices) -> Run:
        levels, which = self._levels
        found = [requirement(self.project, one, rule) for one in levels]
        required = np.array([one.value if one else np.nan for one in found])[which[chosen]]
        if any(found[index] is None for index in np.unique(which[chosen]).tolist()):
            advice = f'add "required" to the rule, or name {rule.mode} under the project\'s "required"'
            self.project.problems.error(rule.form.id.place, f"nothing says what factor {rule.id} must reach; {advice}")
        names = [one.by if one else "" for one in found]
        compiled, graph = self.compiler.compiled(rule), self.compiler.graph
        when = joined("and", [condition.test for condition in self.compiler.when(rule)] or [TRUE])
        axes = graph.nodes[compiled.factor].axes | graph.axes(when)
        if "block" in graph.axes(compiled.severity):  # a sum is the same in every pairing, but shows the worst one
            axes |= {"pairing"}
        rows, owners = self.table.expand(chosen, axes)
        if graph.axes(when):
            frame = Frame(graph, self.table, rows)
            keep = frame.spread(frame.evaluate(when) != 0) | (not self.loads_known)
            rows, owners = rows[keep], owners[keep]
        return Run(
            self,
            compiled,
            chosen,
            required,
            [names[index] for index in which[chosen].tolist()],
            when,
            axes,
            rows,
            owners,
        )


def batches(project: Project, components: Iterable[Component]) -> Iterator[Batch]:
    by_kind: dict[object, list[Component]] = {}
    for component in components:
        by_kind.setdefault(component.kind, []).append(component)
    for same in by_kind.values():
        for start in range(0, len(same), _AT_ONCE):
            yield Batch(project, same[start : start + _AT_ONCE])
