"""The calculation report: one view of the results, written as HTML, PDF, Markdown or a workbook.

Start with `view.py`, which is all that a template sees. `front.py` fills it for the whole report and `parts.py` for
each component. `templates.py` and `workbook.py` write it out, and `files.py` leads from a request to the files.
"""
