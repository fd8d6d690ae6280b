"""Matplotlib's figures, as images."""

import base64
import io
import struct
import sys
from typing import Any

from .bundles import Bundle
from .libraries import is_a

FIGURE_DPI = 192
CSS_DPI = 96


def figure_of(value: Any) -> Any:
    """The one figure that an artist, a list of artists or a seaborn grid draws on, or None."""
    if is_a(value, "numpy", "ndarray") and value.dtype.kind == "O":
        value = list(value.flat)
    figures = set()
    for part in value if isinstance(value, (list, tuple)) else [value]:
        is_grid = type(part).__module__ == "seaborn.axisgrid"
        if not (is_grid or is_a(part, "matplotlib.artist", "Artist")):
            return None
        figure = part.figure
        # A subfigure cannot be saved, only the figure around it.
        while is_a(figure, "matplotlib.figure", "SubFigure"):
            figure = figure.figure
        figures.add(figure)
    return figures.pop() if len(figures) == 1 else None


def figure_bundle(figure: Any) -> Bundle:
    """Draws the figure and closes it."""
    image = io.BytesIO()
    figure.savefig(image, format="png", dpi=FIGURE_DPI, bbox_inches="tight")
    # Or the inline backend would show it again, and pyplot would keep every figure.
    if "matplotlib.pyplot" in sys.modules:
        sys.modules["matplotlib.pyplot"].close(figure)
    png = image.getvalue()
    (pixels,) = struct.unpack(">I", png[16:20])
    return {
        "data": {"image/png": base64.b64encode(png).decode()},
        "metadata": {"image/png": {"width": pixels * CSS_DPI // FIGURE_DPI, "alt": _alt(figure)}},
    }


def _alt(figure: Any) -> str:
    titles = [text.get_text() for text in figure.texts]
    titles += [axes.get_title(side) for axes in figure.axes for side in ("left", "center", "right")]
    return figure.get_label() or "; ".join(filter(None, titles)) or "Figure"
