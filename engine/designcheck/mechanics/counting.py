"""Rainflow counting of a load history, by ASTM E1049's three-point rule and without binning."""

from typing import NamedTuple

import numpy as np
import rainflow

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
    points = reversals(series)
    if repeating:
        top = int(np.argmax(points))
        points = reversals(np.concatenate([points[top:], points[: top + 1]]))
    if len(points) < 3:  # the library needs three points to see any range
        half_cycles = len(points) - 1
        return Cycles(high=np.array([points.max()]), low=np.array([points.min()]), counts=np.array([half_cycles / 2]))
    # The library gives each cycle's range and mean, then its count and the indices of its two ends.
    counted = np.fromiter((cycle[2:] for cycle in rainflow.extract_cycles(points.tolist())), dtype=(np.float64, 3))
    counts, starts, ends = counted.T
    return _merged(points[starts.astype(np.intp)], points[ends.astype(np.intp)], counts)


def _merged(starts: Column, ends: Column, counts: Column) -> Cycles:
    """Equal cycles as one. A complex number holds both ends, so that one sort finds them."""
    pairs, which = np.unique(np.maximum(starts, ends) + 1j * np.minimum(starts, ends), return_inverse=True)
    return Cycles(high=pairs.real.copy(), low=pairs.imag.copy(), counts=np.bincount(which, counts).astype(np.float64))
