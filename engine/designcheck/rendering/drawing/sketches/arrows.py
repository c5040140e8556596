"""The arrows of loads. Each is given as for a positive load, and `sense` turns it round for a negative one."""

import math

from designcheck.rendering.drawing.canvas import BLUE, Canvas, Point, pen

_STEM = pen(BLUE, 1.6)
_SLIM_STEM = pen(BLUE)


def straight_arrow(canvas: Canvas, tail: Point, tip: Point, *, sense: float, slim: bool = False) -> None:
    if sense < 0:
        tail, tip = tip, tail
    # The line stops short, so that its square end does not blunt the head.
    canvas.line([tail, _back_from(tip, tail, 4)], _SLIM_STEM if slim else _STEM)
    canvas.head(tail, tip, BLUE, 6 if slim else 9)


def torque_arrow(canvas: Canvas, tail: Point, tip: Point, *, sense: float) -> None:
    """As a vector, which has two heads."""
    if sense < 0:
        tail, tip = tip, tail
    straight_arrow(canvas, tail, tip, sense=1)
    canvas.head(tail, _back_from(tip, tail, 7), BLUE, 9)


def curved_arrow(canvas: Canvas, points: list[Point], *, sense: float) -> None:
    if sense < 0:
        points = points[::-1]
    canvas.line(points[:-1], _STEM)
    canvas.head(points[-3], points[-1], BLUE, 9)


def _back_from(tip: Point, tail: Point, distance: float) -> Point:
    share = distance / max(math.dist(tail, tip), distance)
    return tip[0] + share * (tail[0] - tip[0]), tip[1] + share * (tail[1] - tip[1])
