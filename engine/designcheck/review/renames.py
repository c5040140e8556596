"""Where a revision keeps a project whose folder has another name in the working tree. Paths are from the top."""

import os
from collections import Counter
from collections.abc import Mapping
from pathlib import Path

from designcheck.formats.forms import validated
from designcheck.formats.text import decode, read_bytes
from designcheck.formats.yaml_file import read_documents
from designcheck.loading.documents import Sections
from designcheck.loading.folders import as_text
from designcheck.model.project import PROJECT_FILE, ProjectForm
from designcheck.problems import InputError, Problems, Source, refusal
from designcheck.review.revision_files import Entry, small_file


def former_folder(folder: Path, top: Path, entries: Mapping[Path, Entry]) -> Path:
    """The folder itself, unless the revision has nothing of the kind there and has it in a place that is now gone."""
    if os.path.isfile(top / folder / PROJECT_FILE):
        candidates = _former_projects(folder, top, entries)
    else:
        candidates = _former_plain_folders(folder, top, entries)
    if not candidates:
        return folder
    shared = _files_in_common(top / folder, candidates, entries)
    most_shared = max(shared.values(), default=0)
    best = sorted(candidate for candidate in candidates if shared[candidate] == most_shared)
    if len(best) > 1:
        names = " or ".join(f'"{as_text(candidate.as_posix())}"' for candidate in best)
        raise refusal(None, f"cannot tell whether the project was renamed from {names}; rename one at a time")
    return best[0]


def _former_projects(folder: Path, top: Path, entries: Mapping[Path, Entry]) -> set[Path]:
    projects = {path.parent for path in entries if path.name == PROJECT_FILE}
    gone = {project for project in projects if not os.path.lexists(top / project / PROJECT_FILE)}
    if folder in projects or not gone:
        return set()
    project_id = _project_id(read_bytes(top / folder / PROJECT_FILE, PROJECT_FILE))
    same_id = {old for old in gone if project_id and _project_id(small_file(entries[old / PROJECT_FILE])) == project_id}
    if same_id:
        return same_id
    # Under another id it must be a new folder, and not one inside a standing project: that is under the standing
    # project's sign-off rules, and may not borrow those of a deleted one.
    was_there = any(folder in path.parents for path in entries)
    is_in_standing_project = not (projects - gone).isdisjoint(folder.parents)
    return set() if was_there or is_in_standing_project else gone


def _former_plain_folders(folder: Path, top: Path, entries: Mapping[Path, Entry]) -> set[Path]:
    """With no project file to go by, a folder that is gone must have had a file of the same name."""
    folders = {parent for path in entries for parent in path.parents}
    if folder in folders or any(parent / PROJECT_FILE in entries for parent in folder.parents):
        return set()
    gone = {old for old in folders if not os.path.lexists(top / old)}
    return set(_files_in_common(top / folder, gone, entries))


def _files_in_common(present: Path, candidates: set[Path], entries: Mapping[Path, Entry]) -> Counter[Path]:
    return Counter(
        candidate
        for path in entries
        for candidate in candidates.intersection(path.parents)
        if os.path.lexists(present / path.relative_to(candidate))
    )


def _project_id(project_file: bytes) -> str:
    """The name under which a project is signed, or nothing."""
    problems = Problems()
    sections = Sections(problems)
    try:
        for node, place in read_documents(Source(PROJECT_FILE, decode(project_file, PROJECT_FILE)), problems):
            sections.add(node, place)
    except InputError:
        return ""
    if not sections["project"]:
        return ""
    node, place = sections["project"][0]
    form = validated(ProjectForm, node, place, problems)
    return (form.id or form.name or form.title) if form else ""
