"""Rainflow counting of a load history, by ASTM E1049's three-point rule and without binning."""

from typing import NamedTuple

import numpy as np

from designcheck.mechanics.arrays import Column


class Cycles(NamedTuple):
    """The distinct cycles of one pass. A count is a multiple of one half."""

    high: Column
    low: Column
    counts: Column


def reversals(series: Column) -> Column:
    """The peaks and valleys of a series, with its first and last values."""
    distinct: Column = series[np.concatenate([[True], np.diff(series) != 0])]
    if len(distinct) < 3:
        return distinct
    rising = np.diff(distinct) > 0
    turning: Column = distinct[np.concatenate([[True], rising[1:] != rising[:-1], [True]])]
    return turning


def count_cycles(series: Column, repeating: bool) -> Cycles:
    """A history that runs once leaves its residue as half cycles. One that repeats is closed at its highest peak."""
    import rainflow

    points = reversals(series)
    if repeating:
        top = int(np.argmax(points))
        points = reversals(np.concatenate([points[top:], points[: top + 1]]))
    if len(points) < 3:  # the library needs three points to see any range
        return Cycles(np.array([points.max()]), np.array([points.min()]), np.array([(len(points) - 1) / 2]))
    found = np.fromiter((cycle[2:] for cycle in rainflow.extract_cycles(points.tolist())), dtype=(np.float64, 3))
    first, second = points[found[:, 1].astype(np.intp)], points[found[:, 2].astype(np.intp)]
    pairs, which = np.unique(np.maximum(first, second) + 1j * np.minimum(first, second), return_inverse=True)
    return Cycles(pairs.real.copy(), pairs.imag.copy(), np.bincount(which, found[:, 0]).astype(np.float64))
