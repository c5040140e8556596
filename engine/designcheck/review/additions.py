"""What later releases have added to a component since it was signed, told apart from what its author has changed.

Where the two cannot be told apart, it counts as the author's change, and the signature is stale.
"""

import re
from dataclasses import dataclass, field

from designcheck.evaluation.requirements import Levels, methods
from designcheck.model.component import Component
from designcheck.model.project import Project
from designcheck.model.results import Check, ComponentResult
from designcheck.review.canonical import Entries, check_path, path_step
from designcheck.review.records import Statement
from designcheck.rulebook.catalogue import Rule
from designcheck.rulebook.precedence import first_release
from designcheck.version import __version__

_STRENGTHS = ("yield_strength", "ultimate_strength", "compressive_strength")


@dataclass(frozen=True)
class Subject:
    """A component as it is now. `checks_by_default` is needed only to judge a record of an earlier release."""

    project: Project
    component: Component
    result: ComponentResult
    inputs: Entries
    checks_by_default: list[Check] = field(default_factory=list)


@dataclass(frozen=True)
class Additions:
    """`short_by_default` are unsigned checks that do not pass by the built-in methods and requirements."""

    checks: list[Check] = field(default_factory=list)
    properties: list[str] = field(default_factory=list)
    short_by_default: list[Check] = field(default_factory=list)

    @property
    def paths(self) -> set[str]:
        """Their entries among the inputs."""
        requirements = {f"required.{check_path(check)}" for check in self.checks}
        return requirements | {f"material.{key}" for key in self.properties}


def is_of_earlier_release(statement: Statement) -> bool:
    """False too where the record's version cannot be read."""
    signed_under = _version_numbers(statement.version)
    return bool(signed_under) and signed_under < _version_numbers(__version__)


def _version_numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"[0-9]{1,9}", version)[:3]]


def additions_since(statement: Statement, subject: Subject) -> Additions:
    """What releases have added to the component since the statement was signed."""
    if not is_of_earlier_release(statement):
        return Additions()
    added_checks = [check for check in subject.result.checks if _is_added(check, statement, subject)]
    return Additions(
        checks=added_checks,
        properties=_gained_properties(statement, subject, added_checks),
        short_by_default=[
            check
            for check in subject.checks_by_default
            if check.status != "pass" and not _choices_were_signed(check, statement, subject)
        ],
    )


def _signed_rules_of_mode(check: Check, statement: Statement, subject: Subject) -> list[Rule]:
    """The rules of the check's mode that the record has on the check's load case."""
    catalogue = subject.project.catalogue
    rules = catalogue.modes[catalogue.rules[check.rule].mode]
    return [rule for rule in rules if f"{path_step(check.load_case)}.{rule.id}" in statement.factors]


def _is_added(check: Check, statement: Statement, subject: Subject) -> bool:
    """An author adds a check with a rule of the project's, by requesting its mode, or by naming a second method."""
    rule = subject.project.catalogue.rules[check.rule]
    if check_path(check) in statement.factors or not rule.builtin or rule.form.on_request:
        return False
    if rule.form.beside or not _signed_rules_of_mode(check, statement, subject):
        return True
    component = subject.component
    # The case `all` is not among the component's own. It takes its methods from those that it sums.
    cases = [case for case in component.cases if case.id == check.load_case] or component.cases
    for case in cases:
        named_rule_ids, _ = methods(subject.project, Levels((case.settings,), component.settings), rule.mode)
        if rule.id in named_rule_ids:
            return False
    return True


def _choices_were_signed(check: Check, statement: Statement, subject: Subject) -> bool:
    """Whether the signer saw the method and the requirement that hold in place of this default check's."""
    signed_rules = _signed_rules_of_mode(check, statement, subject)
    if subject.project.catalogue.rules[check.rule].form.beside:
        return any(rule.builtin for rule in signed_rules)
    if any(rule.builtin and not rule.form.beside for rule in signed_rules):
        return True
    # Where the project names only its own method, no built-in one runs, as when it was signed.
    rules = subject.project.catalogue.rules
    rules_now = [rules[other.rule] for other in subject.result.checks if other.load_case == check.load_case]
    has_builtin_method = any(
        rule.builtin and not rule.form.beside and rule.mode == rules[check.rule].mode for rule in rules_now
    )
    return any(not rule.builtin for rule in signed_rules) and not has_builtin_method


def _gained_properties(statement: Statement, subject: Subject, added_checks: list[Check]) -> list[str]:
    """The unsigned properties that the built-in tables supply, unless a new `base` could have brought them."""
    material = subject.component.material
    properties = {key: entry.stated for key, entry in material.dropped.items()} | material.properties
    unsigned = {key: stated for key, stated in properties.items() if f"material.{key}" not in statement.inputs}
    # A record names no material. A signed strength that is still the built-in one shows which it was.
    is_same_base = any(properties[key].origin == "table" for key in _STRENGTHS if key in properties.keys() - unsigned)
    decisive = _properties_behind(added_checks, subject)

    def is_new_and_idle(key: str) -> bool:
        return key.partition(".")[0] not in first_release().properties and key not in decisive

    return sorted(
        key
        for key, stated in unsigned.items()
        if stated.origin == "class" or (stated.origin == "table" and (is_same_base or is_new_and_idle(key)))
    )


def _properties_behind(checks: list[Check], subject: Subject) -> set[str]:
    """The keys of the material that the factors of these checks rest on."""
    compiler = subject.project.compilers[subject.component.kind]
    rules = subject.project.catalogue.rules
    nodes = compiler.graph.nodes
    upstream = {key for check in checks for key in nodes[compiler.compiled(rules[check.rule]).factor].upstream}
    inputs = filter(None, (nodes[key].input for key in upstream))
    return {source.name for source in inputs if source.part in ("material", "stated")}
