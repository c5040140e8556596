"""A part with a length, from the outline that its layout gives.

Lengths are to scale, so that the sketch lines up with the diagrams under it.
"""

from itertools import pairwise
from operator import attrgetter

from designcheck.layouts.protocol import Outline, PlacedLoad
from designcheck.rendering.drawing.canvas import BLUE, INK
from designcheck.rendering.drawing.chart import STRIP
from designcheck.rendering.drawing.loading import stated
from designcheck.rendering.drawing.sketches.arrows import straight_arrow, torque_arrow
from designcheck.rendering.drawing.sketches.sheet import BODY, CENTRE_LINE, FINE, WIDTH, Sheet, draw_support
from designcheck.rendering.drawing.text import LINE, Text, symbol, width_of, words
from designcheck.units import FORCE, LENGTH, MOMENT

_AXIS = 100  # the height of the centre line
_SHORTEST = 44
_TALLEST = 84
_ARROW = 34
_LANE = 19  # for each torque


def draw_outline(sheet: Sheet, outline: Outline) -> None:
    member = _Member(sheet, outline)
    member.draw_body()
    member.draw_supports()
    sheet.size_texts += member.size_texts(outline.sizes)
    member.draw_lengths()
    free_above = member.draw_forces()
    member.draw_torques(above=free_above)


