"""Reads what a function takes."""

import inspect
import sys
from collections.abc import Callable, Mapping


def parameters_of(function: Callable[..., object]) -> Mapping[str, inspect.Parameter]:
    """Empty for a function that has no signature, as some built-in ones do."""
    try:
        return _signature(function).parameters
    except (TypeError, ValueError):
        return {}


def _signature(function: Callable[..., object]) -> inspect.Signature:
    if sys.version_info >= (3, 14):
        from annotationlib import Format

        # By default annotations are evaluated here, and one that names something that only a type
        # checker imports raises NameError.
        return inspect.signature(function, annotation_format=Format.FORWARDREF)
    return inspect.signature(function)
