"""The stress at a point: its principal values, and the section of the failure surface in which it lies."""

from typing import NamedTuple

import numpy as np

from designcheck.evaluation.run import REQUIRED
from designcheck.expression.frame import Frame
from designcheck.layouts.plain import BARE_STRESS
from designcheck.mechanics.arrays import Column
from designcheck.studies.curves.sweep import Checks, Curve, Lacking, LoadLine, Sweep, agrees, curves

# Every 45 degrees is among these, because that is where the plane-stress criteria have their corners.
_ANGLES = np.linspace(0, 2 * np.pi, 8 * 60 + 1)
_DIRECTIONS = np.array([np.cos(_ANGLES), np.sin(_ANGLES)], dtype=np.float64).round(12)


class Principals(NamedTuple):
    high: float
    middle: float
    low: float
    shear: float


def _principals(checks: Checks) -> Column:
    """NaN for a state that is uniaxial, about which a plot has nothing to say."""
    stresses = np.column_stack([checks.column(word) for word in ("s1", "s2", "s3")])
    sizes = np.sort(np.abs(stresses))
    return np.where(sizes[:, 1:2] > 1e-9 * sizes[:, 2:], stresses, np.nan)


def principal_stresses(checks: Checks) -> list[Principals | None]:
    rows = np.column_stack([_principals(checks), checks.column("tau_max")])
    sound = np.isfinite(rows).all(axis=1) & (rows[:, 3] > 0)
    return [
        Principals(high=high, middle=middle, low=low, shear=shear) if is_sound else None
        for (high, middle, low, shear), is_sound in zip(rows.tolist(), sound, strict=True)
    ]


class Envelope(NamedTuple):
    """The axes are the two principal stresses of largest size, and the third keeps its ratio to the largest.

    That plane holds the load line, so the factor can be measured on the plot for a triaxial state too.
    """

    limit: Curve
    load_line: LoadLine
    axes: tuple[int, int]  # principal stresses, numbered from 1
    third: int
    largest: int
    ratio: float


def envelope(checks: Checks) -> list[Envelope | None]:
    """The failure surface, found by running the rule on a unit stress in every direction of the plane."""
    stresses = _principals(checks)
    if np.isnan(stresses).all():
        raise Lacking
    by_size = np.argsort(np.abs(stresses), axis=1, kind="stable")
    third = by_size[:, :1]
    axes = np.sort(by_size[:, 1:])
    largest = by_size[:, 2:]
    x, y = np.hsplit(np.take_along_axis(stresses, axes, axis=1), 2)
    ratio = np.take_along_axis(stresses, third, axis=1) / np.take_along_axis(stresses, largest, axis=1)
    frame, key = _any_stress(checks)

    def factor(across: Column, up: Column) -> Column:
        tied = ratio * np.where(largest == axes[:, :1], across, up)
        idle = {node.key: np.zeros(1) for node in frame.graph.nodes.values() if node.key.startswith("load:")}
        return Sweep(frame, idle | {"load:sx:": across, "load:sy:": up, "load:sz:": tied}).of(key)

    radii = factor(*_DIRECTIONS)
    # A factor is a radius only if it falls in proportion as the stresses rise, which two trials bear out.
    trials = factor(x * [1, 2], y * [1, 2]) * [1, 2]
    sound = agrees(trials, checks.factor[:, None]).all(axis=1) & np.isfinite(checks.factor) & (checks.factor > 0)
    limits = curves(radii * _DIRECTIONS[0], radii * _DIRECTIONS[1])
    lines = checks.load_lines(x[:, 0], y[:, 0])

    def envelope_of(index: int) -> Envelope:
        across, up = axes[index].tolist()
        return Envelope(
            limit=limits[index],
            load_line=lines[index],
            axes=(across + 1, up + 1),
            third=int(third[index, 0]) + 1,
            largest=int(largest[index, 0]) + 1,
            ratio=float(ratio[index, 0]),
        )

    return [envelope_of(index) if is_sound else None for index, is_sound in enumerate(sound)]


def _any_stress(checks: Checks) -> tuple[Frame, str]:
    """The rule on a bare stress state of the same material. A geometry's own graph lacks the stresses it never has."""
    batch = checks.run.batch
    kind = batch.compiler.kind._replace(geometry=batch.project.catalogue.geometry(BARE_STRESS), given=frozenset())
    compiler = batch.project.compilers[kind]
    key = compiler.compiled(checks.run.rule).factor
    if not {"load:sx:", "load:sy:", "load:sz:"} <= compiler.graph.nodes[key].upstream:
        raise Lacking
    frame = Frame(compiler.graph, batch.table, checks.frame.rows)
    frame.cache[REQUIRED] = checks.required
    return frame, key
