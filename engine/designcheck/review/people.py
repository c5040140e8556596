"""Whether two keys are one person's.

A key may carry several names, and some may be a group's. Two keys are one person's where a personal name of either is
any name of the other.
"""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from designcheck.review.ssh import Certificate


@dataclass(frozen=True)
class KeyHolder:
    """`key` is a fingerprint, and `key_id` a certificate's. Names are in lower case."""

    key: str
    names: frozenset[str]
    personal_names: frozenset[str]
    key_id: str = ""

    def is_tied_to(self, other: "KeyHolder") -> bool:
        """Whether the two keys show by themselves, with no third between them, that they are one person's."""
        return bool(
            self.key == other.key
            or self.personal_names & other.names
            or other.personal_names & self.names
            or (self.key_id and self.key_id == other.key_id and self.names & other.names)
        )


def holder_of_key(key: str, names: Iterable[str]) -> KeyHolder:
    """Every address is personal. Beside an address, a bare word such as `engineers` is taken for a group."""
    folded = frozenset(name.casefold() for name in names)
    addresses = {name for name in folded if "@" in name}
    return KeyHolder(key=key, names=folded, personal_names=_with_short_forms(addresses or folded, folded))


def holder_of_certificate(key: str, certificate: Certificate, trusted_names: Sequence[str]) -> KeyHolder:
    """The personal names are those that the key ID mentions; failing that, the first address, or the first name.

    `trusted_names` are those of its names that allowed_signers lets it sign under, of which there must be one.
    """
    key_id = certificate.key_id.casefold()
    names = frozenset(name.casefold() for name in (*certificate.names, *trusted_names))
    first_name = next((name for name in trusted_names if "@" in name), trusted_names[0]).casefold()
    mentioned = {name for name in names if name == key_id or _mentions(_short_form(key_id), _short_form(name))}
    personal_names = _with_short_forms(mentioned or {first_name}, names)
    return KeyHolder(key=key, names=names, personal_names=personal_names, key_id=key_id)


def _mentions(text: str, word: str) -> bool:
    return bool(word) and re.search(rf"(?<![^\W_]){re.escape(word)}(?![^\W_])", text) is not None


def _short_form(name: str) -> str:
    return name.partition("@")[0]


def _with_short_forms(personal: Collection[str], names: frozenset[str]) -> frozenset[str]:
    """`checker` beside `checker@example.com` is no group."""
    return frozenset(personal) | (names & set(map(_short_form, personal)))


def are_one_person(first: KeyHolder, second: KeyHolder, listed: Collection[KeyHolder]) -> bool:
    """The tie may run through any of the keys that allowed_signers lists, however indirectly."""
    waiting = [first]
    untied = set(listed)
    while waiting:
        holder = waiting.pop()
        if holder.is_tied_to(second):
            return True
        tied = {other for other in untied if holder.is_tied_to(other)}
        waiting += tied
        untied -= tied
    return False
