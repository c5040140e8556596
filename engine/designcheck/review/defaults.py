"""The checks that components get when the project chooses no method and no requirement for the built-in modes.

A record holds the requirement and the method only of the checks that it signed. For a check that a release added, the
project could have changed either since, to make it pass. So such a check must also pass by the built-in defaults.
"""

from dataclasses import replace

from designcheck.evaluation.engine import evaluate
from designcheck.model.component import Component, Settings
from designcheck.model.project import Policy, Project
from designcheck.model.results import Check
from designcheck.problems import Problems


def checks_by_default(project: Project, components: list[Component]) -> dict[str, list[Check]]:
    """The checks of built-in rules, by the id of their component, and with no waiver."""
    if not components:
        return {}
    rules = project.catalogue.rules
    default_rules = {rule_id: rule for rule_id, rule in rules.items() if rule.builtin and not rule.form.on_request}
    builtin_modes = {rule.mode for rule in default_rules.values()}
    outcome = evaluate(_project_without_choices(project, components, builtin_modes), values=())
    return {
        result.id: [check for check in result.checks if check.rule in default_rules]
        for result in outcome.result.components
    }


def _project_without_choices(project: Project, components: list[Component], builtin_modes: set[str]) -> Project:
    *chosen_policies, general = project.policies
    # The project's own rules may have had their requirement from a single number. Their results are not used here.
    for_project_rules = Policy(general.form, Settings(single=1.0))
    return replace(
        project,
        components=[_component_without_choices(component, builtin_modes) for component in components],
        settings=_without_choices(project.settings, builtin_modes),
        policies=[
            *(Policy(policy.form, _without_choices(policy.settings, builtin_modes)) for policy in chosen_policies),
            general,
            for_project_rules,
        ],
        waivers=[],
        problems=Problems(),
    )


def _component_without_choices(component: Component, builtin_modes: set[str]) -> Component:
    # A stress file is read again, because another method may have its worst point elsewhere.
    cases = [
        replace(case, settings=_without_choices(case.settings, builtin_modes), screened=None)
        for case in component.cases
    ]
    return replace(component, settings=_without_choices(component.settings, builtin_modes), cases=cases)


def _without_choices(settings: Settings, builtin_modes: set[str]) -> Settings:
    return Settings(required=tuple(entry for entry in settings.required if entry[0] not in builtin_modes))
