"""Input that has no effect on the verdict, or that looks like a slip. Each is a warning or a note, never a failure."""

from collections import defaultdict
from collections.abc import Collection
from functools import cached_property

import numpy as np

from designcheck.evaluation.batch import Batch
from designcheck.evaluation.run import Run
from designcheck.expression.trail import used
from designcheck.formats.nodes import Map, folded
from designcheck.messages import Message
from designcheck.model.component import Component, LoadCase
from designcheck.model.project import Project
from designcheck.model.results import Check, Note
from designcheck.problems import Place
from designcheck.units import STRESS

VALUES = ("a_c", "a_f")  # that are looked at here
_IMPLAUSIBLE_FACTOR = 5000


class Cautions:
    def __init__(self, batch: Batch, runs: list[Run]) -> None:
        self.batch, self.runs = batch, runs
        self.warn = batch.project.problems.warn
        self.grows = any(run.rule.mode == "crack_growth" for run in runs)
        self.requested = {mode for mode, rules in batch.project.catalogue.modes.items() if rules[0].form.on_request}
        self.own_geometry = not batch.table.geometry.builtin

    def review(self, index: int, checks: list[Check], controlling: Check | None) -> None:
        component = self.batch.components[index]
        if controlling and controlling.basis == "stress" and (controlling.factor or 0) > _IMPLAUSIBLE_FACTOR:
            doubt = f"every factor of {component.id} is above {_IMPLAUSIBLE_FACTOR}; check the units of its loads"
            self.warn(component.place, doubt)
        if component.skip or component.settings.required:
            self._idle_modes(index, checks)
        for case in component.cases:
            if case.settings.required:
                self._idle_requests(component, case, checks)
        if "fatigue" in component.node and not any(case.varies for case in component.cases):
            self._idle_fatigue(component)
        # An incomplete check stops short, so it cannot show what it would have used.
        if (component.given or self.own_geometry) and all(check.status != "incomplete" for check in checks):
            self._idle_inputs(component, self._used[index])
        if self.grows:
            _smaller_critical_sizes(component, checks)
        if len(component.cases) > 1:
            _doubt_endless_lives(component, checks)

    def _idle_modes(self, index: int, checks: list[Check]) -> None:
        component = self.batch.components[index]
        first, last = np.searchsorted(self.batch.table.owner, [index, index + 1])
        for mode in component.skip:
            if not self.batch.skipped[mode][first:last].any():
                idle = f"{mode} does not apply to {component.id}, so there is nothing to skip"
                self.warn(_key_place(component.node["skip"], mode), idle)
        ran = {check.rule.partition(".")[0] for check in checks}
        ran |= {run.rule.mode for run in self.batch.excused if index in self.batch.table.owner[run.cases]}
        for mode, _ in component.settings.required:
            if mode not in ran and mode not in component.skip:
                idle = f"{mode} does not apply to {component.id}, so it was not checked"
                self.warn(_key_place(component.node["required"], mode), idle)

    def _idle_requests(self, component: Component, case: LoadCase, checks: list[Check]) -> None:
        """A load set serves many parts, so it may name usual modes that one lacks. A mode on request was asked for."""
        ran = {check.rule.partition(".")[0] for check in checks if check.load_case == case.id}
        for mode, _ in case.settings.required:
            if mode in self.requested and mode not in ran and mode not in component.skip:
                idle = f"{mode} does not apply to {component.id}, so it was not checked"
                self.warn(_key_place(case.node["required"], mode), idle)

    def _idle_fatigue(self, component: Component) -> None:
        if "rotating" not in map(folded, component.node["fatigue"]):
            advice = "give a load a min and a max, or state fatigue.rotating"
            idle = f"no load of {component.id} varies, so fatigue was not checked; {advice}"
            self.warn(component.node.key_place("fatigue"), idle)

    @cached_property
    def _used(self) -> dict[int, set[str]]:
        """For each component, the nodes that its factors rest on. A value that is only reported decides nothing."""
        found: dict[int, set[str]] = defaultdict(set)
        for run in (*self.runs, *self.batch.excused):
            owners, factor = self.batch.table.owner[run.cases], run.frame.graph.nodes[run.compiled.factor]
            # Another station may need what the worst one does not, and a geometry's own branches are its author's.
            loose = "station" in run.axes or self.own_geometry
            everywhere = dict.fromkeys(factor.upstream, np.ones(len(owners), dtype=bool)) if loose else {}
            needed = used(run.frame, [factor.key])
            for key, rows in (everywhere | needed).items():
                wanted = key.startswith("given:") and (key in needed or "station" in run.axes)
                if wanted or (self.own_geometry and key.startswith(("load:", "geometry/"))):
                    for owner in np.unique(owners if "station" in run.axes else owners[rows]).tolist():
                        found[owner].add(key.partition("@")[0])
        return found

    def _idle_inputs(self, component: Component, keys: Collection[str]) -> None:
        for name in component.given:
            if "." not in name and f"given:{name}:" not in keys:
                self.warn(component.node["given"].key_place(name), f"no check of {component.id} uses the given {name}")
        if not self.own_geometry or component.skip:
            return
        for case in component.cases:
            for name in {name for block in case.stated for name, ends in block.loads.items() if any(ends)}:
                if f"load:{name}:" not in keys and not component.given:
                    self.warn(case.node.place(name), f"no check of {component.id} uses its {name}")

    def review_geometry(self) -> None:
        """A stress of the project's own geometry that nothing names is most likely a misspelt sx, txy or the like."""
        if not self.own_geometry:
            return
        compiler, geometry = self.batch.compiler, self.batch.table.geometry
        rules = [compiler.compiled(rule) for rule in compiler.catalogue.rules.values() if compiler.could_apply(rule)]
        results = [compiler.graph.nodes[key] for rule in rules for key in (rule.factor, *rule.report)]
        for name, form in geometry.form.let.items():
            bound, kind = compiler.binder.formula(form.written, geometry.scope)
            key = compiler.binder.quantity(name, geometry.scope).text
            loaded = "end" in compiler.graph.axes(bound)
            if kind == STRESS and loaded and not any(key in result.upstream for result in results):
                advice = "the built-in rules know sx, sy, sz, txy, tyz and tzx"
                self.warn(form.written.place, f"no rule uses the stress {name} of {geometry.id}; {advice}")


