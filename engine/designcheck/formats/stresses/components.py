"""Which columns of a file hold which components of the stress tensor."""

import re
import unicodedata
from collections.abc import Sequence

from designcheck.formats.stresses.block import note_once
from designcheck.problems import Place, refusal

TENSOR = ("sx", "sy", "sz", "txy", "tyz", "tzx")
_PRINCIPAL = ("s1", "s2", "s3")
_AXES = {"xx": "sx", "yy": "sy", "zz": "sz", "xy": "txy", "yz": "tyz", "zx": "tzx"}
_DIGITS = str.maketrans("123", "xyz")
_STRESS = r"(?:solid|s|stress(?:es)?|cauchy(?:stress)?)?(?:s|si|sig|sigma|σ|stress|normal(?:stress)?)"
_SHEAR = r"(?:s|stress)?(?:t|tau|τ|shear(?:stress)?)"
_COMPONENT = re.compile(
    rf"(?:{_STRESS}|{_SHEAR})(?P<pair>[xyz]{{2}}|[123]{{2}})(?:stress|component)?|{_STRESS}(?P<single>[xyz])(?:axis)?"
    r"|(?:solid|plate)?(?P<first>[xyz]{1,2})(?:(?:normal|shear)(?:stress)?|(?:componentof)?stress)|(?P<bare>[xyz]{2})"
)
_RANKED = re.compile(
    rf"(?:{_STRESS}p?|ps|prin|principal(?:stress)?)([1-6])|s?(max|mid|min)[a-z]*?prin(?:cipal)?(?:stress)?"
)
_RANKS = {"max": "1", "mid": "2", "min": "3"}
_OUT_OF_PLANE = re.compile(r"(?:s|t|σ|τ|normal).*?(?:zz|yz|zy|zx|xz|33|13|31|23|32)|(?:s|sig|sigma|σ|stress)z")

TensorColumns = tuple[int | None, ...]  # the column of each component, in the order of TENSOR; None for a zero


def squeezed(name: str) -> str:
    """A name in lower case, with only its letters and digits: `S.S12` is `ss12`."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", name[:100]).lower())


def component_of(name: str) -> str | None:
    """`txy` for S.S12, SXY or tau_xy; `s1` for a principal stress; None for what is not a stress."""
    word = squeezed(name)
    if ranked := _RANKED.fullmatch(word):
        return "s" + (ranked[1] or _RANKS[ranked[2]])
    spelling = _COMPONENT.fullmatch(word)
    if spelling is None:
        return None
    axes = (spelling["pair"] or spelling["single"] or spelling["first"] or spelling["bare"]).translate(_DIGITS)
    axes = axes if len(axes) == 2 else axes * 2
    return _AXES.get(axes) or _AXES[axes[::-1]]


def tensor_columns(names: Sequence[str], place: Place, passed_over: list[str]) -> TensorColumns:
    """The columns of a whole tensor, or else of the principal stresses, or else of a plane result."""
    column_of = _columns_by_component(names, place)
    if all(component in column_of for component in TENSOR):
        return tuple(column_of[component] for component in TENSOR)
    has_only_principal = column_of.keys() <= set(_PRINCIPAL)
    # S1, S2 and S3 beside shear stresses, or beside S4, are normal stresses under another name.
    if ("sx" in column_of or has_only_principal) and all(component in column_of for component in _PRINCIPAL):
        return (*(column_of[component] for component in _PRINCIPAL), None, None, None)
    needed = _PRINCIPAL if has_only_principal else TENSOR
    missing = [component for component in needed if component not in column_of]
    unknown = [name for name in names if _may_be_out_of_plane(name)]
    if missing in (["sz", "tyz", "tzx"], ["tyz", "tzx"]) and not unknown:
        note_once(passed_over, f"{', '.join(missing)} (not in the file, so taken as zero)")
        return tuple(column_of.get(component) for component in TENSOR)
    remark = f' (the column "{unknown[0]}" is not understood)' if unknown else ""
    raise refusal(
        place,
        f"this table has no column for {', '.join(missing)}{remark}; it needs all of SX, SY, SZ, SXY, SYZ and SXZ, "
        "or SX, SY and SXY of a plane result, or the principal stresses S1, S2 and S3",
    )


def _may_be_out_of_plane(name: str) -> bool:
    """Whether a name that is not understood looks like one of the stresses that a plane result lacks."""
    return not component_of(name) and _OUT_OF_PLANE.match(squeezed(name)) is not None and "strain" not in name.lower()


def _columns_by_component(names: Sequence[str], place: Place) -> dict[str, int]:
    column_of: dict[str, int] = {}
    for index, name in enumerate(names):
        component = component_of(name)
        if component is None:
            continue
        first = names[column_of.setdefault(component, index)]
        # A full tensor of nine columns has both SXY and SYX.
        mirrored = squeezed(first) != squeezed(name) and sorted(squeezed(first)) == sorted(squeezed(name))
        if column_of[component] != index and not mirrored:
            message = f'the columns "{first}" and "{name}" both hold {component}; give each result its own rows'
            raise refusal(place, message)
    return column_of
