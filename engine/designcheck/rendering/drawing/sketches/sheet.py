"""The page of a sketch. Each side of a view takes one dimension, which is why their labels cannot meet."""

import math
from typing import NamedTuple

from designcheck.model.component import Component
from designcheck.rendering.drawing.canvas import GREY, INK, RED, Canvas, Point, flow, outline, pen
from designcheck.rendering.drawing.loading import Loading, sense, stated
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.style import Figure, Style
from designcheck.rendering.drawing.text import LINE, Text
from designcheck.units import KINDS

WIDTH = 860
AXIS = 100  # the height of the views' centre line

BODY = pen(INK, 1.3, fill="#f1f3f5")
CUT = pen(INK, 1.3, fill="#c9ced4")
VOID = pen(INK, 1.3, fill="#fff")
CRACK = pen(RED, 2.5)
CRACK_FACE = pen(RED, 1.5, fill="#fff")
HIDDEN = pen(INK, 0.8, "5 3")
CENTRE_LINE = pen(GREY, 0.7, "12 3 2 3")
FINE = pen(GREY, 0.8)

_OFFSET = 16  # from a view to its dimension lines
_CRAMPED = 18  # a dimension shorter than this has its arrows outside


class View(NamedTuple):
    """The box of one view, about the centre line."""

    x: float
    width: float
    height: float

    @property
    def left(self) -> float:
        return self.x - self.width / 2

    @property
    def right(self) -> float:
        return self.x + self.width / 2

    @property
    def top(self) -> float:
        return AXIS - self.height / 2

    @property
    def bottom(self) -> float:
        return AXIS + self.height / 2

    @property
    def centre(self) -> Point:
        return self.x, AXIS


def side_view(height: float) -> View:
    return View(225, 210, height)


def section_view(width: float, height: float, least: float = 12) -> View:
    """To proportion, but that neither side is under `least`."""
    scale = 120 / max(width, height)
    return View(640, max(width * scale, least), max(height * scale, least))


def within(value: float, least: float, most: float) -> float:
    return min(max(value, least), most)


class Sheet(Canvas):
    """Whatever dimensions a sketch does not draw are listed under it, with the values of the loads."""

    def __init__(self, style: Style, component: Component, loading: Loading) -> None:
        super().__init__()
        self.style, self.component, self.loading = style, component, loading
        self.sizes, self.scope = component.dimensions, component.kind.geometry.scope
        self.top, self.bottom = 2.0, 214.0
        self.listed: list[Text] = []
        self.loads = [
            stated(style, form.printed or form.symbol, loading.block.loads[key], KINDS[form.kind])
            for key, form in self.scope.loads.items()
            if self.sense(key)
        ]
        self._drawn: set[str] = set()

    def share(self, part: str, whole: str, least: float = 0.07, most: float = 0.9) -> float:
        """The ratio of two dimensions, kept to what can be seen."""
        return within(self.sizes[part] / self.sizes[whole], least, most)

    def sense(self, load: str) -> int:
        return sense(self.loading.block.loads.get(load, (0, 0)))

    def symbol_of(self, load: str) -> str:
        return self.scope.loads[load].printed or self.scope.loads[load].symbol

    def view(self, view: View, look: str) -> View:
        self.box(view.left, view.top, view.right, view.bottom, look)
        return view

    def band(self, view: View, top: float, bottom: float, look: str) -> None:
        self.box(view.left, top, view.right, bottom, look)

    def centre_line(self, view: View) -> None:
        self.line([(view.left - 3, AXIS), (view.right + 3, AXIS)], CENTRE_LINE)

    def caption(self, view: View, phrase: Phrase) -> None:
        self.text((view.x, 210), self.style.say(phrase), "middle", GREY)

    def _label(self, key: str) -> Text:
        self._drawn.add(key)
        form = self.scope.dimensions[key]
        return self.style.equation(form.printed or form.symbol, self.sizes[key], KINDS[form.kind])

    def across(self, key: str, view: View, span: Point, above: bool = True, start: float | None = None) -> None:
        """A horizontal dimension. Its extension lines run from the height `start`, or from the view's edge."""
        edge, outward = (view.top, -1) if above else (view.bottom, 1)
        y, first = edge + outward * _OFFSET, (edge if start is None else start) + outward * 2
        self._measure([((x, first), (x, y), (x, y + outward * 3)) for x in span])
        self.text((sum(span) / 2, y + (-8 if above else 16)), self._label(key), "middle")

    def down(self, key: str, view: View, span: Point, right: bool = True, start: float | None = None) -> None:
        edge, outward = (view.right, 1) if right else (view.left, -1)
        x, first = edge + outward * _OFFSET, (edge if start is None else start) + outward * 2
        self._measure([((first, y), (x, y), (x + outward * 3, y)) for y in span])
        self.text((x + outward * 7, sum(span) / 2 + 4), self._label(key), "start" if right else "end")

    def overall(self, view: View, height: str, width: str = "") -> None:
        """On the right and underneath, which leaves the left and the top for details."""
        self.down(height, view, (view.top, view.bottom), start=None if width else view.x)
        if width:
            self.across(width, view, (view.left, view.right), above=False)

    def _measure(self, extensions: list[tuple[Point, Point, Point]]) -> None:
        one, other = (tip for _, tip, _ in extensions)
        length = math.dist(one, other)
        tails = [other, one]
        if length < _CRAMPED:
            dx, dy = (other[0] - one[0]) * 12 / length, (other[1] - one[1]) * 12 / length
            tails = [(one[0] - dx, one[1] - dy), (other[0] + dx, other[1] + dy)]
        self.path("".join(outline(line[::2]) for line in extensions) + outline(tails), FINE)
        self.head(tails[0], one, INK, 6)
        self.head(tails[1], other, INK, 6)

    def leader(self, key: str, view: View, tip: Point, lean: float = 14) -> None:
        """Points at a radius, from above the view."""
        elbow = tip[0] + lean, view.top - _OFFSET
        self.line([tip, elbow, (elbow[0] + 6, elbow[1])], FINE)
        self.head(elbow, tip, INK, 6)
        self.text((elbow[0] + 9, elbow[1] + 4), self._label(key))

    def finished(self) -> Figure:
        left = [
            self._label(key)
            for key, form in self.scope.dimensions.items()
            if key not in self._drawn and not form.choices and self.sizes.get(key)
            if key != "effective_length_factor" or "length" in self.sizes
        ]
        y = self.bottom
        for texts in ([*left, *self.listed], [self.loading.caption(self.style), *self.loads]):
            for place, text in zip(flow(texts, (10, y + LINE), WIDTH - 10), texts, strict=True):
                self.text(place, text)
                y = place[1]
        self.text((10, y + LINE), self.style.say(Phrase.NOT_TO_SCALE), colour=GREY)
        return self.figure(self.style.translate(Phrase.SKETCH.value), WIDTH, self.top, y + LINE + 6)
