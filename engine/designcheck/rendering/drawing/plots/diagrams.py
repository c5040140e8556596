"""The diagrams along a member, on the same scale of length as its sketch."""

from designcheck.rendering.drawing.axis import Axis
from designcheck.rendering.drawing.chart import DOT, LINES, STRIP, Chart, extent
from designcheck.rendering.drawing.loading import Loading
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.style import Figure, Style
from designcheck.rendering.drawing.text import symbol, words
from designcheck.studies.curves.diagrams import Diagrams, diagrams_of
from designcheck.studies.curves.sweep import Curve
from designcheck.units import FORCE, LENGTH, MOMENT, Dimension

_DIAGRAMS = ((Phrase.SHEAR_FORCE, "V", FORCE), (Phrase.BENDING_MOMENT, "M", MOMENT), (Phrase.TORQUE, "T", MOMENT))


def diagrams(style: Style, loading: Loading) -> list[Figure]:
    found = diagrams_of(loading.batch, loading.index_in_table)
    return [
        _diagram(style, loading, found, title, word, dimension)
        for title, word, dimension in _DIAGRAMS
        if word in loading.batch.table.layout.diagrams and 1e-90 < max(_peak(end[word]) for end in found) < 1e90
    ]


def _peak(curve: Curve) -> float:
    return max(map(abs, curve.y))


def _diagram(style: Style, loading: Loading, found: Diagrams, title: Phrase, word: str, dimension: Dimension) -> Figure:
    worse, other = sorted(found, key=lambda end: -_peak(end[word]))
    planes = [name for name in (f"{word}_y", f"{word}_z") if name in worse and any(_peak(end[name]) for end in found)]
    if len(planes) == 1:  # the one plane keeps its sign, which its resultant would lose
        word, planes = planes[0], []
    main = worse[word]
    lines = [(main, LINES[0], style.say(Phrase.RESULTANT, word) if planes else symbol(word))]
    lines += [(worse[name], look, symbol(name)) for name, look in zip(planes, LINES[1:], strict=False)]
    if other[word] != main:
        lines.append((other[word], LINES[3], style.say(Phrase.OTHER_END)))
    chart = Chart(
        style,
        Axis(style.say(Phrase.POSITION, "x"), 0, main.x[-1], LENGTH),
        Axis(symbol(word), *extent((y for curve, _, _ in lines for y in curve.y), 0.12), dimension),
        STRIP,
    )
    for curve, look, label in lines:
        chart.line(Curve([0, *curve.x, curve.x[-1]], [0, *curve.y, 0]), look, label)
    x, peak = max(zip(*main, strict=True), key=lambda point: abs(point[1]))
    chart.marks([(x, peak)], DOT, style.equation(word, peak, dimension) + words(", ") + style.equation("x", x, LENGTH))
    chart.note(loading.caption(style))
    return chart.figure(title)
