"""Plotly's and Altair's charts, as the JSON that their JavaScript libraries draw."""

from __future__ import annotations

import importlib
import json
import re
import sys
from typing import Any

from .bundles import Bundle, json_bundle
from .libraries import is_a

IMAGE_RENDERERS = {"png", "jpg", "jpeg", "svg"}


def chart_bundle(value: Any) -> Bundle | None:
    """None for what is no chart. A chart's own formats would load scripts from a CDN."""
    if is_a(value, "plotly.basedatatypes", "BaseFigure"):
        renderers = importlib.import_module("plotly.io").renderers.default.split("+")
        data = {"application/vnd.plotly.v1+json": json.loads(value.to_json())}
    elif is_a(value, "altair", "TopLevelMixin"):
        renderers = [sys.modules["altair"].renderers.active]
        spec = value.to_dict()
        version = re.search(r"/v(\d+)", spec.get("$schema", ""))
        data = {f"application/vnd.vegalite.v{version[1] if version else 5}+json": spec}
    else:
        return None
    # Where the user has asked the library for images, a page with no renderer shows those.
    if IMAGE_RENDERERS.intersection(renderers):
        own = value._repr_mimebundle_()
        images, metadata = own if isinstance(own, tuple) else (own, {})
        return json_bundle({**images, **data}, metadata)
    return json_bundle(data, {})
