"""The array types that pass between the floors."""

import numpy as np
from numpy.typing import NDArray

Column = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
