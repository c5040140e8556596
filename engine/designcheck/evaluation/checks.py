"""A run as checks: each with its status, its intermediate values and its notes."""

import math
from collections.abc import Collection, Iterator

import numpy as np

from designcheck.evaluation.caveats import PHASE_ASSUMED, phase_matters, thin_passes
from designcheck.evaluation.gaps import gaps
from designcheck.evaluation.run import TOLERANCE, Run
from designcheck.evaluation.verdict import PARTLY_UNANSWERED
from designcheck.expression.trail import used
from designcheck.expression.tree import Node
from designcheck.mechanics.arrays import Mask
from designcheck.model.component import Screened
from designcheck.model.results import Check, FieldCheck, FieldPoint, Note, Status
from designcheck.units import ANGLE_UNITS, TABLE, Dimension, Unit, shown_unit

_STATUSES: tuple[Status, ...] = ("pass", "fail", "incomplete")
_NEGATIVE = Note(
    "negative_factor", "The factor is negative. If the sign of the load does not matter, the rule needs abs."
)
_LOWER_BOUND = Note("lower_bound", "The factor is a lower bound.", caveat=True)


def json_unit(node: Node) -> tuple[str, Unit]:
    assert isinstance(node.type, Dimension) or node.type == "any"
    if node.unit in ANGLE_UNITS:
        return "deg", TABLE["deg"]
    return shown_unit(node.type if isinstance(node.type, Dimension) else Dimension())


def checks_of(run: Run, units: dict[str, dict[str, str]], only: Collection[str] | None = None) -> list[Check]:
    """The checks, in the order of the run's cases. The units of their values are added to `units`.

    With `only`, the values are just those named, for an output that shows no others.
    """
    table, frame, rule = run.batch.table, run.frame, run.rule
    needed = used(frame, [run.compiled.factor, *run.compiled.report])
    shown = {key: rows for key, rows in needed.items() if only is None or frame.graph.nodes[key].name in only}
    values = _values(run, shown, units.setdefault(rule.id, {}))
    notes = _notes(run, needed)
    factor, required = run.factor, run.threshold
    status = np.where(np.isnan(factor), 2, factor < required * (1 - TOLERANCE))
    margin = np.where((factor < required) & (status == 0), 0.0, factor / required - 1)
    cases = [table.cases[index] for index in run.cases.tolist()]
    checks = list(
        map(
            Check,
            [rule.id] * frame.size,
            [case.id for case in cases],
            table.describe(frame.rows, run.axes),
            [_STATUSES[code] for code in status.tolist()],
            _numbers(factor),
            required.tolist(),
            _numbers(margin),
            values,
            notes,
            [rule.basis] * frame.size,
            run.required_by,
        )
    )
    for index, why in gaps(run).items():
        checks[index].notes = (*why, *checks[index].notes)
    for index, (point, more, remarks) in run.extras.items():
        checks[index].point, checks[index].notes = point, (*remarks, *checks[index].notes)
        checks[index].values.update(more)
        units[rule.id].update(dict.fromkeys(more, ""))
    if table.layout.loads_are_in_a_file and rule.basis != "reliability":
        return [_with_field(check, case.screened) for check, case in zip(checks, cases, strict=True)]
    return checks


def _numbers(column: np.ndarray) -> list[float | None]:
    numbers: list[float | None] = column.tolist()
    for index in np.flatnonzero(~np.isfinite(column)).tolist():
        numbers[index] = None
    return numbers


def _values(run: Run, needed: dict[str, Mask], units: dict[str, str]) -> list[dict[str, float | None]]:
    frame, columns = run.frame, {}
    nodes = [frame.graph.nodes[key] for key in needed]
    # Where the geometry and the rule each have a quantity of one name, the rule's is reported.
    for node in sorted(nodes, key=lambda node: (node.key.startswith(f"{run.rule.id}/"), node.order)):
        asked = node.key in run.compiled.report and node.type not in ("flag", "choice")
        if asked or not (node.quiet or node.input):
            name, unit = json_unit(node)
            column = np.where(needed[node.key], frame.column(node.key) / unit.size + 0.0, np.nan)
            if not np.isnan(column).all():
                columns[node.name], units[node.name] = column, name
    if not columns:
        return [{} for _ in range(frame.size)]
    names, matrix = list(columns), np.column_stack(list(columns.values()))
    rows = matrix.tolist()
    found: list[dict[str, float | None]] = [dict(zip(names, row)) for row in rows]  # noqa: B905
    for index in np.flatnonzero(~np.isfinite(matrix).all(axis=1)).tolist():
        pairs = zip(names, rows[index], strict=True)
        found[index] = {name: None if math.isinf(value) else value for name, value in pairs if not math.isnan(value)}
    return found


def _notes(run: Run, needed: dict[str, Mask]) -> list[tuple[Note, ...]]:
    masks: dict[Note, Mask] = {}
    for note, mask in _remarks(run, needed):
        if mask.any():
            masks[note] = masks.get(note, mask) | mask
    found: list[tuple[Note, ...]] = [()] * run.frame.size
    for note, mask in masks.items():
        for index in np.flatnonzero(mask).tolist():
            found[index] += (note,)
    return found


def _remarks(run: Run, needed: dict[str, Mask]) -> Iterator[tuple[Note, Mask]]:
    frame = run.frame
    nodes = frame.graph.nodes
    everywhere = np.ones(frame.size, dtype=bool)
    bases = [(nodes[key.partition("@")[0]], rows) for key, rows in needed.items()]
    for conditions, rows in [(run.compiled.notes, everywhere), *((node.notes, rows) for node, rows in bases)]:
        for condition in conditions:
            # A code can say so by itself.
            caveat = condition.caveat or condition.code.startswith("unverified") or condition.code.endswith("assumed")
            yield Note(condition.code, condition.text, caveat), rows & (frame.evaluate(condition.test) == 1)
    yield PHASE_ASSUMED, phase_matters(run)
    yield from thin_passes(run)
    yield _NEGATIVE, run.factor < 0 if run.rule.basis != "reliability" else ~everywhere
    yield _LOWER_BOUND, run.bounded & ~np.isnan(run.factor)
    yield PARTLY_UNANSWERED, run.unanswered & ~np.isnan(run.factor)
    inputs = {node.input.name: rows for node, rows in bases if node.input and node.input.part == "material"}
    inputs |= {nodes[key].name: everywhere for key in run.when.names() if nodes[key].name in ("ductile", "brittle")}
    yield from _material_remarks(run, inputs).items()


def _material_remarks(run: Run, inputs: dict[str, Mask]) -> dict[Note, Mask]:
    """What each check must say of the material's properties. `inputs` has the checks that used each."""
    table = run.batch.table
    masks: dict[Note, Mask] = {}
    for index, (case, owner) in enumerate(zip(run.cases.tolist(), table.owner[run.cases].tolist(), strict=True)):
        material = table.components[owner].material
        for temperature in {block.temperature for block in table.cases[case].blocks}:
            for key, note in material.remarks(temperature):
                if key in inputs and inputs[key][index]:
                    if note not in masks:
                        masks[note] = np.zeros(len(run.cases), dtype=bool)
                    masks[note][index] = True
    return masks


def _with_field(check: Check, screened: Screened | None) -> Check:
    if screened is None:
        return check
    worst = [FieldPoint(label, value if math.isfinite(value) else None) for label, value in screened.worst[check.rule]]
    own = [getattr(check, name) for name in Check.__slots__]
    return FieldCheck(*own, screened.points, screened.failing[check.rule], worst, screened.passed_over)  # type: ignore[call-arg]
