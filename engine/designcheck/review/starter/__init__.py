"""A new project, made from the files beside this one."""

import json
import os
import re
from dataclasses import dataclass
from pathlib import Path

from designcheck.loading.project import load_builtin
from designcheck.loading.schema import input_schema
from designcheck.model.project import PROJECT_FILE
from designcheck.problems import refusal
from designcheck.review.trust import SIGNERS_FILE

SAMPLE = "components/tie_plate.yaml"
_FILES = {
    PROJECT_FILE: "project.yaml",
    SAMPLE: "tie_plate.yaml",
    SIGNERS_FILE: "allowed_signers",
    ".github/workflows/designcheck.yml": "workflow.yml",
}


@dataclass(frozen=True)
class Started:
    """`written` and `kept` name files inside `folder`."""

    folder: Path
    written: list[str]
    kept: list[str]


def start_project(folder: Path) -> Started:
    """Write those of a new project's files that the folder does not have already."""
    texts = _starter_texts(folder)
    kept = [name for name in texts if os.path.lexists(folder / name)]
    written = [name for name in texts if name not in kept]
    for name in written:
        _require_folders_above(folder / name)
    for name in written:
        _write_new_file(folder / name, texts[name])
    return Started(folder=folder, written=written, kept=kept)


def _starter_texts(folder: Path) -> dict[str, str]:
    texts = {name: Path(__file__).with_name(source).read_text(encoding="utf-8") for name, source in _FILES.items()}
    project_id = "-".join(re.findall(r"\w+", folder.resolve().name)) or "project"
    texts[PROJECT_FILE] = texts[PROJECT_FILE].replace("PROJECT_ID", json.dumps(project_id, ensure_ascii=False))
    texts["designcheck.schema.json"] = json.dumps(input_schema(load_builtin().project.catalogue), indent=2) + "\n"
    if os.path.lexists(folder / PROJECT_FILE) and not os.path.lexists(folder / SAMPLE):
        del texts[SAMPLE]  # a made-up part has no place in a real inventory
    return texts


def _require_folders_above(path: Path) -> None:
    for parent in path.parents:
        if os.path.lexists(parent) and not os.path.isdir(parent):
            raise refusal(None, f'"{parent}" is not a folder, so nothing was written')


def _write_new_file(path: Path, text: str) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except OSError as error:
        raise refusal(None, f'cannot write "{path}": {error.strerror}') from None
