"""Runs the page's code, and answers its calls. The host is the `Host` of install.ts."""

from __future__ import annotations

import ast
import builtins
import importlib
import inspect
import json
import linecache
import os
import re
import sys
from typing import TYPE_CHECKING, Any

from . import displays
from .interrupts import Interrupts

if TYPE_CHECKING:
    from shaolin_elements.remote import decoding, dispatch, lookup, tracebacks
else:
    # install.ts makes one package of this file and those.
    from . import decoding, dispatch, lookup, tracebacks

to_js = importlib.import_module("pyodide.ffi").to_js

# Most notebooks that plot have this line, and figures show without it.
MATPLOTLIB_MAGIC = re.compile(r"^%matplotlib\b.*", re.MULTILINE)
# What follows it is Pyodide's advice, which is for those who call Pyodide themselves.
MISSING_MODULE = re.compile(r"^(ModuleNotFoundError: .*)(?:\n(?!Traceback).*)*\Z", re.MULTILINE)


class Bridge:
    def __init__(self, host: Any) -> None:
        self.host = host
        self.namespace = vars(sys.modules["__main__"])
        self.interrupts = Interrupts(host.isInterruptWanted)
        displays.listeners.append(self.publish)
        vars(builtins)["display"] = displays.display
        os.environ["MPLBACKEND"] = f"module://{__package__}.backend"

    async def run(self, code: str, file: str) -> str | None:
        """Gives the traceback, if the code fails."""
        code = MATPLOTLIB_MAGIC.sub("", code)
        # A traceback takes its source lines from here.
        linecache.cache[file] = (len(code), None, code.splitlines(keepends=True), file)
        try:
            adopt_ipython()
            flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
            result = eval(compile(code, file, "exec", flags, dont_inherit=True), self.namespace)
            if inspect.iscoroutine(result):
                await result
            # Or the first call would show them.
            displays.show_figures()
        except BaseException as error:
            return with_advice(tracebacks.describe(error))
        finally:
            flush()
        return None

    async def call(self, name: str, kwargs: str, buffers: Any) -> str:
        """Takes and gives JSON, in which 3.0 stays a float and null becomes None."""
        try:
            with self.interrupts.allowed():
                reply = await dispatch.call_async(
                    lookup.find(self.namespace, name, "Python"),
                    name,
                    decoding.decode(json.loads(kwargs), [part.to_bytes() for part in buffers]),
                    progress=self.host.progress,
                    finish=self.interrupts.finish,
                )
            displays.show_figures()
        except BaseException as error:
            reply = dispatch.failed(error, name)
        flush()
        if "error" in reply.message:
            return json.dumps({"error": with_advice(reply.message["error"])})
        for part in reply.buffers:
            self.host.attach(to_js(part))
        return json.dumps(reply.message)

    def interrupt(self) -> None:
        self.interrupts.interrupt()

    def publish(self, kind: str, content: dict[str, Any]) -> None:
        flush()
        self.host.output(kind, json.dumps(content))


def flush() -> None:
    for stream in (sys.__stdout__, sys.__stderr__):
        if stream and not stream.closed:
            stream.flush()


def with_advice(traceback: str) -> str:
    advice = "Name its package or wheel in the packages attribute."
    return MISSING_MODULE.sub(rf"\1\n{advice}", traceback)


def adopt_ipython() -> None:
    """With no shell, a real IPython from `packages` would only print what it is to display."""
    if not hasattr(importlib.import_module("pyodide_js").loadedPackages, "ipython"):
        return
    module = importlib.import_module("IPython.display")
    for name in ("display", "update_display", "clear_output"):
        setattr(module, name, getattr(displays, name))
