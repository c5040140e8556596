"""What `designcheck rules` prints."""

from designcheck.model.project import Project
from designcheck.problems import printable, refusal, suggestion
from designcheck.rendering.reference.pages import page, section
from designcheck.rendering.terminal import table
from designcheck.rulebook.catalogue import Rule


def list_rules(project: Project, name: str | None, colour: bool) -> str:
    """A table of all the rules or, given the name of a rule or of a mode, their formulas."""
    if name is None:
        return _in_a_table(project, colour)
    all_rules = project.catalogue.rules
    named_rules = [rule for rule in all_rules.values() if name in (rule.id, rule.mode)]
    if not named_rules:
        raise refusal(None, f'there is no rule "{name}"{suggestion(name, all_rules)}')
    return page(*(_in_full(rule, colour) for rule in named_rules))


def _in_a_table(project: Project, colour: bool) -> str:
    rows = [rule_row(rule, project) for rule in project.catalogue.rules.values()]
    policy = project.policies[0].form
    legend = printable(f"Required factors are those of the policy {policy.id}. {policy.source}")
    return page(table(["Rule", "Basis", "Required", "Title"], rows, colour=colour), [legend])


def rule_row(rule: Rule, project: Project) -> list[str]:
    """The id, the basis, the factor that the rule or else the project's policies require, and the title."""
    required_by_mode = {
        mode: factor for policy in reversed(project.policies) for mode, factor in policy.settings.required
    }
    if factor := rule.required or required_by_mode.get(rule.mode):
        required = f"{factor:g}"
    else:
        required = "on request" if rule.form.on_request else ""
    return [rule.id, rule.basis, required, rule.form.title]


def _in_full(rule: Rule, colour: bool) -> list[str]:
    form = rule.form
    lines = []
    if form.source:
        lines.append(f"Source: {form.source}")
    if form.when:
        tests = " and ".join(f"({condition.test})" for condition in form.when)
        lines.append(f"Applies when: {tests}")
    if form.uses:
        lines.append(f"Uses: {', '.join(form.uses)}")
    lines += [f"{name} = {' '.join(quantity.written.split())}" for name, quantity in form.let.items()]
    lines.append(f"factor = {' '.join(form.factor.split())}")
    return section(printable(f"{rule.id}: {form.title}"), lines, colour)
