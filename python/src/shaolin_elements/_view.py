"""The widget that shows a dashboard. Its traits are described in src/notebook/view/model.ts."""

import sys
import threading
from collections.abc import Collection, Iterator, Sequence
from typing import Any

import anywidget
import ipywidgets
import traitlets

from . import _engine
from ._board import Board, board_of, change, watchers
from ._capture import notebook_shell
from ._code import code_holder, script
from ._component import Edit
from ._libraries import library_source
from ._runs import Runs
from .remote.tracebacks import describe

# Each reload of the page makes new views, and nothing tells of those that are gone.
MOST_VIEWS = 50


def views_end_with_cells() -> bool:
    """marimo closes a widget when the cell that made it runs again, so cells cannot share one."""
    return "marimo" in sys.modules and not notebook_shell()


def _edit(board_id: str, place: int, value: Any, files: Iterator[bytearray] | None) -> Edit:
    if files is None:
        return (board_id, place, "value", value)
    uploads = [{**file, "content": bytes(next(files))} for file in value]
    return board_of(board_id).slots[place].edit("value", uploads)


class _Answer(threading.local):
    """What waits for the answer to a view's edits, so that a quick run costs one message."""

    traits: dict[str, Any] | None = None
    #: The settings and values if the edits change nothing else, which the view shows already.
    expected: dict[str, Any] | None = None


class View(anywidget.AnyWidget):
    _code: Any = traitlets.Any().tag(sync=True, **ipywidgets.widget_serialization)
    _root = traitlets.Unicode().tag(sync=True)
    _layouts: Any = traitlets.Dict().tag(sync=True)
    _settings: Any = traitlets.Dict().tag(sync=True)
    _values: Any = traitlets.Dict().tag(sync=True)
    _done: Any = traitlets.Dict().tag(sync=True)
    _problem = traitlets.Unicode().tag(sync=True)

    def __init__(self, board: Board) -> None:
        # marimo would close the holder with its cell, and serves equal modules as one file anyway.
        code = None if views_end_with_cells() else code_holder()
        self._esm = script("loader" if code else "view")
        self.board = board
        self._boards = {inner.id: inner for inner in board.all_boards()}
        self._following = threading.RLock()
        self._answering = _Answer()
        #: The long lists among the settings, such as a table's data, by the engine's ids.
        self._long_lists: dict[str, Any] = {}
        #: The files of each view's next edit, which come ahead of it in parts.
        self._uploads: dict[str, dict[int, bytearray]] = {}
        for other in list(watchers):
            # marimo closes only the comm, and ipywidgets would keep the widget for good.
            if getattr(other.comm, "_closed", False):
                other.close()
        runs = {f"_run_{id}": traitlets.Any().tag(sync=True) for id in self._boards}
        self.add_traits(**runs)
        self._changing = ["_settings", "_values", "_problem", "_done", *runs]
        layouts = {id: inner.layout for id, inner in self._boards.items()}
        super().__init__(_code=code, _root=board.id, _layouts=layouts, **self._shown())
        watchers.add(self)
        self.on_msg(self._receive)
        for inner in self._boards.values():
            inner.runs.viewers.add(self)
            if not inner.runs.shown and not inner.get("manual"):
                inner.runs.request()
            self.show_run(inner.runs)

    def close(self) -> None:
        watchers.discard(self)
        for inner in self._boards.values():
            inner.runs.viewers.discard(self)
        super().close()

    def follow(self, changed: Collection[str]) -> None:
        if not self._boards.keys().isdisjoint(changed):
            with self._following:
                shown = self._shown()
                if shown != self._answering.expected:
                    self._answering.expected = None
                    self._set(shown)

    def show_run(self, runs: Runs) -> None:
        traits = {f"_run_{self._id_of(runs)}": runs.shown}
        held = self._answering.traits
        if held is None:
            self._set(traits)
        else:
            held.update(traits)

    def show_progress(self, runs: Runs, fraction: float) -> None:
        self.send({"type": "progress", "board": self._id_of(runs), "fraction": fraction})

    def _id_of(self, runs: Runs) -> str:
        return next(id for id, board in self._boards.items() if board.runs is runs)

    def _shown(self) -> dict[str, Any]:
        answer = _engine.ask("shown", list(self._boards), list(self._long_lists)).value
        shown = answer["boards"]
        self._put_in_long_lists(shown, {**self._long_lists, **answer["longLists"]})
        return {
            f"_{key}": {id: board[key] for id, board in zip(self._boards, shown, strict=True)}
            for key in ("settings", "values")
        }

    def _put_in_long_lists(self, shown: list[dict[str, Any]], lists: dict[str, Any]) -> None:
        used = {}
        for board in shown:
            for member in board["settings"]["members"]:
                for key, list_id in member.pop("longLists", {}).items():
                    member["properties"][key] = used[list_id] = lists[list_id]
        self._long_lists = used

    def _with_edits(self, edits: Sequence[Edit]) -> dict[str, Any]:
        values: dict[str, Any] = {id: list(own) for id, own in self._values.items()}
        for board_id, place, _, value in edits:
            values[board_id][place] = value
        return {"_settings": self._settings, "_values": values}

    def _set(self, traits: dict[str, Any]) -> None:
        with self._following, self.hold_sync():
            for name, value in traits.items():
                setattr(self, name, value)

    def _receive(self, _: object, message: dict[str, Any], buffers: Sequence[memoryview]) -> None:
        kind = message.get("type")
        if kind == "edit":
            self._take_edits(message)
        elif kind == "part":
            files = self._uploads.setdefault(message["view"], {})
            files.setdefault(message["file"], bytearray()).extend(b"".join(buffers))
            self._answer(message, {})
        elif kind == "reminder":
            self._answer_again(message)
        elif kind == "library":
            self._send_library(message["name"])

    def _take_edits(self, message: dict[str, Any]) -> None:
        files = iter(self._uploads.pop(message["view"], {}).values())
        traits: dict[str, Any] = {}
        self._answering.traits = traits
        try:
            edits = [
                _edit(board_id, place, value, files if has_files else None)
                for board_id, place, value, has_files in message["edits"]
            ]
            traits["_problem"] = message.get("problem", "")
            if edits:
                self._answering.expected = self._with_edits(edits)
                change("set", edits)
            for board_id in message["runs"]:
                self._boards[board_id].runs.request()
        # What leaves this handler goes to a log at best.
        except BaseException as error:
            traits["_problem"] = describe(error)
        finally:
            self._answering.traits = self._answering.expected = None
            with self._following:
                self._answer(message, {**traits, **self._shown()})

    def _answer(self, message: dict[str, Any], traits: dict[str, Any]) -> None:
        others = [item for item in self._done.items() if item[0] != message["view"]]
        done = dict([*others[-MOST_VIEWS:], (message["view"], message["serial"])])
        self._set({**traits, "_done": done})

    def _answer_again(self, reminder: dict[str, Any]) -> None:
        """A message or its answer can be lost with a socket."""
        if self._done.get(reminder["view"]) == reminder["serial"]:
            self.send_state(self._changing)
        else:
            self.send({"type": "lost", "view": reminder["view"], "serial": reminder["serial"]})

    def _send_library(self, name: str) -> None:
        try:
            self.send({"type": "library", "name": name}, [library_source(name).encode()])
        except Exception as error:
            self.send({"type": "library", "name": name, "error": str(error)})
