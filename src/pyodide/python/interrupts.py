"""Ends the running call, whether it computes, sleeps or awaits."""

from __future__ import annotations

import asyncio
import contextlib
import signal
import time
from collections.abc import Callable, Coroutine, Iterator
from typing import Any

WAKE_INTERVAL = 0.05


class Interrupts:
    def __init__(self, take: Callable[[], bool]) -> None:
        """`take` is true once, when the page wants the call interrupted."""
        self._take = take
        self._task: asyncio.Task[Any] | None = None
        self._is_due = False
        self._is_awaiting = False
        self._plain_sleep = time.sleep
        signal.signal(signal.SIGINT, lambda *_: self.interrupt())
        # Pyodide's own sleep notices no signal.
        time.sleep = self._sleep  # type: ignore[assignment]

    @contextlib.contextmanager
    def allowed(self) -> Iterator[None]:
        self._task, self._is_due = asyncio.current_task(), False
        try:
            self._check()
            yield
        finally:
            self._task = None

    def interrupt(self) -> None:
        if self._task is None:
            return
        # Raised anywhere else, it would hit the event loop or a task that the call did not start.
        if asyncio.current_task() is self._task:
            raise KeyboardInterrupt
        self._is_due = True
        if self._is_awaiting:
            self._task.cancel()

    async def finish(self, coroutine: Coroutine[Any, Any, Any]) -> Any:
        self._is_awaiting = True
        try:
            return await coroutine
        except asyncio.CancelledError:
            if self._is_due:
                raise KeyboardInterrupt from None
            raise
        finally:
            self._is_awaiting = False

    def _check(self) -> None:
        if asyncio.current_task() is self._task and (self._is_due or self._take()):
            self._is_due = False
            raise KeyboardInterrupt

    def _sleep(self, seconds: float, /) -> None:
        end = time.monotonic() + seconds
        while True:
            self._plain_sleep(min(seconds, WAKE_INTERVAL))
            self._check()
            if (seconds := end - time.monotonic()) <= 0:
                return
