"""The view of a whole report: its front matter, and each component worst first."""

from collections.abc import Iterator
from dataclasses import dataclass

from designcheck.evaluation import coverage
from designcheck.evaluation.engine import Assessment, Outcome
from designcheck.evaluation.screening import Progress
from designcheck.messages import Message
from designcheck.model.results import WORST_FIRST, Caveat
from designcheck.rendering import sentences, summary
from designcheck.rendering.inputs import Inputs
from designcheck.rendering.language import Language
from designcheck.rendering.report.parts import PartViews
from designcheck.rendering.report.view import OpenItem, Part, Report, Signature
from designcheck.review.git import Commit
from designcheck.review.verification import RoleState
from designcheck.version import __version__

ITEM_KINDS = {
    "fail": "Failure",
    "incomplete": "Incomplete",
    "waived": "Waiver",
    "skip": "Skipped",
    "given": "Given value",
    "unverified": "Unverified",
    "assumed": "Assumed",
    "caveat": "Caveat",
    "warning": "Warning",
}


@dataclass(frozen=True)
class Provenance:
    commit: Commit | None
    signoffs: dict[str, list[RoleState]]


def report_view(outcome: Outcome, views: PartViews, provenance: Provenance, progress: Progress) -> Report:
    say, project, result = views.language, outcome.project, outcome.result
    form, parts = project.form, []
    items: list[OpenItem] = []
    ordered = coverage.worst_first(outcome.assessments)
    for done, assessment in enumerate(ordered, 1):
        states = provenance.signoffs.get(assessment.result.id, [])
        parts.append(views.part(assessment, [_signature(state, say) for state in states]))
        items += _open_items(assessment, parts[-1], views)
        progress("writing the report", done, len(ordered))
    items += [OpenItem("warning", say("Warning"), "", "", warning) for warning in result.warnings]
    used = {check.required_by for one in result.components for check in one.checks}
    return Report(
        project=project.name,
        description=form.description if form else "",
        document=form.document if form else "",
        revision=form.revision if form else "",
        version=__version__,
        commit=provenance.commit.sha if provenance.commit else "",
        dirty=bool(provenance.commit and provenance.commit.dirty),
        status=result.status,
        label=say(result.status.upper()),
        counts=[(status, say(status.upper()), result.summary[status]) for status in WORST_FIRST],
        language=say.code,
        units=views.system,
        paper=form.paper if form else "a4",
        margin_definition=say(sentences.MARGIN),
        policies=[
            say(
                Message(
                    "Some requirements come from the policy {policy}. {source}",
                    policy=one.form.id,
                    source=one.form.source,
                )
            )
            for one in project.policies
            if f"policy {one.form.id}" in used
        ],
        open_items=sorted(items, key=lambda item: list(ITEM_KINDS).index(item.kind)),
        signatures=_overall_signatures(parts, say),
        components=parts,
        with_caveats=sum(map(summary.has_caveats, ordered)),
    )


def _signature(state: RoleState, say: Language) -> Signature:
    label = say(state.state.replace("_", " "))
    return Signature(say(state.role.capitalize()), state.state, label, state.signer, state.time, say(state.detail))


def _overall_signatures(parts: list[Part], say: Language) -> list[Signature]:
    """For each role, one line about all the components. It is valid only if every one of them is."""
    found = []
    for own in zip(*(part.signatures for part in parts), strict=True):
        valid = [one for one in own if one.state == "valid"]
        worst = next((one for one in own if one.state not in ("valid", "unsigned")), None)
        worst = worst or next((one for one in own if one.state != "valid"), own[0])
        detail = say(Message("Valid for {valid} of {count} components", valid=str(len(valid)), count=str(len(own))))
        signers, time = ", ".join(sorted({one.signer for one in valid})), max((one.time for one in valid), default="")
        found.append(Signature(worst.role, worst.state, worst.label, signers, time, detail))
    return found


def _open_items(assessment: Assessment, part: Part, views: PartViews) -> Iterator[OpenItem]:
    say, result = views.language, assessment.result

    def item(kind: str, text: str) -> OpenItem:
        return OpenItem(kind, say(ITEM_KINDS[kind]), part.id, part.anchor, text)

    for one in part.checks:
        if one.status != "pass":
            text = (
                "{rule} on {case}."
                if one.status == "incomplete"
                else "{rule} on {case}: factor {factor}, required {required}."
            )
            heading = say(Message(text, rule=one.rule, case=one.load_case, factor=one.factor, required=one.required))
            yield item(one.status, " ".join([heading, *one.notes]))
    if not part.checks:
        yield item("incomplete", part.controlling.notes[0])
    for mode, reason in result.skipped.items():
        yield item("skip", f"{say(mode)}: {reason}")
    for row in Inputs(views.system, say.decimal).given(assessment.component):
        yield item("given", f"{row.name} = {say(row.value)} ({say(row.origin)})")
    for caveat, text in zip(result.caveats, part.caveats, strict=True):
        yield item(_kind_of(caveat), text)


def _kind_of(caveat: Caveat) -> str:
    if caveat.code.startswith("unverified"):
        return "unverified"
    return "assumed" if caveat.code.endswith("assumed") else "caveat"
