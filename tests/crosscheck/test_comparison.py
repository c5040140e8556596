"""The comparison can fail, on either side, and its models owe nothing to designcheck."""

import math
import re
from pathlib import Path

import pytest

from crosscheck.comparison import Comparison, Family, compare

STRESS = Family(title="Stress", higher_is_safe=True, mesh_error=0.01)
STRENGTH = Family(title="Strength", higher_is_safe=False, mesh_error=0.01)
SLOW_STRENGTH = Family(title="Strength", higher_is_safe=False, mesh_error=0.01, change_if_extrapolated=0.05)


def fault_of(*, family, product, coarse=100, fine=100, declared_error=0.0):
    comparison = Comparison(
        name="Part",
        family=family,
        model={1: coarse, 2: fine}.get,
        product=lambda: product,
        most_over_safe=0.05,
        declared_error=declared_error,
    )
    return compare(comparison).fault


@pytest.mark.parametrize(
    ("family", "product", "fault"),
    [
        (STRESS, 98.9, "unsafe"),
        (STRESS, 99.1, None),
        (STRESS, 104.9, None),
        (STRESS, 105.1, "over-safe"),
        (STRESS, math.nan, "no figure"),
        (STRENGTH, 101.1, "unsafe"),
        (STRENGTH, 100.9, None),
        (STRENGTH, 94.9, "over-safe"),
        (STRENGTH, math.inf, "unsafe"),
    ],
)
def test_a_figure_must_lie_between_the_mesh_error_and_the_over_safe_band(family, product, fault):
    assert fault_of(family=family, product=product) == fault


@pytest.mark.parametrize(
    ("family", "product", "fault"),
    [(STRESS, 95.3, None), (STRESS, 95.2, "unsafe"), (STRENGTH, 104.9, None), (STRENGTH, 105.1, "unsafe")],
)
def test_a_declared_error_must_cover_the_whole_shortfall(family, product, fault):
    assert fault_of(family=family, product=product, declared_error=0.05) == fault


def test_a_mesh_that_still_changes_proves_nothing():
    assert fault_of(family=STRESS, product=100, coarse=98) == "mesh too coarse"


def test_a_slowly_converging_strength_is_judged_by_where_it_is_heading():
    assert fault_of(family=SLOW_STRENGTH, product=100, coarse=104) == "unsafe"
    assert fault_of(family=SLOW_STRENGTH, product=96, coarse=104) is None


def test_the_models_import_only_each_other_and_libraries():
    sources = [path.read_text(encoding="utf-8") for path in Path(__file__).with_name("models").glob("*.py")]
    imported = {name for source in sources for name in re.findall(r"(?m)^\s*(?:from|import) ([\w.]+)", source)}
    assert "numpy" in imported
    assert not [name for name in imported if re.match(r"designcheck|parts|rules|crosscheck(?!\.models)", name)]
