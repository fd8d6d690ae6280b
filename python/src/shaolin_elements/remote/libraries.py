"""Recognises the values of a library without importing it."""

import sys


def is_a(value: object, module: str, *class_names: str) -> bool:
    loaded = sys.modules.get(module)
    return loaded is not None and any(
        isinstance(value, getattr(loaded, name, ())) for name in class_names
    )
