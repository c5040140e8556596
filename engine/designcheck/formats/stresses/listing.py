"""What the readers of printed results share: numbered lines in, blocks of points out."""

import itertools
import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from operator import itemgetter

import numpy as np

from designcheck.formats.chunks import Chunk
from designcheck.formats.delimited.values import looks_cut, plain_number
from designcheck.formats.numbers import LARGEST, NumberError
from designcheck.formats.stresses.block import BLOCK_POINTS, StressBlock, note_once
from designcheck.formats.stresses.components import Columns
from designcheck.problems import InputError, Place, Source, refusal

Label = tuple[tuple[str, ...], tuple[str, ...]]  # words and their ids; an empty id is left out
Point = tuple[str, Sequence[float], Label]  # the step, then sx sy sz txy tyz tzx

_TOUCHING = re.compile(r"(?<=[\d.])-(?=\d*\.)")
_REAL = re.compile(r"\d\.\d*|\.\d")


class Listing:
    """The lines of a file. It knows which one is being read, so that errors are located."""

    def __init__(self, chunks: Iterable[Chunk], source: Source, passed_over: list[str]) -> None:
        self.chunks = chunks
        self.source = source
        self.passed_over = passed_over
        self.line = 0
        self.unfinished_line = 0
        self.previous: Sequence[str] = ()

    def __iter__(self) -> Iterator[str]:
        for chunk in self.chunks:
            if chunk.unfinished:
                self.unfinished_line = chunk.first_line + chunk.line_count - 1
            for line, text in enumerate(chunk.lines(), chunk.first_line):
                self.line = line
                yield text

    @property
    def place(self) -> Place:
        return Place(self.source, self.line)

    def error(self, message: str) -> InputError:
        return refusal(self.place, message)

    def pass_over(self, phrase: str) -> None:
        note_once(self.passed_over, phrase)

    def require_width(self, fields: Sequence[str], width: int) -> None:
        if len(fields) == width:
            return
        if overflowed := [field for field in fields if "**" in field]:
            self.numbers(overflowed)
        problem = "is cut off" if len(fields) < width else "is too long"
        raise self.error(f"this row {problem}: it has {len(fields)} columns, not {width}")

    def numbers(self, fields: Sequence[str]) -> list[float]:
        """The values of the fields that end this line."""
        if self.line == self.unfinished_line and fields and looks_cut(fields[-1], [*self.previous, *fields[:-1]]):
            raise self.error(f'the file seems cut off in the number "{fields[-1]}"; if it is whole, end this line')
        self.previous = fields
        try:
            values = list(map(float, fields))
            if sum(map(abs, values)) <= LARGEST:
                return values
        except ValueError:
            pass
        try:
            return [plain_number(field.strip()) for field in fields]
        except NumberError as error:
            raise self.error(str(error)) from None


def split_fields(text: str) -> list[str]:
    """In a fixed format, a minus sign may touch the number before it."""
    return _TOUCHING.sub(" -", text).split()


def holds_numbers(text: str) -> bool:
    """Whether a line that was not recognised may be a damaged row, which must not be dropped."""
    return len(_REAL.findall(text)) >= 3


def picked(values: Sequence[float], columns: Columns) -> list[float]:
    return [0.0 if column is None else values[column] for column in columns]


def in_blocks(points: Iterable[Point]) -> Iterator[StressBlock]:
    for step, of_step in itertools.groupby(points, itemgetter(0)):
        while True:
            values, labels = array("d"), []
            for _, tensor, label in itertools.islice(of_step, BLOCK_POINTS):
                values.extend(tensor)
                labels.append(label)
            if not labels:
                break
            yield StressBlock(step, np.array(values).reshape(-1, 6).T.copy(), None, partial(_label, labels))


def _label(labels: Sequence[Label], index: int) -> str:
    parts = [(word, value) for word, value in zip(*labels[index], strict=True) if value]
    return parts[0][1] if len(parts) == 1 else ", ".join(f"{word} {value}" for word, value in parts)
