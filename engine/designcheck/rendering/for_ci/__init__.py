"""Results for other programs: CSV, JUnit XML, SARIF 2.1.0 and GitHub's workflow commands.

Start with `findings.py`, which places each check at its line of input. Each of the other files writes one format.
"""

from collections.abc import Callable

from designcheck.evaluation.engine import Outcome
from designcheck.rendering.for_ci.csv_rows import as_csv
from designcheck.rendering.for_ci.github import as_github
from designcheck.rendering.for_ci.junit import as_junit
from designcheck.rendering.for_ci.sarif import as_sarif

# By the word after --format.
WRITERS: dict[str, Callable[[Outcome], str | bytes]] = {
    "csv": as_csv,
    "junit": as_junit,
    "sarif": as_sarif,
    "github": as_github,
}
