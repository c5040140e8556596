"""Signing the selected components: all of them, or none."""

import datetime
import os
from dataclasses import dataclass, field
from pathlib import Path

from designcheck.evaluation.engine import Assessment, Outcome, evaluate
from designcheck.evaluation.fingerprint import Fingerprints, digest
from designcheck.model.project import Role
from designcheck.problems import refusal
from designcheck.readers.folders import Folders
from designcheck.readers.project import Selection, load_project
from designcheck.review import ssh
from designcheck.review.changes import factors_of
from designcheck.review.judgement import Subject, judge
from designcheck.review.records import TIME, Statement, path_of, signed_name
from designcheck.review.snapshot import folders_of
from designcheck.review.trust import Trust, read_trust
from designcheck.review.verification import obstacle, role_states
from designcheck.version import __version__


@dataclass
class Signing:
    """Either `refused` says what stood in the way, by component, or `records` names the file that each has now."""

    role: Role
    assessments: list[Assessment]
    warnings: list[str]
    refused: dict[str, str]
    signer: str = ""
    records: dict[str, str] = field(default_factory=dict)


def sign(selection: Selection, role: Role, key: Path, today: datetime.date | None) -> Signing:
    today = today or datetime.date.today()
    outcome, folders = evaluate(load_project(selection), today, fingerprints=False), folders_of(selection)
    refused = {one.result.id: why for one in outcome.assessments if (why := obstacle(one, today))}
    signing = Signing(role, outcome.assessments, list(outcome.result.warnings), refused)
    if refused:
        return signing
    trust = read_trust(outcome.project.form, folders)
    signing.signer = _signer(key, role, trust)
    statements = _statements(outcome, role, signing.signer)
    paths = [path_of(folders.root, statement) for statement in statements]
    for path in paths:
        folders.require_inside(path.parent, folders.name_of(path.parent), None)
    texts = [statement.encoded() for statement in statements]
    records = [text + signature for text, signature in zip(texts, ssh.sign(texts, key), strict=True)]
    # Only ssh-keygen knows whether the options of the key's line allow this, so one is tried before any is kept.
    subject = Subject(statements[0].project, outcome.assessments[0].result, statements[0].inputs)
    if (trial := judge(records[0], role, subject, trust)).state != "valid":
        advice = f"Check the dates on its line, and that any namespaces include {ssh.NAMESPACE}."
        raise refusal(None, f"nothing was signed. {trial.detail} {advice}")
    for statement, path, record in zip(statements, paths, records, strict=True):
        _write(path, record, folders)
        signing.records[statement.component] = folders.name_of(path)
    for name, states in role_states(outcome, trust).items() if role != "approved" else ():
        if any(state.state == "same_person" for state in states):
            signing.warnings.append(f"{name} was prepared and checked by the same person, so it will not verify")
    return signing


def _signer(key: Path, role: Role, trust: Trust) -> str:
    fingerprint, signers = ssh.key_fingerprint(key), trust.signers
    names = signers.certifiable(ssh.certified_names(key)) or signers.names_of(fingerprint)
    if not names and any(line.key == fingerprint for line in signers.lines):
        raise refusal(None, f'{trust.file} names no one person for "{key}"; give it a line with a name, not a pattern')
    if not names:
        advice = "add a line with your address and your public key, as in: checker@example.com ssh-ed25519 AAAA..."
        raise refusal(None, f'the key "{key}" ({fingerprint}) is not in {trust.file}; {advice}')
    for name in names:
        if trust.may_sign(name, role):
            return name
    allowed = ", ".join(trust.people[role]) or "nobody"
    raise refusal(None, f"{names[0]} may not sign as {role}; project.signoff.people allows {allowed}")


def _statements(outcome: Outcome, role: Role, signer: str) -> list[Statement]:
    maker, time = Fingerprints(outcome.project), datetime.datetime.now(datetime.UTC).strftime(TIME)
    return [
        Statement(
            format=1,
            project=signed_name(outcome.project),
            component=one.result.id,
            role=role,
            signer=signer,
            time=time,
            version=__version__,
            fingerprint=digest(inputs := maker.inputs(one)),
            verdict="pass" if one.result.status == "pass" else "waived",
            factors=factors_of(one.result.checks),
            inputs=dict(sorted(inputs.items())),
        )
        for one in outcome.assessments
    ]


def _write(path: Path, record: bytes, folders: Folders) -> None:
    """By renaming, which never leaves half a record and never writes through a link."""
    draft = path.with_name(f".{os.getpid()}.draft")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(record)
        draft.replace(path)
    except OSError as error:
        raise refusal(None, f'cannot write "{folders.name_of(path)}": {error.strerror}') from None
