"""Bounds on the input, far above real use, so that a hostile or broken file is refused at once."""

INVENTORY_BYTES = 256 * 2**20
DATA_BYTES = 16 * 2**30
NESTING = 64
ALIAS_EXPANSION = 100  # times the values written in the file, beyond an allowance of
ALIAS_ALLOWANCE = 1_000_000
DATA_LINE_BYTES = 2**20
WORKBOOK_BYTES = 512 * 2**20  # unpacked
SHEET_CELLS = 20_000_000  # from A1 to the last cell that holds something
