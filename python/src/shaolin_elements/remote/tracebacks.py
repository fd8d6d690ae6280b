"""Errors as text for the page."""

import re
import traceback
from types import TracebackType

# The packages whose frames lie between a transport and the user's function.
CALLERS = {__name__.partition(".")[0], "asyncio", "concurrent"}


def describe(error: BaseException) -> str:
    """The traceback from the user's first frame on."""
    frames = error.__traceback__
    while frames and _package_of(frames) in CALLERS:
        frames = frames.tb_next
    text = "".join(traceback.format_exception(type(error), error, frames))
    return re.sub(r'File "[^"]*ipykernel_\d+[^"]*"', 'File "<cell>"', text)


def _package_of(frames: TracebackType) -> str:
    return str(frames.tb_frame.f_globals.get("__name__")).partition(".")[0]
