"""One figure from designcheck beside the same figure from finite elements, and whether the two agree."""

import math
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Family:
    """Comparisons of one kind of figure, on meshes of one kind. Shares are fractions, not percentages."""

    title: str
    # A stress is safe when it is too high, and a strength when it is too low.
    higher_is_safe: bool
    # The most by which the finite elements may be wrong. The problems with exact answers are held to it, and so is
    # the change when the elements are halved.
    mesh_error: float
    # A mesh whose error only halves with its elements is extrapolated to no size. It may then change by this much.
    change_if_extrapolated: float | None = None


@dataclass(frozen=True)
class Comparison:
    name: str
    family: Family
    model: Callable[[int], float]  # the figure by finite elements, for a refinement of 1 (coarse) or 2 (fine)
    product: Callable[[], float]  # the figure by designcheck
    most_over_safe: float
    quick: bool = False
    # The share by which designcheck's own rules say that this figure may be unsafe. A pass by less is a caveat.
    declared_error: float = 0.0


@dataclass(frozen=True)
class Estimate:
    value: float
    change_on_refining: float
    converged: bool


def estimate(model, family):
    coarse, fine = float(model(1)), float(model(2))
    change = abs(coarse / fine - 1)
    if family.change_if_extrapolated is None:
        return Estimate(value=fine, change_on_refining=change, converged=change <= family.mesh_error)
    converged = change <= family.change_if_extrapolated
    return Estimate(value=2 * fine - coarse, change_on_refining=change, converged=converged)


@dataclass(frozen=True)
class Outcome:
    comparison: Comparison
    finite_elements: Estimate
    product: float

    @property
    def safe_side(self):
        """How far designcheck lies from finite elements, as a share of their figure. Negative is unsafe."""
        difference = self.product / self.finite_elements.value - 1
        return difference if self.comparison.family.higher_is_safe else -difference

    @property
    def is_declared(self):
        """Whether the declared error covers the whole shortfall, with nothing allowed for the mesh."""
        figures = self.product, self.finite_elements.value
        return max(figures) <= min(figures) * (1 + self.comparison.declared_error)

    @property
    def fault(self):
        """What is wrong, or None."""
        if not self.finite_elements.converged:
            return "mesh too coarse"
        if math.isnan(self.safe_side):
            return "no figure"
        if self.safe_side < -self.comparison.family.mesh_error and not self.is_declared:
            return "unsafe"
        if self.safe_side > self.comparison.most_over_safe:
            return "over-safe"
        return None

    def __str__(self):
        return (
            f"{self.comparison.name}: {self.fault or 'agrees'}. designcheck {self.product:.5g}, "
            f"finite elements {self.finite_elements.value:.5g}, safe side {self.safe_side:+.2%}, "
            f"change on refining {self.finite_elements.change_on_refining:.2%}"
        )


def compare(comparison):
    return Outcome(
        comparison=comparison,
        finite_elements=estimate(comparison.model, comparison.family),
        product=comparison.product(),
    )
