"""Asks designcheck for a figure, as a user would."""

import math

from crosscheck.models.calculix import ELASTIC_MODULUS, POISSONS_RATIO
from crosscheck.models.collapse import YIELD_STRENGTH
from designcheck.loading.project import load_builtin
from parts import check_of, checked

STEEL = {
    "class": "steel",
    "elastic_modulus": f"{ELASTIC_MODULUS} MPa",
    "poisson_ratio": POISSONS_RATIO,
    "yield_strength": f"{YIELD_STRENGTH} MPa",
    "ultimate_strength": "600 MPa",
    "elongation": "20 %",
    "fracture_toughness": "100 MPa*m^0.5",
}
CATALOGUE = load_builtin().project.catalogue


def declared_error(name, *, geometry, notch=None):
    """The `fit_error` of one of a geometry's quantities."""
    return CATALOGUE.geometry(geometry, notch).scope.let[name].fit_error


def in_mm(**sizes):
    return {key: f"{size} mm" for key, size in sizes.items()}


def steel_of_strength(yield_strength):
    return STEEL | {"yield_strength": f"{yield_strength} MPa", "ultimate_strength": f"{1.5 * yield_strength} MPa"}


def reported(name, *, rule, geometry, loads, material=STEEL, **more):
    """A check's factor or one of its values. It is NaN, which no comparison accepts, where the check has none."""
    check = check_of(checked(geometry, loads, material, **more), rule)
    value = check.factor if name == "factor" else check.values.get(name)
    return math.nan if value is None else value
