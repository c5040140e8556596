"""Who must sign and who may: a project's `signoff` and its allowed_signers, from the working tree or a revision."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace

from designcheck.evaluation.fingerprint import Entries
from designcheck.model.forms import validated
from designcheck.model.project import ROLES, ProjectForm, Role
from designcheck.problems import InputError, Problems, refusal
from designcheck.readers.documents import Sections
from designcheck.readers.folders import Folders
from designcheck.readers.project import Selection
from designcheck.readers.sources import Sources
from designcheck.readers.text import read_source
from designcheck.review.signers import Signers
from designcheck.review.snapshot import Snapshot, snapshot

SIGNERS_FILE = "allowed_signers"


@dataclass(frozen=True)
class Trust:
    """`file` is what messages call the allowed_signers file, and `commit` where it came from, if not the checkout."""

    roles: tuple[Role, ...]
    people: Mapping[Role, list[str]]
    signers: Signers
    file: str
    commit: str | None = None

    def may_sign(self, name: str, role: Role) -> bool:
        return role not in self.people or name in self.people[role]


def required_roles(form: ProjectForm | None) -> tuple[Role, ...]:
    return tuple(role for role in ROLES if not (form and form.signoff) or role in form.signoff.roles)


def read_trust(form: ProjectForm | None, folders: Folders) -> Trust:
    """Where the usual file is missing, nobody is trusted."""
    signoff = form.signoff if form else None
    if written := signoff and signoff.allowed_signers:
        path = folders.named_in(written.place.source, written, written.place)
    else:
        path = folders.root / SIGNERS_FILE
        folders.require_inside(path, SIGNERS_FILE, None)
    name = folders.name_of(path)
    text = read_source(path, name).text if written or os.path.lexists(path) else ""
    return Trust(required_roles(form), signoff.people if signoff else {}, Signers(text), name)


def trust_at(selection: Selection, revision: str) -> Trust:
    with snapshot(selection, revision) as copy:
        try:
            trust = read_trust(_project_form(copy), copy.folders)
        except InputError as error:
            raise copy.blamed(error, "its signers are not known") from None
    if not trust.signers.lines:
        raise refusal(None, f'at "{revision}" there is no key in {trust.file}; add the signers there first')
    return replace(trust, file=f"{revision}:{trust.file}", commit=copy.sha)


def _project_form(copy: Snapshot) -> ProjectForm | None:
    """From the project file alone if it can be, so that a broken component does not block the branch that mends it."""
    problems, folders = Problems(), copy.folders
    sections = Sections(problems)
    if folders.project_file:
        sections.read_file(folders.project_file, folders.name_of(folders.project_file))
    if sections["project"]:
        form = validated(ProjectForm, *sections["project"][0], problems)
    else:
        # The whole folder, since `project` may be in a file that the paths leave out.
        sources = Sources(Folders([], folders.root, copy.selection.allow_outside), problems)
        if os.path.isdir(folders.root):
            sources.gather()
        form = sources.form
    problems.raise_errors()
    return form


def signoff_entries(form: ProjectForm | None, folders: Folders) -> Entries:
    """The rules and the keys as flat text, for a diff."""
    found = {"signoff.roles": ", ".join(required_roles(form))}
    for role, names in form.signoff.people.items() if form and form.signoff else ():
        found[f"signoff.people.{role}"] = ", ".join(sorted(names)) or "nobody"
    try:
        lines = read_trust(form, folders).signers.lines
    except InputError as error:  # only `sign` and `verify` need the file, so a diff goes on without it
        return found | {"signoff.allowed_signers": error.problems[0].message}
    for line in lines:
        path = f"{SIGNERS_FILE}.{','.join(line.principals)} {line.options}".rstrip() + f" {line.key}"
        found[path] = "trusted"
    return found