def _smaller_critical_sizes(component: Component, checks: list[Check]) -> None:
    """A crack grows until its own cycle's peak breaks the part, but a load case with no cycles may do so sooner."""
    steady = {case.id for case in component.cases if not (case.varies and case.has_cycles)}
    sizes = [(size, one.load_case) for one in checks if one.load_case in steady and (size := one.values.get("a_c"))]
    for check in checks if sizes else ():
        size, case = min(sizes)
        if (check.values.get("a_f") or 0) > size * (1 + 1e-6) and case != check.load_case:
            text = "The load case {case} makes the crack critical before this life ends. If it recurs, give it cycles."
            check.notes += (Note("critical_sooner", Message(text, case=case), caveat=True),)


def _doubt_endless_lives(component: Component, checks: list[Check]) -> None:
    """A case with no cycles is in no sum of damage, though another case may have used up the endurance limit."""
    endless = {case.id for case in component.cases if case.varies and not case.has_cycles}
    counted = {case.id for case in component.cases if case.has_cycles and not case.alternative}
    damaging = [
        check.load_case
        for check in checks
        if check.rule == "life.miner" and check.load_case in counted and check.factor is not None
    ]
    for check in checks if damaging else ():
        if check.load_case in endless and check.rule.startswith("fatigue."):
            text = Message(
                "The load case {case} exceeds the endurance limit, after which cycles under it do damage too. "
                "Give this case cycles.",
                case=damaging[0],
            )
            check.notes += (Note("endurance_limit_exceeded", text, caveat=True),)


def _key_place(node: Map, mode: str) -> Place:
    return node.key_place(next(key for key in node if folded(key) == folded(mode)))


def warn_of_idle_definitions(project: Project, ran: Collection[str]) -> None:
    for waiver in project.waivers:
        if waiver.form.component not in project.known_ids:
            idle = f'this waiver matches nothing: there is no component "{waiver.form.component}"'
            project.problems.warn(waiver.form.place(), idle)
    if len(project.components) == len(project.known_ids):  # a part of the inventory cannot show that a rule is idle
        for rule in project.catalogue.rules.values():
            if not rule.builtin and rule.id not in ran:
                project.problems.warn(rule.form.id.place, f"the rule {rule.id} applied to nothing")
