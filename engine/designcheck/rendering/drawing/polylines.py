"""A curve made ready for the page: cut to the frame, and rid of the points that would not show."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from designcheck.rendering.drawing.canvas import Point

Box = tuple[float, float, float, float]  # left, top, right, bottom

_UNSEEN = 0.15  # user units


def clipped(points: Sequence[Point], box: Box) -> Iterator[list[Point]]:
    """The stretches inside the box. A point that is not finite breaks the line."""
    left, top, right, bottom = box
    inside = [left <= x <= right and top <= y <= bottom for x, y in points]
    stretch: list[Point] = []
    for at, (start, end) in enumerate(pairwise(points)):
        segment = (start, end) if inside[at] and inside[at + 1] else _cut(start, end, box)
        if segment:
            stretch += segment[1:] if stretch else segment
        if stretch and not (segment and inside[at + 1]):
            yield stretch
            stretch = []
    if stretch:
        yield stretch


def _cut(start: Point, end: Point, box: Box) -> tuple[Point, Point] | None:
    """By Liang and Barsky's method."""
    (x, y), dx, dy = start, end[0] - start[0], end[1] - start[1]
    if not math.isfinite(dx + dy):
        return None
    first, last = 0.0, 1.0
    for toward, room in ((-dx, x - box[0]), (-dy, y - box[1]), (dx, box[2] - x), (dy, box[3] - y)):
        if toward > 0:
            last = min(last, room / toward)
        elif toward < 0:
            first = max(first, room / toward)
        elif room < 0:
            return None
    return ((x + first * dx, y + first * dy), (x + last * dx, y + last * dy)) if first < last else None


def simplified(points: Sequence[Point]) -> list[Point]:
    """In one pass: a point is kept where the next leaves the fan of directions that pass close to all before it."""
    kept, last = [points[0]], points[0]
    ahead, low, high, reach = math.nan, -math.pi, math.pi, 0.0
    for point in points[1:]:
        for _ in range(2):
            dx, dy = point[0] - kept[-1][0], point[1] - kept[-1][1]
            distance, direction = math.hypot(dx, dy), math.atan2(dy, dx)
            if distance <= _UNSEEN and not reach:
                break
            ahead = ahead if reach else direction
            turn = math.remainder(direction - ahead, math.tau)
            if low <= turn <= high and distance > max(reach - _UNSEEN, 0):
                slack = _UNSEEN / distance
                low, high, reach = max(low, turn - slack), min(high, turn + slack), max(reach, distance)
                break
            kept.append(last)
            low, high, reach = -math.pi, math.pi, 0.0
        last = point
    return [*kept, last]
