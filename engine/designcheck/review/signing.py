"""Signing the selected components: all of them, or none."""

import datetime
from dataclasses import dataclass, field
from pathlib import Path

from designcheck.evaluation.engine import Assessment, Outcome, evaluate
from designcheck.loading.project import Selection, load_project
from designcheck.model.project import Role
from designcheck.problems import InputError, Problem, refusal
from designcheck.review import ssh
from designcheck.review.additions import Subject
from designcheck.review.changes import factors_of
from designcheck.review.fingerprint import Fingerprints, digest
from designcheck.review.judgement import judge
from designcheck.review.records import TIME, Statement, parse_record, path_of, signed_name
from designcheck.review.signers import obstacles
from designcheck.review.snapshot import folders_of
from designcheck.review.trust import Trust, read_trust
from designcheck.review.verification import obstacle, role_states
from designcheck.review.writing import NewFile, write_all_or_none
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
    outcome, folders = evaluate(load_project(selection), today), folders_of(selection)
    refused = {one.result.id: why for one in outcome.assessments if (why := obstacle(one, today))}
    signing = Signing(role, outcome.assessments, list(outcome.result.warnings), refused)
    if refused:
        return signing
    trust = read_trust(outcome.project.form, folders)
    now = datetime.datetime.now(datetime.UTC).replace(tzinfo=None, microsecond=0)
    signing.signer, doubts = _signer(key, role, trust, now)
    signing.warnings += trust.warnings
    statements = _statements(outcome, role, signing.signer, now)
    paths = [path_of(folders.root, statement) for statement in statements]
    for path in paths:
        folders.require_inside(path.parent, folders.name_of(path.parent), None)
    texts = [statement.encoded() for statement in statements]
    records = [text + signature for text, signature in zip(texts, ssh.sign(texts, key), strict=True)]
    # Only ssh-keygen knows whether the options of the key's line allow this, so one is tried before any is kept.
    first = outcome.assessments[0]
    subject = Subject(outcome.project, first.component, first.result, statements[0].inputs)
    if (trial := judge(parse_record(records[0]), role, subject, trust)).state != "valid":
        advice = "Check the dates of its certificate, if it has one."
        heading = Problem("nothing was signed" if doubts else f"nothing was signed. {trial.detail} {advice}")
        raise InputError([heading, *doubts])
    files = [NewFile(path, folders.name_of(path), record) for path, record in zip(paths, records, strict=True)]
    write_all_or_none(files)
    signing.records = {statement.component: file.name for statement, file in zip(statements, files, strict=True)}
    for name, states in role_states(outcome, trust).items() if role != "approved" else ():
        if any(state.state == "same_person" for state in states):
            signing.warnings.append(f"{name} was prepared and checked by the same person, so it will not verify")
    return signing


def _signer(key: Path, role: Role, trust: Trust, now: datetime.datetime) -> tuple[str, list[Problem]]:
    """The best name for the key to sign under, and what in allowed_signers stands against even that one."""
    fingerprint, certificate = ssh.key_fingerprint(key), ssh.certificate_in_file(key)
    lines_by_name = trust.signers.lines_by_name(fingerprint, certificate)
    if not lines_by_name:
        raise _unknown_key(key, fingerprint, certificate, trust)
    first_name = next(iter(lines_by_name))
    doubts = {name: obstacles(lines, now) for name, lines in lines_by_name.items() if trust.may_sign(name, role)}
    if not doubts:
        allowed = ", ".join(trust.people[role]) or "nobody"
        raise refusal(None, f"{first_name} may not sign as {role}; project.signoff.people allows {allowed}")
    personal_names = trust.signers.holder(fingerprint, certificate, first_name).personal_names
    signer = min(doubts, key=lambda name: (bool(doubts[name]), name.casefold() not in personal_names))
    against_any = {number: reason for reasons in doubts.values() for number, reason in reasons.items()}
    return signer, trust.at_lines(against_any) if doubts[signer] else []


def _unknown_key(key: Path, fingerprint: str, certificate: ssh.Certificate | None, trust: Trust) -> InputError:
    if certificate:
        names = ", ".join(certificate.names) or "none"
        message = f'{trust.file} has no cert-authority line that fits the issuer of "{key}" and its names ({names})'
    elif any(line.key == fingerprint for line in trust.signers.lines):
        message = f'{trust.file} names no one person for "{key}"; give it a line with a name, not a pattern'
    else:
        advice = "add a line with your address and your public key, as in: checker@example.com ssh-ed25519 AAAA..."
        message = f'the key "{key}" ({fingerprint}) is not in {trust.file}; {advice}'
    return InputError([Problem(message), *trust.at_lines(trust.signers.faults)])


def _statements(outcome: Outcome, role: Role, signer: str, now: datetime.datetime) -> list[Statement]:
    maker, time = Fingerprints(outcome.project), now.strftime(TIME)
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
