"""The commands of a design review."""

from collections.abc import Callable

COMMANDS: tuple[Callable[..., None], ...] = ()
