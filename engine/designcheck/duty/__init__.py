"""From the loads that a case states to the cycles that act on the part.

Start with `resolve` in `cases.py`, which applies `combine`, `scale` and rotation to each load case. It asks `phase.py`
for the ways in which loads of unstated phase may peak together, and `swings.py` for the cycles that lie between
blocks and that no block states. `summed`, also in `cases.py`, makes the case `all` out of the others.
"""
