"""Cracked plates: from the side with their loads, and in section with the crack's face."""

from designcheck.rendering.drawing.canvas import Point, arc
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.sketches.loads import at_ends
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


def cut_through(sheet: Sheet, *shares: Point) -> None:
    """The section of a plate that is cracked through its thickness. The first crack is the one that is measured."""
    section = sheet.view(_through_section(sheet), CUT)
    cracks = [(section.top + start * section.height, section.top + end * section.height) for start, end in shares]
    for top, bottom in cracks:
        sheet.band(section, top, bottom, CRACK_FACE)
    sheet.down("crack_length", section, cracks[0], right=False)
    sheet.overall(section, "width", "thickness")
    sheet.caption(section, Phrase.SECTION_AT_CRACK)


def _through_section(sheet: Sheet) -> View:
    """A plate that is thicker than it is wide is drawn square, to leave room for its crack."""
    return section_view(sheet.share("thickness", "width", 0.01, 1), 1)


def cracked_through(sheet: Sheet, *shares: Point, side: View | None = None) -> View:
    """Each crack runs between two shares of the width, from the top."""
    side = sheet.view(side or side_view(120), BODY)
    for span in shares:
        sheet.line([(side.x, side.top + share * side.height) for share in span], CRACK)
    cut_through(sheet, *shares)
    return side


def central(sheet: Sheet) -> Point:
    half = sheet.share("crack_length", "width") / 2
    return 0.5 - half, 0.5 + half


def centre_crack(sheet: Sheet) -> None:
    at_ends(sheet, cracked_through(sheet, central(sheet)))


def double_edge_crack(sheet: Sheet) -> None:
    depth = sheet.share("crack_length", "width", 0.05, 0.46)
    at_ends(sheet, cracked_through(sheet, (0, depth), (1 - depth, 1)))


def edge_crack(sheet: Sheet) -> None:
    at_ends(sheet, cracked_through(sheet, (0, sheet.share("crack_length", "width"))))


def cracked_hole(sheet: Sheet) -> None:
    hole = sheet.share("hole_diameter", "width", 0.1, 0.8) / 2
    tip = hole + sheet.share("crack_length", "width", 0.05, 0.47 - hole)
    cracks = [(0.5 - tip, 0.5 - hole), (0.5 + hole, 0.5 + tip)][: int(sheet.sizes["cracks"])]
    side = cracked_through(sheet, *cracks)
    radius = hole * side.height
    sheet.circle(side.centre, radius, VOID)
    sheet.band(_through_section(sheet), AXIS - radius, AXIS + radius, VOID)
    sheet.across("hole_diameter", side, (side.x - radius, side.x + radius), start=AXIS)
    at_ends(sheet, side)


def generic_crack(sheet: Sheet) -> None:
    """The shape is not known, so the crack is a token one."""
    side = sheet.view(View(430, 210, 120), BODY)
    sheet.line([(side.x, side.top), (side.x, side.top + 36)], CRACK)
    sheet.down("crack_size", View(side.x, 0, 0), (side.top, side.top + 36))
    at_ends(sheet, side)
    sheet.top, sheet.bottom = 14, 170


def _part_through(sheet: Sheet) -> tuple[View, float, float]:
    """The section, with the length and the depth of its crack."""
    section = section_view(sheet.sizes["width"], sheet.sizes["thickness"], least=46)
    sheet.view(section, CUT)
    sheet.overall(section, "thickness", "width")
    sheet.caption(section, Phrase.SECTION_AT_CRACK)
    length = section.width * sheet.share("crack_length", "width", 0.14)
    return section, length, section.height * sheet.share("crack_depth", "thickness", 0.16)


def _ellipse(sheet: Sheet, section: View, face: list[Point]) -> None:
    xs, ys = zip(*face, strict=True)
    sheet.polygon(face, CRACK_FACE)
    sheet.across("crack_length", section, (min(xs), max(xs)), start=min(face)[1])
    sheet.down("crack_depth", section, (min(ys), max(ys)), right=False, start=max(face, key=lambda at: at[1])[0])
    side = sheet.view(side_view(section.height), BODY)
    sheet.line([(side.x, min(ys)), (side.x, max(ys))], CRACK)
    at_ends(sheet, side)


def surface_crack(sheet: Sheet) -> None:
    section, length, depth = _part_through(sheet)
    _ellipse(sheet, section, arc((section.x, section.top), (length / 2, depth), 0, 180))


def corner_crack(sheet: Sheet) -> None:
    section, length, depth = _part_through(sheet)
    corner = section.left, section.top
    _ellipse(sheet, section, [corner, *arc(corner, (length, depth), 0, 90)])


def embedded_crack(sheet: Sheet) -> None:
    section, length, depth = _part_through(sheet)
    _ellipse(sheet, section, arc(section.centre, (length / 2, depth / 2), 0, 360))
