"""The diagrams along a member, on the same scale of length as its sketch."""

from typing import NamedTuple

from designcheck.rendering.drawing.axis import Axis
from designcheck.rendering.drawing.chart import DOT, LINES, STRIP, Chart, axis_over
from designcheck.rendering.drawing.loading import Loading
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.style import Figure, Style
from designcheck.rendering.drawing.text import Text, symbol, words
from designcheck.studies.curves.diagrams import Diagrams, diagrams_of
from designcheck.studies.curves.sweep import Curve
from designcheck.units import FORCE, LENGTH, MOMENT, Dimension


class _Quantity(NamedTuple):
    title: Phrase
    symbol: str
    dimension: Dimension


class _Line(NamedTuple):
    curve: Curve
    look: str
    label: Text


_QUANTITIES = (
    _Quantity(Phrase.SHEAR_FORCE, "V", FORCE),
    _Quantity(Phrase.BENDING_MOMENT, "M", MOMENT),
    _Quantity(Phrase.TORQUE, "T", MOMENT),
)


def diagrams(style: Style, loading: Loading) -> list[Figure]:
    """Those that the part's layout lists, other than any that is zero all along."""
    ends = diagrams_of(loading.batch, loading.index_in_table)
    return [
        _diagram(style, loading, ends=ends, quantity=quantity)
        for quantity in _QUANTITIES
        if quantity.symbol in loading.batch.table.layout.diagrams and _can_be_drawn(ends, quantity)
    ]


def _can_be_drawn(ends: Diagrams, quantity: _Quantity) -> bool:
    return 1e-90 < max(_peak(end[quantity.symbol]) for end in ends) < 1e90


def _peak(curve: Curve) -> float:
    return max(map(abs, curve.y))


def _diagram(style: Style, loading: Loading, ends: Diagrams, quantity: _Quantity) -> Figure:
    """`ends` has the curves at the two ends of the load cycle."""
    name = quantity.symbol
    worse_end, other_end = sorted(ends, key=lambda end: -_peak(end[name]))
    planes = [
        plane for plane in (f"{name}_y", f"{name}_z") if plane in worse_end and any(_peak(end[plane]) for end in ends)
    ]
    if len(planes) == 1:  # the one plane keeps its sign, which its resultant would lose
        name = planes.pop()
    main = worse_end[name]
    lines = [_Line(main, LINES[0], style.say(Phrase.RESULTANT, name) if planes else symbol(name))]
    lines += [_Line(worse_end[plane], look, symbol(plane)) for plane, look in zip(planes, LINES[1:], strict=False)]
    if other_end[name] != main:
        lines.append(_Line(other_end[name], LINES[3], style.say(Phrase.OTHER_END)))
    heights = [height for line in lines for height in line.curve.y]
    chart = Chart(
        style,
        x=Axis(style.say(Phrase.POSITION, "x"), low=0, high=main.x[-1], dimension=LENGTH),
        y=axis_over(symbol(name), heights, margin=0.12, dimension=quantity.dimension),
        page=STRIP,
    )
    for line in lines:
        chart.line(_closed_at_zero(line.curve), line.look, line.label)
    position, peak = max(zip(main.x, main.y, strict=True), key=lambda point: abs(point[1]))
    label = style.equation(name, peak, quantity.dimension) + words(", ") + style.equation("x", position, LENGTH)
    chart.marks([(position, peak)], DOT, label)
    chart.note(loading.caption(style))
    return chart.figure(quantity.title)


def _closed_at_zero(curve: Curve) -> Curve:
    return Curve([0, *curve.x, curve.x[-1]], [0, *curve.y, 0])
