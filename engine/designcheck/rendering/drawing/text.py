"""A line of text with symbols in it: its SVG markup, and how wide it will be."""

import html
import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

from designcheck.expression.notation import split_symbol

SIZE = 12
LINE = 17
_SCRIPT = ' font-size="11"'
_LOOKS = {"plain": ("", 0), "symbol": (' font-style="italic" font-size="13"', 0), "sub": (_SCRIPT, 3)}
_LOOKS |= {"super": (_SCRIPT, -5)}
# In ems, as Helvetica has them. It is the widest of the fonts that may be used.
_WIDTHS = {
    letter: width
    for letters, width in {" .,:;'ijlftI/": 0.28, "()-r·": 0.34, "cksvxyz": 0.5, "mwMW…%@—": 0.95}.items()
    for letter in letters
}
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class Span(NamedTuple):
    letters: str
    look: Literal["plain", "symbol", "sub", "super"] = "plain"


Text = tuple[Span, ...]


def words(letters: str) -> Text:
    return (Span(letters),)


def user_words(letters: str, room: float = 200) -> Text:
    """Cut short where they would take more room than that."""
    kept = " ".join(letters.split())[:200]
    if _width(kept) > room:
        while _width(f"{kept}…") > room:
            kept = kept[:-1]
        kept += "…"
    return words(kept)


@lru_cache(maxsize=1024)
def symbol(printed: str) -> Text:
    base, subscript = split_symbol(printed)
    return (Span(base, "symbol"), Span(subscript, "sub")) if subscript else (Span(base, "symbol"),)


def power_of_ten(exponent: int) -> Text:
    return Span("10"), Span(str(exponent).replace("-", "−"), "super")


def escaped(letters: str) -> str:
    return html.escape(_NOT_XML.sub("\ufffd", letters), quote=False)


@lru_cache(maxsize=4096)
def markup(text: Text) -> str:
    """Scripts are moved with `dy`, because Firefox ignores `baseline-shift`."""
    parts, level = [], 0
    for letters, look in (span for span in text if span.letters):
        attributes, own = _LOOKS[look]
        attributes += f' dy="{own - level}"' if own != level else ""
        parts.append(f"<tspan{attributes}>{escaped(letters)}</tspan>" if attributes else escaped(letters))
        level = own
    return "".join(parts)


@lru_cache(maxsize=4096)
def width_of(text: Text) -> float:
    return sum(_width(span.letters) + (span.look == "symbol") for span in text)


def _width(letters: str) -> float:
    return SIZE * sum(
        _WIDTHS.get(letter)
        or (1 if unicodedata.east_asian_width(letter) in "WF" else 0.72 if letter.isupper() else 0.57)
        for letter in letters
    )
