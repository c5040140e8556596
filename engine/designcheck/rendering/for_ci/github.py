"""GitHub's workflow commands, which put each finding beside its line in a pull request."""

from pathlib import Path

from designcheck.evaluation.engine import Outcome
from designcheck.loading.folders import as_text
from designcheck.problems import Problem, in_order, printable
from designcheck.rendering import summary
from designcheck.rendering.for_ci.findings import open_findings, path_in_repository, placed_caveats, without_sheet


def as_github(outcome: Outcome) -> str:
    lines = []
    for finding in open_findings(outcome):
        level = "warning" if finding.status == "waived" else "error"
        title = f"{finding.component} {finding.rule}"
        lines.append(_command(level, finding.text, file=finding.file, line=finding.line, title=title))
    for placed in placed_caveats(outcome):
        title = f"{placed.component} {placed.caveat.code}"
        lines.append(_command("notice", placed.text, file=as_text(placed.path), line=placed.line, title=title))
    for warning in in_order(outcome.project.problems.warnings):
        file = _file_of(warning, outcome.project.root)
        lines.append(_command("warning", warning.message, file=file, line=warning.line))
    lines.append(summary.verdict_line(outcome, colour=False, count_caveats=False))
    return "\n".join(lines) + "\n"


def _file_of(warning: Problem, root: Path) -> str:
    if not warning.file:
        return ""
    return as_text(path_in_repository(root / without_sheet(warning.file), warning.file))


def _command(level: str, text: str, **properties: object) -> str:
    """A property that is empty or zero is left out."""
    listed = ",".join(f"{key}={_escaped_property(value)}" for key, value in properties.items() if value)
    opening = f"{level} {listed}" if listed else level
    return f"::{opening}::{_escaped(text)}"


def _escaped(text: str) -> str:
    return printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"))


def _escaped_property(value: object) -> str:
    return _escaped(str(value)).replace(":", "%3A").replace(",", "%2C")
