"""Runs a coroutine from code that cannot await. Only a transport that has threads imports it."""

import asyncio
import concurrent.futures
from collections.abc import Coroutine
from typing import Any, TypeVar

Result = TypeVar("Result")

WAKE_INTERVAL = 0.1


def finish(coroutine: Coroutine[Any, Any, Result]) -> Result:
    """Runs it in a thread, since the event loop of this one waits for the caller.

    An interrupt cancels it.
    """
    loop = asyncio.new_event_loop()
    task = loop.create_task(coroutine)
    try:
        with concurrent.futures.ThreadPoolExecutor(1) as pool:
            try:
                running = pool.submit(loop.run_until_complete, task)
                # On Windows an interrupt does not end a wait, and is only raised after it.
                while not running.done():
                    concurrent.futures.wait([running], WAKE_INTERVAL)
                return running.result()
            finally:
                loop.call_soon_threadsafe(task.cancel)
    finally:
        loop.close()
