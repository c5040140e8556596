"""Bars, beams and pins."""

from designcheck.rendering.drawing.canvas import BLUE, outline
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.sketches.loads import arrow, at_ends
from designcheck.rendering.drawing.sketches.notches import bar_side
from designcheck.rendering.drawing.sketches.sheet import (
    AXIS,
    BODY,
    CRACK,
    CRACK_FACE,
    CUT,
    HIDDEN,
    VOID,
    Sheet,
    View,
    section_view,
    within,
)
from designcheck.rendering.drawing.text import symbol, words

_ROUND = section_view(1, 1)._replace(width=90, height=90)


def _finish(sheet: Sheet, side: View, section: View, caption: Phrase = Phrase.SECTION) -> None:
    sheet.centre_line(side)
    if "length" in sheet.sizes:
        sheet.across("length", side, (side.left, side.right), above=False)
    at_ends(sheet, side)
    sheet.caption(section, caption)


def _edges(sheet: Sheet, side: View, half: float, look: str) -> None:
    sheet.path("".join(outline([(side.left, y), (side.right, y)]) for y in (AXIS - half, AXIS + half)), look)


def round_bar(sheet: Sheet) -> None:
    side, net = bar_side(sheet, _ROUND.height, "diameter", "notch.large_diameter")
    if net < side.height:
        sheet.circle(_ROUND.centre, side.height / 2, BODY)
        sheet.across("notch.large_diameter", _ROUND, (_ROUND.left, _ROUND.right), start=AXIS)
    sheet.circle(_ROUND.centre, net / 2, CUT)
    sheet.down("diameter", _ROUND, (AXIS - net / 2, AXIS + net / 2), start=_ROUND.x)
    if "notch.diameter" in sheet.sizes:
        _cross_hole(sheet, side)
    if sheet.sizes["bore"]:
        radius = net / 2 * sheet.share("bore", "diameter", 0.12, 0.88)
        sheet.circle(_ROUND.centre, radius, VOID)
        sheet.down("bore", _ROUND, (AXIS - radius, AXIS + radius), right=False, start=_ROUND.x)
        _edges(sheet, side, radius, HIDDEN)
    _finish(sheet, side, _ROUND)


def _cross_hole(sheet: Sheet, side: View) -> None:
    """In the plane of bending, where the rules take it to be."""
    radius = side.height / 2
    half = radius * sheet.share("notch.diameter", "diameter", 0.08, 0.8)
    sheet.box(side.x - half, side.top, side.x + half, side.bottom, HIDDEN)
    sheet.across("notch.diameter", side, (side.x - half, side.x + half))
    left, right, wall = _ROUND.x - half, _ROUND.x + half, (radius**2 - half**2) ** 0.5
    curve = f"A{radius:g} {radius:g} 0 0 1 "
    top, bottom = f"{AXIS - wall:.1f}", f"{AXIS + wall:.1f}"
    sheet.path(f"M{left:.1f} {top}{curve}{right:.1f} {top}V{bottom}{curve}{left:.1f} {bottom}z", VOID)


def cracked_round_bar(sheet: Sheet) -> None:
    side, _ = bar_side(sheet, _ROUND.height)
    depth = side.height * sheet.share("crack_depth", "diameter", 0.06, 0.45)
    sheet.line([(side.x, side.top), (side.x, side.top + depth)], CRACK)
    sheet.line([(side.x, side.bottom), (side.x, side.bottom - depth)], CRACK)
    sheet.circle(_ROUND.centre, side.height / 2, CRACK_FACE)
    sheet.circle(_ROUND.centre, side.height / 2 - depth, CUT)
    sheet.down("crack_depth", _ROUND, (side.top, side.top + depth), right=False, start=_ROUND.x)
    sheet.overall(_ROUND, "diameter")
    _finish(sheet, side, _ROUND, Phrase.SECTION_AT_CRACK)


def rectangular_bar(sheet: Sheet) -> None:
    sizes = sheet.sizes
    width = sizes.get("notch.large_width", sizes["width"])
    section = section_view(sizes["thickness"], width, least=12 if width > sizes["thickness"] else 50)
    side, net = bar_side(sheet, section.height, "width", "notch.large_width")
    if net < side.height:
        sheet.view(section, BODY)
        sheet.down("notch.large_width", section, (section.top, section.bottom), right=False)
    sheet.view(section._replace(height=net), CUT)
    sheet.down("width", section, (AXIS - net / 2, AXIS + net / 2))
    sheet.across("thickness", section, (section.left, section.right), above=False)
    for key in sizes.keys() & {"notch.diameter", "notch.length"}:
        half = net / 2 * sheet.share(key, "width", 0.16, 0.86)
        flatness = 1.0
        if "notch.radius" in sizes:
            flatness = within((2 * sizes["notch.radius"] / sizes[key]) ** 0.5, 0.25, 1.6)
        sheet.ellipse(side.centre, (half * flatness, half), VOID)
        sheet.band(section, AXIS - half, AXIS + half, VOID)
        sheet.down(key, section, (AXIS - half, AXIS + half), right=False)
        if "notch.radius" in sizes:
            sheet.leader("notch.radius", side, (side.x, AXIS - half))
    _finish(sheet, side, section)


def i_beam(sheet: Sheet) -> None:
    section = section_view(sheet.sizes["flange_width"], sheet.sizes["depth"], least=40)
    flange = section.height * sheet.share("flange_thickness", "depth", 0.05, 0.45)
    web = section.width * sheet.share("web_thickness", "flange_width", 0.07, 1) / 2
    top, under = section.top, section.top + flange
    quarter = [(section.right, top), (section.right, under), (section.x + web, under)]
    half = [*quarter, *((x, 2 * AXIS - y) for x, y in reversed(quarter))]
    sheet.polygon([*half, *((2 * section.x - x, y) for x, y in reversed(half))], CUT)
    sheet.overall(section, "depth", "flange_width")
    sheet.down("flange_thickness", section, (top, under), right=False)
    sheet.across("web_thickness", section, (section.x - web, section.x + web), start=under)
    side, _ = bar_side(sheet, section.height)
    _edges(sheet, side, AXIS - under, BODY)
    _finish(sheet, side, section)


def pin(sheet: Sheet) -> None:
    """Between the links that load it: one each way, or one against two."""
    section, sense = _ROUND._replace(width=44, height=44), sheet.sense("shear_force")
    links = [(-44, -1, "/2"), (0, 1, ""), (44, -1, "/2")]
    for offset, outward, part in links if sheet.sizes["shear_planes"] == 2 else [(-22, -1, ""), (22, 1, "")]:
        x, end = 225 + offset, AXIS + 54 * outward
        sheet.box(x - 21, AXIS - 36 * outward, x + 21, end, BODY)
        if sense:
            arrow(sheet, (x, end + 3 * outward), (x, end + 36 * outward), sense)
            sheet.text(
                (x + 7, end + 20 * outward + 4), symbol(sheet.symbol_of("shear_force")) + words(part), colour=BLUE
            )
    sheet.centre_line(sheet.view(View(225, 170, section.height), CUT))
    sheet.circle(section.centre, section.height / 2, CUT)
    sheet.overall(section, "diameter")
    sheet.caption(section, Phrase.SECTION)
