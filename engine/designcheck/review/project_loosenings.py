"""Loosenings of the whole project. They count even where no component that is on both sides shows them."""

from collections.abc import Iterator

from designcheck.evaluation.requirements import methods, requirement
from designcheck.model.project import Project
from designcheck.review.loosenings import NOTHING_STATED, Loosening
from designcheck.review.sides import Side
from designcheck.review.trust import SIGNERS_FILE, Trust

_OWN_FORMULAS = ("rules.", "geometries.", "definitions.")


def project_loosenings(before: Side, after: Side) -> Iterator[Loosening]:
    if before.project and after.project:
        yield from _requirements(before.project, after.project)
        yield from _methods(before.project, after.project)
        yield from _formulas(before, after)
    if before.trust and after.trust:
        yield from _roles(before.trust, after.trust)
        yield from _keys(before.trust, after.trust)


def _usual_requirements(project: Project) -> dict[str, float]:
    """By rule, what is required of a component that states nothing itself."""
    required = {}
    for rule in project.catalogue.rules.values():
        usual = requirement(project, NOTHING_STATED, rule)
        if usual and (usual.named or not rule.form.on_request):
            required[rule.id] = usual.value
    return required


def _requirements(before: Project, after: Project) -> list[Loosening]:
    new_values, loosenings = _usual_requirements(after), []
    for rule_id, old_value in _usual_requirements(before).items():
        rule = before.catalogue.rules[rule_id]
        subject = rule.mode if rule.builtin else rule_id  # a built-in mode has one requirement for all its methods
        if rule_id not in new_values:
            loosenings.append(Loosening("check_dropped", None, subject))
        elif new_values[rule_id] < old_value:
            values = f"{old_value:.15g}", f"{new_values[rule_id]:.15g}"
            loosenings.append(Loosening("requirement_lowered", None, subject, *values))
    return list(dict.fromkeys(loosenings))


def _methods(before: Project, after: Project) -> Iterator[Loosening]:
    for mode, rules in before.catalogue.modes.items():
        old_rules, new_rules = (methods(project, NOTHING_STATED, mode)[0] for project in (before, after))
        defaults = [rule.id for rule in rules if rule is rules[0] or rule.form.default_when]
        for rule_id in old_rules or defaults:
            if old_rules != new_rules and rule_id not in (new_rules or defaults[:1]):
                yield Loosening("check_dropped", None, rule_id)


def _formulas(before: Side, after: Side) -> Iterator[Loosening]:
    """Those that only new components use. The others are listed under each component."""
    old_digests = _own_formulas(before)
    listed = {
        path
        for component in before.versions.keys() & after.versions.keys()
        for path in before.versions[component].inputs.keys() & after.versions[component].inputs.keys()
    }
    for path, new_digests in _own_formulas(after).items():
        if path in old_digests and path not in listed and (changed := new_digests - old_digests[path]):
            yield Loosening("formula", None, path, min(old_digests[path]), min(changed))


def _own_formulas(side: Side) -> dict[str, set[str]]:
    digests: dict[str, set[str]] = {}
    for version in side.versions.values():
        for path, digest in version.inputs.items():
            if path.startswith(_OWN_FORMULAS):
                digests.setdefault(path, set()).add(digest)
    return digests


def _roles(before: Trust, after: Trust) -> Iterator[Loosening]:
    if set(before.roles) - set(after.roles):
        yield Loosening("signoff", None, "signoff.roles", ", ".join(before.roles), ", ".join(after.roles))
    for role, old_names in before.people.items():
        new_names = after.people.get(role)
        if new_names is None or set(new_names) - set(old_names):
            now = None if new_names is None else _listed(new_names)
            yield Loosening("signoff", None, f"signoff.people.{role}", _listed(old_names), now)


def _listed(names: list[str]) -> str:
    return ", ".join(sorted(names)) or "nobody"


def _keys(before: Trust, after: Trust) -> Iterator[Loosening]:
    if before.unreadable != after.unreadable:
        yield Loosening("signoff", None, "signoff.allowed_signers", before.unreadable, after.unreadable)
    for line in after.signers.lines:
        if not any(map(line.allows_no_more_than, before.signers.lines)):
            words = ",".join(line.principals), line.written_options, line.key
            yield Loosening("signoff", None, f"{SIGNERS_FILE}.{' '.join(filter(None, words))}", None, "trusted")
