"""Listings of the materials, rules and geometries, for the terminal and for the manual's tables.

Each has a file of its own, which starts with its `list_` function. `pages.py` lays out their text.
"""

from designcheck.rendering.reference.geometries import about, geometry_row, list_geometries, ranges, snippet
from designcheck.rendering.reference.materials import MATERIAL_COLUMNS, list_materials, material_row
from designcheck.rendering.reference.rules import list_rules, rule_row

__all__ = [
    "MATERIAL_COLUMNS",
    "about",
    "geometry_row",
    "list_geometries",
    "list_materials",
    "list_rules",
    "material_row",
    "ranges",
    "rule_row",
    "snippet",
]
