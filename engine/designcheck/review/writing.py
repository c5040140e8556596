"""Writing several files, so that either all of them are new or all are as they were."""

import contextlib
import os
import shutil
import stat
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from designcheck.problems import refusal


@dataclass(frozen=True)
class NewFile:
    """`name` is what an error calls it. Where `path` is a symbolic link, the link itself is replaced."""

    path: Path
    name: str
    data: bytes


def write_all_or_none(files: Iterable[NewFile]) -> None:
    distinct = {file.path: file for file in files}.values()
    replacements = [_Replacement(file, number) for number, file in enumerate(distinct)]
    try:
        for current in replacements:
            current.prepare()
        for current in replacements:
            current.carry_out()
    except BaseException as error:  # also Ctrl-C
        not_restored = [replacement for replacement in replacements if not replacement.undo()]
        replacements = [replacement for replacement in replacements if replacement not in not_restored]
        if not isinstance(error, OSError):
            raise
        damage = "".join(f'; "{changed.file.name}" could not be put back as it was' for changed in not_restored)
        raise refusal(None, f'cannot write "{current.file.name}": {error.strerror or error}{damage}') from None
    finally:
        for replacement in replacements:
            replacement.tidy_up()


class _Replacement:
    """A draft is written beside the file and then takes its name, so that no reader sees half of it."""

    def __init__(self, file: NewFile, number: int) -> None:
        self.file = file
        self.draft = file.path.with_name(f".designcheck.{os.getpid()}.{number}.new")
        self.backup = self.draft.with_suffix(".old")
        self.has_other_names = False
        self.is_changed = False

    def prepare(self) -> None:
        path = self.file.path
        path.parent.mkdir(parents=True, exist_ok=True)
        with self.draft.open("xb") as draft:
            if os.path.lexists(path):
                shutil.copy2(path, self.backup, follow_symlinks=False)
                self._take_after(path.lstat())
            draft.write(self.file.data)

    def _take_after(self, old: os.stat_result) -> None:
        if not stat.S_ISREG(old.st_mode):
            return
        self.has_other_names = old.st_nlink > 1
        if hasattr(os, "chown"):
            # Not everyone may give a file away, so the group and the owner are tried apart.
            with contextlib.suppress(OSError):
                os.chown(self.draft, -1, old.st_gid)
            with contextlib.suppress(OSError):
                os.chown(self.draft, old.st_uid, -1)
        with contextlib.suppress(PermissionError):  # some network drives have no modes
            self.draft.chmod(stat.S_IMODE(old.st_mode))

    def carry_out(self) -> None:
        if self.has_other_names:  # renaming would leave its hard links with the old contents
            with self.file.path.open("wb") as file:
                self.is_changed = True
                file.write(self.file.data)
        else:
            self.draft.replace(self.file.path)
            self.is_changed = True

    def undo(self) -> bool:
        """Whether the file is as it was."""
        try:
            if self.is_changed and self.has_other_names:
                shutil.copyfile(self.backup, self.file.path)
            elif self.is_changed and os.path.lexists(self.backup):
                self.backup.replace(self.file.path)
            elif self.is_changed:
                self.file.path.unlink()
        except OSError:
            return False
        return True

    def tidy_up(self) -> None:
        for path in (self.draft, self.backup):
            with contextlib.suppress(OSError):
                path.unlink()
