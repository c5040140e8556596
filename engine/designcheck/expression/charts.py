"""The built-in charts: tables of a quantity against two ratios, which formulas read with `chart("name", x, y)`.

Each CSV file under rules/charts/ holds a whole grid. Its first two columns are x and y, and each other is a chart.
"""

import csv
from functools import cache
from typing import NamedTuple

import numpy as np

from designcheck import builtin
from designcheck.mechanics.arrays import Column, Indices

_SLACK = 1e-12  # in the logarithm, so that the edge of a chart is inside it whatever the rounding


class Chart(NamedTuple):
    """All three are logarithms. `values` has a row for each x and a column for each y."""

    x: Column
    y: Column
    values: Column

    def at(self, x: Column, y: Column) -> Column:
        """Interpolated along straight lines on logarithmic scales. NaN outside the chart."""
        row, across = _cell(self.x, np.log(x))
        column, up = _cell(self.y, np.log(y))
        near = self.values[row, column] * (1 - up) + self.values[row, column + 1] * up
        far = self.values[row + 1, column] * (1 - up) + self.values[row + 1, column + 1] * up
        return np.asarray(np.exp(near * (1 - across) + far * across))


class _Cell(NamedTuple):
    line: Indices  # the grid line before each value
    share: Column  # of the way to the next line; NaN outside the grid


def _cell(grid: Column, value: Column) -> _Cell:
    index = np.clip(np.searchsorted(grid, value) - 1, 0, len(grid) - 2)
    inside = (grid[0] - _SLACK <= value) & (value <= grid[-1] + _SLACK)
    share = (value - grid[index]) / (grid[index + 1] - grid[index])
    return _Cell(line=index, share=np.where(inside, share, np.nan))


@cache
def charts() -> dict[str, Chart]:
    """Every built-in chart, by its name."""
    by_name = {}
    for path in sorted((builtin.RULES / "charts").glob("*.csv")):
        lines = [line for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
        headings, *rows = csv.reader(lines)
        numbers = np.log(sorted([float(cell) for cell in row] for row in rows))
        x, y = np.unique(numbers[:, 0]), np.unique(numbers[:, 1])
        for name, values in zip(headings[2:], numbers[:, 2:].T, strict=True):
            by_name[name] = Chart(x=x, y=y, values=values.reshape(len(x), len(y)))
    return by_name
