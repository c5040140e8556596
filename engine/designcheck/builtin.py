"""Where the built-in rules, materials and templates are: inside the wheel, or else in the checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
HOME = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]
RULES = HOME / "rules"
MATERIALS = HOME / "materials"
REPORTS = HOME / "reports"
