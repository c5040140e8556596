"""The text of a listing: blocks of lines, with a blank line between them."""

from designcheck.problems import printable
from designcheck.rendering.terminal import paint


def page(*blocks: list[str]) -> str:
    """An empty block is left out."""
    texts = ["\n".join(line.rstrip() for line in block) for block in blocks if block]
    return "\n\n".join(texts) + "\n"


def section(title: str, lines: list[str], colour: bool) -> list[str]:
    """A block with its lines indented under a title. With no lines it has no title either."""
    if not lines:
        return []
    return [paint(title, "bold", colour), *(f"  {printable(line)}" for line in lines)]
