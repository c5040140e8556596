"""A stress file, screened block by block. Its worst points then stand in the load case as ordinary blocks."""

import math
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

import numpy as np

from designcheck.duty import cases
from designcheck.evaluation.batch import Batch
from designcheck.evaluation.run import TOLERANCE, Run
from designcheck.layouts.field import STRESS_COMPONENTS, block_of_point
from designcheck.loading.data_files import unit_of_file
from designcheck.mechanics.arrays import Column
from designcheck.model.component import Component, LoadCase, Screened, StressFile
from designcheck.model.project import Project
from designcheck.problems import InputError, refusal, suggestion
from designcheck.units import STRESS
from designcheck.values.reader import ValueReader

if TYPE_CHECKING:
    from designcheck.formats.stresses import StressBlock

Progress = Callable[[str, int, int], None]  # what is being done, and how much of how much

WORST = 10
_ROWS_IN_CACHE = 8192

Point = tuple[float, int, str, str, list[float]]  # factor, position in the file, step, label, tensor


def screen(project: Project, component: Component, progress: Progress) -> None:
    batch = Batch(project, [component])
    batch.loads_known = False
    runs = [run for run in batch.plan() if run.rule.basis != "reliability"]
    for index, case in enumerate(component.cases):
        if case.stresses and not case.screened:
            try:
                _screen_case(project, case, case.stresses, index, [run for run in runs if index in run.cases], progress)
            except InputError as error:
                project.problems.errors += error.problems
    cases.resolve(component.cases, component.kind.geometry, rotating=False)


def _blocks(
    project: Project, stresses: StressFile, passed_over: list[str], progress: Progress
) -> Iterator[tuple["StressBlock", float]]:
    """The blocks of the chosen step, each with the size of its unit."""
    from designcheck.formats.stresses import read_stresses

    file, steps = stresses.file, dict[str, None]()
    size = file.path.stat().st_size
    for block in read_stresses(
        file.path, file.name, project.decimal, passed_over, lambda done: progress(file.name, done, size)
    ):
        steps[block.step] = None
        if stresses.step in (None, block.step or "1"):
            unit = unit_of_file(stresses.unit, block.unit, STRESS, file, ValueReader(project.problems))
            if math.isnan(unit):
                raise InputError([])
            yield block, unit
    if stresses.step is not None and stresses.step not in [step or "1" for step in steps]:
        raise refusal(
            file.place, f'"{file.name}" has no step "{stresses.step}"{suggestion("", [step or "1" for step in steps])}'
        )


def _screen_case(
    project: Project, case: LoadCase, stresses: StressFile, index: int, runs: list[Run], progress: Progress
) -> None:
    passed_over: list[str] = []
    count, steps = 0, set()
    failing = {run.rule.id: 0 for run in runs}
    worst: dict[str, list[Point]] = {run.rule.id: [] for run in runs}
    unknown: dict[str, Point] = {}
    for block, unit in _blocks(project, stresses, passed_over, progress):
        steps.add(block.step)

        def point(
            factor: Column, at: int, block: "StressBlock" = block, unit: float = unit, first: int = count
        ) -> Point:
            return float(factor[at]), first + at, block.step, block.label(at), (block.tensor[:, at] * unit).tolist()

        for run in runs:
            rule, own = run.rule.id, int(np.flatnonzero(run.cases == index)[0])
            factor = _factors(run, own, block.tensor, unit * case.scale)
            failing[rule] += int(np.count_nonzero(factor < run.required[own] * (1 - TOLERANCE)))
            bar = worst[rule][-1][0] if len(worst[rule]) == WORST else math.nan
            close = np.flatnonzero(~np.isnan(factor) if math.isnan(bar) else factor < bar)
            lowest = close[np.argsort(factor[close], kind="stable")[:WORST]].tolist()
            worst[rule] = sorted(worst[rule] + [point(factor, at) for at in lowest])[:WORST]
            if rule not in unknown and np.isnan(factor).any():
                unknown[rule] = point(factor, int(np.argmax(np.isnan(factor))))
        count += block.tensor.shape[1]

    def label(one: Point) -> str:
        return f"step {one[2]}, {one[3]}" if len(steps) > 1 else one[3]

    kept = {one[1]: one for one in [*(one for some in worst.values() for one in some), *unknown.values()]}
    temperature = case.stated[0].temperature
    case.stated = [
        block_of_point(one[4], temperature=temperature, label=label(one)) for _, one in sorted(kept.items())
    ] or case.stated
    listed = {rule: [(label(one), one[0]) for one in some] for rule, some in worst.items()}
    case.screened = Screened(count, failing, listed, passed_over)


def _factors(run: Run, own: int, tensor: Column, size: float) -> Column:
    """The rule's factor at each point, which is unbounded where the rule does not apply."""
    row = int(np.argmax(run.owners == own))
    base = run.frame_of(run.rows[row : row + 1], run.owners[row : row + 1])
    found = []
    for start in range(0, tensor.shape[1], _ROWS_IN_CACHE):
        part = tensor[:, start : start + _ROWS_IN_CACHE]
        part = part if size == 1 else part * size
        ends = ("", "max", "min")
        frame = base.replace(
            {f"load:{name}:{end}": row for name, row in zip(STRESS_COMPONENTS, part, strict=True) for end in ends}
        )
        frame.size = part.shape[1]
        applies, factor = frame.evaluate(run.when), frame.column(run.compiled.factor)
        found.append(
            factor if np.all(applies == 1) else np.where(applies == 1, factor, np.where(applies == 0, np.inf, np.nan))
        )
    return np.concatenate(found)
