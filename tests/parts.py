"""Short ways for a test to check one component."""

import pytest

import designcheck

STEEL = {"class": "steel", "yield_strength": "500 MPa", "ultimate_strength": "700 MPa", "elongation": "15 %"}
TOUGH_STEEL = STEEL | {"fracture_toughness": "60 MPa*m^0.5"}


def component(geometry, loads, material=TOUGH_STEEL, **more):
    """`loads` is one load case without its id, or a list of whole ones."""
    cases = loads if isinstance(loads, list) else [{"id": "service", **loads}]
    return {"id": "C", "material": material, "geometry": geometry, "loads": cases, **more}


def checked(geometry, loads, material=TOUGH_STEEL, **more):
    return designcheck.check_data(component(geometry, loads, material, **more)).components[0]


def check_of(result, rule, load_case=None):
    (found,) = [one for one in result.checks if one.rule == rule and load_case in (None, one.load_case)]
    return found


def codes(check):
    return [note.code for note in check.notes]


def refusal(data):
    """The text of the errors that the data must raise."""
    with pytest.raises(designcheck.InputError) as caught:
        designcheck.check_data(data)
    return str(caught.value)
