"""Who must sign and who may: a project's `signoff` and its allowed_signers, from the working tree or a revision."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from designcheck.formats.forms import validated
from designcheck.formats.text import read_source
from designcheck.loading.documents import Sections
from designcheck.loading.folders import Folders
from designcheck.loading.project import Selection
from designcheck.loading.sources import Sources
from designcheck.loading.unfetched import refuse_lfs_pointer
from designcheck.model.project import ROLES, ProjectForm, Role
from designcheck.problems import InputError, Problem, Problems, refusal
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
    unreadable: str | None = None  # for a diff only, why the file could not be read

    def may_sign(self, name: str, role: Role) -> bool:
        return role not in self.people or name in self.people[role]

    def at_lines(self, messages: Mapping[int, str]) -> list[Problem]:
        """Each message as a problem at its line of the allowed_signers file."""
        return [Problem(message, self.file, number) for number, message in messages.items()]

    @property
    def warnings(self) -> list[str]:
        return [problem.heading for problem in self.at_lines(self.signers.faults)]


def required_roles(form: ProjectForm | None) -> tuple[Role, ...]:
    """In their usual order. A project that says nothing requires them all."""
    if form and form.signoff:
        return tuple(role for role in ROLES if role in form.signoff.roles)
    return tuple(ROLES)


def signers_path(form: ProjectForm | None, folders: Folders) -> Path:
    if written := form and form.signoff and form.signoff.allowed_signers:
        return folders.named_in(written.place.source, written, written.place)
    path = folders.root / SIGNERS_FILE
    folders.require_inside(path, SIGNERS_FILE, place=None)
    refuse_lfs_pointer(path, SIGNERS_FILE)
    return path


def read_trust(form: ProjectForm | None, folders: Folders) -> Trust:
    """Where the usual file is missing, nobody is trusted."""
    path = signers_path(form, folders)
    name = folders.name_of(path)
    is_named = form and form.signoff and form.signoff.allowed_signers
    text = read_source(path, name).text if is_named or os.path.lexists(path) else ""
    return _trust(form, name, text)


def trust_for_diff(form: ProjectForm | None, folders: Folders) -> Trust:
    """Only `sign` and `verify` need the keys, so a diff goes on without them."""
    try:
        return read_trust(form, folders)
    except InputError as error:
        return replace(_trust(form, SIGNERS_FILE, text=""), unreadable=error.problems[0].message)


def _trust(form: ProjectForm | None, file: str, text: str) -> Trust:
    people = form.signoff.people if form and form.signoff else {}
    return Trust(roles=required_roles(form), people=people, signers=Signers(text), file=file)


def trust_at(selection: Selection, revision: str) -> Trust:
    """The signers and the role rules as a git revision has them."""
    with snapshot(selection, revision) as copy:
        trust = copy.read(lambda: read_trust(_project_form(copy), copy.folders), "its signers are not known")
    if not trust.signers.lines:
        raise refusal(None, f'at "{revision}" there is no key in {trust.file}; add the signers there first')
    return replace(trust, file=f"{revision}:{trust.file}", commit=copy.sha)


def _project_form(copy: Snapshot) -> ProjectForm | None:
    """From the project file alone if it can be, so that a broken component does not block the branch that mends it."""
    problems = Problems()
    folders = copy.folders
    sections = Sections(problems)
    if folders.project_file:
        folders.require_fetched(folders.project_file)
        sections.read_file(folders.project_file, folders.name_of(folders.project_file))
    if sections["project"]:
        node, place = sections["project"][0]
        form = validated(ProjectForm, node, place, problems)
    else:
        # The whole folder, since `project` may be in a file that the paths leave out.
        sources = Sources(Folders([], folders.root, copy.selection.allow_outside), problems)
        if os.path.isdir(folders.root):
            sources.gather()
        form = sources.form
    problems.raise_errors()
    return form
