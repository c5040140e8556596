"""The options on a line of allowed_signers, read to choose a line and to explain a refusal. ssh-keygen is the judge.

The form is that of ALLOWED SIGNERS in `man ssh-keygen`.
"""

import datetime
import re
from collections.abc import Iterable
from dataclasses import dataclass

from designcheck.problems import suggestion
from designcheck.review.ssh import NAMESPACE

_AUTHORITY = "cert-authority"
_EXAMPLES = {"namespaces": NAMESPACE, "valid-after": "20300630", "valid-before": "20300630"}
_OPTION = re.compile(r'(?:"(?:\\"|[^"])*"|[^,])+')
_TIME_FORMATS = {8: "%Y%m%d", 12: "%Y%m%d%H%M", 14: "%Y%m%d%H%M%S"}


@dataclass(frozen=True)
class Options:
    """Times are in UTC. `fault` says what is malformed, and ssh-keygen then passes over the whole line."""

    is_authority: bool = False
    allows_signoffs: bool = True
    valid_after: datetime.datetime = datetime.datetime.min
    valid_before: datetime.datetime = datetime.datetime.max
    fault: str = ""

    def obstacle(self, time: datetime.datetime) -> str:
        """Why the line does not vouch for a sign-off made at that time, or nothing."""
        if self.fault:
            return self.fault
        if not self.allows_signoffs:
            return f"this key is for other purposes, unless its namespaces include {NAMESPACE}"
        if time < self.valid_after:
            return f"this key is not valid until {self.valid_after} UTC"
        if time > self.valid_before:
            return f"this key expired at {self.valid_before} UTC"
        return ""

    def allow_no_more_than(self, other: "Options") -> bool:
        """Whether every sign-off that these options admit is sure to be admitted by the other's too."""
        return (
            not (self.fault or other.fault)
            and self.is_authority == other.is_authority
            and (other.allows_signoffs or not self.allows_signoffs)
            and other.valid_after <= self.valid_after
            and self.valid_before <= other.valid_before
        )


def fits(name: str, patterns: Iterable[str]) -> bool:
    """As PATTERNS in `man ssh_config` has it: with * and ?, and where a pattern after ! rules a name out."""
    fitting = [pattern for pattern in patterns if re.fullmatch(_as_regex(pattern.removeprefix("!")), name)]
    return bool(fitting) and not any(pattern.startswith("!") for pattern in fitting)


def _as_regex(pattern: str) -> str:
    return ".*".join(re.escape(piece).replace(r"\?", ".") for piece in re.split(r"\*+", pattern))


def read_options(text: str) -> Options:
    """`text` is what stands between a line's names and its key. If it is malformed, the options have a `fault`."""
    written = _OPTION.findall(text)
    is_authority = _AUTHORITY in map(str.lower, written)
    try:
        values = _values(text, [option for option in written if option.lower() != _AUTHORITY])
        valid_after = _time(values, "valid-after") or datetime.datetime.min
        valid_before = _time(values, "valid-before") or datetime.datetime.max
    except ValueError as error:
        return Options(is_authority=is_authority, fault=str(error))
    return Options(
        is_authority=is_authority,
        allows_signoffs=fits(NAMESPACE, values.get("namespaces", "*").split(",")),
        valid_after=valid_after,
        valid_before=valid_before,
        fault="valid-before must be later than valid-after" if valid_before <= valid_after else "",
    )


def _values(text: str, options: list[str]) -> dict[str, str]:
    if text.endswith(",") or re.search(r"\s", re.sub(r'"(?:\\"|[^"])*"', "", text)):
        raise ValueError("separate the names, and likewise the options, by commas with no space")
    values: dict[str, str] = {}
    for option in options:
        name, _, value = option.partition("=")
        name = name.lower()
        if name not in _EXAMPLES:
            raise ValueError(f'there is no option "{name}"{suggestion(name, [_AUTHORITY, *_EXAMPLES])}')
        if name in values:
            raise ValueError(f"the option {name} is there twice")
        if not re.fullmatch(r'"(?:\\"|[^"])*"', value):
            raise ValueError(f'the value of {name} needs double quotes, as in {name}="{_EXAMPLES[name]}"')
        values[name] = value[1:-1]
    return values


def _time(values: dict[str, str], name: str) -> datetime.datetime | None:
    if name not in values:
        return None
    digits = re.sub(r"(?i)(z|utc)$", "", values[name])
    try:
        return datetime.datetime.strptime(digits, _TIME_FORMATS[len(digits) if digits.isdigit() else 0])
    except (KeyError, ValueError):
        raise ValueError(f'write the date of {name} as year, month and day, as in {name}="20300630"') from None
