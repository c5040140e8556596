"""The terminal's view of diff, sign, verify and init."""

import shlex
from collections.abc import Iterator

from designcheck.evaluation import coverage
from designcheck.evaluation.engine import Assessment
from designcheck.problems import printable
from designcheck.rendering.review import phrases
from designcheck.rendering.summary import describe
from designcheck.rendering.terminal import paint, table
from designcheck.review.changes import InputChange
from designcheck.review.comparison import Comparison, ComponentChange
from designcheck.review.loosenings import Loosening
from designcheck.review.signing import Signing
from designcheck.review.starter import Started
from designcheck.review.vanished import Vanished
from designcheck.review.verification import Verification, Verified, waived


def _text(lines: list[str]) -> str:
    return "\n".join(lines) + "\n"


def _input_change(change: InputChange) -> str:
    return printable(f"{change.path}: {phrases.value(change.before)} -> {phrases.value(change.after)}")


def diff(comparison: Comparison, colour: bool) -> str:
    lines = [printable(f"From {phrases.revision(comparison.base)} to {phrases.revision(comparison.head)}")]
    for component in comparison.components:
        lines += ["", *_changed_component(component, colour)]
    if comparison.loosenings:
        lines += ["", paint("Loosened", "incomplete", colour)]
        lines += [_loosening(loosening) for loosening in comparison.loosenings]
    heading, counts = phrases.conclusion(comparison)
    look = "fail" if comparison.status == "fail" else "bold"
    return _text([*lines, "", f"{paint(heading, look, colour)}: {counts}"])


def _loosening(loosening: Loosening) -> str:
    before = loosening.before and phrases.value(loosening.before)
    after = loosening.after and phrases.value(loosening.after)
    values = phrases.transition(before, after)
    if before and not after:
        values += f" -> {phrases.ABSENT}"
    subject = ": ".join(part for part in (loosening.component, loosening.subject, values) if part)
    return printable(f"  {phrases.LOOSENINGS[loosening.kind]}: {subject}")


def _changed_component(component: ComponentChange, colour: bool) -> Iterator[str]:
    side = component.after or component.before
    assert side is not None
    heading = f"{component.change.upper()} {component.id}  {phrases.statuses(component)}  {side.file}:{side.line}"
    yield paint(printable(heading), "fail" if component.regressed else "bold", colour)
    yield printable(f"  controlling: {phrases.controlling(component)}")
    for cause in component.causes:
        yield printable(f"  because of {cause}")
    for change in phrases.inputs(component):
        yield f"  {_input_change(change)}"
    if component.checks and component.after:
        rows = [list(phrases.check_row(check, component)) for check in component.checks]
        for line in table(phrases.CHECK_HEADINGS, rows, colour=colour):
            yield f"    {line}"


def verification(verification: Verification, colour: bool) -> str:
    """A table of the sign-offs, what is amiss with each component, and the verdict."""
    roles = [signoff.role.capitalize() for signoff in verification.components[0].signoffs]
    unverified_first = sorted(verification.components, key=lambda component: component.verified)
    rows = [_signoff_row(component) for component in unverified_first]
    lines = table(["Checks", "Component", *roles], rows, colour=colour)
    for component in unverified_first:
        if details := list(_details(component)):
            heading = printable(f"Component {component.id}  {component.file}:{component.line}")
            lines += ["", paint(heading, "bold", colour), *details]
    if verification.vanished:
        lines += ["", *_vanished(verification.vanished, colour)]
    return _text([*lines, "", _verdict(verification, colour)])


def _signoff_row(component: Verified) -> list[str]:
    signers = [signoff.signer if signoff.state == "valid" else _label(signoff.state) for signoff in component.signoffs]
    return [component.status.upper(), component.id, *signers]


def _verdict(verification: Verification, colour: bool) -> str:
    heading = paint("VERIFIED" if verification.status == "pass" else "NOT VERIFIED", verification.status, colour)
    counts = f"{verification.summary['verified']} of {phrases.counted(len(verification.components))} signed off"
    verdict = f"{heading}: {counts}, by the keys in {printable(verification.signers)}"
    if verification.vanished:
        verdict += f"; {phrases.counted(len(verification.vanished), 'signed component')} missing"
    return verdict


def _vanished(components: list[Vanished], colour: bool) -> Iterator[str]:
    yield paint("Signed, but not among the components that were loaded", "incomplete", colour)
    for component in components:
        yield printable(f"  {component.id or '(unreadable)'}  {component.folder}")
    yield "  Bring each one back, or retire it by deleting its folder of records."


def _label(state: str) -> str:
    return state.replace("_", " ").upper()


def _details(component: Verified) -> Iterator[str]:
    for text in (component.obstacle, *component.waivers):
        if text:
            yield f"  {printable(text)}"
    changes_just_listed: list[InputChange] = []
    for signoff in component.signoffs:
        if signoff.state == "valid" or not signoff.detail:
            continue
        who = f"{signoff.signer}, {signoff.time}" if signoff.signer else signoff.record
        yield printable(f"  {signoff.role}: {_label(signoff.state)} ({who}). {signoff.detail}")
        if signoff.changes != changes_just_listed:
            yield from (f"      {_input_change(change)}" for change in signoff.changes)
        changes_just_listed = signoff.changes
    yield from _additions(component)


def _additions(component: Verified) -> Iterator[str]:
    """What releases have added since the signatures, said once for all the roles."""
    checks = dict.fromkeys(check for signoff in component.signoffs for check in signoff.added_checks)
    keys = dict.fromkeys(key for signoff in component.signoffs for key in signoff.added_properties)
    for check in checks:
        yield printable(f"  added since: {check.rule} on {check.load_case}, {check.status.upper()}")
    if keys:
        yield f"  added since: the built-in {', '.join(keys)} of its material"


def signing(signing: Signing, colour: bool) -> str:
    """What was signed and which files to commit, or why nothing was."""
    if signing.refused:
        lines = [printable(f"Cannot sign {name}. {reason}") for name, reason in signing.refused.items()]
        advice = "`designcheck check` shows why; --component or --tag signs the others"
        return _text([*lines, f"{paint('Nothing was signed', 'fail', colour)}: {advice}."])
    rows = [_signed_row(assessment) for assessment in signing.assessments]
    lines = table(["Status", "Component", "Controlling"], rows, colour=colour)
    for assessment in signing.assessments:
        lines += [printable(f"Accepted for {assessment.result.id}: {text}") for text in waived(assessment)]
    to_commit = next(iter(signing.records.values())) if len(rows) == 1 else "the records under signoffs/"
    closing = f"{signing.signer} signed {phrases.counted(len(rows))} as {signing.role}. Commit {to_commit}"
    return _text([*lines, "", printable(closing)])


def _signed_row(assessment: Assessment) -> list[str]:
    check = coverage.headline(assessment)
    return [assessment.result.status.upper(), assessment.result.id, describe(check) if check else ""]


def started(project: Started) -> str:
    """What `init` wrote, and the commands to try next."""
    lines = [f"Wrote {project.folder / name}" for name in project.written]
    lines += [f"Kept {project.folder / name}, which was there already" for name in project.kept]
    lines += ["", "Next:"]
    if project.folder.parts:
        lines.append(f"  cd {shlex.quote(str(project.folder))}")
    lines += ["  designcheck check", "  designcheck report -o report.html"]
    return _text([printable(line) for line in lines])
