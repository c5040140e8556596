"""Runs every comparison with finite elements, and rewrites the tables in docs/validation.md.

    PYTHONPATH=tests python -m crosscheck           everything
    PYTHONPATH=tests python -m crosscheck "a hole"  only the parts with those words in their name, and no tables

It exits 1 if any comparison fails.
"""

import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor

from crosscheck import page
from crosscheck.cases import COMPARISONS
from crosscheck.cases.exact import PROBLEMS, solve
from crosscheck.comparison import Outcome, estimate


def shown(result):
    print(result, flush=True)
    return result


def main(words):
    if not shutil.which("ccx"):
        sys.exit("The cross-check needs CalculiX (ccx). On Debian, install calculix-ccx.")
    problems = [problem for problem in PROBLEMS if words in problem.name]
    comparisons = [comparison for comparison in COMPARISONS if words in comparison.name]
    if not problems and not comparisons:
        sys.exit(f'No comparison has "{words}" in its name.')

    # The threads mostly wait for CalculiX. designcheck is quick, and runs in this thread alone.
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        solved_problems = [shown(solved) for solved in pool.map(solve, problems)]
        estimates = pool.map(lambda comparison: estimate(comparison.model, comparison.family), comparisons)
        outcomes = [
            shown(Outcome(comparison=comparison, finite_elements=finite_elements, product=comparison.product()))
            for comparison, finite_elements in zip(comparisons, estimates, strict=True)
        ]
    if not words:
        page.rewrite(outcomes=outcomes, solved_problems=solved_problems)

    failures = [result for result in [*solved_problems, *outcomes] if result.fault]
    print(f"\n{len(failures)} of {len(solved_problems) + len(outcomes)} failed", *failures, sep="\n")
    return int(bool(failures))


if __name__ == "__main__":
    sys.exit(main(" ".join(sys.argv[1:])))
