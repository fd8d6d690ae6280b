"""The widget that shows a dashboard. Its traits are described in src/notebook/view/model.ts."""

import functools
import threading
from collections.abc import Collection, Iterator, Sequence
from typing import Any

import anywidget
import traitlets

from . import _engine
from ._board import Board, board_of, change, watchers
from ._component import Edit
from ._libraries import library_source
from ._runs import Runs
from .remote.tracebacks import describe

# Each reload of the page makes new views, and nothing tells of those that are gone.
MOST_VIEWS = 50


@functools.cache
def _module() -> str:
    return (_engine.STATIC / "view.js").read_text(encoding="utf-8")


def _edit(board_id: str, place: int, value: Any, files: Iterator[memoryview] | None) -> Edit:
    if files is None:
        return (board_id, place, "value", value)
    uploads = [{**file, "content": bytes(next(files))} for file in value]
    return board_of(board_id).slots[place].edit("value", uploads)


class View(anywidget.AnyWidget):
    _root = traitlets.Unicode().tag(sync=True)
    _layouts: Any = traitlets.Dict().tag(sync=True)
    _settings: Any = traitlets.Dict().tag(sync=True)
    _values: Any = traitlets.Dict().tag(sync=True)
    _done: Any = traitlets.Dict().tag(sync=True)
    _problem = traitlets.Unicode().tag(sync=True)

    def __init__(self, board: Board) -> None:
        self._esm = _module()
        self.board = board
        self._boards = {inner.id: inner for inner in board.all_boards()}
        self._following = threading.RLock()
        #: Runs that a view's message has caused go out with its answer, as one message.
        self._answering = threading.local()
        self.add_traits(**{f"_run_{id}": traitlets.Any().tag(sync=True) for id in self._boards})
        layouts = {id: inner.layout for id, inner in self._boards.items()}
        super().__init__(_root=board.id, _layouts=layouts, **self._shown())
        watchers.add(self)
        self.on_msg(self._receive)
        for inner in self._boards.values():
            inner.runs.viewers.add(self)
            if not inner.runs.shown and not inner.get("manual"):
                inner.runs.request()
            self.show_run(inner.runs)

    def follow(self, changed: Collection[str]) -> None:
        if not self._boards.keys().isdisjoint(changed):
            with self._following:
                self._set(self._shown())

    def show_run(self, runs: Runs) -> None:
        traits = {f"_run_{self._id_of(runs)}": runs.shown}
        held = getattr(self._answering, "traits", None)
        if held is None:
            self._set(traits)
        else:
            held.update(traits)

    def show_progress(self, runs: Runs, fraction: float) -> None:
        self.send({"type": "progress", "board": self._id_of(runs), "fraction": fraction})

    def _id_of(self, runs: Runs) -> str:
        return next(id for id, board in self._boards.items() if board.runs is runs)

    def _shown(self) -> dict[str, Any]:
        shown = _engine.ask("shown", list(self._boards)).value
        return {
            f"_{key}": {id: board[key] for id, board in zip(self._boards, shown, strict=True)}
            for key in ("settings", "values")
        }

    def _set(self, traits: dict[str, Any]) -> None:
        with self._following, self.hold_sync():
            for name, value in traits.items():
                setattr(self, name, value)

    def _receive(self, _: object, message: dict[str, Any], buffers: Sequence[memoryview]) -> None:
        if message.get("type") == "edit":
            self._take_edits(message, iter(buffers))
        elif message.get("type") == "library":
            self._send_library(message["name"])

    def _take_edits(self, message: dict[str, Any], files: Iterator[memoryview]) -> None:
        traits: dict[str, Any] = {}
        self._answering.traits = traits
        try:
            edits = [
                _edit(board_id, place, value, files if has_files else None)
                for board_id, place, value, has_files in message["edits"]
            ]
            if edits:
                traits["_problem"] = ""
                change("set", edits)
            for board_id in message["runs"]:
                self._boards[board_id].runs.request()
        # What leaves this handler goes to a log at best.
        except BaseException as error:
            traits["_problem"] = describe(error)
        finally:
            self._answering.traits = None
            others = [item for item in self._done.items() if item[0] != message["view"]]
            done = dict([*others[-MOST_VIEWS:], (message["view"], message["serial"])])
            self._set({**traits, "_done": done})

    def _send_library(self, name: str) -> None:
        try:
            self.send({"type": "library", "name": name}, [library_source(name).encode()])
        except Exception as error:
            self.send({"type": "library", "name": name, "error": str(error)})
