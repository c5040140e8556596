"""The numbers that loggers write where they have no sample."""

import numpy as np

from designcheck.mechanics.arrays import Column

_ANYWHERE = (-9999.0, -99999.0)
# These are looked for only as the least or the greatest sample. 6999 and 7999 are the limits of Campbell's loggers.
_AS_EXTREME = frozenset(
    {999, 999.9, 999.99, 999.25, 6999, 7999, 8888, 9999, 9999.9, 9999.99, 99999, 999999, 9999999, 32767, 32768, 65535}
)
_APART = 0.05  # a true sample of that size would have others within this share of it


def first_dropout(samples: Column) -> int | None:
    """The index of the first sample that is one of those numbers, and stands apart from the other samples."""
    least, greatest = float(samples.min()), float(samples.max())
    suspects = [value for value in (least, greatest) if abs(value) in _AS_EXTREME]
    suspects += [value for value in _ANYWHERE if least < value < greatest]
    for value in suspects:
        is_suspect = samples == value
        count = np.count_nonzero(is_suspect)
        if count and np.count_nonzero(np.abs(samples - value) < _APART * abs(value)) == count:
            return int(np.argmax(is_suspect))
    return None
