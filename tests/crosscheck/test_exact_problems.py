"""The models themselves are right, where the answer is known."""

import os
import shutil

import pytest

from crosscheck.cases.exact import PROBLEMS, solve

pytestmark = pytest.mark.skipif(not shutil.which("ccx") and not os.environ.get("CI"), reason="needs CalculiX (ccx)")

QUICK = [problem for problem in PROBLEMS if problem.quick]


@pytest.mark.parametrize("problem", QUICK, ids=lambda problem: problem.name)
def test_a_model_meets_an_exact_answer_within_its_stated_error(problem):
    solved = solve(problem)
    assert solved.fault is None, str(solved)
