"""Results for other programs: CSV, JUnit XML, SARIF 2.1.0 and GitHub's workflow commands."""

import csv
import io
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote
from xml.etree import ElementTree

from designcheck.evaluation.engine import Assessment, Outcome
from designcheck.loading.folders import as_text
from designcheck.model.results import Caveat, Check, Note, Status
from designcheck.problems import in_order, printable
from designcheck.rendering import summary
from designcheck.rendering.data import as_json
from designcheck.rulebook.catalogue import Rule
from designcheck.version import __version__

NO_RULE = "designcheck.no_check"
_CSV_COLUMNS = "component rule load_case point status factor required margin controlling file line notes"
_MOST_DESCRIBED = 512  # characters. GitHub takes 1,024, and escaping may double them
_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


class Finding(NamedTuple):
    """One check, or a component that has none, at its line of input."""

    component: str
    check: Check | None
    status: Status
    path: str  # as the file system spells it, which need not be UTF-8
    line: int

    @property
    def file(self) -> str:
        return as_text(self.path)

    @property
    def rule(self) -> str:
        return self.check.rule if self.check else NO_RULE

    @property
    def load_case(self) -> str:
        return self.check.load_case if self.check else ""

    @property
    def text(self) -> str:
        if self.check is None:
            return f"{self.component}: {summary.NO_CHECK}"
        heading = f"{self.component}: {self.status.upper()} {summary.describe(self.check)}."
        return " ".join([heading, *(note.text for note in self.check.notes)])


class PlacedCaveat(NamedTuple):
    """A caveat at its component's line of input."""

    caveat: Caveat
    component: str
    path: str
    line: int

    @property
    def text(self) -> str:
        return f"{self.component}: CAVEAT {summary.caveat_line(self.caveat)}"


def _path(path: Path | None, name: str) -> str:
    """CI reads paths from the top of the repository, which need not be the top of the project."""
    top = next((folder for folder in path.parents if os.path.lexists(folder / ".git")), None) if path else None
    return path.relative_to(top).as_posix() if path and top else name.partition("[")[0] if path else name


def _findings(outcome: Outcome) -> Iterator[tuple[Assessment, list[Finding]]]:
    files: dict[object, str] = {}
    for one in outcome.assessments:
        result, source = one.result, one.component.place.source
        if source not in files:
            files[source] = _path(source.path, source.name)
        checks = [Finding(result.id, check, check.status, files[source], result.line) for check in result.checks]
        yield one, checks or [Finding(result.id, None, result.status, files[source], result.line)]


def _caveats(outcome: Outcome) -> list[PlacedCaveat]:
    return [
        PlacedCaveat(caveat=caveat, component=assessment.result.id, path=findings[0].path, line=findings[0].line)
        for assessment, findings in _findings(outcome)
        for caveat in assessment.result.caveats
    ]


def _caveats_behind(check: Check | None, assessment: Assessment) -> list[Caveat]:
    """The check's own, and those of the rules that were left out, which have no row to carry them."""
    notes = [omission.reason for omission in assessment.omitted]
    notes += check.notes if check and check.status in ("pass", "waived") else ()
    return [caveat for caveat in assessment.result.caveats if Note(caveat.code, caveat.text) in notes]


def _open(outcome: Outcome) -> list[Finding]:
    return [finding for _, findings in _findings(outcome) for finding in findings if finding.status != "pass"]


