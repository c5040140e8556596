"""Sign-offs whose component is no longer there."""

import contextlib
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from designcheck.formats.text import read_bytes
from designcheck.loading.folders import as_text
from designcheck.model.project import Project
from designcheck.problems import InputError
from designcheck.review.records import all_paths, folder_of, parse_record


@dataclass(frozen=True)
class Vanished:
    """The field names are the JSON's. `id` is what the records claim, or None if none of them can be read."""

    id: str | None
    folder: str


def vanished_components(project: Project) -> list[Vanished]:
    """A component that was loaded is there, whether or not this run selected it."""
    records_by_folder = defaultdict(list)
    for path in all_paths(project.root):
        records_by_folder[path.parent].append(path)
    in_use = {folder_of(project.root, component) for component in project.known_ids}
    return [
        Vanished(id=_claimed_id(records), folder=as_text(folder.relative_to(project.root).as_posix()))
        for folder, records in records_by_folder.items()
        if folder not in in_use
    ]


def _claimed_id(records: list[Path]) -> str | None:
    for path in records:
        with contextlib.suppress(InputError):
            if record := parse_record(read_bytes(path, path.name)):
                return record.statement.component
    return None
