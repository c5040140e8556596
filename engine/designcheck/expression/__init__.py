"""Formulas: parsed, checked for their dimensions, evaluated on columns of numbers, and set in type.

Start with `tree.py`, the form of a formula and of the graph that formulas make, then `frame.py`, which evaluates a
graph. Before that, `parse.py` reads the text, `folding.py` simplifies it and `dimensions.py` checks it. Afterwards,
`trail.py` says what a result rests on, `pruning.py` keeps the branches that ran, and `notation.py` prints them.
"""
