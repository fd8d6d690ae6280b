"""Runs a dashboard's function, and keeps its last run for the views."""

import inspect
import itertools
import threading
import weakref
from collections.abc import Callable
from typing import Any, Protocol

from ._capture import Capture, notebook_formatter
from .remote import dispatch, threads

# A function that sets its own argument to something new each time would never stop.
MOST_ROUNDS = 100

_serials = itertools.count(1)


class Viewer(Protocol):
    def show_run(self, runs: "Runs") -> None: ...
    def show_progress(self, runs: "Runs", fraction: float) -> None: ...


class Runs:
    def __init__(self, kwargs: Callable[[], dict[str, Any]]) -> None:
        self.func: Callable[..., Any] | None = None
        self.viewers: weakref.WeakSet[Viewer] = weakref.WeakSet()
        #: The last run as views take it, if a view showed it.
        self.shown: dict[str, Any] | None = None
        self.returned: Any = None
        self.has_run = False
        self._kwargs = kwargs
        self._lock = threading.Lock()
        self._running = False
        self._due = False

    def follow_change(self) -> None:
        """Changes before the first run set the dashboard up, and it may be only half set up."""
        if self.has_run or self.viewers:
            self.request()

    def request(self) -> None:
        """Runs now. If a run is under way, in this thread or another, one more follows that."""
        with self._lock:
            self._due = True
            if self._running:
                return
            self._running = True
        try:
            for _ in range(MOST_ROUNDS):
                with self._lock:
                    self._running, self._due = self._due, False
                    if not self._running:
                        return
                self._run()
            raise RuntimeError("The function keeps changing its own arguments.")
        except BaseException:
            self._running = False
            raise

    def _run(self) -> None:
        func = self.func
        if not func:
            return
        self.has_run = True
        if not self.viewers:
            # With nowhere to show them, printed text and errors go where those of any call do.
            self.shown = None
            kwargs = dispatch.fitted(func, self._kwargs(), lambda fraction: None)
            returned = func(**kwargs)
            self.returned = threads.finish(returned) if inspect.iscoroutine(returned) else returned
            return
        with Capture() as capture:
            reply = dispatch.call(
                func,
                getattr(func, "__name__", "func"),
                self._kwargs(),
                progress=self._report,
                finish=lambda coroutine: threads.finish(capture.around(coroutine)),
                format=notebook_formatter(),
            )
        if "error" not in reply.message:
            self.returned = reply.returned
        self.shown = {
            "serial": next(_serials),
            **reply.message,
            "buffers": reply.buffers,
            "outputs": capture.outputs,
        }
        for viewer in list(self.viewers):
            viewer.show_run(self)

    def _report(self, fraction: float) -> None:
        for viewer in list(self.viewers):
            viewer.show_progress(self, fraction)
