"""Geometries and rules, from the way they are written to one graph of formulas for each kind of component.

Start with `written.py`, which lists what the YAML may say, and `catalogue.py`, which holds all that a project may use.
`binding.py` resolves the names in a formula, and `compiled.py` turns a whole rule into nodes of the graph.
`precedence.py` settles a name that both a project and a later release define.
"""
