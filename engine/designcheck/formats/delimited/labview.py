"""The shape of a LabVIEW measurement file (.lvm), whose header states what other files leave to be inferred."""

from collections.abc import Sequence

from designcheck.formats.delimited.cells import SEPARATORS, FileShape, HeadingLine, split_cells
from designcheck.formats.headings import with_unit

_SIGNATURE = "LabVIEW Measurement"
_END_OF_HEADER = "***End_of_Header***"
# Each segment has a header of its own. Its names and units are skipped only where they repeat the first segment's.
_SEGMENT_TAGS = "Channels Samples Date Time Notes X_Dimension Y_Dimension X_Unit_Label X0 Delta_X"


def labview_shape(lines: Sequence[str]) -> FileShape | None:
    """None for any other file."""
    names_index = next((index for index, line in enumerate(lines) if line.startswith("X_Value")), None)
    if names_index is None or not any(line.startswith(_SIGNATURE) for line in lines[:names_index]):
        return None
    names_line = lines[names_index]
    separator = names_line.removeprefix("X_Value")[:1]
    if separator not in SEPARATORS:
        return None
    units_line = next((line for line in lines[:names_index] if line.startswith("Y_Unit_Label")), "")
    names = split_cells(names_line, separator)
    units = ["", *split_cells(units_line, separator)[1:], *[""] * len(names)]
    # Most rows leave out the comment, which they may where its column has no name.
    headings = ["" if name == "Comment" else with_unit(name, unit) for name, unit in zip(names, units, strict=False)]
    return FileShape(
        separator=separator,
        headings=headings,
        heading_lines=(HeadingLine(number=names_index + 1, text=names_line, cells=headings),),
        last_heading_line=names_index + 1,
        repeated_lines=frozenset({names_line, units_line}),
        segment_tags=(*(tag + separator for tag in _SEGMENT_TAGS.split()), _END_OF_HEADER),
    )
