"""A curve made ready for the page: cut to the frame, and rid of the points that would not show."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from designcheck.rendering.drawing.canvas import Point

_UNSEEN = 0.15  # user units


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


def clipped(points: Sequence[Point], box: Box) -> Iterator[list[Point]]:
    """The stretches inside the box. A point that is not finite breaks the line."""
    left, top, right, bottom = box
    inside = [left <= x <= right and top <= y <= bottom for x, y in points]
    stretch: list[Point] = []
    for index, (start, end) in enumerate(pairwise(points)):
        ends_inside = inside[index + 1]
        segment = (start, end) if inside[index] and ends_inside else _cut(start, end, box)
        if segment:
            stretch += segment[1:] if stretch else segment
        if stretch and not (segment and ends_inside):
            yield stretch
            stretch = []
    if stretch:
        yield stretch


def _cut(start: Point, end: Point, box: Box) -> tuple[Point, Point] | None:
    """The part of a segment that is inside the box, by Liang and Barsky's method."""
    left, top, right, bottom = box
    x, y = start
    dx = end[0] - x
    dy = end[1] - y
    if not math.isfinite(dx + dy):
        return None
    enters, leaves = 0.0, 1.0  # as shares of the way from start to end
    for toward_edge, room in ((-dx, x - left), (-dy, y - top), (dx, right - x), (dy, bottom - y)):
        if toward_edge > 0:
            leaves = min(leaves, room / toward_edge)
        elif toward_edge < 0:
            enters = max(enters, room / toward_edge)
        elif room < 0:
            return None
    if enters < leaves:
        return (x + enters * dx, y + enters * dy), (x + leaves * dx, y + leaves * dy)
    return None


def simplified(points: Sequence[Point]) -> list[Point]:
    """In one pass: a point is kept where the next leaves the fan of directions that pass close to all before it."""
    kept = [points[0]]
    previous = points[0]
    # The fan opens from the last point kept. Its edges are turns from `heading`, and `reach` is 0 until it has a point.
    heading = math.nan
    least_turn, most_turn = -math.pi, math.pi
    reach = 0.0
    for point in points[1:]:
        for _ in range(2):  # a point that leaves the fan is tried again, in the new one
            dx = point[0] - kept[-1][0]
            dy = point[1] - kept[-1][1]
            distance = math.hypot(dx, dy)
            direction = math.atan2(dy, dx)
            if not reach:
                if distance <= _UNSEEN:
                    break
                heading = direction
            turn = math.remainder(direction - heading, math.tau)
            if least_turn <= turn <= most_turn and distance > max(reach - _UNSEEN, 0):
                slack = _UNSEEN / distance
                least_turn = max(least_turn, turn - slack)
                most_turn = min(most_turn, turn + slack)
                reach = max(reach, distance)
                break
            kept.append(previous)
            least_turn, most_turn = -math.pi, math.pi
            reach = 0.0
        previous = point
    return [*kept, previous]
