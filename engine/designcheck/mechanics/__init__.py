"""Numerical functions that are not closed forms."""
