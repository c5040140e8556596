"""What a member gives its geometry's formulas at each station."""

from designcheck.expression.tree import Input, Type
from designcheck.rulebook.inputs import Symbol
from designcheck.units import FORCE, LENGTH, MOMENT, NUMBER


def _size(name: str, kind: Type, title: str, printed: str = "") -> Symbol:
    return Symbol(input=Input("station", name), type=kind, title=title, printed=printed, axes=frozenset({"station"}))


def _load(name: str, kind: Type, title: str) -> Symbol:
    return Symbol(input=Input("section", name), type=kind, title=title, axes=frozenset({"station", "end", "block"}))


INPUTS = {
    "x": _size("x", LENGTH, "Position along the shaft"),
    "d": _size("d", LENGTH, "Diameter at the station"),
    "D": _size("D", LENGTH, "Diameter across the shoulder"),
    "r_fillet": _size("fillet_radius", LENGTH, "Fillet radius", "r"),
    "l_neck": _size("neck", LENGTH, "Length that is thinner than both its neighbours", "l"),
    "Kt_segment": _size("Kt", NUMBER, "Stress concentration factor given for the segment", "K_t,seg"),
    "Kts_segment": _size("Kts", NUMBER, "Stress concentration factor in torsion given for the segment", "K_ts,seg"),
    "Kf_segment": _size("Kf", NUMBER, "Fatigue factor given for the segment", "K_f,seg"),
    "Kfs_segment": _size("Kfs", NUMBER, "Fatigue factor in torsion given for the segment", "K_fs,seg"),
    "M_y": _load("M_y", MOMENT, "Moment from the y forces"),
    "M_z": _load("M_z", MOMENT, "Moment from the z forces"),
    "V_y": _load("V_y", FORCE, "Shear force along y"),
    "V_z": _load("V_z", FORCE, "Shear force along z"),
    "T": _load("T", MOMENT, "Torque at the station"),
}
STATION_LOADS = tuple(name for name, symbol in INPUTS.items() if symbol.input.part == "section")
ADVICE = {Input("station", "fillet_radius"): "State the shaft's fillet_radius, or give Kt."}
