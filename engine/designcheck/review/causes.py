"""The shared material, load set, data file or rule behind a change to a component that nobody edited."""

from designcheck.formats.nodes import Map, folded
from designcheck.model.component import Component, LoadCase
from designcheck.review.changes import InputChange
from designcheck.review.fingerprint import check_path, step
from designcheck.review.sides import Version

_FORMULAS = {"rules": "rule", "geometries": "geometry", "definitions": "definition"}


def cause_of(change: InputChange, before: Version, after: Version) -> str | None:
    section, _, rest = change.path.partition(".")
    old, new = before.assessment.component, after.assessment.component
    if section in _FORMULAS:
        return f"{_FORMULAS[section]} {rest}" if change.before and change.after else None
    if section == "material" and old.node["material"] == new.node["material"]:
        written = new.node["material"]
        name = written.get("base") if isinstance(written, Map) else written
        return name and f"material {name}"
    if section == "geometry" and old.node["geometry"] == new.node["geometry"]:
        return f"geometry {new.kind.geometry.id}"
    if section == "required":
        return _requirement(change, before, after)
    return _load(change, old, new) if section == "loads" else None


def _load(change: InputChange, old: Component, new: Component) -> str | None:
    cases = [case for case in (*new.cases, *old.cases) if change.path.startswith(f"loads.{step(case.id)}.")]
    case = cases[0]
    source = case.stresses or case.stated[0].history
    if source and case.node == cases[-1].node and len(cases) == 2 and not change.path.endswith(".temperature"):
        return f"data file {source.file.name}"
    own_temperature = change.path.endswith(".temperature") and old.node.get("temperature") != new.node.get(
        "temperature"
    )
    return None if own_temperature else _load_set(case, old, new)


def _load_set(case: LoadCase, old: Component, new: Component) -> str | None:
    """A case that neither side writes out comes from a load set. It is the cause only if the same sets are named."""
    sets: list[list[str]] = []
    for component in (old, new):
        written = component.node["loads"]
        items = written if isinstance(written, list) else [written]
        inline = (item for item in items if isinstance(item, Map))
        if any(folded(key) == "id" and value.strip() == case.id for item in inline for key, value in item.items()):
            return None
        sets.append([item for item in items if isinstance(item, str)])
    return f"load set {' or '.join(sets[1])}" if sets[0] == sets[1] else None


def _requirement(change: InputChange, before: Version, after: Version) -> str | None:
    old, new = before.assessment.component, after.assessment.component
    checks = [
        check
        for version in (after, before)
        for check in version.assessment.result.checks
        if change.path == f"required.{check_path(check)}"
    ]
    levels = {check.required_by for check in checks}
    if len(checks) < 2 or "component" in levels:
        return None
    if "load case" in levels:
        case = next((case for case in new.cases if case.id == checks[0].load_case), None)
        return _load_set(case, old, new) if case else None
    if "project" in levels:
        return "the project's requirements"
    return f"rule {checks[0].rule}" if checks[0].required_by == "rule" else checks[0].required_by
