"""A name that found something built in, in release 0.1, still finds it."""

import json

import pytest

from designcheck.expression.functions import FUNCTIONS, RERUNS, UNIT_CONSTANTS
from designcheck.formats.nodes import wrapped
from designcheck.loading.project import load_builtin
from designcheck.problems import Place, Source
from designcheck.rulebook.binding import Kind
from designcheck.rulebook.precedence import defined_names, first_release
from designcheck.rulebook.symbols import INPUTS

RELEASED_UNITS = {*"mm cm m inch ft N kN MN lbf kip Pa kPa MPa GPa psi ksi deg degC".split()}  # noqa: SIM905


@pytest.fixture
def names(release):
    """Listed by release 0.1 itself. A geometry with a notch is `round_bar/groove`."""
    return json.loads((release / "output" / "names.json").read_text(encoding="utf-8"))


def geometry_of(catalogue, label):
    name, _, notch = label.partition("/")
    return catalogue.geometry(name, notch or None)


def names_in(scope):
    return {name for form in scope.forms for name in defined_names(form)}


def test_each_name_of_a_material_finds_the_same_one(names):
    library, place = load_builtin().library, Place(Source("<test>"))
    now = {name: library.find(wrapped("material", name, place), "material").id for name in names["materials"]}
    assert now == names["materials"]


def test_each_geometry_and_definition_still_has_its_symbols(names):
    catalogue = load_builtin().project.catalogue
    for label, symbols in names["symbols"].items():
        assert set(symbols.split()) <= names_in(geometry_of(catalogue, label).scope), label
    for name, symbols in names["definitions"].items():
        assert set(symbols.split()) <= names_in(catalogue.scope_of(catalogue.definitions[name], name)), name
    assert first_release().shared <= catalogue.shared.keys()
    assert first_release().rules <= catalogue.rules.keys()


def test_no_later_name_that_every_formula_sees_was_a_symbol_of_the_first_release():
    """Such a name cannot give way to a project's: the built-in rules read `a` or `K` from a project's geometry."""
    release = first_release()
    shared = load_builtin().project.catalogue.shared.keys() - release.shared
    later = {name.removesuffix("()") for name in shared}
    later |= (INPUTS.keys() - release.reserved) | (UNIT_CONSTANTS - RELEASED_UNITS)
    later |= {*FUNCTIONS, *RERUNS} - release.functions
    assert later & release.symbols == set()


def test_each_quantity_that_could_be_given_still_can(names):
    project = load_builtin().project
    lost = [
        f"{label}: {name}"
        for label, givable in names["given"].items()
        for name in givable.split()
        if not project.compilers[Kind(geometry_of(project.catalogue, label))].givable(name)
    ]
    assert lost == ["sphere: transition"]  # of a column, so it never had an effect on a sphere
