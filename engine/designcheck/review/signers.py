"""An allowed_signers file, read to learn who is who. Whether a line vouches for a signature is left to ssh-keygen."""

import base64
import binascii
import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from fnmatch import fnmatchcase

_WORD = re.compile(r'(?:"(?:\\"|[^"])*"|[^ \t"])+')


@dataclass(frozen=True)
class Line:
    text: str
    principals: tuple[str, ...]
    options: str
    key: str  # its fingerprint

    @property
    def is_authority(self) -> bool:
        return "cert-authority" in re.sub(r'"(?:\\"|[^"])*"', "", self.options).lower().split(",")

    @property
    def names(self) -> list[str]:
        """A pattern names nobody: its key could sign under any name that fits, and so as several people."""
        return [] if self.is_authority else [name for name in self.principals if is_name(name)]


def is_name(principal: str) -> bool:
    return bool(principal) and principal.isprintable() and not re.search(r'[*?,"]|^!', principal)


class Signers:
    def __init__(self, text: str) -> None:
        self.lines = [line for written in text.split("\n") if (line := _line(written.strip()))]

    def vouching_for(self, name: str) -> list[str]:
        """A certificate authority may stand under a pattern, since the certificate then holds the name."""
        return [line.text for line in self.lines if name in line.names or (line.is_authority and is_name(name))]

    def names_of(self, key: str) -> list[str]:
        return list(dict.fromkeys(name for line in self.lines if line.key == key for name in line.names))

    def certifiable(self, names: Iterable[str]) -> list[str]:
        patterns = [pattern for line in self.lines if line.is_authority for pattern in line.principals]
        return [name for name in names if is_name(name) and any(fnmatchcase(name, one) for one in patterns)]

    def person(self, name: str, key: str) -> set[str]:
        """Every name and key that is tied to these, however indirectly. Two such sets that meet are one person."""
        groups = [{line.key, *(one.casefold() for one in line.names)} for line in self.lines if line.names]
        found = {name.casefold(), key}
        while more := [group for group in groups if group & found and group - found]:
            found = found.union(*more)
        return found


def _line(text: str) -> Line | None:
    words = [] if text.startswith("#") else _WORD.findall(text)
    for at in (1, 2):  # the key's type follows the principals, or else the options
        if len(words) > at + 1 and (key := _fingerprint(words[at], words[at + 1])):
            return Line(text, tuple(words[0].strip('"').split(",")), words[1] if at == 2 else "", key)
    return None


def _fingerprint(kind: str, encoded: str) -> str | None:
    try:
        blob = base64.b64decode(encoded, validate=True)
    except (binascii.Error, ValueError):
        return None
    if blob[4 : 4 + int.from_bytes(blob[:4])] != kind.encode():
        return None
    return "SHA256:" + base64.b64encode(hashlib.sha256(blob).digest()).decode().rstrip("=")
