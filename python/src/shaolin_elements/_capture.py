"""Gathers what a function prints, displays and draws, as the messages of Jupyter's protocol."""

import base64
import contextlib
import logging
import sys
import threading
from collections.abc import Callable, Coroutine, Iterator, Mapping
from typing import Any, TextIO

from ._stand_ins import standing_in
from .remote.bundles import format_by_methods, json_bundle
from .remote.charts import chart_bundle
from .remote.dispatch import Formatter
from .remote.figures import figure_bundle, figure_of


class _Current(threading.local):
    """By thread: a cell may run while a function does, and keeps its own output."""

    capture: "Capture | None" = None


_current = _Current()


def is_capturing() -> bool:
    return _current.capture is not None


def notebook_shell() -> Any:
    """IPython's shell, if this is its process."""
    module = sys.modules.get("IPython")
    return module and module.get_ipython()


def notebook_formatter() -> Formatter | None:
    shell = notebook_shell()
    return shell.display_formatter.format if shell else None


class _Router:
    """Stands in for a stream while any thread captures."""

    def __init__(self, stream: TextIO) -> None:
        self.stream = stream

    def write(self, text: str) -> int:
        capture = _current.capture
        if not capture:
            return self.stream.write(text)
        capture.print(text)
        return len(text)

    def writelines(self, lines: list[str]) -> None:
        self.write("".join(lines))

    def flush(self) -> None:
        # A kernel's flush waits for its other thread.
        if not _current.capture:
            self.stream.flush()

    def __getattr__(self, name: str) -> Any:
        return getattr(self.stream, name)


def _unrouted(stream: object) -> object:
    return _unrouted(stream.stream) if isinstance(stream, _Router) else stream


def _console_handlers() -> Iterator[logging.Handler]:
    """They keep the stream that they were made with, whatever `sys` has since."""
    console = _unrouted(sys.stdout), _unrouted(sys.stderr)
    for logger in [logging.root, *logging.root.manager.loggerDict.values()]:
        for handler in getattr(logger, "handlers", ()):
            stream = vars(handler).get("stream")
            if stream and _unrouted(stream) in console:
                yield handler


def _diverted_to(take: Callable[..., None]) -> Callable[[Any], object]:
    """Makes stand-ins for functions. In a thread that captures, they call `take` instead."""

    def make(usual: Any) -> object:
        def stand_in(*args: Any, **kwargs: Any) -> Any:
            capture = _current.capture
            return take(capture, *args) if capture else usual(*args, **kwargs)

        return stand_in

    return make


def _with_charts_as_json(usual: Any) -> object:
    def format(value: object, *args: Any, **kwargs: Any) -> Any:
        chart = chart_bundle(value) if _current.capture else None
        return (chart["data"], chart["metadata"]) if chart else usual(value, *args, **kwargs)

    return format


def _stand_ins() -> Iterator[tuple[object, str, Callable[[Any], object]]]:
    yield sys, "stdout", _Router
    yield sys, "stderr", _Router
    for handler in _console_handlers():
        yield handler, "stream", _Router
    shell, modules = notebook_shell(), sys.modules
    yield modules.get("matplotlib.pyplot"), "show", _diverted_to(Capture.show_figures)
    if shell:
        yield shell.display_formatter, "format", _with_charts_as_json
    elif "marimo" in modules:
        # marimo has no hook for what is shown. Its stand-in for IPython's display calls the second.
        display = _diverted_to(Capture.display)
        yield modules["marimo"].output, "append", display
        yield modules.get("marimo._runtime.output._output"), "append", display
        yield getattr(modules.get("plotly.graph_objects"), "Figure", None), "show", display


def _open_figures() -> set[int]:
    pyplot = sys.modules.get("matplotlib.pyplot")
    return set(pyplot.get_fignums()) if pyplot else set()


class Capture:
    def __init__(self) -> None:
        self.outputs: list[tuple[str, Mapping[str, Any]]] = []
        self._stack = contextlib.ExitStack()
        self._figures_before = _open_figures()

    def __enter__(self) -> "Capture":
        for stand_in in _stand_ins():
            self._stack.enter_context(standing_in(*stand_in))
        self._stack.enter_context(self._in_this_thread())
        self._stack.callback(self.show_figures)
        return self

    def __exit__(self, *error: object) -> None:
        self._stack.close()

    async def around(self, coroutine: Coroutine[Any, Any, Any]) -> Any:
        """Captures in the thread that runs a coroutine too."""
        with self._in_this_thread():
            return await coroutine

    def print(self, text: str) -> None:
        self.outputs.append(("stream", {"text": text}))

    def display(self, value: object, *_options: object) -> None:
        figure = figure_of(value)
        bundle = chart_bundle(value) if figure is None else figure_bundle(figure)
        self.outputs.append(("display_data", bundle or json_bundle(*format_by_methods(value))))

    def show_figures(self, *_options: object) -> None:
        """Shows and closes the pyplot figures that the function has opened."""
        for number in sorted(_open_figures() - self._figures_before):
            pyplot = sys.modules["matplotlib.pyplot"]
            figure = pyplot.figure(number)
            try:
                self.display(figure)
            except Exception as error:
                pyplot.close(figure)
                self.print(f"The figure cannot be drawn: {error}\n")

    @contextlib.contextmanager
    def _in_this_thread(self) -> Iterator[None]:
        outer, _current.capture = _current.capture, self
        publisher: Any = getattr(notebook_shell(), "display_pub", None)
        has_hooks = hasattr(publisher, "register_hook")
        if has_hooks:
            publisher.register_hook(self._take_display)
        try:
            yield
        finally:
            _current.capture = outer
            if has_hooks:
                publisher.unregister_hook(self._take_display)

    def _take_display(self, message: dict[str, Any]) -> dict[str, Any] | None:
        # One function may set off another's run, whose capture then comes later among the hooks.
        if _current.capture is not self:
            return message
        content = dict(message["content"])
        if "data" in content:
            content["data"] = {
                kind: base64.b64encode(data).decode() if isinstance(data, bytes) else data
                for kind, data in content["data"].items()
            }
        self.outputs.append((message["header"]["msg_type"], content))
        return None