class _Member:
    def __init__(self, sheet: Sheet, outline: Outline) -> None:
        self.sheet = sheet
        self.style = sheet.style
        self.outline = outline
        self.scale = (STRIP.right - STRIP.left) / (outline.segments[-1].end or 1)
        tallest = max(segment.height for segment in outline.segments)
        self.half_height = min(max(tallest * self.scale, _SHORTEST), _TALLEST) / 2
        self.half_heights = [max(self.half_height * segment.height / tallest, 3) for segment in outline.segments]

    def on_page(self, x: float) -> float:
        return STRIP.left + x * self.scale

    def half_height_at(self, x: float) -> float:
        segments = zip(self.outline.segments, self.half_heights, strict=True)
        return max(half for segment, half in segments if segment.start <= x <= segment.end)

    def size_texts(self, sizes: dict[str, float]) -> list[Text]:
        return [self.style.equation(printed, size, LENGTH) for printed, size in sizes.items()]

    def draw_body(self) -> None:
        for segment, half in zip(self.outline.segments, self.half_heights, strict=True):
            self.sheet.box(self.on_page(segment.start), _AXIS - half, self.on_page(segment.end), _AXIS + half, BODY)
        self.sheet.line([(STRIP.left - 8, _AXIS), (STRIP.right + 8, _AXIS)], CENTRE_LINE)

    def draw_supports(self) -> None:
        text = words(self.style.translate(self.outline.supports_title))
        for index, x in enumerate(self.outline.supports):
            draw_support(self.sheet, (self.on_page(x), _AXIS + self.half_height_at(x)))
            text += words("; " if index else ": ") + self.style.equation("x", x, LENGTH)
        if self.outline.supports:
            self.sheet.size_texts.append(text)

    def draw_lengths(self) -> None:
        """A chain of lengths under the part, with each segment's sizes under it if they all fit."""
        segments = self.outline.segments
        y = _AXIS + self.half_height + 26
        edges = [self.on_page(segments[0].start), *(self.on_page(segment.end) for segment in segments)]
        ticks = "".join(f"M{x:.1f} {y - 11:.1f}v15m-3-1 6-6" for x in edges)
        self.sheet.path(f"M{edges[0]:.1f} {y:.1f}H{edges[-1]:.1f}{ticks}", FINE)
        labels = [self.size_texts(segment.sizes) for segment in segments]
        if not _fit_in_a_row(labels):
            self.sheet.size_texts += [text for lines in labels for text in lines]
            labels = [[words(str(number))] for number in range(1, len(edges))]
        middles = [(start + end) / 2 for start, end in pairwise(edges)]
        self._draw_labels(middles, labels, y=y, outward=1, colour=INK)
        self.sheet.bottom = y + 16 + LINE * max(map(len, labels))

    def draw_forces(self) -> float:
        """Positive y is down the page, so that a positive moment sags. Gives the height that is free above them."""
        forces = self._acting("y", "z")
        if not forces:
            return _AXIS - self.half_height - 6
        top = _AXIS - self.half_height - _ARROW
        positions = list(dict.fromkeys(force.start for force in forces))
        for force in forces:
            self._draw_force(force, number=positions.index(force.start) + 1, top=top)
        names = [[symbol(f"F_{number}")] for number in range(1, len(positions) + 1)]
        self._draw_labels([self.on_page(x) for x in positions], names, y=top, outward=-1, colour=BLUE)
        self._draw_axes()
        return top - 28

    def draw_torques(self, *, above: float) -> None:
        sheet = self.sheet
        y = above
        for number, torque in enumerate(self._acting("torque"), 1):
            span = torque.start, torque.end
            start, end = sorted(map(self.on_page, span))
            y -= _LANE
            sheet.path(f"M{start:.1f} {y + 3:.1f}v12m0-6H{end:.1f}m0-6v12", FINE)
            torque_arrow(sheet, (start, y + 9), (max(end, start + 20), y + 9), sense=sheet.sense(torque.name))
            sheet.text((start - 5, y + 12), symbol(f"T_{number}"), "end", BLUE)
            size = stated(self.style, f"T_{number}", sheet.loading.block.loads[torque.name], MOMENT)
            sheet.load_texts.append(size + words(", ") + stated(self.style, "x", span, LENGTH))
        sheet.top = min(y - 4, 52)

    def _acting(self, *actions: str) -> list[PlacedLoad]:
        acting = [load for load in self.outline.loads if load.action in actions and self.sheet.sense(load.name)]
        return sorted(acting, key=attrgetter("start", "end", "name"))

    def _draw_force(self, force: PlacedLoad, *, number: int, top: float) -> None:
        sheet = self.sheet
        x = self.on_page(force.start)
        y = _AXIS - self.half_height_at(force.start) - 1
        if force.action == "y":
            straight_arrow(sheet, (x, top), (x, y), sense=sheet.sense(force.name))
        else:
            straight_arrow(sheet, (x, y), (x + 24, y - 20), sense=sheet.sense(force.name))
        size = stated(self.style, f"F_{number},{force.action}", sheet.loading.block.loads[force.name], FORCE)
        sheet.load_texts.append(size + words(", ") + self.style.equation("x", force.start, LENGTH))

    def _draw_axes(self) -> None:
        origin = 14, 84
        for axis, tip, label in (("x", (42, 84), (49, 88)), ("y", (14, 112), (14, 124)), ("z", (33, 68), (39, 66))):
            self.sheet.line([origin, tip], FINE)
            self.sheet.head(origin, tip, INK, 6)
            self.sheet.text(label, symbol(axis), "middle")

    def _draw_labels(self, xs: list[float], labels: list[list[Text]], *, y: float, outward: int, colour: str) -> None:
        """Side by side, each with a line to its place if it had to move. None is drawn unless they all fit."""
        if not _fit_in_a_row(labels):
            return
        for x, centre, lines in zip(xs, _moved_apart(xs, _widths(labels)), labels, strict=True):
            if abs(x - centre) > 4:
                self.sheet.line([(x, y), (centre, y + 9 * outward)], FINE)
            for number, text in enumerate(lines):
                baseline = y + 21 + LINE * number if outward > 0 else y - 13
                self.sheet.text((centre, baseline), text, "middle", colour)


def _widths(labels: list[list[Text]]) -> list[float]:
    return [max(map(width_of, lines), default=0) + 10 for lines in labels]


def _fit_in_a_row(labels: list[list[Text]]) -> bool:
    return sum(_widths(labels)) <= WIDTH


def _moved_apart(xs: list[float], widths: list[float]) -> list[float]:
    """The centres of labels that stand as near to their places as they can without meeting."""
    pushed_right = []
    edge = 0.0
    for x, width in zip(xs, widths, strict=True):
        pushed_right.append(max(x, edge + width / 2))
        edge = pushed_right[-1] + width / 2
    pushed_left = []
    edge = WIDTH
    for x, width in zip(reversed(pushed_right), reversed(widths), strict=True):
        pushed_left.append(min(x, edge - width / 2))
        edge = pushed_left[-1] - width / 2
    return pushed_left[::-1]
