"""Gathers what a function prints, displays and draws, as the messages of Jupyter's protocol."""

import base64
import contextlib
import sys
import threading
from collections.abc import Coroutine, Iterator
from typing import Any, TextIO

from .remote.dispatch import Formatter
from .remote.figures import figure_bundle


class _Current(threading.local):
    """By thread: a kernel may run a cell while it runs a function, and the cell keeps its output."""

    capture: "Capture | None" = None


_current = _Current()
_routing = threading.Lock()
_captures = 0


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


@contextlib.contextmanager
def _routed_streams() -> Iterator[None]:
    global _captures
    with _routing:
        _captures += 1
        for name in ("stdout", "stderr"):
            if not isinstance(getattr(sys, name), _Router):
                setattr(sys, name, _Router(getattr(sys, name)))
    try:
        yield
    finally:
        with _routing:
            _captures -= 1
            for name in () if _captures else ("stdout", "stderr"):
                if isinstance(getattr(sys, name), _Router):
                    setattr(sys, name, getattr(sys, name).stream)


def _open_figures() -> set[int]:
    pyplot = sys.modules.get("matplotlib.pyplot")
    return set(pyplot.get_fignums()) if pyplot else set()


class Capture:
    def __init__(self) -> None:
        self.outputs: list[tuple[str, dict[str, Any]]] = []
        self._stack = contextlib.ExitStack()

    def __enter__(self) -> "Capture":
        self._stack.enter_context(_routed_streams())
        self._stack.enter_context(self._in_this_thread())
        self._stack.callback(self._take_figures, _open_figures())
        return self

    def __exit__(self, *error: object) -> None:
        self._stack.close()

    async def around(self, coroutine: Coroutine[Any, Any, Any]) -> Any:
        """Captures in the thread that runs a coroutine too."""
        with self._in_this_thread():
            return await coroutine

    def print(self, text: str) -> None:
        self.outputs.append(("stream", {"text": text}))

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

    def _take_figures(self, open_before: set[int]) -> None:
        for number in sorted(_open_figures() - open_before):
            figure = sys.modules["matplotlib.pyplot"].figure(number)
            try:
                self.outputs.append(("display_data", figure_bundle(figure)))
            except Exception as error:
                sys.modules["matplotlib.pyplot"].close(figure)
                self.print(f"The figure cannot be drawn: {error}\n")
