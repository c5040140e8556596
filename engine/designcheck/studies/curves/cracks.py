"""Curves of a cracked part: residual strength, the assessment diagram, and growth."""

from typing import NamedTuple

import numpy as np

from designcheck.expression.reruns import growing_keys, growth
from designcheck.expression.tree import Node
from designcheck.mechanics.arrays import Column
from designcheck.rulebook.compiled import CompiledRule
from designcheck.studies.curves.sweep import Checks, Curve, Lacking, LoadLine, Sweep, agrees, curves

# Shares of the largest size that is drawn, crowded where a fracture curve bends most.
_SHARES = np.linspace(0.06, 1, 22) ** 2
_NEAR = np.array([0.94, 0.98, 1])  # of the critical size, where a vanishing ligament makes the curve plunge
_LOAD_RATIOS = np.concatenate([np.linspace(0, 1, 21), 1 + np.linspace(0, 1, 21)[1:] ** 2])


class ResidualStrength(NamedTuple):
    """Strengths are values of `measure`. Where several loads act there is none, and they are multiples of the loads."""

    measure: Node | None
    size: float
    load: float
    required: float
    critical: float  # not finite where there is none
    strengths: dict[CompiledRule, Curve]


def residual_strength(checks: Checks, others: tuple[CompiledRule, ...]) -> list[ResidualStrength | None]:
    """The factors of the rule and of `others` against the crack's size, under the loads at the rule's worst row."""
    key, own = checks.key("a"), checks.run.compiled
    if own.rule.basis != "stress" or key not in checks.frame.graph.nodes[own.factor].upstream:
        raise Lacking
    size, critical = checks.frame.column(key), checks.column("a_c")
    largest = np.where(np.isfinite(critical), 1.35 * np.maximum(size, critical), 4 * size)
    near_critical = np.where(np.isfinite(critical) & (critical > 0), critical, size)[:, None] * _NEAR
    sizes = np.sort(np.column_stack([largest[:, None] * _SHARES, size, near_critical]))
    factors = {own: Sweep(checks.frame, {key: sizes}).of(own.factor)}
    present = factors[own][np.arange(len(size)), np.argmax(sizes == size[:, None], axis=1)]
    sound = agrees(present, checks.factor) & np.isfinite(checks.factor) & (checks.factor > 0)
    factors |= {rule: _at_worst_point(checks, rule, key, sizes) for rule in others}
    measures, loads = _measures(checks)
    strengths = {rule: curves(sizes, factor * loads[:, None]) for rule, factor in factors.items()}
    numbers = np.column_stack([size, loads, checks.required, critical]).tolist()
    return [
        ResidualStrength._make([measures[at], *numbers[at], {rule: some[at] for rule, some in strengths.items()}])
        if sound[at]
        else None
        for at in range(len(size))
    ]


def _at_worst_point(checks: Checks, rule: CompiledRule, key: str, sizes: Column) -> Column:
    table = checks.run.batch.table
    block, end, station, _ = table.position(checks.frame.rows)
    points = len(table.points) if "point" in checks.frame.graph.nodes[rule.factor].axes else 1
    frames = [checks.frame.elsewhere(table.row(block, end, station, point)) for point in range(points)]
    return np.asarray(np.min([Sweep(frame, {key: sizes}).of(rule.factor) for frame in frames], axis=0))


def _measures(checks: Checks) -> tuple[list[Node | None], Column]:
    """Where one load acts, the gross stress that it causes or else the load itself."""
    frame, binder = checks.frame, checks.run.batch.compiler.binder
    keys = [checks.key(load.symbol) for load in binder.geometry.loads.values()]
    alone = np.sum([frame.column(key) != 0 for key in keys], axis=0) == 1
    if binder.defines("Sg"):
        keys += checks.formula("Sg").names()
    measures: list[Node | None] = [None] * frame.size
    loads = np.ones(frame.size)
    for key in keys:
        value = np.abs(frame.column(key))
        for at in np.flatnonzero(alone & (value > 0)).tolist():
            measures[at], loads[at] = frame.graph.nodes[key], value[at]
    return measures, loads


class AssessmentDiagram(NamedTuple):
    limit: Curve  # down to the axis at the cut-off
    load_line: LoadLine


def assessment_diagram(checks: Checks) -> list[AssessmentDiagram | None]:
    cut_off = checks.column("Lr_max")[:, None]
    ratios = np.where(_LOAD_RATIOS > 1, 1 + (_LOAD_RATIOS - 1) * (cut_off - 1), _LOAD_RATIOS)
    ratios = np.minimum(ratios, cut_off)
    heights = Sweep(checks.frame, {checks.key("Lr_n"): ratios}).of(checks.key("f"))
    limits = curves(np.hstack([ratios, cut_off]), np.hstack([heights, 0 * cut_off]))
    lines = checks.load_lines(checks.column("Lr"), checks.column("Kr"))
    # On a beam-column the ratios outrun the loads, so there is no straight load line.
    straight = agrees(checks.frame.column(checks.run.compiled.first_order), checks.factor)
    sound = straight & np.isfinite(checks.factor) & np.isfinite(heights).all(axis=1)
    return [AssessmentDiagram(limits[at], lines[at]) if ok else None for at, ok in enumerate(sound)]


class CrackGrowth(NamedTuple):
    sizes: dict[Node, Curve]  # against cycles
    service: float  # cycles
    required: float
    critical: bool  # false where the crack leaves the range of its formula first


def crack_growth(checks: Checks) -> list[CrackGrowth | None]:
    """The steps that the integration took."""
    run, nodes = checks.run, checks.frame.graph.nodes
    life = nodes[checks.key("N")].formula
    if life is None or (life.op, life.text) != ("call", "grow"):
        raise Lacking
    grown = growth(run.frame, life)
    cycles = np.column_stack([step[checks.picked] for step, _ in grown.path])
    sizes = np.stack([step[:, checks.picked] for _, step in grown.path], axis=-1)
    paths = {nodes[key]: curves(cycles, size) for key, size in zip(growing_keys(life), sizes, strict=True)}
    sound = agrees(cycles[:, -1], checks.column("N")) & (cycles[:, -1] > 0) & np.isfinite(cycles[:, -1])
    service, critical = checks.column("n_service").tolist(), (~run.bounded[checks.picked]).tolist()
    return [
        CrackGrowth({node: some[at] for node, some in paths.items()}, service[at], required, critical[at])
        if sound[at]
        else None
        for at, required in enumerate(checks.required.tolist())
    ]
