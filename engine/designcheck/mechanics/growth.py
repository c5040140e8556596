"""Integration of crack growth, for many cracks at once and for one or two sizes each."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from designcheck.mechanics.arrays import Column, Indices, Mask

# Sizes have one row for each growing size and one column for each crack.
Rates = Callable[[Column, Indices], Column]  # growth per cycle, in the same shape
Residual = Callable[[Column, Indices], Column]  # negative while a crack may go on; NaN out of range

_LONGEST_STEP = 0.25
_SHORTEST_STEP = 1e-9
_TOLERANCE = 1e-5  # on the difference between the third- and fourth-order steps; the error itself is far smaller
_MOST_STEPS = 3000


class Stage(NamedTuple):
    cycles: Column
    sizes: Column


class Growth(NamedTuple):
    cycles: Column
    sizes: Column
    path: list[Stage]  # after each step; a crack that stood still repeats its last


class _Step(NamedTuple):
    """A state has the logarithm of each size in its first rows, and the cycles in its last."""

    state: Column
    slope: Column  # at the new state
    rough: Mask  # the step was too long to be accurate


def grow(rates: Rates, residual: Residual, start: Column) -> Growth:
    """Grow each crack until its residual reaches zero or leaves its range. The end is met from the safe side.

    The variable of integration is the sum of the logarithms of the sizes, so a step is a share of the present size
    however fast the crack runs. Steps are classical Runge-Kutta, with the next step's first slope as an error estimate.
    """
    count = start.shape[1]
    rows = np.arange(count)

    def slope_at(state: Column, picked: Indices) -> Column:
        sizes = np.exp(state[:-1])
        relative = rates(sizes, picked) / sizes
        change: Column = np.vstack([relative, np.ones(len(picked))]) / relative.sum(axis=0)
        return change

    state = np.vstack([np.log(start), np.zeros(count)])
    residuals = residual(start, rows).copy()
    slopes = slope_at(state, rows)
    state[-1] = _cycles_at_start(residuals, cycles_per_step=slopes[-1])
    active = rows[(residuals < 0) & (state[-1] == 0)]
    lengths = np.full(count, _LONGEST_STEP)
    room = np.full(count, np.inf)  # the way to where a step last overshot
    path = [Stage(np.zeros(count), start)]
    for _ in range(_MOST_STEPS):
        if not active.size:
            break
        h = lengths[active]
        step = _runge_kutta(slope_at, picked=active, here=state[:, active], k1=slopes[:, active], h=h)
        after = residual(np.exp(step.state[:-1]), active)
        overshot = ~(after < 0) | ~np.isfinite(step.state[-1])
        taken = ~overshot & ~(step.rough & (h > 1e-4))
        moved = active[taken]

        room[active] = np.where(overshot, h, room[active] - np.where(taken, h, 0))
        paced = np.where(taken, np.minimum(1.5 * h, _LONGEST_STEP), h / 2)
        lengths[active] = np.where(overshot, h * _share_to_end(residuals[active], after), paced)
        lengths[moved] = np.minimum(lengths[moved], np.maximum(room[moved] / 2, _SHORTEST_STEP))

        state[:, moved] = step.state[:, taken]
        slopes[:, moved] = step.slope[:, taken]
        residuals[moved] = after[taken]
        if moved.size:
            path.append(Stage(state[-1].copy(), np.exp(state[:-1])))
        is_cornered = overshot & (h < 100 * _SHORTEST_STEP)
        active = active[~is_cornered & (residuals[active] < -1e-7) & (state[0, active] < 60)]
    cycles = state[-1]
    return Growth(cycles=cycles, sizes=np.where(cycles == 0, start, np.exp(state[:-1])), path=path)


def _cycles_at_start(residuals: Column, cycles_per_step: Column) -> Column:
    """Zero, except that a crack which stands still has an endless life, and one that is not known has none."""
    may_grow = residuals < 0
    cycles = np.zeros(len(residuals))
    cycles[np.isposinf(cycles_per_step) & may_grow] = np.inf
    cycles[np.isnan(residuals) | (np.isnan(cycles_per_step) & may_grow)] = np.nan
    return cycles


def _runge_kutta(
    slope_at: Callable[[Column, Indices], Column], *, picked: Indices, here: Column, k1: Column, h: Column
) -> _Step:
    k2 = slope_at(here + h / 2 * k1, picked)
    k3 = slope_at(here + h / 2 * k2, picked)
    k4 = slope_at(here + h * k3, picked)
    there = here + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)
    k5 = slope_at(there, picked)
    rough_in_size = np.abs(k4 - k5)[:-1].max(axis=0) * h / 6 > _TOLERANCE
    # Simpson's rule is exact in the cycles of a single size, whatever k4 - k5 says, so its bend is watched too.
    bend = np.abs(k1[-1] - 2 * k2[-1] + k4[-1]) / k2[-1]
    rough_in_cycles = bend * bend * h * k2[-1] > 1e-4 * there[-1]
    return _Step(state=there, slope=k5, rough=rough_in_size | rough_in_cycles)


def _share_to_end(before: Column, after: Column) -> Column:
    """Where a step overshot, the secant of the residual says how far to go; without one, half way."""
    return np.clip(np.nan_to_num(before / (before - after), nan=0.5) * 0.999, 0.1, 0.999)
