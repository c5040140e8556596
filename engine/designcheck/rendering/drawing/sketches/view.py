"""One view of a declared sketch. It remembers the room that is taken, so that dimension lines can stand clear."""

from collections.abc import Iterable
from typing import NamedTuple

from designcheck.rendering.drawing.canvas import INK, Anchor, Canvas, Point
from designcheck.rendering.drawing.text import Text, width_of

_SHARE_BEFORE_ANCHOR = {"start": 0.0, "middle": 0.5, "end": 1.0}


class Box(NamedTuple):
    """On the page y runs down, so there `low_y` is the top."""

    low_x: float
    low_y: float
    high_x: float
    high_y: float

    @property
    def width(self) -> float:
        return self.high_x - self.low_x

    @property
    def height(self) -> float:
        return self.high_y - self.low_y

    @property
    def corners(self) -> tuple[Point, Point]:
        return (self.low_x, self.low_y), (self.high_x, self.high_y)


def box_round(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(low_x=min(xs), low_y=min(ys), high_x=max(xs), high_y=max(ys))


class View(Canvas):
    """`extent` is the box of what it shows, and `top_left` the point that lands on its origin, both on the part."""

    def __init__(self, extent: Box, *, top_left: Point, scale: float) -> None:
        super().__init__()
        self.scale = scale
        self._top_left = top_left
        self.body = box_round(map(self.on_page, extent.corners))
        self._taken = [self.body]

    def on_page(self, point: Point) -> Point:
        left, top = self._top_left
        return (point[0] - left) * self.scale, (top - point[1]) * self.scale

    def take_room(self, points: Iterable[Point]) -> None:
        self._taken.append(box_round(points))

    def label(self, at: Point, text: Text, *, anchor: Anchor, colour: str = INK) -> None:
        self.text(at, text, anchor, colour)
        width = width_of(text)
        left = at[0] - width * _SHARE_BEFORE_ANCHOR[anchor]
        self.take_room([(left, at[1] - 11), (left + width, at[1] + 4)])

    def room(self) -> Box:
        """The box round all that is drawn so far."""
        return _box_round_all(self._taken)

    def room_in_column(self, left: float, right: float) -> Box:
        """The box round the part and whatever else is drawn between two values of x."""
        return _box_round_all([self.body, *(box for box in self._taken if box.low_x < right and box.high_x > left)])

    def room_in_row(self, top: float, bottom: float) -> Box:
        """The box round the part and whatever else is drawn between two values of y."""
        return _box_round_all([self.body, *(box for box in self._taken if box.low_y < bottom and box.high_y > top)])


def _box_round_all(boxes: list[Box]) -> Box:
    return box_round(corner for box in boxes for corner in box.corners)
