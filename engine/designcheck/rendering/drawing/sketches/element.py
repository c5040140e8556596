"""A small element of material with the stresses on its faces: a square in plane stress, and else a cube."""

from typing import NamedTuple

from designcheck.rendering.drawing.canvas import Point
from designcheck.rendering.drawing.sketches.loads import arrow, name
from designcheck.rendering.drawing.sketches.sheet import BODY, Sheet

_X, _Y = 430, 108  # the centre of the front face
_HALF = 48
_BACK = 50, -36  # from the front face of the cube to its back


class _Stress(NamedTuple):
    """The arrows of a positive stress and the place of its symbol, from the centre of the front face."""

    loads: tuple[str, ...]
    arrows: list[tuple[Point, Point]]
    label: Point


def _opposed(*arrows: tuple[Point, Point]) -> list[tuple[Point, Point]]:
    return [*arrows, *(((-tail[0], -tail[1]), (-tip[0], -tip[1])) for tail, tip in arrows)]


_SQUARE = [
    _Stress(("sx", "s1"), _opposed(((64, 0), (98, 0))), (114, 4)),
    _Stress(("sy", "s2"), _opposed(((0, -64), (0, -98))), (16, -84)),
    _Stress(("txy",), _opposed(((56, 34), (56, -34)), ((-34, -56), (34, -56))), (62, -56)),
]
_CUBE = [
    _Stress(("sx", "s1"), [((80, -20), (128, -20))], (144, -16)),
    _Stress(("sy", "s2"), [((25, -72), (25, -106))], (41, -94)),
    _Stress(("sz", "s3"), [((-26, 26), (-68, 56))], (-82, 64)),
    _Stress(("txy",), [((64, 16), (64, -36)), ((-14, -57), (38, -57))], (-42, -72)),
    _Stress(("tyz",), [((32, 24), (32, -32)), ((74, -80), (50, -63))], (14, -20)),
    _Stress(("tzx",), [((-18, 34), (30, 34)), ((94, -2), (70, 15))], (4, 24)),
]


def stress_element(sheet: Sheet) -> None:
    solid = any(map(sheet.sense, ("sz", "s3", "tyz", "tzx")))
    left, top, right, bottom = _X - _HALF, _Y - _HALF, _X + _HALF, _Y + _HALF
    sheet.box(left, top, right, bottom, BODY)
    for edge in ([(left, top), (right, top)], [(right, top), (right, bottom)]) if solid else ():
        sheet.polygon([*edge, *((x + _BACK[0], y + _BACK[1]) for x, y in reversed(edge))], BODY)
    for loads, arrows, label in _CUBE if solid else _SQUARE:
        for load in filter(sheet.sense, loads):
            for tail, tip in arrows:
                arrow(sheet, _placed(tail), _placed(tip), sheet.sense(load))
            name(sheet, load, _placed(label))
    sheet.top = -2


def _placed(point: Point) -> Point:
    return _X + point[0], _Y + point[1]
