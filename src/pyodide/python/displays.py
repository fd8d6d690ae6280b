"""What a function uses of `IPython.display`, for a Python that has no IPython shell."""

from __future__ import annotations

import dataclasses
import sys
import uuid
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from shaolin_elements.remote import bundles, charts, figures, libraries
else:
    # install.ts makes one package of this file and those.
    from . import bundles, charts, figures, libraries

__all__ = [
    "HTML",
    "JSON",
    "SVG",
    "Image",
    "Latex",
    "Markdown",
    "Math",
    "clear_output",
    "display",
    "update_display",
]

#: Each takes the type and the content of a message, as Jupyter's protocol has them.
listeners: list[Callable[[str, dict[str, Any]], None]] = []


@dataclasses.dataclass
class DisplayHandle:
    display_id: str

    def update(self, value: object, **options: Any) -> None:
        update_display(value, display_id=self.display_id, **options)


def display(
    *values: object, display_id: str | bool | None = None, raw: bool = False, **_options: object
) -> DisplayHandle | None:
    name = uuid.uuid4().hex if display_id is True else display_id
    for value in values:
        _publish("display_data", {**_bundle(value, raw), "transient": {"display_id": name}})
    return DisplayHandle(name) if name else None


def update_display(value: object, *, display_id: str, raw: bool = False) -> None:
    transient = {"display_id": display_id}
    _publish("update_display_data", {**_bundle(value, raw), "transient": transient})


def clear_output(wait: bool = False) -> None:
    _publish("clear_output", {"wait": bool(wait)})


def show_figures() -> None:
    """Displays pyplot's open figures, which closes them."""
    if pyplot := sys.modules.get("matplotlib.pyplot"):
        display(*map(pyplot.figure, pyplot.get_fignums()))


def _publish(kind: str, content: dict[str, Any]) -> None:
    for listener in listeners:
        listener(kind, content)


def _bundle(value: Any, raw: bool) -> bundles.Bundle:
    if raw:
        return bundles.json_bundle(value, {})
    if libraries.is_a(value, "matplotlib.figure", "Figure"):
        return figures.figure_bundle(value)
    return charts.chart_bundle(value) or bundles.json_bundle(*bundles.format_by_methods(value))


class _Content:
    media_type: str

    def __init__(self, data: Any = None, *, filename: str | None = None) -> None:
        self.data = Path(filename).read_text() if filename else data

    def _repr_mimebundle_(self, **_options: object) -> Any:
        return {self.media_type: self.data}

    def __repr__(self) -> str:
        return f"<{type(self).__name__} object>"


class HTML(_Content):
    media_type = "text/html"


class Markdown(_Content):
    media_type = "text/markdown"


class SVG(_Content):
    media_type = "image/svg+xml"


class JSON(_Content):
    media_type = "application/json"


class Latex(_Content):
    media_type = "text/latex"


class Math(Latex):
    def __init__(self, data: str) -> None:
        super().__init__(f"${data.strip('$')}$")


class Image(_Content):
    """Of bytes, or of a file. `format` is not needed, since a browser tells it by the content."""

    media_type = "image/png"

    def __init__(
        self,
        data: bytes | str = b"",
        *,
        filename: str | None = None,
        format: str | None = None,
        width: int | None = None,
        alt: str = "Image",
    ) -> None:
        source = filename or data
        super().__init__(Path(source).read_bytes() if isinstance(source, str) else source)
        self.metadata = {"alt": alt} | ({"width": width} if width else {})

    def _repr_mimebundle_(self, **_options: object) -> Any:
        return {self.media_type: self.data}, {self.media_type: self.metadata}
