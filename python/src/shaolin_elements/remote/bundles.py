"""A bundle is one thing in several media types, as Jupyter displays it."""

import base64
import datetime
import json
import numbers
from collections.abc import Callable, Iterable
from typing import Any, TypedDict

Formatter = Callable[[object], tuple[dict[str, Any], dict[str, Any]]]

REPR_METHODS = {
    "text/html": "_repr_html_",
    "text/markdown": "_repr_markdown_",
    "text/latex": "_repr_latex_",
    "image/svg+xml": "_repr_svg_",
    "image/png": "_repr_png_",
    "image/jpeg": "_repr_jpeg_",
    "application/json": "_repr_json_",
}


class Bundle(TypedDict):
    data: dict[str, Any]
    metadata: dict[str, Any]


def json_bundle(data: dict[str, Any], metadata: dict[str, Any]) -> Bundle:
    """A bundle that holds only what JSON can: bytes become base64, and NaN becomes null."""
    text = json.dumps({"data": data, "metadata": metadata}, default=_as_json)
    bundle: Bundle = json.loads(text, parse_constant=lambda _: None)
    return bundle


def _as_json(value: object) -> object:
    if isinstance(value, bytes):
        return base64.b64encode(value).decode()
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real):
        return float(value)
    if isinstance(value, Iterable):
        return list(value)
    raise TypeError(f"The result cannot be sent: JSON cannot hold a {type(value).__name__}.")


def format_by_methods(value: object) -> tuple[dict[str, Any], dict[str, Any]]:
    """A formatter for where there is no IPython. It asks the value's own `_repr_*_` methods."""
    given, given_metadata = _ask(value, "_repr_mimebundle_", include=None, exclude=None)
    data, metadata = dict(given or {}), dict(given_metadata or {})
    for media_type, method in REPR_METHODS.items():
        if media_type in data:
            continue
        content, details = _ask(value, method)
        if content is not None:
            data[media_type] = content
        if details:
            metadata[media_type] = details
    if "text/plain" not in data:
        data["text/plain"] = repr(value)
    return data, metadata


def _ask(value: object, method: str, **kwargs: None) -> tuple[Any, Any]:
    """What the method gives, and its metadata."""
    # Looked up on the type: a class is no instance, and `__getattr__` may answer to any name.
    if not callable(getattr(type(value), method, None)):
        return None, None
    try:
        answer = getattr(value, method)(**kwargs)
    except NotImplementedError:
        return None, None
    return answer if isinstance(answer, tuple) and len(answer) == 2 else (answer, None)
