"""Results turned into something to read: terminal text, JSON, files for CI, drawings and reports.

Nothing here decides a verdict. Start with `formats.py`, which writes what `check` prints, through `summary.py` or
`for_ci/`. `explanation.py` is one component's calculation for the terminal, and `report/` the same for a document; both
build on `inputs.py` and `worked.py`. `figures.py` rounds the numbers, and `language.py` translates the sentences.
`reference/` lists what is known, `review/` prints a design review, and `drawing/` makes the sketches and plots.
"""
