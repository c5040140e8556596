"""What one record is worth. Its file name says only where to look: whatever counts is inside the signed bytes."""

import datetime
from dataclasses import dataclass, field, replace
from typing import Literal

from designcheck.evaluation.fingerprint import Entries, digest
from designcheck.model.project import Role
from designcheck.model.results import ComponentResult, Message
from designcheck.review import ssh
from designcheck.review.changes import InputChange, changed_factors, changed_inputs, factors_of
from designcheck.review.records import TIME, Record, Statement
from designcheck.review.signers import obstacles
from designcheck.review.trust import Trust

State = Literal["valid", "same_person", "bad_signature", "untrusted", "unverifiable", "stale", "unsigned"]
_MOST_NAMED = 4


@dataclass(frozen=True)
class RoleState:
    """`signer`, `time` and `key` are empty unless the signature is sound. `changes` are those since a stale one."""

    role: str
    state: State
    signer: str = ""
    time: str = ""
    detail: str = ""
    key: str = ""
    record: str = ""
    changes: list[InputChange] = field(default_factory=list)


@dataclass(frozen=True)
class Subject:
    """A component as it is now."""

    project: str
    result: ComponentResult
    inputs: Entries


def judge(record: Record | None, role: Role, subject: Subject, trust: Trust) -> RoleState:
    """`record` is None for a file that could not be read as one."""
    if record is None:
        return RoleState(role, "bad_signature", detail="The record is damaged, or is of a newer format.")
    statement = record.statement
    time, lines = datetime.datetime.strptime(statement.time, TIME), trust.signers.vouching_for(statement.signer)
    key, trusted = ssh.check(record.signed, record.signature, statement.signer, time, lines)
    if key is None:
        return RoleState(role, "bad_signature", detail="The signature does not match the record, which was altered.")
    if (statement.component, statement.role) != (subject.result.id, role):
        text = "The record is a copy of one that was signed for {component} as {role}."
        return RoleState(
            role, "bad_signature", detail=Message(text, component=statement.component, role=statement.role)
        )
    found = RoleState(role, "valid", statement.signer, statement.time, key=key)
    if not trusted:
        return replace(found, state="untrusted", detail=_distrust(record, key, time, trust))
    if not trust.may_sign(statement.signer, role):
        text = "The project does not let {signer} sign as {role}."
        return replace(found, state="untrusted", detail=Message(text, signer=statement.signer, role=role))
    detail, changes = _staleness(statement, subject)
    return replace(found, state="stale", detail=detail, changes=changes) if detail else found


def _distrust(record: Record, key: str, time: datetime.datetime, trust: Trust) -> Message:
    """The date is blamed only where no line is malformed, or meant for another purpose."""
    signer = record.statement.signer
    lines = trust.signers.lines_by_name(key, ssh.certificate_in_signature(record.signature)).get(signer, [])
    unusable = [line for line in lines if line.options.fault or not line.options.allows_signoffs]
    if unusable and obstacles(lines, time):
        reason = trust.at_lines(obstacles(unusable, time))[0].heading
        return Message("The signature could not be checked: {reason}.", reason=reason)
    text = "{file} does not trust the key {key} for {signer} at that time."
    return Message(text, file=trust.file, key=key, signer=signer)


def _staleness(statement: Statement, subject: Subject) -> tuple[str, list[InputChange]]:
    result = subject.result
    if statement.project != subject.project:
        return Message('It was signed for the project "{project}".', project=statement.project), []
    if statement.fingerprint != digest(subject.inputs):
        changes = changed_inputs(statement.inputs, subject.inputs)
        return Message("Changed since it was signed: {inputs}.", inputs=_named(changes) or "fingerprint"), changes
    factors = factors_of(result.checks)
    if paths := changed_factors(statement.factors, factors):
        changes = [InputChange(path, _factor(statement.factors, path), _factor(factors, path)) for path in paths]
        text = "The inputs are the same, but these factors differ from those of version {version}: {checks}."
        return Message(text, version=statement.version, checks=_named(changes)), changes
    if statement.verdict != result.status:
        return "The verdict has changed since it was signed.", [
            InputChange("verdict", statement.verdict, result.status)
        ]
    return "", []


def _named(changes: list[InputChange]) -> str:
    more = len(changes) - _MOST_NAMED
    return ", ".join(one.path for one in changes[:_MOST_NAMED]) + f" (+{more})" * (more > 0)


def _factor(factors: dict[str, float | None], path: str) -> str | None:
    return None if path not in factors else "no finite value" if factors[path] is None else f"{factors[path]:.8g}"
