"""What differs between two sets of inputs or factors."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from designcheck.model.results import Check
from designcheck.review.canonical import Entries, check_path

# Roots, integrals and the last bit of `pow` differ between machines by less than this. Factors print to four digits.
_SAME_WITHIN = 1e-6
_AS_GOOD_AS_UNBOUNDED = 1e12  # a stress that cancels to zero on one machine may leave a residue on another


@dataclass(frozen=True)
class InputChange:
    """None is an input that is not there. `cause` names the shared thing behind the change, if any."""

    path: str
    before: str | None
    after: str | None
    cause: str | None = None


def changed_inputs(before: Entries, after: Entries) -> list[InputChange]:
    return [
        InputChange(path=path, before=before.get(path), after=after.get(path))
        for path in sorted(before.keys() | after.keys())
        if before.get(path) != after.get(path)
    ]


def factors_of(checks: list[Check]) -> dict[str, float | None]:
    return {check_path(check): check.factor for check in checks}


def same_factor(first: float | None, second: float | None) -> bool:
    """Whether they differ by no more than two machines might. None is a factor with no finite value."""
    return math.isclose(_capped(first), _capped(second), rel_tol=_SAME_WITHIN)


def _capped(factor: float | None) -> float:
    return _AS_GOOD_AS_UNBOUNDED if factor is None else min(factor, _AS_GOOD_AS_UNBOUNDED)


def changed_factors(before: Mapping[str, float | None], after: Mapping[str, float | None]) -> list[str]:
    """The paths of the checks that came, went or moved."""
    return [
        path
        for path in {**after, **before}
        if path not in before or path not in after or not same_factor(before[path], after[path])
    ]
