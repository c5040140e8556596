"""Bytes to text, for files as editors and spreadsheets save them."""

import codecs
import stat
from pathlib import Path

from designcheck.formats import limits
from designcheck.formats.code_pages import warn_of_guessed_text
from designcheck.problems import Place, Problems, Source, refusal

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes show: by a byte-order mark, or by the zero bytes of UTF-16."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[:400:2], head[1:400:2]
    if odd.count(0) > len(odd) / 2:
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 else None


def decode(data: bytes, name: str, problems: Problems | None = None) -> str:
    """The text of a file, with every kind of line end as a line feed. `problems` takes a warning of garbled text."""
    marked = marked_encoding(data[:400])
    line = 0
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
            continue
        text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
        if encoding == "cp1252" and problems is not None:
            warn_of_guessed_text(text, name, problems)
        return text
    raise refusal(Place(Source(name), line), "this is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")


def require_regular_file(path: Path, name: str, most_bytes: int, place: Place | None = None) -> None:
    """Refuses what is missing, too large, or a folder, pipe or device. `place` is where the file is named."""
    try:
        status = path.stat()
    except (OSError, ValueError) as error:
        raise refusal(place, f'cannot read "{name}": {getattr(error, "strerror", None) or error}') from None
    if not stat.S_ISREG(status.st_mode):
        raise refusal(place, f'"{name}" is not a regular file')
    if status.st_size > most_bytes:
        raise refusal(place, f'"{name}" is larger than the limit of {most_bytes // 2**20} MiB')


def read_bytes(path: Path, name: str) -> bytes:
    """A whole file, within the limit on size. `name` is what messages call it."""
    require_regular_file(path, name, most_bytes=limits.INVENTORY_BYTES)
    try:
        return path.read_bytes()
    except OSError as error:
        raise refusal(place=None, message=f'cannot read "{name}": {error.strerror}') from None


def read_source(path: Path, name: str, builtin: bool = False, problems: Problems | None = None) -> Source:
    """A whole text file. `problems` takes a warning of garbled text."""
    text = decode(read_bytes(path, name), name, problems)
    return Source(name=name, text=text, path=path, builtin=builtin)
