"""The numerical methods that a formula cannot express, as plain functions of arrays.

They know nothing of formulas, files or components, and each file stands nearly alone. Start with `roots.py`, whose way
of solving many problems at once the others share. `growth.py` integrates crack growth, `counting.py` counts cycles,
`principal.py` finds principal stresses, `beams.py` is statics, and `interference.py` finds a probability of failure.
"""
