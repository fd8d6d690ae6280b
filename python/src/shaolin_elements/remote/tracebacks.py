"""Errors as text for the page."""

import re
import traceback
from types import TracebackType

# The packages whose frames lie between a transport and the user's function.
CALLERS = {__name__.partition(".")[0], "asyncio", "concurrent"}

# The hosts name each cell by a temporary file.
CELL = re.compile(r'File "[^"]*(?:ipykernel_\d+|__marimo__cell_)[^"]*"')
# The long path and the underlines of an installed package's frame would bury the user's own.
INSTALLED = re.compile(r'File "[^"]*[/\\](?:site|dist)-packages[/\\](.*\n)((?:    .*\n)*)')
UNDERLINE = re.compile(r"^ +[~^]+\n", re.MULTILINE)


def describe(error: BaseException) -> str:
    """The traceback from the user's first frame on."""
    frames = error.__traceback__
    while frames and _package_of(frames) in CALLERS:
        frames = frames.tb_next
    text = "".join(traceback.format_exception(type(error), error, frames))
    text = INSTALLED.sub(lambda frame: f'File "{frame[1]}{UNDERLINE.sub("", frame[2])}', text)
    return CELL.sub('File "<cell>"', text)


def _package_of(frames: TracebackType) -> str:
    return str(frames.tb_frame.f_globals.get("__name__")).partition(".")[0]
