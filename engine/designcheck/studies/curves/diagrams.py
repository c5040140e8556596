"""Shear force, bending moment and torque along a part with stations."""

from typing import NamedTuple

import numpy as np

from designcheck.evaluation.batch import Batch
from designcheck.expression.frame import Frame
from designcheck.studies.curves.sweep import Curve

_BETWEEN = 8  # points from one station to the next, since a resultant bends where its parts run straight


class Diagrams(NamedTuple):
    """By name: the section loads and the resultants `V` and `M`, at each end of the load cycle."""

    high: dict[str, Curve]
    low: dict[str, Curve]


def diagrams_of(batch: Batch, block: int) -> Diagrams:
    """The diagrams under one block of loads, which is given by its index in the batch's table."""
    return Diagrams(high=_along(batch, block, end=0), low=_along(batch, block, end=1))


def _along(batch: Batch, block: int, end: int) -> dict[str, Curve]:
    table, binder = batch.table, batch.compiler.binder
    layout = table.layout
    keys = {
        word: binder.quantity(word, binder.geometry).text for word in ("x", *layout.station_loads, *layout.diagrams)
    }
    stations = np.arange(len(table.stations[table.owner[table.case_of[block]]]))
    frame = Frame(binder.graph, table, table.row(np.array(block), end=end, station=stations, point=0))
    # Loads act only at stations, so every section load is a straight line from one to the next.
    between = np.arange(_BETWEEN * (len(stations) - 1) + 1) / _BETWEEN
    columns = {
        keys[word]: np.interp(between, stations, frame.column(keys[word])) for word in ("x", *layout.station_loads)
    }
    fine = frame.replace(columns, between.astype(np.intp))
    with np.errstate(all="ignore"):
        return {word: Curve(columns[keys["x"]].tolist(), fine.column(key).tolist()) for word, key in keys.items()}
