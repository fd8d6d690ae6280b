"""The script of <shao-python>. It stays the same, so that an edit does not restart Python."""

import linecache
import sys
import types
from typing import Any

FILE = "function.py"

main: Any = None
loaded: str | None = None


def plot(**options: Any) -> dict[str, Any]:
    """The page gives these options to the library's `plot`."""
    return {"$plot": options}


def new_module(name: str) -> dict[str, Any]:
    sys.modules[name] = types.ModuleType(name)
    return vars(sys.modules[name])


def load(source: str) -> None:
    """Makes `main` the function of that name in this source, with none of the last one's names."""
    global main, loaded
    if source == loaded:
        return
    loaded = None
    # A traceback takes its source lines from here.
    linecache.cache[FILE] = (len(source), None, source.splitlines(keepends=True), FILE)
    names = new_module("function")
    exec(compile(source, FILE, "exec"), names)
    main = names.get("main")
    if not callable(main):
        raise NameError("There is no function to run. Name it main.")
    loaded = source


new_module("playground")["plot"] = plot
