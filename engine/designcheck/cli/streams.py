"""Results go to standard output; warnings and progress to standard error."""

import sys
import time

from designcheck.model.results import Status
from designcheck.problems import Problems, in_order, printable
from designcheck.rendering.terminal import wants_colour

_PATIENCE = 1.0  # seconds before progress is worth showing


def emit(output: str | bytes) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.write(output if isinstance(output, bytes) else output.encode("utf-8", "replace"))
    sys.stdout.buffer.flush()


def colour() -> bool:
    return wants_colour(sys.stdout)


def warn(problems: Problems) -> None:
    for warning in in_order(problems.warnings):
        print(f"warning: {warning.heading}", file=sys.stderr)


def exit_code(status: Status) -> int:
    return int(status in ("fail", "incomplete"))


class Progress:
    """One line that rewrites itself, on a terminal, once the work has taken a while."""

    def __init__(self) -> None:
        self.due = time.monotonic() + _PATIENCE if sys.stderr.isatty() else float("inf")
        self.shown = 0

    def __call__(self, what: str, done: int, total: int) -> None:
        if time.monotonic() >= self.due:
            self.due = time.monotonic() + 0.1
            self._show(f"{printable(what)[-60:]}: {100 * done // max(total, 1)} %")

    def _show(self, text: str) -> None:
        print(f"\r{text:<{self.shown}}\r", end="", file=sys.stderr, flush=True)
        self.shown = len(text)

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *_: object) -> None:
        if self.shown:
            self._show("")
