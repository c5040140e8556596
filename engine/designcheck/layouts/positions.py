"""Positions along a part."""

from functools import lru_cache


@lru_cache(maxsize=4096)
def snapped(x: float) -> float:
    """Positions typed in different units, or summed from lengths, must still coincide."""
    return round(x, 6)
