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
    in_range: Mask  # false where the range ended first


class Bracket(NamedTuple):
    """Two values with a crossing between them, and the residual at each."""

    near: Column
    f_near: Column
    far: Column
    f_far: Column


def first_crossing(residual: Residual, start: Column) -> Crossing:
    """The nearest crossing above a safe start, or below an unsafe one: infinity or zero where there is none."""
    rows = np.arange(len(start))
    f_start = residual(start, rows).copy()
    wide, is_bracketed = _step_outward(residual, start, f_start)
    in_range = ~np.isnan(f_start)
    value = np.where(in_range, wide.far, np.nan)
    bracketed = rows[is_bracketed]
    near, f_near, far, f_far = refine(
        lambda trial, picked: residual(trial, bracketed[picked]),
        near=wide.near[bracketed],
        f_near=wide.f_near[bracketed],
        far=wide.far[bracketed],
        f_far=wide.f_far[bracketed],
    )
    in_range[bracketed] = ~np.isnan(f_far)
    # A trial that hits the root ends the search with the bracket still wide, so it must win over the other end.
    value[bracketed] = np.where((f_far <= 0) & (f_near != 0), far, np.where(f_near <= 0, near, np.nan))
    return Crossing(value, in_range)


class _Steps(NamedTuple):
    bracket: Bracket
    crossed: Mask  # elsewhere, the bracket's far end is infinity or zero


def _step_outward(residual: Residual, start: Column, f_start: Column) -> _Steps:
    """Step up from each safe start and down from each unsafe one, ever faster, until the residual changes sign."""
    rising = f_start < 0
    near, f_near = start.copy(), f_start.copy()
    far = np.where(rising, np.inf, 0.0)
    f_far = np.full(len(start), np.nan)
    is_bracketed = np.zeros(len(start), dtype=bool)
    active = np.flatnonzero(~np.isnan(f_start))
    for step in _STEPS:
        if not active.size:
            break
        trial = near[active] * np.where(rising[active], step, 1 / step)
        f_trial = residual(trial, active)
        crossed = np.where(rising[active], ~(f_trial < 0), ~(f_trial >= 0))
        done, active = active[crossed], active[~crossed]
        is_bracketed[done] = True
        far[done], f_far[done] = trial[crossed], f_trial[crossed]
        near[active], f_near[active] = trial[~crossed], f_trial[~crossed]
    return _Steps(Bracket(near=near, f_near=f_near, far=far, f_far=f_far), is_bracketed)


def refine(residual: Residual, near: Column, f_near: Column, far: Column, f_far: Column, floor: float = 0.0) -> Bracket:
    """Shrink each bracket around the place where the residual stops having its sign at `near`.

    Chandrupatla's method: inverse quadratic interpolation where that is safe and bisection elsewhere, so steps,
    infinities and NaN at the far end are all handled. `floor` is the size under which the tolerance is absolute.
    """
    near, f_near = near.copy(), f_near.copy()
    far, f_far = far.copy(), f_far.copy()
    safe = f_near < 0
    active = np.flatnonzero((f_near != 0) & (f_far != 0))
    # In the method's symbols, a is the latest trial, b the bracket's other end, and c the end that a displaced.
    a, fa = far[active], f_far[active]
    b, fb = near[active], f_near[active]
    share = np.full(len(active), 0.5)
    for _ in range(200):
        if not active.size:
            break
        x = a + share * (b - a)
        f = residual(x, active)
        is_near = np.where(safe[active], f < 0, f >= 0)
        same = is_near == np.where(safe[active], fa < 0, fa >= 0)
        c, fc = np.where(same, a, b), np.where(same, fa, fb)
        b, fb = np.where(same, b, a), np.where(same, fb, fa)
        a, fa = x, f
        near[active], f_near[active] = np.where(is_near, a, b), np.where(is_near, fa, fb)
        far[active], f_far[active] = np.where(is_near, b, a), np.where(is_near, fb, fa)
        with np.errstate(all="ignore"):
            least = TOLERANCE * np.maximum(np.abs(a), floor) / np.abs(b - a)
            xi = (a - b) / (c - b)
            phi = (fa - fb) / (fc - fb)
            quadratic = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            smooth = (phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi)
        going = (least < 0.5) & (f != 0)
        share = np.minimum(np.maximum(np.where(smooth, quadratic, 0.5), least), 1 - least)[going]
        active = active[going]
        a, fa = a[going], fa[going]
        b, fb = b[going], fb[going]
    return Bracket(near=near, f_near=f_near, far=far, f_far=f_far)
