"""A report of 1,000 checks by efficalc: fracture, yield and limit load of centre-cracked plates, in turn."""

import random
import sys
from pathlib import Path

from efficalc import PI, Calculation, Comparison, Heading, Input, brackets, sqrt
from efficalc.report_builder import ReportBuilder


def checks() -> None:
    rng = random.Random(1)
    for number in range(1000):
        Heading(f"Check {number}")
        b, t = Input("b", rng.uniform(0.04, 0.1), "m"), Input("t", rng.uniform(0.005, 0.02), "m")
        a, force = Input("a", rng.uniform(0.001, 0.01), "m"), Input("P", rng.uniform(0.005, 0.045), "MN")
        strength = Input("S", 66 if number % 3 == 0 else 540, "MPa")
        alpha = Calculation("\\alpha", a / b)
        stress = Calculation("S_g", force / (2 * b * t), "MPa")
        if number % 3 == 0:
            shape = Calculation("F", (1 - 0.5 * alpha + 0.326 * alpha**2) / sqrt(1 - alpha))
            stress = Calculation("K", shape * stress * sqrt(PI * a), "MPa m^0.5")
        elif number % 3 == 1:
            stress = Calculation("S_n", stress / brackets(1 - alpha), "MPa")
        Comparison(Calculation("X", strength / stress), ">=", 1.5)


Path(sys.argv[1]).write_text(ReportBuilder(checks).get_html_as_str(), encoding="utf-8")
