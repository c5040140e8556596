"""The arrows of loads. Each points the way that its load acts, and a load of zero has none."""

import math
from collections.abc import Callable
from typing import NamedTuple

from designcheck.rendering.drawing.canvas import BLUE, Point, arc, outline, pen
from designcheck.rendering.drawing.sketches.sheet import AXIS, Sheet, View
from designcheck.rendering.drawing.text import symbol

_SHAFT = pen(BLUE, 1.6)
_SLIM = pen(BLUE)


def arrow(sheet: Sheet, tail: Point, tip: Point, sense: float = 1, slim: bool = False) -> None:
    """From tail to tip for a positive load, and back for a negative one."""
    tail, tip = (tail, tip) if sense > 0 else (tip, tail)
    # The line stops short, so that its square end does not blunt the head.
    short = 4 / math.dist(tail, tip)
    end = tip[0] + short * (tail[0] - tip[0]), tip[1] + short * (tail[1] - tip[1])
    sheet.line([tail, end], _SLIM if slim else _SHAFT)
    sheet.head(tail, tip, BLUE, 6 if slim else 9)


def name(sheet: Sheet, load: str, at: Point) -> None:
    sheet.text(at, symbol(sheet.symbol_of(load)), "middle", BLUE)


class _Slot(NamedTuple):
    """The room of one load beyond one end of a view."""

    near: float
    far: float
    half_height: float
    sense: int

    @property
    def middle(self) -> float:
        return (self.near + self.far) / 2

    @property
    def outward(self) -> int:
        return 1 if self.far > self.near else -1


# Each of these gives the height above the axis at which its symbol is clear of it.
def _force(sheet: Sheet, slot: _Slot) -> float:
    arrow(sheet, (slot.near, AXIS), (slot.far, AXIS), slot.sense)
    return 0


def torque(sheet: Sheet, tail: Point, tip: Point, sense: int) -> None:
    """As a vector, which has two heads."""
    tail, tip = (tail, tip) if sense > 0 else (tip, tail)
    arrow(sheet, tail, tip)
    sheet.head(tail, (tip[0] + (7 if tip[0] < tail[0] else -7), tip[1]), BLUE, 9)


def _torque(sheet: Sheet, slot: _Slot) -> float:
    torque(sheet, (slot.near, AXIS), (slot.far, AXIS), slot.sense)
    return 0


def _shear(sheet: Sheet, slot: _Slot) -> float:
    arrow(sheet, (slot.middle, AXIS - 22), (slot.middle, AXIS + 22), slot.sense * slot.outward)
    return 22


def _moment(sheet: Sheet, slot: _Slot) -> float:
    """A positive moment stretches the top."""
    points = arc((slot.near - 6 * slot.outward, AXIS), (slot.far - slot.near + 4 * slot.outward, 28), -65, 65)
    points = points[:: slot.sense]
    sheet.path(outline(points[:-1]), _SHAFT)
    sheet.head(points[-3], points[-1], BLUE, 9)
    return 26


def _spread(sheet: Sheet, slot: _Slot, lengths: dict[float, float]) -> float:
    for height, length in lengths.items():
        y, far = AXIS - height * slot.half_height, slot.near + abs(length) * (slot.far - slot.near)
        arrow(sheet, (slot.near, y), (far, y), slot.sense * length, slim=True)
    return slot.half_height


def _stress(sheet: Sheet, slot: _Slot) -> float:
    return _spread(sheet, slot, dict.fromkeys((-1, -0.5, 0, 0.5, 1), 1))


def _bending_stress(sheet: Sheet, slot: _Slot) -> float:
    return _spread(sheet, slot, {height: height for height in (-1, -0.5, 0.5, 1)})


# From the end of the view outward, each with its width.
_AT_ENDS: dict[str, tuple[Callable[[Sheet, _Slot], float], int]] = {
    "stress": (_stress, 22),
    "bending_stress": (_bending_stress, 22),
    "shear_force": (_shear, 12),
    "moment": (_moment, 18),
    "force": (_force, 30),
    "torque": (_torque, 30),
}


def at_ends(sheet: Sheet, view: View) -> None:
    offset = 4
    for load, (draw, width) in _AT_ENDS.items():
        if sense := sheet.sense(load):
            for edge, outward in ((view.left, -1), (view.right, 1)):
                slot = _Slot(edge + outward * offset, edge + outward * (offset + width), view.height / 2, sense)
                name(sheet, load, (slot.middle, AXIS - draw(sheet, slot) - 9))
            offset += width + 5


def point_force(sheet: Sheet, tail: Point, tip: Point, label: Point) -> None:
    """The geometry's `force`, where it does not act on the ends."""
    if sense := sheet.sense("force"):
        arrow(sheet, tail, tip, sense)
        name(sheet, "force", label)


def support(sheet: Sheet, x: float, y: float) -> None:
    sheet.polygon([(x, y), (x + 8, y + 13), (x - 8, y + 13)], pen(width=1.3, fill="#fff"))
