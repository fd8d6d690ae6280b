"""The JavaScript that a page can ask for, from the Python packages that ship it."""

import functools
import importlib
import importlib.util
from collections.abc import Callable

from ._code import script


def _plotly() -> str:
    return str(importlib.import_module("plotly.offline").get_plotlyjs())


@functools.cache
def _vega() -> str:
    if not importlib.util.find_spec("vl_convert"):
        raise LookupError(
            "Altair does not ship the JavaScript that draws its charts. "
            "Run: pip install vl-convert-python"
        )
    return str(
        importlib.import_module("vl_convert").javascript_bundle("module.exports = vegaEmbed;")
    )


def library_source(name: str) -> str:
    """The view's module, or a chart library as a script that sets `module.exports`."""
    sources: dict[str, Callable[[], str]] = {
        "plotly": _plotly,
        "vega": _vega,
        "view": lambda: script("view"),
    }
    return sources[name]()
