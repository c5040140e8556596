"""A signed record: a statement in JSON, then the SSH signature of exactly those bytes. And where records are kept."""

import datetime
import hashlib
import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, StringConstraints, ValidationError

from designcheck.loading.folders import SIGNOFFS
from designcheck.model.project import Project, Role

SUFFIX = ".signoff"
TIME = "%Y-%m-%dT%H:%M:%SZ"
_RECORD = re.compile(
    rb"(\{\n.*\n\}\n)(-----BEGIN SSH SIGNATURE-----\n[A-Za-z0-9+/=\n]+-----END SSH SIGNATURE-----)\n*", re.DOTALL
)


def _real_time(text: str) -> str:
    datetime.datetime.strptime(text, TIME)
    return text


class Statement(BaseModel):
    """Format 1, which every later release must go on reading. `inputs` is there to say what has changed since."""

    model_config = ConfigDict(extra="forbid", frozen=True, strict=True, allow_inf_nan=False)

    format: Literal[1]
    project: str
    component: str
    role: Role
    signer: Annotated[str, StringConstraints(pattern=r"^[^\x00-\x1f]{1,1000}$")]
    time: Annotated[str, AfterValidator(_real_time)]
    version: str
    fingerprint: str
    verdict: Literal["pass", "waived"]
    factors: dict[str, float | None]
    inputs: dict[str, str]

    def encoded(self) -> bytes:
        """In ASCII, so that no editor's encoding can break it and no character can hide from its reader."""
        return json.dumps(self.model_dump(), indent=2).encode() + b"\n"


@dataclass(frozen=True)
class Record:
    statement: Statement
    signed: bytes
    signature: bytes


def parse_record(contents: bytes) -> Record | None:
    """None unless the file is a statement and a signature and nothing else. Git may have changed its line ends."""
    parts = _RECORD.fullmatch(contents.replace(b"\r\n", b"\n"))
    if parts is None:
        return None
    signed, signature = parts.groups()
    try:
        statement = Statement.model_validate_json(signed)
    except ValidationError:
        return None
    return Record(statement=statement, signed=signed, signature=signature + b"\n")


def signed_name(project: Project) -> str:
    """What a record calls the project: its id, or failing that its name."""
    return (project.form.id if project.form else "") or project.name


def safe_name(text: str) -> str:
    """Readable, and legal on every file system. The digest keeps apart names that differ only in case or signs."""
    readable = "-".join(re.findall(r"[a-z0-9]+", text.lower()))[:40].rstrip("-")
    digest = hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()
    return f"{readable}-{digest[:12]}".lstrip("-")


def folder_of(root: Path, component: str) -> Path:
    """Where the records of the component with that id are kept."""
    return root / SIGNOFFS / safe_name(component)


def path_of(root: Path, statement: Statement) -> Path:
    """One file for each component, role and signer, so that two people never write to the same one."""
    return folder_of(root, statement.component) / f"{statement.role}.{safe_name(statement.signer)}{SUFFIX}"


def all_paths(root: Path) -> list[Path]:
    """Every record of the project."""
    return sorted((root / SIGNOFFS).glob(f"*/*{SUFFIX}"))


def paths_of(root: Path, component: str, role: Role) -> list[Path]:
    """The records of one component in one role, whoever signed them."""
    return sorted(folder_of(root, component).glob(f"{role}.*{SUFFIX}"))
