"""Answers a page's calls over a comm.

The page sends `{id, name, kwargs}`, or `{id, repeat}` for an answer that it has missed. It gets
`{started}`, any `{progress}`, and last `{id, value}` or `{id, error}`. The bridge marks the start
and the end itself, since ipykernel 7 sends no busy or idle status while a cell awaits.
"""

from __future__ import annotations

import contextlib
import importlib
import signal
import sys
import threading
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from shaolin_elements.remote import charts, decoding, dispatch, lookup, threads
else:
    # install.py makes one package of this file and those.
    from . import charts, decoding, dispatch, lookup, threads


def register(target: str) -> None:
    shell = importlib.import_module("IPython").get_ipython()
    shell.kernel.comm_manager.register_target(target, lambda comm, _opening: Bridge(shell, comm))


class Bridge:
    def __init__(self, shell: Any, comm: Any) -> None:
        self.shell = shell
        self.comm = comm
        # The opening of the comm counts as the call with the id 0.
        self.last_id = 0
        self.last = dispatch.Reply({})
        comm.on_msg(self.on_message)
        self.send_last()

    def on_message(self, message: dict[str, Any]) -> None:
        request = message["content"]["data"]
        if "repeat" not in request:
            reply = self.answer(request, message["buffers"])
            # Without the returned value, which may be large.
            self.last_id, self.last = request["id"], dispatch.Reply(reply.message, reply.buffers)
        if request["id"] == self.last_id:
            self.send_last()
        else:
            self.comm.send({"id": self.last_id})

    def send_last(self) -> None:
        try:
            self.comm.send({"id": self.last_id, **self.last.message}, buffers=self.last.buffers)
        except (TypeError, ValueError) as error:
            self.last = dispatch.Reply({"error": f"The result cannot be sent: {error}"})
            self.comm.send({"id": self.last_id, **self.last.message})

    def answer(self, request: dict[str, Any], buffers: list[memoryview]) -> dispatch.Reply:
        name = request["name"]
        try:
            with interruptible(), charts_as_json(self.shell.display_formatter):
                self.comm.send({"started": True})
                reply = dispatch.call(
                    lookup.find(self.shell.user_ns, name, "The kernel"),
                    name,
                    decoding.decode(request["kwargs"], buffers),
                    progress=lambda fraction: self.comm.send({"progress": fraction}),
                    finish=threads.finish,
                    format=self.shell.display_formatter.format,
                )
                # This shows the open pyplot figures. The kernel would do it after the answer.
                self.shell.events.trigger("post_execute")
                return reply
        # Anything that leaves a comm handler goes to the server's log only, or ends the kernel.
        except BaseException as error:
            return dispatch.failed(error, name)
        finally:
            sys.stdout.flush()
            sys.stderr.flush()


@contextlib.contextmanager
def interruptible() -> Iterator[None]:
    """While a cell awaits, the kernel's own handler would cancel that cell and not the call."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    kernels_handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, kernels_handler)


@contextlib.contextmanager
def charts_as_json(formatter: Any) -> Iterator[None]:
    """Makes `display(chart)` send what a returned chart does. The notebook's cells are left be."""
    usual = formatter.format

    def format(value: object, *args: Any, **kwargs: Any) -> Any:
        chart = charts.chart_bundle(value)
        return (chart["data"], chart["metadata"]) if chart else usual(value, *args, **kwargs)

    formatter.format = format
    try:
        yield
    finally:
        formatter.format = usual
