"""Integration of crack growth, for many cracks at once and for one or two sizes each."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from designcheck.mechanics.arrays import Column, Indices

# Sizes have one row for each growing size and one column for each crack.
Rates = Callable[[Column, Indices], Column]  # growth per cycle, in the same shape
Residual = Callable[[Column, Indices], Column]  # negative while a crack may go on; NaN out of range

_LONGEST_STEP = 0.25
_SHORTEST_STEP = 1e-9
_TOLERANCE = 1e-5  # on the difference between the third- and fourth-order steps; the error itself is far smaller
_MOST_STEPS = 3000


class Growth(NamedTuple):
    cycles: Column
    sizes: Column
    path: list[tuple[Column, Column]]  # cycles and sizes after each step; a crack that stood still repeats its last


def grow(rates: Rates, residual: Residual, start: Column) -> Growth:
    """Grow each crack until its residual reaches zero or leaves its range. The end is met from the safe side.

    The variable of integration is the sum of the logarithms of the sizes, so a step is a share of the present size
    however fast the crack runs. Steps are classical Runge-Kutta, with the next step's first slope as an error estimate.
    """
    count = start.shape[1]
    rows = np.arange(count)

    def slope(state: Column, some: Indices) -> Column:
        sizes = np.exp(state[:-1])
        relative = rates(sizes, some) / sizes
        change: Column = np.vstack([relative, np.ones(len(some))]) / relative.sum(axis=0)
        return change

    state = np.vstack([np.log(start), np.zeros(count)])
    left, first = residual(start, rows).copy(), slope(state, rows)
    state[-1, np.isposinf(first[-1]) & (left < 0)] = np.inf
    state[-1, np.isnan(left) | (np.isnan(first[-1]) & (left < 0))] = np.nan
    active = rows[(left < 0) & (state[-1] == 0)]
    step, room = np.full(count, _LONGEST_STEP), np.full(count, np.inf)
    path = [(np.zeros(count), start)]
    for _ in range(_MOST_STEPS):
        if not active.size:
            break
        here, h, k1 = state[:, active], step[active], first[:, active]
        k2 = slope(here + h / 2 * k1, active)
        k3 = slope(here + h / 2 * k2, active)
        k4 = slope(here + h * k3, active)
        there = here + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)
        k5, after = slope(there, active), residual(np.exp(there[:-1]), active)
        # Simpson's rule is exact in the cycles of a single size, whatever k4 - k5 says, so its bend is watched too.
        bend = np.abs(k1[-1] - 2 * k2[-1] + k4[-1]) / k2[-1]
        rough = (np.abs(k4 - k5)[:-1].max(axis=0) * h / 6 > _TOLERANCE) | (bend * bend * h * k2[-1] > 1e-4 * there[-1])
        ended = ~(after < 0) | ~np.isfinite(there[-1])
        taken = ~ended & ~(rough & (h > 1e-4))
        moved = active[taken]
        # Where the step overshot, the secant of the residual says how far to go; without one, half way.
        secant = np.clip(np.nan_to_num(left[active] / (left[active] - after), nan=0.5) * 0.999, 0.1, 0.999)
        room[active] = np.where(ended, h, room[active] - np.where(taken, h, 0))
        step[active] = np.where(ended, h * secant, np.where(taken, np.minimum(1.5 * h, _LONGEST_STEP), h / 2))
        step[moved] = np.minimum(step[moved], np.maximum(room[moved] / 2, _SHORTEST_STEP))
        state[:, moved], first[:, moved], left[moved] = there[:, taken], k5[:, taken], after[taken]
        if moved.size:
            path.append((state[-1].copy(), np.exp(state[:-1])))
        active = active[~(ended & (h < 100 * _SHORTEST_STEP)) & (left[active] < -1e-7) & (state[0, active] < 60)]
    return Growth(state[-1], np.where(state[-1] == 0, start, np.exp(state[:-1])), path)
