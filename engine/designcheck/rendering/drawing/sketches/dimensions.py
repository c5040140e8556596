"""Dimension lines and leaders. Each stands outside all that is drawn before it, which is why labels cannot meet."""

import math

from designcheck.rendering.drawing.canvas import INK, Point, outline
from designcheck.rendering.drawing.sketches.sheet import FINE
from designcheck.rendering.drawing.sketches.view import View
from designcheck.rendering.drawing.text import Text, width_of
from designcheck.rulebook.sketches import Side

_OFFSET = 16  # from a view to its dimension lines
_CRAMPED = 18  # a dimension shorter than this has its arrows outside
_TAIL = 12  # of such an arrow
_HEAD = 6


def draw_dimension(view: View, text: Text, ends: list[Point], side: Side) -> None:
    """Between two points on the page: their horizontal distance above or below, and the vertical one at the sides."""
    if side in ("above", "below"):
        _horizontal(view, text, sorted(ends), outward=-1 if side == "above" else 1)
    else:
        _vertical(view, text, sorted(ends, key=lambda point: point[1]), outward=-1 if side == "left" else 1)


def draw_leader(view: View, text: Text, tip: Point) -> None:
    """Points at a radius, say, from above the view."""
    x = tip[0] + 14
    y = view.room_in_column(tip[0], x + 9 + width_of(text)).low_y - _OFFSET
    view.line([tip, (x, y), (x + 6, y)], FINE)
    view.head((x, y), tip, INK, _HEAD)
    view.label((x + 9, y + 4), text, anchor="start")


def _horizontal(view: View, text: Text, ends: list[Point], *, outward: int) -> None:
    (left, _), (right, _) = ends
    middle = (left + right) / 2
    reach = max(right - left - 2, width_of(text) + 8) / 2
    taken = view.room_in_column(middle - reach, middle + reach)
    y = (taken.high_y if outward > 0 else taken.low_y) + outward * _OFFSET
    for x, start in ends:
        view.line([(x, start + 2 * outward), (x, y + 3 * outward)], FINE)
    _measure(view, (left, y), (right, y), along=(1, 0))
    view.label((middle, y + (16 if outward > 0 else -8)), text, anchor="middle")


def _vertical(view: View, text: Text, ends: list[Point], *, outward: int) -> None:
    (_, top), (_, bottom) = ends
    middle = (top + bottom) / 2
    reach = max(bottom - top - 2, 18) / 2
    taken = view.room_in_row(middle - reach, middle + reach)
    x = (taken.high_x if outward > 0 else taken.low_x) + outward * _OFFSET
    for start, y in ends:
        view.line([(start + 2 * outward, y), (x + 3 * outward, y)], FINE)
    _measure(view, (x, top), (x, bottom), along=(0, 1))
    view.label((x + 7 * outward, middle + 4), text, anchor="start" if outward > 0 else "end")


def _measure(view: View, first: Point, second: Point, *, along: Point) -> None:
    """The line itself, with its two heads. `along` is the direction from the first point to the second."""
    first_tail, second_tail = second, first
    if math.dist(first, second) < _CRAMPED:
        first_tail = first[0] - _TAIL * along[0], first[1] - _TAIL * along[1]
        second_tail = second[0] + _TAIL * along[0], second[1] + _TAIL * along[1]
    view.path(outline([first_tail, second_tail]), FINE)
    view.head(first_tail, first, INK, _HEAD)
    view.head(second_tail, second, INK, _HEAD)
    view.take_room([first_tail, second_tail])
