"""How the view's JavaScript reaches a page."""

import functools

import ipywidgets

from ._engine import STATIC

_holder: ipywidgets.Label | None = None


@functools.cache
def script(name: str) -> str:
    return (STATIC / f"{name}.js").read_text(encoding="utf-8")


def code_holder() -> ipywidgets.Label:
    """A widget that is never shown, and holds the one copy for all views."""
    global _holder
    if _holder is None or _holder.comm is None:
        _holder = ipywidgets.Label(script("view"))
    return _holder
