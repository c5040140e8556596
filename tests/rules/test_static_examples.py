"""The worked examples that ship for the static, buckling and fracture rules."""

from contextlib import chdir

from designcheck.loading.examples import builtin_examples
from designcheck.studies.validation import validate

FILES = ("fracture.yaml", "cracks.yaml", "static.yaml", "buckling.yaml")
OTHER_MODES = ("fatigue", "first_cycle", "life", "crack_growth", "reliability")


def test_they_agree_from_any_folder_and_cover_every_geometry_and_rule(tmp_path):
    with chdir(tmp_path):
        examples = [one for one in builtin_examples() if one.form.place().source.name.endswith(FILES)]
        found = validate(examples)
    assert [(one.example.form.name, one.quantity, one.ours) for one in found if not one.agrees] == []
    assert all(one.form.source for one in examples)
    catalogue = examples[0].project.catalogue
    assert {one.project.components[0].kind.geometry.id for one in examples} == set(catalogue.geometries)
    rules = {name for name, rule in catalogue.rules.items() if rule.mode not in OTHER_MODES}
    assert {one.where.rpartition("/")[2] for one in found} >= rules
