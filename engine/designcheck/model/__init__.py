"""What a user describes and what a run concludes, as plain data. Nothing here reads a file or evaluates a rule.

Start with `component.py`: a component, its load cases and their blocks. `material.py` is what it is made of, and
`project.py` holds all that a run has loaded. `results.py` is what comes out, under the names that the JSON uses.
"""
