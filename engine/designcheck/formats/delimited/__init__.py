"""Columns of numbers from delimited text: what stress tables and histories share."""
