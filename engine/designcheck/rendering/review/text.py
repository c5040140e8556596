"""The terminal's view of diff, sign, verify and init."""

import shlex
from collections.abc import Iterator

from designcheck.evaluation import coverage
from designcheck.problems import printable
from designcheck.rendering.review import phrases
from designcheck.rendering.summary import describe
from designcheck.rendering.terminal import paint, table
from designcheck.review.changes import InputChange
from designcheck.review.comparison import Comparison, ComponentChange
from designcheck.review.signing import Signing
from designcheck.review.starter import Started
from designcheck.review.vanished import Vanished
from designcheck.review.verification import Verification, Verified, waived


def _text(lines: list[str]) -> str:
    return "\n".join(lines) + "\n"


def _change(change: InputChange) -> str:
    return printable(f"{change.path}: {phrases.value(change.before)} -> {phrases.value(change.after)}")


def diff(comparison: Comparison, colour: bool) -> str:
    lines = [printable(f"From {phrases.revision(comparison.base)} to {phrases.revision(comparison.head)}")]
    for change in comparison.components:
        lines += ["", *_component(change, colour)]
    if comparison.loosenings:
        lines += ["", paint("Loosened", "incomplete", colour)]
    for one in comparison.loosenings:
        values = phrases.transition(*(text and phrases.value(text) for text in (one.before, one.after)))
        values += f" -> {phrases.ABSENT}" * bool(one.before and not one.after)
        subject = ": ".join(filter(None, [one.component, one.subject, values]))
        lines.append(printable(f"  {phrases.LOOSENINGS[one.kind]}: {subject}"))
    heading, counts = phrases.conclusion(comparison)
    return _text([*lines, "", f"{paint(heading, 'fail' if comparison.status == 'fail' else 'bold', colour)}: {counts}"])


def _component(change: ComponentChange, colour: bool) -> Iterator[str]:
    side = change.after or change.before
    assert side is not None
    heading = f"{change.change.upper()} {change.id}  {phrases.statuses(change)}  {side.file}:{side.line}"
    yield paint(printable(heading), "fail" if change.regressed else "bold", colour)
    yield printable(f"  controlling: {phrases.controlling(change)}")
    yield from (printable(f"  because of {cause}") for cause in change.causes)
    yield from (f"  {_change(one)}" for one in phrases.inputs(change))
    if change.checks and change.after:
        rows = [phrases.check_row(check, change) for check in change.checks]
        yield from (f"    {line}" for line in table(phrases.CHECK_HEADINGS, rows, colour=colour))


def verification(found: Verification, colour: bool) -> str:
    roles = [state.role.capitalize() for state in found.components[0].signoffs]
    ordered = sorted(found.components, key=lambda one: one.verified)
    rows = [
        [
            one.status.upper(),
            one.id,
            *(state.signer if state.state == "valid" else _label(state.state) for state in one.signoffs),
        ]
        for one in ordered
    ]
    lines = table(["Checks", "Component", *roles], rows, colour=colour)
    for one in ordered:
        if details := list(_details(one)):
            lines += ["", paint(printable(f"Component {one.id}  {one.file}:{one.line}"), "bold", colour), *details]
    if found.vanished:
        lines += ["", *_vanished(found.vanished, colour)]
    heading = paint("VERIFIED" if found.status == "pass" else "NOT VERIFIED", found.status, colour)
    counts = f"{found.summary['verified']} of {phrases.counted(len(ordered))} signed off"
    gone = f"; {phrases.counted(len(found.vanished), 'signed component')} missing" if found.vanished else ""
    return _text([*lines, "", f"{heading}: {counts}, by the keys in {printable(found.signers)}{gone}"])


def _vanished(components: list[Vanished], colour: bool) -> Iterator[str]:
    yield paint("Signed, but not among the components that were loaded", "incomplete", colour)
    yield from (printable(f"  {component.id or '(unreadable)'}  {component.folder}") for component in components)
    yield "  Bring each one back, or retire it by deleting its folder of records."


def _label(state: str) -> str:
    return state.replace("_", " ").upper()


def _details(one: Verified) -> Iterator[str]:
    yield from (f"  {printable(text)}" for text in filter(None, [one.obstacle, *one.waivers]))
    said: list[InputChange] = []
    for state in (state for state in one.signoffs if state.detail and state.state != "valid"):
        who = f"{state.signer}, {state.time}" if state.signer else state.record
        yield printable(f"  {state.role}: {_label(state.state)} ({who}). {state.detail}")
        if state.changes != said:
            yield from (f"      {_change(change)}" for change in state.changes)
        said = state.changes
    yield from _additions(one)


def _additions(component: Verified) -> Iterator[str]:
    """What releases have added since the signatures, said once for all the roles."""
    checks = dict.fromkeys(check for state in component.signoffs for check in state.added_checks)
    keys = dict.fromkeys(key for state in component.signoffs for key in state.added_properties)
    for check in checks:
        yield printable(f"  added since: {check.rule} on {check.load_case}, {check.status.upper()}")
    if keys:
        yield f"  added since: the built-in {', '.join(keys)} of its material"


def signing(done: Signing, colour: bool) -> str:
    if done.refused:
        lines = [printable(f"Cannot sign {name}. {why}") for name, why in done.refused.items()]
        advice = "`designcheck check` shows why; --component or --tag signs the others"
        return _text([*lines, f"{paint('Nothing was signed', 'fail', colour)}: {advice}."])
    rows = [
        [one.result.status.upper(), one.result.id, describe(check) if (check := coverage.headline(one)) else ""]
        for one in done.assessments
    ]
    lines = table(["Status", "Component", "Controlling"], rows, colour=colour)
    lines += [printable(f"Accepted for {one.result.id}: {text}") for one in done.assessments for text in waived(one)]
    where = next(iter(done.records.values())) if len(rows) == 1 else "the records under signoffs/"
    return _text(
        [*lines, "", printable(f"{done.signer} signed {phrases.counted(len(rows))} as {done.role}. Commit {where}")]
    )


def started(done: Started) -> str:
    lines = [f"Wrote {done.folder / name}" for name in done.written]
    lines += [f"Kept {done.folder / name}, which was there already" for name in done.kept]
    steps = [f"cd {shlex.quote(str(done.folder))}"] * bool(done.folder.parts)
    steps += ["designcheck check", "designcheck report -o report.html"]
    return _text([printable(line) for line in [*lines, "", "Next:", *(f"  {step}" for step in steps)]])
