"""Recognises the values of a library without importing it."""

import sys


def is_a(value: object, module: str, *class_names: str) -> bool:
    loaded = sys.modules.get(module)
    return loaded is not None and any(
        isinstance(value, getattr(loaded, name, ())) for name in class_names
    )


def is_missing(value: object) -> bool:
    """Whether it is None, or what pandas has for that."""
    pandas = sys.modules.get("pandas")
    return value is None or (pandas is not None and (value is pandas.NaT or value is pandas.NA))
