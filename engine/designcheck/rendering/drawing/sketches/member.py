"""A stepped shaft on its bearings. Lengths are to scale, so that the sketch lines up with the diagrams under it."""

from itertools import pairwise

from designcheck.layouts.member import profile as model
from designcheck.layouts.positions import snapped
from designcheck.rendering.drawing.canvas import BLUE, INK
from designcheck.rendering.drawing.chart import STRIP
from designcheck.rendering.drawing.loading import stated
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.sketches.loads import arrow, support, torque
from designcheck.rendering.drawing.sketches.sheet import AXIS, BODY, CENTRE_LINE, FINE, WIDTH, Sheet, within
from designcheck.rendering.drawing.text import LINE, Text, symbol, width_of, words
from designcheck.units import FORCE, LENGTH, MOMENT

_TALLEST = 84
_ARROW = 34
_LANE = 19  # for each torque


def shaft(sheet: Sheet) -> None:
    drawn = _Shaft(sheet)
    drawn.body()
    drawn.segments()
    drawn.torques(drawn.forces())


class _Shaft:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.style, self.block = sheet, sheet.style, sheet.loading.block
        self.edges = model.edges(sheet.sizes)
        self.scale = (STRIP.right - STRIP.left) / (self.edges[-1] or 1)
        diameters = [sheet.sizes[f"segments.{number}.diameter"] for number in range(1, len(self.edges))]
        self.radius = within(max(diameters) * self.scale, 44, _TALLEST) / 2
        self.radii = [max(self.radius * diameter / max(diameters), 3) for diameter in diameters]

    def across(self, x: float) -> float:
        return STRIP.left + x * self.scale

    def radius_at(self, x: float) -> float:
        spans = zip(pairwise(self.edges), self.radii, strict=True)
        return max(radius for (start, end), radius in spans if start <= snapped(x) <= end)

    def body(self) -> None:
        sheet = self.sheet
        for (start, end), radius in zip(pairwise(self.edges), self.radii, strict=True):
            sheet.box(self.across(start), AXIS - radius, self.across(end), AXIS + radius, BODY)
        sheet.line([(STRIP.left - 8, AXIS), (STRIP.right + 8, AXIS)], CENTRE_LINE)
        bearings = sorted(model.bearings(sheet.sizes))
        for x in bearings:
            support(sheet, self.across(x), AXIS + self.radius_at(x))
        first, second = (self.style.equation("x", x, LENGTH) for x in bearings)
        sheet.listed.append(self.style.say(Phrase.BEARINGS) + words(": ") + first + words("; ") + second)
        if "fillet_radius" in sheet.sizes:
            sheet.listed.append(self.style.equation("r", sheet.sizes["fillet_radius"], LENGTH))

    def segments(self) -> None:
        """A chain of lengths under the shaft, with each segment's sizes under it if they all fit."""
        sheet, y = self.sheet, AXIS + self.radius + 26
        xs = [self.across(x) for x in self.edges]
        ticks = "".join(f"M{x:.1f} {y - 11:.1f}v15m-3-1 6-6" for x in xs)
        sheet.path(f"M{xs[0]:.1f} {y:.1f}H{xs[-1]:.1f}{ticks}", FINE)
        labels = [
            [
                self.style.equation(f"{letter}_{number}", sheet.sizes[key], LENGTH)
                for letter, word in (("l", "length"), ("d", "diameter"), ("r", "fillet_radius"))
                if (key := f"segments.{number}.{word}") in sheet.sizes
            ]
            for number in range(1, len(xs))
        ]
        middles = [(start + end) / 2 for start, end in pairwise(xs)]
        if not self._row(middles, labels, y, 1):
            sheet.listed += [text for lines in labels for text in lines]
            labels = [[words(str(number))] for number in range(1, len(xs))]
            self._row(middles, labels, y, 1)
        sheet.bottom = y + 16 + LINE * max(map(len, labels))

    def _row(self, xs: list[float], labels: list[list[Text]], y: float, outward: int, colour: str = INK) -> bool:
        """Labels side by side, each with a line to its place if it had to move. False where they do not fit."""
        places = _apart(xs, [max(map(width_of, lines)) + 10 for lines in labels])
        for x, place, lines in zip(xs, places, labels, strict=False):
            if abs(x - place) > 4:
                self.sheet.line([(x, y), (place, y + 9 * outward)], FINE)
            for number, text in enumerate(lines):
                self.sheet.text((place, y + (21 + LINE * number if outward > 0 else -13)), text, "middle", colour)
        return bool(places)

    def _acting(self, *ends: str) -> list[tuple[tuple[float, float], str]]:
        positions = self.block.positions or {}
        return sorted((span, key) for key, span in positions.items() if key.endswith(ends) and self.sheet.sense(key))

    def forces(self) -> float:
        """Positive y is down the page, so that a positive moment sags. Gives the height that is free above them."""
        sheet, top = self.sheet, AXIS - self.radius - _ARROW
        acting = self._acting(".y", ".z")
        spots = list(dict.fromkeys(x for (x, _), _ in acting))
        for (x, _), key in acting:
            spot = self.across(x), AXIS - self.radius_at(x) - 1
            tail, tip = ((spot[0], top), spot) if key.endswith("y") else (spot, (spot[0] + 24, spot[1] - 20))
            arrow(sheet, tail, tip, sheet.sense(key))
            value = stated(self.style, f"F_{spots.index(x) + 1},{key[-1]}", self.block.loads[key], FORCE)
            sheet.loads.append(value + words(", ") + self.style.equation("x", x, LENGTH))
        if not acting:
            return AXIS - self.radius - 6
        names = [[symbol(f"F_{number}")] for number in range(1, len(spots) + 1)]
        self._row([self.across(x) for x in spots], names, top, -1, BLUE)
        for word, tip, label in (("x", (42, 84), (49, 88)), ("y", (14, 112), (14, 124)), ("z", (33, 68), (39, 66))):
            sheet.line([(14, 84), tip], FINE)
            sheet.head((14, 84), tip, INK, 6)
            sheet.text(label, symbol(word), "middle")
        return top - 28

    def torques(self, y: float) -> None:
        sheet = self.sheet
        for number, (span, key) in enumerate(self._acting(".torque"), 1):
            start, end = sorted(map(self.across, span))
            y -= _LANE
            sheet.path(f"M{start:.1f} {y + 3:.1f}v12m0-6H{end:.1f}m0-6v12", FINE)
            torque(sheet, (start, y + 9), (max(end, start + 20), y + 9), sheet.sense(key))
            sheet.text((start - 5, y + 12), symbol(f"T_{number}"), "end", BLUE)
            value = stated(self.style, f"T_{number}", self.block.loads[key], MOMENT)
            sheet.loads.append(value + words(", ") + stated(self.style, "x", span, LENGTH))
        sheet.top = min(y - 4, 52)


def _apart(xs: list[float], widths: list[float]) -> list[float]:
    """The centres of labels that stand as near to their places as they can without meeting. Empty if they cannot."""
    if sum(widths) > WIDTH:
        return []
    pushed_right, pushed_left = [], []
    edge = 0.0
    for x, width in zip(xs, widths, strict=True):
        pushed_right.append(max(x, edge + width / 2))
        edge = pushed_right[-1] + width / 2
    edge = WIDTH
    for x, width in zip(reversed(pushed_right), reversed(widths), strict=True):
        pushed_left.append(min(x, edge - width / 2))
        edge = pushed_left[-1] - width / 2
    return pushed_left[::-1]
