"""The sketches and plots of a report, as SVG."""

from designcheck.evaluation.engine import Assessment
from designcheck.rendering.drawing.style import Figure, Style

__all__ = ["LABELS", "Drawings", "Figure", "Style"]

LABELS: tuple[str, ...] = ()


class Drawings:
    def __init__(self, style: Style) -> None:
        self.style = style

    def sketch(self, assessment: Assessment) -> Figure | None:
        return None

    def of_component(self, assessment: Assessment) -> list[Figure]:
        return []

    def of_check(self, assessment: Assessment, index: int) -> list[Figure]:
        return []
