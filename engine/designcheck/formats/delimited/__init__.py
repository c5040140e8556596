"""Columns of numbers from delimited text: what stress files and histories share.

Start with `cells.py`, which splits a line into cells and defines `FileShape`, what is known of a file's columns.
`series.py` works out that shape from the first lines of a history, and `rows.py` reads the numbers under it.
"""
