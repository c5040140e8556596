"""Load histories: one column of samples from a text file or a workbook, as loggers and test machines write them.

Start with `reading.py`. `samples.py` finds the column with `columns.py`, its unit with `column_units.py`, and reads it.
`sheets.py` turns a sheet into text, so that the same rules hold for it.
"""
