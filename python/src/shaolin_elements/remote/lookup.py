"""Finds the function that a page names."""

import builtins
import difflib
from typing import Any


def find(namespace: dict[str, Any], name: str, owner: str) -> Any:
    """The name may be dotted. `owner` is what an error calls the namespace."""
    first, *rest = name.split(".")
    if first not in namespace and not hasattr(builtins, first):
        known = [key for key, value in namespace.items() if callable(value) and key[:1] != "_"]
        near = difflib.get_close_matches(first, known)
        hint = f" Nearest: {', '.join(near)}." if near else ""
        raise NameError(f'{owner} has no function named "{first}".{hint}')
    found = namespace[first] if first in namespace else getattr(builtins, first)
    for part in rest:
        found = getattr(found, part)
    if not callable(found):
        raise TypeError(f'"{name}" is of the type {type(found).__name__}, not a function.')
    return found
