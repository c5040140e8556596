"""A large text file in pieces of whole lines, so that memory does not grow with the file."""

import codecs
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from designcheck.formats import limits
from designcheck.formats.text import marked_encoding, require_regular_file
from designcheck.problems import Place, Source, refusal

CHUNK_BYTES = 4 * 2**20


class Chunk(NamedTuple):
    """Whole lines in UTF-8 or Windows-1252, each ended by a line feed."""

    data: bytes
    first_line: int
    line_count: int
    bytes_read: int
    unfinished: bool = False  # the file ends here, and its last line had no line end

    def lines(self) -> list[str]:
        return as_text(self.data).split("\n")[:-1]

    def after(self, line: int) -> "Chunk":
        """What follows one of this chunk's lines."""
        dropped = line + 1 - self.first_line
        data = self.data.split(b"\n", dropped)[-1]
        return self._replace(data=data, first_line=line + 1, line_count=self.line_count - dropped)

    def split_off(self, count: int) -> tuple["Chunk", "Chunk"]:
        """The chunk without its last `count` lines, and those lines."""
        end = len(self.data)
        for _ in range(count):
            end = self.data.rfind(b"\n", 0, end - 1) + 1
        kept = self.line_count - count
        return (
            self._replace(data=self.data[:end], line_count=kept, unfinished=self.unfinished and not count),
            self._replace(data=self.data[end:], first_line=self.first_line + kept, line_count=count),
        )

    def joined_to(self, earlier: "Chunk | None") -> "Chunk":
        """This chunk, with the lines that were held back from the one before it."""
        if earlier is None or not earlier.line_count:
            return self
        return self._replace(
            data=earlier.data + self.data,
            first_line=earlier.first_line,
            line_count=earlier.line_count + self.line_count,
        )


def as_text(data: bytes) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def read_chunks(path: Path, name: str, place: Place | None = None) -> Iterator[Chunk]:
    """At least one chunk. `place` is where the file is named."""
    require_regular_file(path, name, limits.DATA_BYTES, place)
    line = 1
    try:
        for data, bytes_read in _whole_lines(_pieces(path)):
            if b"\r" in data:
                # The first is what a Windows program writes when it translates line ends twice.
                data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
            if (zero := data.find(b"\0")) >= 0:
                at = Place(Source(name), line + data.count(b"\n", 0, zero))
                raise refusal(at, "this is binary data, not text; export the results as text")
            unfinished = bool(data) and not data.endswith(b"\n")
            if unfinished and len(data) - data.rfind(b"\n") > limits.DATA_LINE_BYTES:
                at = Place(Source(name), line + data.count(b"\n"))
                raise refusal(at, f"this line is longer than the limit of {limits.DATA_LINE_BYTES // 2**20} MiB")
            data += b"\n" if unfinished else b""
            count = int(np.count_nonzero(np.frombuffer(data, np.uint8) == ord("\n")))
            yield Chunk(data, line, count, bytes_read, unfinished)
            line += count
    except UnicodeError:
        raise refusal(Place(Source(name), line), "this file is cut off, or is not text; save it as UTF-8") from None
    except OSError as error:
        raise refusal(place, f'cannot read "{name}": {error.strerror}') from None


def _pieces(path: Path) -> Iterator[tuple[bytes, int, bool]]:
    """The file's bytes, out of UTF-16 or UTF-32; with how many were read, and whether that is all."""
    with path.open("rb") as file:
        encoding = marked_encoding(file.read(400))
        file.seek(len(codecs.BOM_UTF8) if encoding == "utf-8-sig" else 0)
        decoder = codecs.getincrementaldecoder(encoding)() if encoding and encoding != "utf-8-sig" else None
        last = False
        while not last:
            data = file.read(CHUNK_BYTES)
            last = not file.peek(1)
            yield decoder.decode(data, last).encode() if decoder else data, file.tell(), last


def _whole_lines(pieces: Iterable[tuple[bytes, int, bool]]) -> Iterator[tuple[bytes, int]]:
    rest = b""
    for piece, bytes_read, last in pieces:
        if last:
            yield (rest + piece).removesuffix(b"\x1a"), bytes_read
            return
        # A carriage return at the very end may be the first half of a line end.
        end = piece.rfind(b"\n") + 1 or piece.rstrip(b"\r").rfind(b"\r") + 1
        if end:
            yield b"".join((rest, memoryview(piece)[:end])), bytes_read
            rest = piece[end:]
        else:
            rest += piece
            if len(rest) > limits.DATA_LINE_BYTES:
                yield rest, bytes_read  # to be refused
                return
