"""The form in which values travel: JSON, with binary parts beside it that it refers to by index.

Every JSON object is a tagged value: `t` is its type and `v` its content.
"""

from typing import Any

Wire = Any

# JavaScript's numbers hold every integer up to this one.
SAFE_INTEGER = 2**53 - 1


def spelled(number: float) -> str:
    """An infinity or NaN, which JSON cannot hold, as JavaScript writes it."""
    return str(number).replace("inf", "Infinity").replace("nan", "NaN")
