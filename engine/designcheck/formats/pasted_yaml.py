"""YAML as it is pasted from a web page or a chat. Every character keeps its line and column."""

import re

_SPACE = "\xa0\u2002\u2003\u2007\u2009\u202f\u3000"
# Only where YAML needs a space. Inside a value, a no-break space stays what it is.
_WHERE_A_SPACE_IS_SYNTAX = re.compile(
    rf"(?m)^[ {_SPACE}-]*(?:\w[\w .°-]*:[ {_SPACE}]+)?"  # the indentation, and a key
    rf"|[{{,][ {_SPACE}]*[\w-][\w .°-]{{0,60}}:[ {_SPACE}]+"  # a key inside braces
    rf"|[,\[][ {_SPACE}]+(?=[{{\[])|[{_SPACE}][ {_SPACE}]{{0,200}}(?=$|#[ {_SPACE}]|[\]}}])"
)
_TO_PLAIN_SPACES = str.maketrans(dict.fromkeys(_SPACE, " "))
_OPENING_FENCE = re.compile(r"\A\s*(```+|~~~+) ?\w* *\n")


def as_typed(text: str) -> str:
    """The text without a code fence round it, and with plain spaces where YAML needs them."""
    if opening := _OPENING_FENCE.match(text):
        text = re.sub(rf"(?m)^{opening[1]} ?\w* *$", "", text)
    if text.isascii() or not any(space in text for space in _SPACE):
        return text
    return _WHERE_A_SPACE_IS_SYNTAX.sub(lambda syntax: syntax[0].translate(_TO_PLAIN_SPACES), text)
