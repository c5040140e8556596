"""The two sides of a diff, each loaded and checked."""

import datetime
import os
from collections.abc import Collection
from contextlib import ExitStack
from dataclasses import dataclass, field, replace

from designcheck.evaluation.engine import Assessment, evaluate
from designcheck.loading.project import Selection, load_project
from designcheck.model.project import Project
from designcheck.problems import Problems, refusal, suggestion
from designcheck.review.fingerprint import Entries, Fingerprints, digest
from designcheck.review.snapshot import Snapshot, folders_of, snapshot
from designcheck.review.trust import Trust, trust_for_diff

_NO_ID = ("",)  # an id is never empty, so this selects nothing


@dataclass(frozen=True)
class Version:
    """A component on one side."""

    project: Project
    assessment: Assessment
    inputs: Entries


@dataclass
class Side:
    """`revision` and `commit` are None for the working tree, and `project` and `trust` where there is no project."""

    revision: str | None
    commit: str | None
    versions: dict[str, Version] = field(default_factory=dict)
    known_ids: set[str] = field(default_factory=set)
    project: Project | None = None
    trust: Trust | None = None
    warnings: list[str] = field(default_factory=list)


def both_sides(selection: Selection, base: str, head: str | None, today: datetime.date) -> tuple[Side, Side]:
    with ExitStack() as stack:
        old = stack.enter_context(snapshot(selection, base))
        new = None if head is None else stack.enter_context(snapshot(selection, head))
        working = folders_of(selection)
        for index, path in enumerate(working.paths):
            places = old.folders.paths[index], new.folders.paths[index] if new else path
            if not any(map(os.path.exists, places)):
                raise refusal(None, f'there is no file or folder "{working.name_of(path)}" on either side')
        # A component that moved into or out of the selection is compared with itself, not shown as added or removed.
        after = _side(selection, new, (), today)
        before = _side(selection, old, after.versions, today)
        if (before.versions.keys() & after.known_ids) - after.versions.keys():
            after = _side(selection, new, before.versions, today)
    _require_found(selection, before, after)
    for side in (before, after):
        if side.revision and side.project is None:
            side.warnings.append(f'at "{side.revision}", no project was found to compare with')
    return before, after


def _side(selection: Selection, copy: Snapshot | None, also: Collection[str], today: datetime.date) -> Side:
    if copy is None:
        return _checked(Side(None, None), selection, also, today)
    side = Side(copy.revision, copy.sha, warnings=list(copy.warnings))
    return copy.read(lambda: _checked(side, copy.selection, also, today), "nothing was compared")


def _checked(side: Side, selection: Selection, also: Collection[str], today: datetime.date) -> Side:
    folders = folders_of(selection)
    present = [path for path in folders.paths if os.path.exists(path)]
    selection = replace(selection, paths=present, also=also, here=folders.root)
    if folders.paths and not present:
        if folders.project_file is None:
            return side
        selection = replace(selection, ids=_NO_ID)
    project = load_project(selection, may_be_empty=True)
    maker = Fingerprints(project)
    outcome = evaluate(project, today)
    for one in outcome.assessments:
        side.versions[one.result.id] = Version(project, one, maker.inputs(one))
        one.result.fingerprint = digest(side.versions[one.result.id].inputs)
    side.known_ids = project.known_ids
    if project.form or project.known_ids:
        side.project, side.trust = project, trust_for_diff(project.form, folders)
    side.warnings += outcome.result.warnings if side.revision is None else []
    return side


def _require_found(selection: Selection, before: Side, after: Side) -> None:
    problems = Problems()
    versions = [*before.versions.values(), *after.versions.values()]
    for tag in sorted(set(selection.tags) - {tag for one in versions for tag in one.assessment.component.tags}):
        problems.error(None, f'no component has the tag "{tag}" on either side')
    for name in sorted(set(selection.ids) - before.versions.keys() - after.versions.keys()):
        hint = suggestion(name, sorted((before.known_ids | after.known_ids) - {name}))
        problems.error(None, f'there is no component "{name}" to compare{hint}')
    if not (versions or problems.errors):
        problems.error(None, "found no component on either side; `designcheck init` makes a sample project")
    problems.raise_errors()
