"""The version of the product, and of the formats it reads and writes."""

__version__ = "0.2.0"
FORMAT = 1
