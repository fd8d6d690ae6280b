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
    def __init__(self, is_wanted: Callable[[], bool]) -> None:
        """`is_wanted` tells whether the page has asked to interrupt the running call."""
        self._is_wanted = is_wanted
        #: The running call, until it has had its KeyboardInterrupt.
        self._task: Any = None
        self._is_awaiting = False
        self._plain_sleep = time.sleep
        signal.signal(signal.SIGINT, lambda *_: self.interrupt())
        # Pyodide's own sleep notices no signal.
        time.sleep = self._sleep  # type: ignore[assignment]

    @contextlib.contextmanager
    def allowed(self) -> Iterator[None]:
        task: Any = asyncio.current_task()
        self._task = task
        try:
            # The page may have asked before the call began.
            self.interrupt()
            yield
        finally:
            self._task = None
            # A cancellation that no await has met would take the place of the reply.
            task.uncancel()

    def interrupt(self) -> None:
        if self._task is None or not self._is_wanted():
            return
        # Raised anywhere else, it would hit the event loop or another task.
        if asyncio.current_task() is self._task:
            self._task = None
            raise KeyboardInterrupt
        if self._is_awaiting and not self._task.cancelling():
            self._task.cancel()

    async def finish(self, coroutine: Coroutine[Any, Any, Any]) -> Any:
        self._is_awaiting = True
        try:
            return await coroutine
        except asyncio.CancelledError:
            self.interrupt()
            raise
        finally:
            self._is_awaiting = False

    def _sleep(self, seconds: float, /) -> None:
        end = time.monotonic() + seconds
        while True:
            self._plain_sleep(min(seconds, WAKE_INTERVAL))
            self.interrupt()
            if (seconds := end - time.monotonic()) <= 0:
                return
