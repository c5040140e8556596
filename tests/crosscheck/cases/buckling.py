"""Elastic buckling. designcheck's lowest buckling factor is held against the lowest eigenvalue, whatever its mode."""

import math
from functools import partial

from scipy.optimize import brentq

from crosscheck.comparison import Comparison, Family
from crosscheck.models import members
from crosscheck.product import CATALOGUE, in_mm, reported, steel_of_strength
from parts import checked

BUCKLING = Family(title="Buckling factor", higher_is_safe=False, mesh_error=0.01)
BEAM_COLUMN = Family(title="Peak stress in a beam-column, in MPa", higher_is_safe=True, mesh_error=0.01)

WHOLE_BEAM_MESH = members.Divisions(along=10, web=4, outstand=2)


def lowest_buckling_factor(geometry, loads):
    """It is unbounded where designcheck makes no buckling check, since it then sets no limit on the load."""
    # An eigenvalue knows nothing of yield, so the steel is strong enough to stay elastic.
    checks = checked(geometry, loads, steel_of_strength(2000)).checks
    factors = [check.factor for check in checks if check.rule.startswith("buckling.") and check.factor is not None]
    return min(factors, default=math.inf)


def loads_with_units(*, force=0, moment=0, shear_force=0):
    loads = {"force": (force, "N"), "moment": (moment, "N*mm"), "shear_force": (shear_force, "N")}
    return {key: f"{size} {unit}" for key, (size, unit) in loads.items() if size}


def flat_bar_geometry(*, depth, thickness, length):
    return {"type": "rectangular_bar", **in_mm(width=depth, thickness=thickness, length=length)}


def flat_bar(name, *, depth, thickness, length, most_over_safe=0.03, quick=False, **loads):
    sizes = {"depth": depth, "thickness": thickness, "length": length}
    return Comparison(
        name=f"{name}: flat {depth} × {thickness}, {length} long",
        family=BUCKLING,
        model=partial(members.buckling_factor, mesh_of=partial(members.flat_bar, **sizes), **loads),
        product=partial(lowest_buckling_factor, flat_bar_geometry(**sizes), loads_with_units(**loads)),
        most_over_safe=most_over_safe,
        quick=quick,
    )


def i_beam(name, *, section, length, divisions=WHOLE_BEAM_MESH, most_over_safe=0.05, quick=False, **loads):
    """`section` is the depth, the flange's width and thickness, and the web's thickness."""
    keys = ("depth", "flange_width", "flange_thickness", "web_thickness")
    sizes = dict(zip(keys, section, strict=True), length=length)
    mesh_of = partial(members.i_beam, divisions=divisions, **sizes)
    tips_over = name.startswith("Lateral")
    return Comparison(
        name=f"{name}: I {' × '.join(map(str, section))}, {length} long",
        family=BUCKLING,
        model=partial(members.buckling_factor, mesh_of=mesh_of, **loads),
        product=partial(lowest_buckling_factor, {"type": "i_beam", **in_mm(**sizes)}, loads_with_units(**loads)),
        most_over_safe=most_over_safe,
        quick=quick,
        declared_error=CATALOGUE.rules["buckling.lateral"].form.let["B_web"].fit_error if tips_over else 0,
    )


def strength_just_enough(geometry, loads):
    """The yield strength at which designcheck's factor is 1, which is the stress that it expects under the loads."""

    def margin(yield_strength):
        material = steel_of_strength(yield_strength)
        return reported("factor", rule="yield.von_mises", geometry=geometry, loads=loads, material=material) - 1

    return brentq(margin, 10, 2000, rtol=1e-5)


def beam_column(*, force, moment):
    sizes = {"depth": 20, "thickness": 30, "length": 1200}
    loads = {"force": force, "moment": moment}
    return Comparison(
        name=f"Flat 20 × 30, 1200 long, under {-force / 1000:g} kN and {moment / 1000:g} N·m",
        family=BEAM_COLUMN,
        model=partial(members.beam_column_stress, mesh_of=partial(members.flat_bar, **sizes), **loads),
        product=partial(strength_just_enough, flat_bar_geometry(**sizes), loads_with_units(**loads)),
        most_over_safe=0.03,
    )


ROLLED = (300, 150, 10.7, 7.1)
THIN_FLANGES = (300, 300, 5, 6)
THIN_WEB = (600, 200, 16, 4)
# Flange and web buckle at about the same stress, so neither holds the other's edge.
BALANCED = (300, 200, 6, 6)
# designcheck hinges each plate along its edges. A stiffer neighbour can raise a web's stress by up to three quarters,
# and a flange's threefold.
HINGED_WEB = {"divisions": members.Divisions(along=24, web=12, outstand=2), "most_over_safe": 0.5}
HINGED_FLANGE = {"divisions": members.Divisions(along=16, web=6, outstand=3), "most_over_safe": 0.67}

COMPARISONS = [
    flat_bar("Column", depth=30, thickness=20, length=1200, force=-10e3, quick=True),
    i_beam("Column", section=ROLLED, length=5000, force=-200e3),
    flat_bar("Lateral", depth=150, thickness=6, length=2000, moment=4.5e6, quick=True),
    flat_bar("Lateral", depth=100, thickness=20, length=3000, moment=5e6),
    flat_bar("Lateral, short", depth=200, thickness=5, length=500, moment=2e6, most_over_safe=0.15),
    flat_bar("Lateral, with compression", depth=150, thickness=6, length=2000, moment=0.5e6, force=-600),
    i_beam("Lateral", section=ROLLED, length=2000, moment=65e6),
    i_beam("Lateral", section=ROLLED, length=4000, moment=65e6),
    i_beam("Lateral", section=ROLLED, length=12000, moment=65e6, quick=True),
    i_beam("Lateral, with compression", section=ROLLED, length=6000, moment=30e6, force=-100e3),
    i_beam("Lateral, thin web", section=(400, 150, 20, 5), length=4000, moment=100e6),
    i_beam("Lateral, thin web", section=(500, 120, 25, 5), length=3000, moment=100e6),
    # At this length designcheck's lowest factor is that of the hinged web.
    i_beam("Lateral, thin web", section=(500, 120, 25, 5), length=1500, moment=500e6, most_over_safe=0.5),
    i_beam("Lateral, thin web", section=(600, 200, 40, 6), length=6000, moment=500e6, quick=True),
    i_beam("Lateral, narrow flanges", section=(200, 40, 30, 10), length=2000, moment=30e6),
    i_beam("Lateral, stocky", section=(100, 100, 15, 10), length=4000, moment=20e6, most_over_safe=0.1),
    i_beam("Flange in bending", section=THIN_FLANGES, length=1500, moment=110e6, quick=True, **HINGED_FLANGE),
    i_beam("Flange in compression", section=THIN_FLANGES, length=1500, force=-300e3, **HINGED_FLANGE),
    i_beam("Flange and web in compression", section=BALANCED, length=1500, force=-500e3, **HINGED_WEB),
    i_beam("Web in compression", section=THIN_WEB, length=1200, force=-300e3, **HINGED_WEB),
    i_beam("Web in bending", section=THIN_WEB, length=800, moment=300e6, **HINGED_WEB),
    i_beam("Web in shear", section=THIN_WEB, length=1400, moment=70e6, shear_force=100e3, **HINGED_WEB),
    beam_column(force=-8e3, moment=100e3),
    beam_column(force=-20e3, moment=50e3),
]
