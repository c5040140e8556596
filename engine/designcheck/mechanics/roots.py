"""Bracketed roots of many functions at once. scipy.optimize would cost more to import than a whole check takes."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from designcheck.mechanics.arrays import Column, Indices, Mask

# The residual of some of the problems, at one trial value each. Negative is safe; NaN is out of range.
Residual = Callable[[Column, Indices], Column]

TOLERANCE = 1e-12
_STEPS = [1.3] * 4 + [1.5] * 8 + [2.0] * 4 + [10.0] * 16


class Crossing(NamedTuple):
    value: Column  # on the safe side of the crossing, or of the end of the range
    found: Mask  # false where the range ended first


def first_crossing(residual: Residual, start: Column) -> Crossing:
    """The nearest crossing above a safe start, or below an unsafe one: infinity or zero where there is none."""
    rows = np.arange(len(start))
    here, f_here = start.copy(), residual(start, rows).copy()
    rising = f_here < 0
    there, f_there = np.where(rising, np.inf, 0.0), np.full(len(start), np.nan)
    bracketed = np.zeros(len(start), dtype=bool)
    undefined = np.isnan(f_here)
    active = rows[~undefined]
    for step in _STEPS:
        if not active.size:
            break
        trial = here[active] * np.where(rising[active], step, 1 / step)
        f_trial = residual(trial, active)
        crossed = np.where(rising[active], ~(f_trial < 0), ~(f_trial >= 0))
        done, active = active[crossed], active[~crossed]
        there[done], f_there[done], bracketed[done] = trial[crossed], f_trial[crossed], True
        here[active], f_here[active] = trial[~crossed], f_trial[~crossed]
    value, found = np.where(undefined, np.nan, there), ~undefined
    inside = rows[bracketed]
    near, f_near, far, f_far = refine(
        lambda x, some: residual(x, inside[some]), here[inside], f_here[inside], there[inside], f_there[inside]
    )
    found[inside] = ~np.isnan(f_far)
    # A trial that hits the root ends the search with the bracket still wide, so it must win over the other end.
    value[inside] = np.where((f_far <= 0) & (f_near != 0), far, np.where(f_near <= 0, near, np.nan))
    return Crossing(value, found)


def refine(
    residual: Residual, near: Column, f_near: Column, far: Column, f_far: Column, floor: float = 0.0
) -> tuple[Column, Column, Column, Column]:
    """Shrink each bracket around the place where the residual stops having its sign at `near`.

    Chandrupatla's method: inverse quadratic interpolation where that is safe and bisection elsewhere, so steps,
    infinities and NaN at the far end are all handled. `floor` is the size under which the tolerance is absolute.
    """
    near, f_near, far, f_far = near.copy(), f_near.copy(), far.copy(), f_far.copy()
    safe = f_near < 0
    active = np.flatnonzero((f_near != 0) & (f_far != 0))
    a, fa, b, fb = far[active], f_far[active], near[active], f_near[active]
    share = np.full(len(active), 0.5)
    for _ in range(200):
        if not active.size:
            break
        x = a + share * (b - a)
        f = residual(x, active)
        is_near = np.where(safe[active], f < 0, f >= 0)
        same = is_near == np.where(safe[active], fa < 0, fa >= 0)
        c, fc = np.where(same, a, b), np.where(same, fa, fb)
        b, fb, a, fa = np.where(same, b, a), np.where(same, fb, fa), x, f
        near[active], f_near[active] = np.where(is_near, a, b), np.where(is_near, fa, fb)
        far[active], f_far[active] = np.where(is_near, b, a), np.where(is_near, fb, fa)
        with np.errstate(all="ignore"):
            least = TOLERANCE * np.maximum(np.abs(a), floor) / np.abs(b - a)
            xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
            quadratic = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            smooth = (phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi)
        going = (least < 0.5) & (f != 0)
        share = np.minimum(np.maximum(np.where(smooth, quadratic, 0.5), least), 1 - least)[going]
        active, a, fa, b, fb = active[going], a[going], fa[going], b[going], fb[going]
    return near, f_near, far, f_far
