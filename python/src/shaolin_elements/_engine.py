"""Runs the library's own JavaScript, which holds the values of all dashboards."""

import concurrent.futures
import dataclasses
import functools
import json
import threading
import weakref
from collections.abc import Callable
from pathlib import Path
from typing import Any

import quickjs  # type: ignore[import-untyped]

STATIC = Path(__file__).parent / "static"

#: The transforms of one-way links, by id. Each takes and gives JSON.
transforms: weakref.WeakValueDictionary[int, Callable[[Any], Any]] = weakref.WeakValueDictionary()


class ShaoscriptError(ValueError):
    """A script that cannot be read. `line` and `column` count from 1."""

    def __init__(self, message: str, line: int = 1, column: int = 1) -> None:
        super().__init__(message)
        self.line = line
        self.column = column


@dataclasses.dataclass
class Answer:
    value: Any
    #: The changes that observers should hear of, in order.
    heard: list[dict[str, Any]]
    #: The ids of the dashboards whose function should run.
    due: list[str]
    errors: list[str]
    #: The ids of the dashboards that may look different now.
    changed: list[str]


def _transform(transform_id: int, value: str) -> str:
    try:
        return json.dumps({"value": transforms[transform_id](json.loads(value))}, allow_nan=False)
    except Exception as error:
        return json.dumps({"error": f"The transform raised {type(error).__name__}: {error}"})


class _Engine:
    """QuickJS may be used by one thread only, and kernels call from several. So it has its own."""

    def __init__(self) -> None:
        self._pool = concurrent.futures.ThreadPoolExecutor(1, "shaolin-elements")
        self._pool.submit(self._start).result()

    def _start(self) -> None:
        self._thread = threading.current_thread()
        self._context = quickjs.Context()
        self._context.add_callable("transformInPython", _transform)
        self._context.eval((STATIC / "engine.js").read_text(encoding="utf-8"))
        self._request = self._context.eval("engine.request")
        self._take_news = self._context.eval("engine.takeNews")

    def ask(self, request: str) -> tuple[str, str | None]:
        if threading.current_thread() is self._thread:
            # A transform is asking. What follows from that is news of the request that called it.
            return self._request(request), None
        return self._pool.submit(self._ask_and_settle, request).result()

    def _ask_and_settle(self, request: str) -> tuple[str, str]:
        answer = self._request(request)
        while self._context.execute_pending_job():
            pass
        return answer, self._take_news()


_starting = threading.Lock()


@functools.cache
def _engine() -> _Engine:
    return _Engine()


def ask(name: str, *arguments: object) -> Answer:
    """Makes one of the requests of src/notebook/engine/requests.ts."""
    request = json.dumps([name, *arguments], allow_nan=False)
    with _starting:
        engine = _engine()
    answer_json, news_json = engine.ask(request)
    answer = json.loads(answer_json)
    if "at" in answer:
        raise ShaoscriptError(answer["error"], *answer["at"])
    news = (
        json.loads(news_json)
        if news_json
        else {"heard": [], "due": [], "errors": [], "changed": []}
    )
    if "error" in answer:
        news["errors"].insert(0, answer["error"])
    return Answer(answer.get("value"), **news)
