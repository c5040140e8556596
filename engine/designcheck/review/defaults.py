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
    builtin_modes = {rule.mode for rule in rules.values() if rule.builtin and not rule.form.on_request}

    def without_choices(settings: Settings) -> Settings:
        return Settings(required=tuple(entry for entry in settings.required if entry[0] not in builtin_modes))

    def plain(component: Component) -> Component:
        # A stress file is read again, because another method may have its worst point elsewhere.
        cases = [replace(case, settings=without_choices(case.settings), screened=None) for case in component.cases]
        return replace(component, settings=without_choices(component.settings), cases=cases)

    *chosen_policies, general = project.policies
    # The project's own rules may have had their requirement from a single number. Their results are not used here.
    for_project_rules = Policy(general.form, Settings(single=1.0))
    plain_project = replace(
        project,
        components=[plain(component) for component in components],
        settings=without_choices(project.settings),
        policies=[
            *(Policy(policy.form, without_choices(policy.settings)) for policy in chosen_policies),
            general,
            for_project_rules,
        ],
        waivers=[],
        problems=Problems(),
    )
    results = evaluate(plain_project, values=()).result.components
    return {
        result.id: [
            check for check in result.checks if rules[check.rule].builtin and not rules[check.rule].form.on_request
        ]
        for result in results
    }
