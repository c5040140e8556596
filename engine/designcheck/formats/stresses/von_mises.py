"""A file's own column of von Mises stress, which shows whether the columns that were read are the whole stress."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from designcheck.formats.stresses.components import squeezed
from designcheck.mechanics.arrays import Column
from designcheck.problems import Place, Source, refusal

_NAME = re.compile(
    r"(?:solid|plate|s|sig|sigma|σ|stress)?(?:(?:equivalent)?(?:v|von)?mises|vm|von|eqv|equiv|equivalent)(?:stress)?"
    r"|(?:s|sig|sigma|σ)(?:eq|v)"
)
# As shares of the file's peak. Programs average the von Mises stress and the components apart, so they differ.
_ALLOWED_IF_PARTS_ARE_ZERO = 0.10
_ALLOWED_IF_ALL_ARE_READ = 0.25


def von_mises_column(names: Sequence[str]) -> int | None:
    return next((index for index, name in enumerate(names) if _NAME.fullmatch(squeezed(name))), None)


@dataclass
class VonMisesComparison:
    """Finds the row in which the file's von Mises stress is furthest from that of the components."""

    name: str
    scale: float  # from the unit of that column to the unit of the components
    is_plane: bool  # some components are not in the file, and were taken as zero
    peak: float = 0.0
    worst_line: int = 0
    worst_stated: float = 0.0
    worst_computed: float = 0.0

    def compare(self, stated: Column, tensor: Column, lines: Sequence[int]) -> None:
        """Takes in some more rows. `lines` says where each stands in the file."""
        sx, sy, sz, txy, tyz, tzx = tensor
        computed = np.sqrt(((sx - sy) ** 2 + (sy - sz) ** 2 + (sz - sx) ** 2) / 2 + 3 * (txy**2 + tyz**2 + tzx**2))
        stated = np.abs(stated) * self.scale  # some programs give it a sign
        # With every component read, a lower figure in the file can hide nothing. An empty cell is NaN.
        excess = np.fmax(np.abs(stated - computed) if self.is_plane else stated - computed, 0)
        self.peak = max(self.peak, float(np.fmax(stated, computed).max()))
        row = int(np.argmax(excess))
        if excess[row] > abs(self.worst_stated - self.worst_computed):
            self.worst_line = lines[row]
            self.worst_stated = stated[row]
            self.worst_computed = computed[row]

    def require_agreement(self, source: Source) -> None:
        """Refuses the file if its worst row is further off than averaging can explain."""
        allowed = _ALLOWED_IF_PARTS_ARE_ZERO if self.is_plane else _ALLOWED_IF_ALL_ARE_READ
        if abs(self.worst_stated - self.worst_computed) > allowed * self.peak:
            raise refusal(
                Place(source, self.worst_line),
                f'"{self.name}" is {self.worst_stated:.4g} here, but the stresses that were read give '
                f"{self.worst_computed:.4g}; call each component SX, SY, SZ, SXY, SYZ or SXZ, "
                f'or delete "{self.name}" if it belongs to another result',
            )
