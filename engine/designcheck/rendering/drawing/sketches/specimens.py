"""Cracked parts whose forces do not act on their ends."""

from designcheck.rendering.drawing.sketches.loads import point_force, support
from designcheck.rendering.drawing.sketches.plates import central, cracked_through, cut_through
from designcheck.rendering.drawing.sketches.sheet import AXIS, BODY, CRACK, VOID, Sheet, View


def three_point_bend(sheet: Sheet) -> None:
    span = 280
    beam = View(225, span + 30, span * sheet.share("width", "span", 0.1, 0.33))
    cracked_through(sheet, (1 - sheet.share("crack_length", "width"), 1), side=beam)
    ends = beam.x - span / 2, beam.x + span / 2
    for x in ends:
        support(sheet, x, beam.bottom)
    sheet.across("span", beam._replace(height=beam.height + 26), ends, above=False)
    point_force(sheet, (beam.x, beam.top - 36), (beam.x, beam.top - 1), (beam.x + 13, beam.top - 22))


def compact(sheet: Sheet) -> None:
    """In the standard proportions, with the width and the crack measured from the load line."""
    width, depth = 100, sheet.share("crack_length", "width")
    block = sheet.view(View(225, 1.25 * width, 1.2 * width), BODY)
    load_line = block.right - width
    tip = load_line + depth * width
    sheet.polygon(
        [
            (block.left, AXIS - 4),
            (load_line - 6, AXIS - 4),
            (load_line, AXIS),
            (load_line - 6, AXIS + 4),
            (block.left, AXIS + 4),
        ],
        VOID,
    )
    sheet.line([(load_line, AXIS), (tip, AXIS)], CRACK)
    for outward in (-1, 1):
        hole = AXIS + outward * 0.275 * width
        sheet.circle((load_line, hole), 0.125 * width, VOID)
        point_force(
            sheet, (load_line, hole), (load_line, hole + outward * 28), (load_line - 13, hole + 4 + outward * 22)
        )
    sheet.across("crack_length", block, (load_line, tip), start=AXIS)
    sheet.across("width", block, (load_line, block.right), above=False)
    cut_through(sheet, (0, depth))


def wedge(sheet: Sheet) -> None:
    side = cracked_through(sheet, central(sheet))
    for outward in (-1, 1):
        point_force(
            sheet, (side.x + 3 * outward, AXIS), (side.x + 38 * outward, AXIS), (side.x + 24 * outward, AXIS - 9)
        )
