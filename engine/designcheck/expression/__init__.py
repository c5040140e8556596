"""Parse, dimension-check, evaluate and typeset formulas."""
