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

    content: bytes
    first_line: int
    line_count: int
    bytes_read: int
    unfinished: bool = False  # the file ends here, and its last line had no line end

    def lines(self) -> list[str]:
        return as_text(self.content).split("\n")[:-1]

    def head(self, count: int) -> list[str]:
        """The first lines, each decoded by itself."""
        return [as_text(line) for line in self.content.split(b"\n", count)[:-1]]

    def after(self, line: int) -> "Chunk":
        """What follows one of this chunk's lines."""
        dropped = line + 1 - self.first_line
        content = self.content.split(b"\n", dropped)[-1]
        return self._replace(content=content, first_line=line + 1, line_count=self.line_count - dropped)

    def split_off(self, count: int) -> tuple["Chunk", "Chunk"]:
        """The chunk without its last `count` lines, and those lines."""
        end = len(self.content)
        for _ in range(count):
            end = self.content.rfind(b"\n", 0, end - 1) + 1
        kept = self.line_count - count
        start = self._replace(content=self.content[:end], line_count=kept, unfinished=self.unfinished and not count)
        rest = self._replace(content=self.content[end:], first_line=self.first_line + kept, line_count=count)
        return start, rest

    def joined_to(self, earlier: "Chunk | None") -> "Chunk":
        """This chunk, with the lines that were held back from the one before it."""
        if earlier is None or not earlier.line_count:
            return self
        return self._replace(
            content=earlier.content + self.content,
            first_line=earlier.first_line,
            line_count=earlier.line_count + self.line_count,
        )


class _Piece(NamedTuple):
    """Some bytes of a file, out of UTF-16 or UTF-32 if it is in those."""

    content: bytes
    bytes_read: int
    is_last: bool


def as_text(content: bytes) -> str:
    """From UTF-8, or else from Windows-1252."""
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode("cp1252", "replace")


def read_chunks(path: Path, name: str, place: Place | None = None) -> Iterator[Chunk]:
    """At least one chunk. `place` is where the file is named."""
    require_regular_file(path, name, most_bytes=limits.DATA_BYTES, place=place)
    source = Source(name)
    line = 1
    try:
        for piece in _cut_at_line_ends(_pieces(path)):
            chunk = _as_chunk(piece, line, source)
            yield chunk
            line += chunk.line_count
    except UnicodeError:
        raise refusal(Place(source, line), "this file is cut off, or is not text; save it as UTF-8") from None
    except OSError as error:
        raise refusal(place, f'cannot read "{name}": {error.strerror}') from None


def _as_chunk(piece: _Piece, first_line: int, source: Source) -> Chunk:
    content = piece.content
    if b"\r" in content:
        # The first is what a Windows program writes when it translates line ends twice.
        content = content.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if (zero := content.find(b"\0")) >= 0:
        place = Place(source, first_line + content.count(b"\n", 0, zero))
        raise refusal(place, "this is binary data, not text; export the results as text")
    unfinished = bool(content) and not content.endswith(b"\n")
    if unfinished:
        if len(content) - content.rfind(b"\n") > limits.DATA_LINE_BYTES:
            place = Place(source, first_line + content.count(b"\n"))
            raise refusal(place, f"this line is longer than the limit of {limits.DATA_LINE_BYTES // 2**20} MiB")
        content += b"\n"
    return Chunk(
        content=content,
        first_line=first_line,
        line_count=int(np.count_nonzero(np.frombuffer(content, np.uint8) == ord("\n"))),
        bytes_read=piece.bytes_read,
        unfinished=unfinished,
    )


def _pieces(path: Path) -> Iterator[_Piece]:
    with path.open("rb") as file:
        encoding = marked_encoding(file.read(400))
        file.seek(len(codecs.BOM_UTF8) if encoding == "utf-8-sig" else 0)
        decoder = codecs.getincrementaldecoder(encoding)() if encoding and encoding != "utf-8-sig" else None
        is_last = False
        while not is_last:
            content = file.read(CHUNK_BYTES)
            is_last = not file.peek(1)
            if decoder:
                content = decoder.decode(content, is_last).encode()
            yield _Piece(content=content, bytes_read=file.tell(), is_last=is_last)


def _cut_at_line_ends(pieces: Iterable[_Piece]) -> Iterator[_Piece]:
    rest = b""
    for piece in pieces:
        content = piece.content
        if piece.is_last:
            yield piece._replace(content=(rest + content).removesuffix(b"\x1a"))
            return
        # A carriage return at the very end may be the first half of a line end.
        end = content.rfind(b"\n") + 1 or content.rstrip(b"\r").rfind(b"\r") + 1
        if end:
            yield piece._replace(content=b"".join((rest, memoryview(content)[:end])))
            rest = content[end:]
        else:
            rest += content
            if len(rest) > limits.DATA_LINE_BYTES:
                yield piece._replace(content=rest)  # to be refused
                return
