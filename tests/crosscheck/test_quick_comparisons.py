"""The quick part of the comparison with finite elements. `make crosscheck` runs the whole."""

import os
import shutil

import pytest

from crosscheck.cases import COMPARISONS
from crosscheck.comparison import compare

pytestmark = pytest.mark.skipif(not shutil.which("ccx") and not os.environ.get("CI"), reason="needs CalculiX (ccx)")

QUICK = [comparison for comparison in COMPARISONS if comparison.quick]


@pytest.mark.parametrize("comparison", QUICK, ids=lambda comparison: comparison.name)
def test_designcheck_is_neither_unsafe_nor_far_too_safe(comparison):
    outcome = compare(comparison)
    assert outcome.fault is None, str(outcome)
