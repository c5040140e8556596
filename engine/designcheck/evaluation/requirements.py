"""Which level's `required` and `methods` hold: the load case, the component, the project, the rule or a policy."""

from typing import NamedTuple

from designcheck.model.component import Settings
from designcheck.model.project import Project
from designcheck.rulebook.catalogue import Rule


class Levels(NamedTuple):
    """What a load case and its component state. The case `all` has the settings of each case that it sums."""

    cases: tuple[Settings, ...]
    component: Settings


class Requirement(NamedTuple):
    value: float
    by: str
    named: bool  # some level names the mode, which is what turns on a rule that runs on request


def _stated(project: Project, case: Settings, component: Settings) -> list[tuple[str, Settings]]:
    return [("load case", case), ("component", component), ("project", project.settings)]


def _policies(project: Project) -> list[tuple[str, Settings]]:
    return [(f"policy {policy.form.id}", policy.settings) for policy in project.policies]


def requirement(project: Project, levels: Levels, rule: Rule) -> Requirement | None:
    found = [_requirement(project, case, levels.component, rule) for case in levels.cases]
    return max(filter(None, found), key=lambda one: one.value, default=None)


def _requirement(project: Project, case: Settings, component: Settings, rule: Rule) -> Requirement | None:
    stated, policies = _stated(project, case, component), _policies(project)
    named = any(mode == rule.mode for _, level in stated + policies for mode, _ in level.required)
    for by, level in stated + ([] if rule.required is not None else policies):
        if (value := dict(level.required).get(rule.mode)) is not None:
            return Requirement(value, by, named)
        if level.single is not None and rule.basis == "stress" and rule.required is None:
            return Requirement(level.single, by, named)
    return None if rule.required is None else Requirement(rule.required, "rule", named)


def methods(project: Project, levels: Levels, mode: str) -> tuple[tuple[str, ...], str]:
    """The rules that are named for a mode, and the level that names them. Empty where the default holds."""
    case = levels.cases[0] if len(set(levels.cases)) == 1 else Settings()
    for by, level in _stated(project, case, levels.component) + _policies(project):
        if chosen := dict(level.methods).get(mode):
            return chosen, by
    return (), ""
