"""Running git."""

import os
import subprocess
from pathlib import Path
from typing import IO

from designcheck.problems import refusal

# A hook inherits these, and with them git would take any folder that it is run in for the top of the checkout.
_SET_FOR_HOOKS = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX")
# CI sets these to save downloads. With them, Git LFS answers a request for a file with its pointer.
_SKIPPING_LFS = ("GIT_LFS_SKIP_SMUDGE", "GIT_LFS_SKIP_DOWNLOAD_ERRORS")
_OPTIONS = ("--no-optional-locks", "--no-replace-objects", "--literal-pathspecs", "-c", "core.fsmonitor=")
SUBMODULE_MODE = "160000"


def start(folder: Path, *arguments: str, output: IO[bytes] | None = None) -> subprocess.Popen[bytes]:
    """Start git in a folder, and do not wait for it. What it prints goes to `output`, or else to a pipe."""
    environment = {name: value for name, value in os.environ.items() if name not in _SET_FOR_HOOKS + _SKIPPING_LFS}
    command = ["git", *_OPTIONS, "-C", str(folder), *arguments]
    pipe = subprocess.PIPE
    try:
        return subprocess.Popen(command, stdin=pipe, stdout=output or pipe, stderr=pipe, env=environment)
    except OSError:
        raise refusal(None, "cannot run git; install it, and put it on the PATH") from None


def ask(folder: Path, *arguments: str, failure: str) -> bytes:
    """What git prints. If it fails, the error is `failure`, with git's own words."""
    process = start(folder, *arguments)
    output, complaint = process.communicate()
    if process.returncode:
        git_reason = complaint.decode(errors="replace").strip().partition("\n")[0].removeprefix("fatal: ")
        raise refusal(None, f"{failure} (git: {git_reason})" if git_reason else failure)
    return output


def ask_for_list(folder: Path, *arguments: str, failure: str) -> list[str]:
    """The entries that a command prints under its option -z."""
    return [os.fsdecode(entry) for entry in ask(folder, *arguments, failure=failure).split(b"\0") if entry]


def submodules_in(folder: Path, under: str = ".") -> list[Path]:
    """The submodules that the index holds, whether or not .gitmodules lists them."""
    entries = ask_for_list(folder, "ls-files", "--stage", "-z", "--", under, failure="cannot list the submodules")
    return [folder / entry.partition("\t")[2] for entry in entries if entry.startswith(SUBMODULE_MODE)]
