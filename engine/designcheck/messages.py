"""Sentences with values in them, which a report can still translate."""

from typing import Self


class Message(str):
    """A sentence with values in it, kept apart so that a report can translate the sentence and not the values."""

    template: str
    values: dict[str, str]

    def __new__(cls, template: str, /, **values: str) -> Self:
        message = super().__new__(cls, template.format(**values))
        message.template = template
        message.values = values
        return message

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (self[:],)
