"""Strict JSON: UTF-8, with null for whatever is not a finite number."""

from typing import Any

from pydantic_core import to_json


def as_json(value: Any, indented: bool = True) -> bytes:
    return to_json(value, indent=2 if indented else None, inf_nan_mode="null") + b"\n"
