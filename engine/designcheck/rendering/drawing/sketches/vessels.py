"""Cylinders and spheres."""

import math

from designcheck.expression.tree import word_of
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.sketches.loads import arrow, at_ends, name
from designcheck.rendering.drawing.sketches.sheet import (
    AXIS,
    BODY,
    CRACK,
    CRACK_FACE,
    CUT,
    VOID,
    Sheet,
    View,
    section_view,
    side_view,
)

_RING = section_view(1, 1)


def _ring(sheet: Sheet, section: View, caption: Phrase = Phrase.SECTION) -> float:
    """The wall in section, with the pressure on it. Gives the wall's thickness as drawn."""
    radius, wall = section.height / 2, section.height * sheet.share("thickness", "outer_diameter", 0.04, 0.28)
    sheet.circle(section.centre, radius, CUT)
    sheet.circle(section.centre, radius - wall, VOID)
    sheet.overall(section, "outer_diameter")
    sheet.down("thickness", section, (section.top, section.top + wall), right=False, start=section.x)
    sheet.caption(section, caption)
    if sense := sheet.sense("pressure"):
        ends = (radius - wall - 16, radius - wall - 1) if sense > 0 else (radius + 15, radius + 1)
        for degrees in (0, 45, 90, 135, 180, 225, 270, 315) if sense > 0 else (25, 45, 135, 155, 180, 205, 315, 335):
            dx, dy = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
            tail, tip = ((section.x + reach * dx, AXIS + reach * dy) for reach in ends)
            arrow(sheet, tail, tip, slim=True)
        name(sheet, "pressure", (section.x if sense > 0 else section.left - 25, AXIS + 3))
    return wall


def cylinder(sheet: Sheet) -> None:
    wall, closed = _ring(sheet, _RING), word_of(sheet.sizes["ends"]) == "closed"
    side = sheet.view(side_view(_RING.height), CUT)
    sheet.view(View(side.x, side.width - 2 * wall * closed, side.height - 2 * wall), VOID)
    sheet.centre_line(side)
    sheet.caption(side, Phrase.CLOSED_ENDS if closed else Phrase.OPEN_ENDS)
    at_ends(sheet, side)


def sphere(sheet: Sheet) -> None:
    _ring(sheet, _RING._replace(x=430))


def cracked_cylinder(sheet: Sheet) -> None:
    wall = _ring(sheet, _RING, Phrase.SECTION_AT_CRACK)
    sheet.box(_RING.x - 2, _RING.bottom - wall, _RING.x + 2, _RING.bottom, CRACK_FACE)
    side = sheet.view(side_view(_RING.height), BODY)
    half = side.height / 2 * sheet.share("crack_length", "outer_diameter", 0.1, 1.5)
    sheet.centre_line(side)
    sheet.line([(side.x - half, AXIS), (side.x + half, AXIS)], CRACK)
    sheet.across("crack_length", side, (side.x - half, side.x + half), start=AXIS)
