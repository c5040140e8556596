"""Von Mises and Tresca over a CSV of tensors, as one would script it with pandas and pyLife."""

import sys

import pandas
from pylife.stress import equistress

table = pandas.read_csv(sys.argv[1])
parts = [table[name].to_numpy() for name in ("SX", "SY", "SZ", "SXY", "SXZ", "SYZ")]
for stress in (equistress.mises(*parts), equistress.tresca(*parts)):
    print(table["Node"][stress.argmax()], 580 / stress.max())
