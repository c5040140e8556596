"""The view of one component."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass

from markupsafe import Markup

from designcheck.evaluation import coverage
from designcheck.evaluation.engine import Assessment
from designcheck.expression.notation import Typesetter
from designcheck.messages import Message
from designcheck.model.project import Project
from designcheck.model.results import Check, FieldCheck
from designcheck.rendering import figures, sentences, summary
from designcheck.rendering.drawing import Drawings, Figure
from designcheck.rendering.inputs import Inputs, Row
from designcheck.rendering.language import Language
from designcheck.rendering.report.view import Calculation, InputGroup, InputRow, Part, Picture, Signature, Verdict
from designcheck.rendering.worked import worked
from designcheck.studies.steps import Shown
from designcheck.units import System


def anchor_of(component_id: str) -> str:
    """A name for links that is the same in every report, whatever characters the id holds."""
    plain = re.sub(r"[^A-Za-z0-9_-]", "_", component_id)
    return (
        f"c-{plain}" if plain == component_id else f"c-{plain}.{hashlib.sha256(component_id.encode()).hexdigest()[:8]}"
    )


@dataclass
class PartViews:
    """Without `drawings` a part has no pictures, and without `every_rule` only its headline check is worked."""

    project: Project
    language: Language
    system: System
    typesetter: Typesetter
    drawings: Drawings | None
    every_rule: bool

    def part(self, assessment: Assessment, signatures: list[Signature]) -> Part:
        say, component, result = self.language, assessment.component, assessment.result
        checks = [self.verdict(check) for check in result.checks]
        headline = coverage.headline(assessment)
        head = next((index for index, check in enumerate(result.checks) if check is headline), None)
        worked_out = coverage.worst_of_each_rule(assessment)
        rules = [result.checks[index].rule for index in worked_out]
        if head is not None:
            others = [index for index in worked_out if result.checks[index].rule != result.checks[head].rule]
            worked_out = [head, *others]
        earlier: Shown = set()
        drawn: set[Figure] = set()
        cells = {(check.load_case, check.rule): check for check in checks}
        cases = dict.fromkeys([*(case.id for case in component.cases), *(check.load_case for check in checks)])
        sketch = self.drawings.sketch(assessment) if self.drawings else None
        return Part(
            id=result.id,
            anchor=anchor_of(result.id),
            title=result.title,
            description=component.text("description"),
            revision=component.text("revision"),
            location=f"{result.file}:{result.line}",
            fingerprint=result.fingerprint,
            geometry=say(component.kind.geometry.form.title or component.kind.geometry.id),
            material=component.material.id,
            ductility=say(component.material.ductility[1]),
            status=result.status,
            label=say(result.status.upper()),
            controlling=self._no_check() if head is None else checks[head],
            checks=checks,
            sketch=_pictures([sketch])[0] if sketch else None,
            diagrams=_pictures(self.drawings.of_component(assessment)) if self.drawings else [],
            inputs=self._inputs(assessment),
            rules=rules,
            matrix=[(case, [cells.get((case, rule)) for rule in rules]) for case in cases],
            calculations=[
                self._calculation(assessment, index, checks[index], index == head, earlier, drawn)
                for index in worked_out
                if self.every_rule or index == head
            ],
            not_assessed=self._not_assessed(assessment),
            signatures=signatures,
            closest=self.verdict(closest) if (closest := coverage.closest(assessment)) else self._no_check(),
            caveats=[f"{say(caveat.text)} ({', '.join(caveat.rules)})" for caveat in result.caveats],
        )

    def verdict(self, check: Check) -> Verdict:
        say = self.language
        notes = [note.text for note in check.notes]
        notes += sentences.field_result(check) if isinstance(check, FieldCheck) else []
        return Verdict(
            rule=check.rule,
            load_case=check.load_case,
            point=sentences.point(check, self.system, say),
            status=check.status,
            label=say(check.status.upper()),
            factor=say.number(figures.factor_of(check)),
            required=say.number(f"{check.required:g}"),
            margin=say.number(figures.margin_of(check)),
            factor_value=check.factor,
            required_value=check.required,
            margin_value=check.margin,
            notes=[say(note) for note in notes],
        )

    def _no_check(self) -> Verdict:
        none, say = figures.NO_VALUE, self.language
        return Verdict(
            none, none, "", "incomplete", say("INCOMPLETE"), none, none, none, None, None, None, [say(summary.NO_CHECK)]
        )

    def _inputs(self, assessment: Assessment) -> list[InputGroup]:
        component, say = assessment.component, self.language
        inputs = Inputs(self.system, say.decimal)

        def group(title: str, rows: Iterable[Row]) -> InputGroup:
            return InputGroup(
                say(title),
                [
                    InputRow(
                        row.name,
                        self.typesetter.finished(self.typesetter.symbol(row.symbol)[0]) if row.symbol else "",
                        row.typed,
                        say(row.value),
                        say(row.origin),
                    )
                    for row in rows
                ],
            )

        groups = [
            group("Geometry", inputs.dimensions(component)),
            group(
                Message("Material: {material}", material=component.material.id), inputs.properties(component.material)
            ),
            group("Fatigue", inputs.fatigue(component)),
            group("Given by the author", inputs.given(component)),
        ]
        for case in component.cases:
            name = " – ".join(
                filter(None, [case.id, *(str(case.node.get(key) or "") for key in ("title", "description"))])
            )
            groups.append(group(Message("Load case: {case}", case=name), inputs.loads(case, component)))
        return [one for one in groups if one.rows]

    def _plots(self, assessment: Assessment, index: int, drawn: set[Figure]) -> list[Picture]:
        """Those that another rule of the component has not drawn already."""
        new = [one for one in self.drawings.of_check(assessment, index) if one not in drawn] if self.drawings else []
        drawn.update(new)
        return _pictures(new)

    def _calculation(
        self, assessment: Assessment, index: int, verdict: Verdict, controls: bool, earlier: Shown, drawn: set[Figure]
    ) -> Calculation:
        say, check, (run, at) = self.language, assessment.result.checks[index], assessment.origins[index]
        form, found = run.rule.form, worked(run, at, self.typesetter, self.system, earlier)
        worst = check.worst_points if isinstance(check, FieldCheck) else []
        return Calculation(
            title=say(form.title or check.rule),
            source=say(form.source),
            verdict=verdict,
            controls=controls,
            reasons=[
                say(coverage.why_chosen(assessment, index)),
                say(sentences.requirement_origin(check, self.project)),
                *found.remarks,
            ],
            inputs=found.inputs,
            carried=found.carried,
            steps=found.lines,
            findings=sentences.findings(run.extras[at][1], say) if at in run.extras else [],
            worst_points=[(one.point, say.number(figures.factor(one.factor))) for one in worst],
            plots=self._plots(assessment, index, drawn),
        )

    def _not_assessed(self, assessment: Assessment) -> list[tuple[str, str]]:
        modes: dict[str, list[str]] = {}
        for mode, reason in coverage.not_assessed(assessment):
            modes.setdefault(self.language(reason), []).append(self.language(mode))
        return [(", ".join(names), reason) for reason, names in modes.items()]


def _pictures(found: list[Figure]) -> list[Picture]:
    return [
        Picture(one.title, Markup(one.svg), float(one.svg.partition(' width="')[2].partition('"')[0])) for one in found
    ]
