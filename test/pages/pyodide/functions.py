import asyncio
import time

await asyncio.sleep(0)  # noqa: F704


def spin(progress, n=1):
    progress(1, 4)
    while n == 1:
        pass
    return f"done {n}"


def sleep(progress):
    progress(0)
    time.sleep(999)


async def wait(progress, seconds=999):
    progress(0)
    await asyncio.sleep(seconds)
    return "awaited"


async def sleep_in_async(progress):
    sleep(progress)


def stubborn(progress):
    while True:
        try:
            spin(progress)
        except KeyboardInterrupt:
            continue


def work(progress, n):
    """Takes 1.5 s, which is longer than an interrupt may go unheeded. With 0 it never ends."""
    progress(0)
    end = time.monotonic() + 1.5
    while n == 0 or time.monotonic() < end:
        pass
    return n


def forge():
    import js
    from pyodide.ffi import to_js

    progress = {"type": "progress", "fraction": "much"}
    for message in (None, 5, {"type": "answer", "id": -1}, progress):
        js.postMessage(to_js(message))
    return "real"
