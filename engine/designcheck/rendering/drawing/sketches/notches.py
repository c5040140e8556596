"""The side view of a bar, plain or with a step in its outline."""

import math

from designcheck.rendering.drawing.canvas import Point, arc
from designcheck.rendering.drawing.sketches.sheet import AXIS, BODY, Sheet, View, side_view, within


def bar_side(sheet: Sheet, height: float, small: str = "", large: str = "") -> tuple[View, float]:
    """The view, and the height of the net section. `small` and `large` name the dimensions of a step."""
    view = side_view(height)
    if large not in sheet.sizes:
        return sheet.view(view, BODY), height
    net = height * sheet.share(small, large, 0.3, 0.84)
    step = (height - net) / 2
    radius = within(height * sheet.sizes["notch.radius"] / sheet.sizes[large], 4, 34)
    grooved = sheet.component.kind.geometry.notch == "groove"
    # The fillet turns through a right angle, or through less where the step is lower than its radius.
    turn = math.degrees(math.acos(max(1 - step / radius, 0)))
    root = view.x if grooved else view.x + radius / 2
    fillet = arc((root, view.top + step - radius), (radius, radius), 90 + turn, 90 - turn * grooved)
    top: list[Point] = [(view.left, view.top), (fillet[0][0], view.top), *fillet]
    top += [(fillet[-1][0], view.top), (view.right, view.top)] if grooved else [(view.right, view.top + step)]
    sheet.polygon([*top, *((x, 2 * AXIS - y) for x, y in reversed(top))], BODY)
    sheet.leader("notch.radius", view, fillet[len(fillet) // 2], lean=0 if grooved else 14)
    return view, net