def inert(text: str) -> str:
    """A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) or text[:1] in ("\t", "\r") else text


def as_csv(outcome: Outcome) -> str:
    output = io.StringIO()
    writer = csv.writer(output, lineterminator="\n")
    writer.writerow(_CSV_COLUMNS.split())
    for assessment, findings in _findings(outcome):
        for finding in findings:
            check = finding.check
            numbers = (check.factor, check.required, check.margin) if check else (None, None, None)
            words = finding.component, finding.rule, finding.load_case, (check and check.point) or "", finding.status
            controls = str(check is not None and check is assessment.controlling).lower()
            place = inert(assessment.result.file), finding.line
            writer.writerow([*map(inert, words), *numbers, controls, *place, inert(_csv_notes(check, assessment))])
    return output.getvalue()


def _csv_notes(check: Check | None, assessment: Assessment) -> str:
    """Caveats share this cell, because a new row or column would break a program that counts either."""
    texts = [note.text for note in check.notes] if check else [summary.NO_CHECK]
    texts += [f"Skipped {mode}: {reason}" for mode, reason in assessment.result.skipped.items()]
    if caveats := _caveats_behind(check, assessment):
        unsaid = [caveat for caveat in caveats if caveat.text not in texts]
        texts += [f"Not assessed {', '.join(caveat.rules)}: {caveat.text}" for caveat in unsaid]
        texts.append(f"Caveats: {', '.join(dict.fromkeys(caveat.code for caveat in caveats))}.")
    return " ".join(texts)


def as_junit(outcome: Outcome) -> bytes:
    def element(parent: ElementTree.Element, tag: str, text: str = "", /, **attributes: object) -> ElementTree.Element:
        child = ElementTree.SubElement(
            parent, tag, {key: _NOT_XML.sub(" ", str(value)) for key, value in attributes.items()}
        )
        child.text = _NOT_XML.sub(" ", text) or None
        return child

    def counts(statuses: list[Status]) -> dict[str, str]:
        kinds = {"failures": "fail", "errors": "incomplete", "skipped": "waived"}
        return {"tests": str(len(statuses))} | {key: str(statuses.count(status)) for key, status in kinds.items()}  # type: ignore[arg-type]

    suites = list(_findings(outcome))
    root = ElementTree.Element(
        "testsuites", counts([found.status for _, some in suites for found in some]), name="designcheck"
    )
    for assessment, findings in suites:
        suite = element(root, "testsuite", name=assessment.result.id, **counts([found.status for found in findings]))
        for found in findings:
            name = f"{found.rule} [{found.load_case}]" if found.check else found.rule
            case = element(suite, "testcase", classname=found.component, name=name, file=found.file, line=found.line)
            if tag := {"fail": "failure", "incomplete": "error", "waived": "skipped"}.get(found.status):
                element(case, tag, f"{found.file}:{found.line}: {found.text}", message=found.text)
            if caveats := _caveats_behind(found.check, assessment):
                element(case, "system-out", "\n".join(f"CAVEAT {summary.caveat_line(caveat)}" for caveat in caveats))
    ElementTree.indent(root)
    written: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return written + b"\n"


def as_sarif(outcome: Outcome) -> bytes:
    findings, known = _open(outcome), outcome.project.catalogue.rules
    rules = list(dict.fromkeys(found.rule for found in findings))
    driver: dict[str, Any] = {
        "name": "designcheck",
        "version": __version__,
        "rules": [_sarif_rule(name, known.get(name)) for name in rules],
    }
    results = [_sarif_result(found, rules.index(found.rule)) for found in findings]
    run = {"tool": {"driver": driver}, "results": results}
    # A caveat is a notification and no result, so that a run in which everything passes still has no results.
    if caveats := _caveats(outcome):
        codes = list(dict.fromkeys(placed.caveat.code for placed in caveats))
        driver["notifications"] = [{"id": code} for code in codes]
        notifications = [_sarif_notification(placed, codes.index(placed.caveat.code)) for placed in caveats]
        run["invocations"] = [{"executionSuccessful": True, "toolExecutionNotifications": notifications}]
    return as_json({"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]})


def _sarif_text(text: str) -> dict[str, str]:
    """A brace would start a placeholder (section 3.11.5), and a bracket a link (3.11.6)."""
    return {"text": re.sub(r"([\[\]\\])", r"\\\1", text).replace("{", "{{").replace("}", "}}")}


def _sarif_rule(name: str, rule: Rule | None) -> dict[str, Any]:
    """With the three descriptions that GitHub requires."""
    if rule is None:
        title = description = summary.NO_CHECK
        advice = "Give the component a load that some rule applies to, or remove a skip."
    else:
        title = rule.form.title or name
        description = f"{title.rstrip('.')}. The safety factor is {' '.join(rule.form.factor.split())}."
        description += f" Source: {rule.form.source}" if rule.form.source else ""
        advice = f"`designcheck rules {name}` shows the formulas, and `designcheck explain --component ID` the numbers."
    return {
        "id": name,
        "shortDescription": _sarif_text(title[:_MOST_DESCRIBED]),
        "fullDescription": _sarif_text(description[:_MOST_DESCRIBED]),
        "help": _sarif_text(advice),
    }


def _sarif_locations(item: Finding | PlacedCaveat) -> list[dict[str, Any]]:
    place = {"artifactLocation": {"uri": quote(os.fsencode(item.path))}, "region": {"startLine": max(item.line, 1)}}
    return [{"physicalLocation": place, "logicalLocations": [{"name": item.component}]}]


def _sarif_notification(placed: PlacedCaveat, descriptor_index: int) -> dict[str, Any]:
    return {
        "descriptor": {"id": placed.caveat.code, "index": descriptor_index},
        "level": "warning",
        "message": _sarif_text(placed.text),
        "locations": _sarif_locations(placed),
        "properties": {"rules": placed.caveat.rules},
    }


def _sarif_result(found: Finding, rule_index: int) -> dict[str, Any]:
    result: dict[str, Any] = {
        "ruleId": found.rule,
        "ruleIndex": rule_index,
        "level": "warning" if found.status == "waived" else "error",
        "message": _sarif_text(found.text),
        "locations": _sarif_locations(found),
        "partialFingerprints": {"designcheck/v1": f"{found.component}/{found.load_case}/{found.rule}"},
        "properties": {"status": found.status, "factor": found.check and found.check.factor},
        "suppressions": [],  # either every result of a run has this list, or none does (section 3.27.23)
    }
    if found.check and found.status == "waived":
        reason = next(note.text for note in found.check.notes if note.code == "waived")
        result["suppressions"] = [{"kind": "external", "status": "accepted", "justification": reason}]
    return result


def as_github(outcome: Outcome) -> str:
    def command(level: str, text: str, **properties: object) -> str:
        def escaped(value: object) -> str:
            return printable(str(value).replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"))

        listed = ",".join(
            f"{key}={escaped(value).replace(':', '%3A').replace(',', '%2C')}"
            for key, value in properties.items()
            if value
        )
        return f"::{level}{' ' * bool(listed)}{listed}::{escaped(text)}"

    lines = [
        command(
            "warning" if one.status == "waived" else "error",
            one.text,
            file=one.file,
            line=one.line,
            title=f"{one.component} {one.rule}",
        )
        for one in _open(outcome)
    ]
    for placed in _caveats(outcome):
        title = f"{placed.component} {placed.caveat.code}"
        lines.append(command("notice", placed.text, file=as_text(placed.path), line=placed.line, title=title))
    for warning in in_order(outcome.project.problems.warnings):
        file = warning.file and _path(outcome.project.root / warning.file.partition("[")[0], warning.file)
        lines.append(command("warning", warning.message, file=file and as_text(file), line=warning.line))
    return "\n".join([*lines, summary.verdict_line(outcome, colour=False, count_caveats=False)]) + "\n"
