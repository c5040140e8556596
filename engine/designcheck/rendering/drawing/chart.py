"""A plot: a frame with two axes, lines and marks inside it, and the legend under it."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from designcheck.rendering.drawing.axis import Axis, ruler
from designcheck.rendering.drawing.canvas import BLUE, GREEN, GREY, INK, RED, Canvas, Point, flow, outline, pen
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.polylines import clipped, simplified
from designcheck.rendering.drawing.style import Figure, Style
from designcheck.rendering.drawing.text import Text, width_of
from designcheck.studies.curves.sweep import Curve

# Each line has its own dashes and each mark its own shape, so that a grey print loses nothing.
LINES = (pen(BLUE, 2), pen(RED, 1.6, "8 4"), pen(GREEN, 1.6, "9 3 2 3"), pen(INK, 1.6, "2 3"), pen(GREY, 2.4, "4 4"))
GUIDE = pen(INK, 1, "3 3")
_THIN = pen(GREY)
_GRID = pen("#e3e3e3")


class Mark(NamedTuple):
    shape: str  # path data, from the mark's centre
    look: str


DOT = Mark("m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z", f'fill="{INK}"')
SPECK = Mark("m-1.5-1.5h3v3h-3z", f'fill="{INK}"')
DIAMOND = Mark("m0-6 6 6-6 6-6-6z", pen(INK, 1.3))
SQUARE = Mark("m-4-4h8v8h-8z", pen(RED, 1.6))
CROSS = Mark("m-4-4 8 8m0-8-8 8", pen(RED, 2))
TRIANGLE = Mark("m0-5 5 9h-10z", pen(GREEN, 1.6))


class Page(NamedTuple):
    """The size of a plot, which grows where its legend needs more rows, and the edges of its frame."""

    width: int
    height: int
    left: int
    top: int
    right: int
    bottom: int


HALF = Page(420, 295, 62, 10, 404, 198)
STRIP = Page(860, 180, 70, 10, 820, 120)


class Chart:
    def __init__(self, style: Style, x: Axis, y: Axis, page: Page = HALF, equal: bool = False) -> None:
        """With `equal`, one axis is widened until both have the same scale."""
        self.style, self.page, self.canvas = style, page, Canvas()
        self.x, self.y = x.checked(), y.checked()
        width, height = page.right - page.left, page.bottom - page.top
        if equal:
            scale = max((x.high - x.low) / width, (y.high - y.low) / height)
            self.x, self.y = x.widened(scale * width), y.widened(scale * height)
        self._box = page.left - 0.01, page.top - 0.01, page.right + 0.01, page.bottom + 0.01
        self._legend: list[tuple[str | Mark | None, Text]] = []
        self._frame(width // 45 if page is HALF else 12, height // (32 if equal else 26))

    def _across(self, values: Iterable[float]) -> list[float]:
        return _placed(values, self.x, self.page.left, self.page.right)

    def _up(self, values: Iterable[float]) -> list[float]:
        return _placed(values, self.y, self.page.bottom, self.page.top)

    def _frame(self, columns: int, rows: int) -> None:
        canvas, (_, _, left, top, right, bottom) = self.canvas, self.page
        across, up = ruler(self.x, self.style, columns), ruler(self.y, self.style, rows)
        xs, ys = self._across(value for value, _ in across.ticks), self._up(value for value, _ in up.ticks)
        grid = [f"M{x:.1f} {top}V{bottom}" for x in xs] + [f"M{left} {y:.1f}H{right}" for y in ys]
        canvas.path("".join(grid), _GRID)
        edges = f"M{left} {top}H{right}V{bottom}H{left}z"
        edges += f"M{self._across([0])[0]:.1f} {top}V{bottom}" if self.x.low < 0 < self.x.high else ""
        edges += f"M{left} {self._up([0])[0]:.1f}H{right}" if self.y.low < 0 < self.y.high else ""
        canvas.path(edges, _THIN)
        for x, (_, label) in zip(xs, across.ticks, strict=True):
            canvas.text((x, bottom + 17), label, "middle")
        for y, (_, label) in zip(ys, up.ticks, strict=True):
            canvas.text((left - 5, y + 4), label, "end")
        canvas.text(((left + right) / 2, bottom + 34), across.title, "middle")
        canvas.text((15, max(top + bottom, width_of(up.title)) / 2), up.title, "middle", upright=True)

    def line(self, curve: Curve, look: str, label: Text = ()) -> None:
        points = list(zip(self._across(curve.x), self._up(curve.y), strict=True))
        data = "".join(outline(simplified(stretch)) for stretch in clipped(points, self._box))
        self.canvas.path(data, look)
        if data and label:
            self._legend.append((look, label))

    def through(self, points: Iterable[Point], look: str, label: Text = ()) -> None:
        self.line(Curve(*map(list, zip(*points, strict=True))), look, label)

    def upright(self, x: float, look: str, label: Text) -> None:
        self.through([(x, self.y.low), (x, self.y.high)], look, label)

    def circle(self, left: float, right: float, look: str) -> None:
        """Across that stretch of the horizontal axis, on a chart with equal scales."""
        start, end = self._across([left, right])
        self.canvas.circle(((start + end) / 2, self._up([0])[0]), (end - start) / 2, look)

    def marks(self, points: Iterable[Point], mark: Mark, label: Text) -> None:
        left, top, right, bottom = self._box
        placed = [(self._across([x])[0], self._up([y])[0]) for x, y in points]
        data = [f"M{x:.1f} {y:.1f}{mark.shape}" for x, y in placed if left <= x <= right and top <= y <= bottom]
        self.canvas.path("".join(data), mark.look)
        if data:
            self._legend.append((mark, label))

    def note(self, text: Text) -> None:
        self._legend.append((None, text))

    def figure(self, title: Phrase) -> Figure:
        canvas, page = self.canvas, self.page
        indents = [28 if isinstance(key, str) else 17 if key else 0 for key, _ in self._legend]
        places = flow([text for _, text in self._legend], (8, page.bottom + 55), page.width - 4, indents)
        for (x, y), (key, text) in zip(places, self._legend, strict=True):
            if isinstance(key, str):
                canvas.path(f"M{x - 28:.0f} {y - 4}h23", key)
            elif key:
                canvas.path(f"M{x - 11:.0f} {y - 4}{key.shape}", key.look)
            canvas.text((x, y), text)
        bottom = max(page.height, places[-1][1] + 8 if places else 0)
        return canvas.figure(self.style.translate(title.value), page.width, 0, bottom)


def _placed(values: Iterable[float], axis: Axis, start: float, end: float) -> list[float]:
    low, high = axis.low, axis.high
    if axis.logarithmic:
        low, high = math.log(low), math.log(high)
        values = [math.log(value) if value > 0 else math.nan for value in values]
    scale = (end - start) / (high - low)
    return [start + (value - low) * scale for value in values]


def extent(values: Iterable[float], margin: float = 0.08) -> tuple[float, float]:
    """From the least finite value to the greatest, zero included, with a margin beyond each that is not zero."""
    finite = [0.0, *filter(math.isfinite, values)]
    low, high = min(finite), max(finite)
    room = margin * (high - low)
    return low - room * (low < 0), high + room * (high > 0)
