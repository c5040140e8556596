"""The worked examples that ship for fatigue, crack growth and reliability."""

from designcheck.loading.examples import builtin_examples
from designcheck.studies.validation import validate
from rules.handbook_fatigue import CRITERIA

FILES = ("fatigue.yaml", "spectra.yaml", "reliability.yaml")
RULES = {"first_cycle.von_mises", "first_cycle.langer", "life.miner", "crack_growth.paris", "reliability.interference"}


def test_every_rule_has_an_example_and_every_example_agrees():
    found = validate([one for one in builtin_examples() if one.form.place().source.name.endswith(FILES)])
    assert [(one.example.form.name, one.quantity, one.ours) for one in found if not one.agrees] == []
    assert {one.where for one in found} >= RULES | {f"fatigue.{name}" for name in CRITERIA}
