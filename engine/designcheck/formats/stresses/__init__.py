"""Stress tensors from the files that finite-element programs write. The content shows which program.

Start with `read_stresses`, below. Each program's printed results have a module with a `SIGNATURE` and a reader, built
on `listing.py`. A file that fits no signature is read as columns, by `delimited_file.py`.
"""

from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path

from designcheck.formats import limits
from designcheck.formats.chunks import Chunk, as_text, read_chunks
from designcheck.formats.numbers import Decimal
from designcheck.formats.stresses import abaqus, ansys, calculix_dat, calculix_frd, nastran
from designcheck.formats.stresses.block import StressBlock
from designcheck.formats.stresses.delimited_file import read_delimited
from designcheck.formats.stresses.listing import Listing, Point, in_blocks
from designcheck.formats.text import require_regular_file
from designcheck.problems import Place, Source, refusal

__all__ = ["StressBlock", "read_stresses"]

_HEAD_BYTES = 2**16
_SIGNATURES_AND_READERS = (
    (calculix_frd.SIGNATURE, calculix_frd.read_results),
    (nastran.SIGNATURE, nastran.read_printout),
    (calculix_dat.SIGNATURE, calculix_dat.read_printout),
    (abaqus.SIGNATURE, abaqus.read_report),
    (ansys.SIGNATURE, ansys.read_listing),
)
_ADVICE_FOR_BINARY = {
    ".op2": "a binary Nastran .op2 file cannot be read; ask for STRESS(PRINT)=ALL, and name the .f06 file",
    ".odb": "a binary Abaqus .odb file cannot be read; write a field output report of S, and name that",
    ".rst": "a binary ANSYS .rst file cannot be read; list the stresses with PRNSOL,S,COMP, and name the listing",
    ".xlsx": "stresses are not read from a workbook; save the sheet as CSV",
}


def read_stresses(
    path: Path, name: str, decimal: Decimal, passed_over: list[str], progress: Callable[[int], None]
) -> Iterator[StressBlock]:
    """Every point of the file, in blocks. What is not read is named in `passed_over`."""
    source = Source(name)
    require_regular_file(path, name, most_bytes=limits.DATA_BYTES, place=Place(source))
    if advice := _ADVICE_FOR_BINARY.get(path.suffix.lower()):
        raise refusal(Place(source, 1), advice)
    bytes_read = 0

    def counted() -> Iterator[Chunk]:
        nonlocal bytes_read
        for chunk in read_chunks(path, name, Place(source)):
            bytes_read = chunk.bytes_read
            yield chunk

    chunks = counted()
    first = next(chunks)
    reader = _reader_of_listing(first)
    if reader:
        blocks = in_blocks(reader(Listing(chain([first], chunks), source, passed_over)))
    else:
        blocks = read_delimited(
            chain([first], chunks), source, decimal=decimal, file_bytes=path.stat().st_size, passed_over=passed_over
        )
    is_empty = True
    for block in blocks:
        is_empty = False
        progress(bytes_read)
        yield block
    if is_empty:
        only = f", only {'; '.join(passed_over[:8])}" if reader and passed_over else ""
        raise refusal(Place(source, 1), f"this file holds no stresses that can be checked{only}")


def _reader_of_listing(first: Chunk) -> Callable[[Listing], Iterator[Point]] | None:
    head = as_text(first.content[:_HEAD_BYTES])
    return next((reader for signature, reader in _SIGNATURES_AND_READERS if signature.search(head)), None)
