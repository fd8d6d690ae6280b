"""Writes a script, as text or as real lists, as JSON for the engine."""

import math
import numbers
from collections.abc import Callable, Mapping
from typing import Any

DEEPEST = 200


def to_source(script: Any, id_of: Callable[[object], str | None], depth: int = 0) -> Any:
    """`id_of` gives the id of a dashboard, and None for anything else."""
    if depth > DEEPEST:
        raise ValueError("The script contains itself, or is nested too deep.")

    def inner(item: object) -> Any:
        return to_source(item, id_of, depth + 1)

    if script is None or isinstance(script, (bool, str)):
        return script
    if isinstance(script, numbers.Integral):
        return int(script)
    if isinstance(script, numbers.Real):
        if not math.isfinite(script):
            raise ValueError(f"A number in a script must be finite, not {script}.")
        return {"t": "float", "v": float(script)}
    if isinstance(script, tuple):
        return {"t": "tuple", "v": [inner(item) for item in script]}
    if isinstance(script, list):
        return [inner(item) for item in script]
    if isinstance(script, Mapping):
        return {"t": "dict", "v": [[str(key), inner(item)] for key, item in script.items()]}
    nested = id_of(script)
    if nested is None:
        raise TypeError(
            f"A script cannot hold a {type(script).__name__}. "
            "Use text, numbers, lists, tuples, dicts and dashboards."
        )
    return {"t": "dashboard", "v": nested}
