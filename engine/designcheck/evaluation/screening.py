"""A stress file, screened block by block. Its worst points then stand in the load case as ordinary blocks."""

import math
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from designcheck.duty import cases
from designcheck.evaluation.batch import Batch
from designcheck.evaluation.planning import plan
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

WORST = 10  # points, kept for each rule
_ROWS_IN_CACHE = 8192


class _Point(NamedTuple):
    """Points sort by their factor, and equal ones by their order in the file."""

    factor: float
    position: int  # in the file
    step: str
    label: str
    tensor: list[float]


class _FileBlock(NamedTuple):
    """Some consecutive points of a stress file."""

    stresses: "StressBlock"
    unit: float  # the size of the unit that they are in
    first_position: int

    @property
    def size(self) -> int:
        return int(self.stresses.tensor.shape[1])

    def point(self, index: int, factors: Column) -> _Point:
        return _Point(
            factor=float(factors[index]),
            position=self.first_position + index,
            step=self.stresses.step,
            label=self.stresses.label(index),
            tensor=(self.stresses.tensor[:, index] * self.unit).tolist(),
        )


class _Tally:
    """What one rule has found so far in the stress file of one load case."""

    def __init__(self, run: Run, case_index: int) -> None:
        self.run = run
        self.place = int(np.flatnonzero(run.cases == case_index)[0])  # among the run's cases
        self.failing = 0
        self.worst: list[_Point] = []
        self.unanswered: _Point | None = None  # the first with no factor, kept so that the check cannot pass

    def add(self, block: _FileBlock, scale: float) -> None:
        factors = self._factors(block.stresses.tensor, block.unit * scale)
        self.failing += int(np.count_nonzero(factors < self.run.required[self.place] * (1 - TOLERANCE)))
        if len(self.worst) == WORST:
            contenders = np.flatnonzero(factors < self.worst[-1].factor)
        else:
            contenders = np.flatnonzero(~np.isnan(factors))
        lowest = contenders[np.argsort(factors[contenders], kind="stable")[:WORST]].tolist()
        self.worst = sorted(self.worst + [block.point(index, factors) for index in lowest])[:WORST]
        if self.unanswered is None and np.isnan(factors).any():
            self.unanswered = block.point(int(np.argmax(np.isnan(factors))), factors)

    def _factors(self, tensor: Column, multiplier: float) -> Column:
        """The rule's factor at each point, which is unbounded where the rule does not apply."""
        run = self.run
        row = int(np.argmax(run.owners == self.place))
        base = run.frame_of(run.rows[row : row + 1], run.owners[row : row + 1])
        pieces = []
        for start in range(0, tensor.shape[1], _ROWS_IN_CACHE):
            stresses = tensor[:, start : start + _ROWS_IN_CACHE]
            if multiplier != 1:
                stresses = stresses * multiplier
            frame = base.replace(_as_steady_loads(stresses))
            frame.size = stresses.shape[1]
            applies = frame.evaluate(run.when)
            factors = frame.column(run.compiled.factor)
            if not np.all(applies == 1):
                factors = np.where(applies == 1, factors, np.where(applies == 0, np.inf, np.nan))
            pieces.append(factors)
        return np.concatenate(pieces)


def _as_steady_loads(stresses: Column) -> dict[str, Column]:
    """The graph's inputs for some points, the same at both ends of the cycle."""
    by_name = zip(STRESS_COMPONENTS, stresses, strict=True)
    return {f"load:{name}:{end}": column for name, column in by_name for end in ("", "max", "min")}


def screen(project: Project, component: Component, progress: Progress) -> None:
    """Read each of the component's stress files, and put its worst points into its load case."""
    planned = plan(Batch(project, [component]), loads_known=False).runs
    runs = [run for run in planned if run.rule.basis != "reliability"]
    for index, case in enumerate(component.cases):
        if case.stresses and not case.screened:
            tallies = [_Tally(run, index) for run in runs if index in run.cases]
            try:
                _screen_case(project, case, stress_file=case.stresses, tallies=tallies, progress=progress)
            except InputError as error:
                project.problems.errors += error.problems
    cases.resolve(component.cases, component.kind.geometry, rotating=False)


def _screen_case(
    project: Project, case: LoadCase, *, stress_file: StressFile, tallies: list[_Tally], progress: Progress
) -> None:
    passed_over: list[str] = []
    point_count = 0
    steps = set()
    for block in _blocks(project, stress_file, passed_over=passed_over, progress=progress):
        steps.add(block.stresses.step)
        point_count += block.size
        for tally in tallies:
            tally.add(block, case.scale)

    def label(point: _Point) -> str:
        return f"step {point.step}, {point.label}" if len(steps) > 1 else point.label

    temperature = case.stated[0].temperature
    if kept := _points_to_keep(tallies):
        case.stated = [block_of_point(point.tensor, temperature=temperature, label=label(point)) for point in kept]
    case.screened = Screened(
        points=point_count,
        failing={tally.run.rule.id: tally.failing for tally in tallies},
        worst={tally.run.rule.id: [(label(point), point.factor) for point in tally.worst] for tally in tallies},
        passed_over=passed_over,
    )


def _points_to_keep(tallies: list[_Tally]) -> list[_Point]:
    """Each point that matters to some rule, once, in the order of the file."""
    points = [point for tally in tallies for point in tally.worst]
    points += [tally.unanswered for tally in tallies if tally.unanswered]
    by_position = {point.position: point for point in points}
    return [by_position[position] for position in sorted(by_position)]


def _blocks(
    project: Project, stress_file: StressFile, *, passed_over: list[str], progress: Progress
) -> Iterator[_FileBlock]:
    """The blocks of the chosen step. What the file holds besides stresses is added to `passed_over`."""
    # Imported here for a quick start: most projects have no stress file.
    from designcheck.formats.stresses import read_stresses

    file = stress_file.file
    file_size = file.path.stat().st_size
    blocks = read_stresses(
        path=file.path,
        name=file.name,
        decimal=project.decimal,
        passed_over=passed_over,
        progress=lambda done: progress(file.name, done, file_size),
    )
    steps_seen: dict[str, None] = {}
    position = 0
    for stresses in blocks:
        steps_seen[stresses.step] = None
        if stress_file.step in (None, stresses.step or "1"):
            reader = ValueReader(project.problems)
            unit = unit_of_file(
                written=stress_file.unit, stated=stresses.unit, dimension=STRESS, file=file, reader=reader
            )
            if math.isnan(unit):
                raise InputError([])  # the reader has reported why
            block = _FileBlock(stresses=stresses, unit=unit, first_position=position)
            position += block.size
            yield block
    step_names = [step or "1" for step in steps_seen]
    if stress_file.step is not None and stress_file.step not in step_names:
        raise refusal(file.place, f'"{file.name}" has no step "{stress_file.step}"{suggestion("", step_names)}')
