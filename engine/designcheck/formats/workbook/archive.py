"""The zip archive that a workbook is, opened within the limit on size."""

import io

from designcheck.formats import limits
from designcheck.problems import Place, refusal


def unpacked_parts(content: bytes, place: Place) -> dict[str, bytes]:
    """The XML parts. Pictures and the like stay packed."""
    import zipfile  # slow to import, and most projects have no workbook

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = [member for member in archive.infolist() if member.filename.lower().endswith((".xml", ".rels"))]
        if sum(member.file_size for member in members) > limits.WORKBOOK_BYTES:
            raise refusal(
                place, f"this workbook unpacks to more than the limit of {limits.WORKBOOK_BYTES // 2**20} MiB"
            )
        parts = {}
        for member in members:
            with archive.open(member) as part:
                parts[member.filename.replace("\\", "/")] = part.read(member.file_size)
        return parts


def packed(parts: dict[str, bytes]) -> bytes:
    """The parts as a zip archive again, uncompressed."""
    import zipfile

    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()
