"""Files to text, nodes and numbers. This floor knows how files are written, and nothing of parts or rules.

Start with `nodes.py`, the input as it was written, which `yaml_file.py` makes and `forms.py` checks against a model.
`numbers.py`, `headings.py` and `stated_units.py` read what people type. `workbook/` opens .xlsx files. `stresses/`
reads finite-element results and `histories/` load histories, both with `chunks.py` and `delimited/`.
"""
