"""Makes one call of a function."""

from __future__ import annotations

import dataclasses
import inspect
from collections.abc import Awaitable, Callable, Coroutine, Mapping
from typing import Any

from .bundles import Formatter
from .encoding import Encoder
from .progress import reporter
from .signatures import parameters_of
from .tracebacks import describe

__all__ = ["Formatter", "Reply", "call", "call_async", "failed", "fitted"]


@dataclasses.dataclass
class Reply:
    #: JSON: `{"value": wire}`, or `{"error": text}`.
    message: dict[str, Any]
    buffers: list[bytes] = dataclasses.field(default_factory=list)
    returned: Any = None


def call(
    function: Callable[..., Any],
    name: str,
    kwargs: Mapping[str, Any],
    *,
    progress: Callable[[float], None],
    finish: Callable[[Coroutine[Any, Any, Any]], Any],
    format: Formatter | None = None,
) -> Reply:
    """Calls the function and encodes its result. `finish` runs a coroutine to its end.

    It never raises: what leaves a transport's handler goes to a log only, or ends the process.
    """
    returned = None
    try:
        returned = function(**fitted(function, kwargs, progress))
        if inspect.iscoroutine(returned):
            coroutine, returned = returned, None
            returned = finish(coroutine)
        return _encoded(returned, name, format)
    except BaseException as error:
        return failed(error, name, returned)


async def call_async(
    function: Callable[..., Any],
    name: str,
    kwargs: Mapping[str, Any],
    *,
    progress: Callable[[float], None],
    finish: Callable[[Coroutine[Any, Any, Any]], Awaitable[Any]],
) -> Reply:
    """`call`, for a transport that has no threads and so must await a coroutine."""
    try:
        returned = function(**fitted(function, kwargs, progress))
        if inspect.iscoroutine(returned):
            returned = await finish(returned)
        return _encoded(returned, name, None)
    except BaseException as error:
        return failed(error, name)


def failed(error: BaseException, name: str, returned: object = None) -> Reply:
    was_interrupted = isinstance(error, KeyboardInterrupt)
    text = f"{name}() was interrupted." if was_interrupted else describe(error)
    return Reply({"error": text}, returned=returned)


def fitted(
    function: Callable[..., Any], kwargs: Mapping[str, Any], progress: Callable[[float], None]
) -> dict[str, Any]:
    parameters = parameters_of(function)
    arguments = dict(kwargs)
    if "progress" in parameters:
        arguments.setdefault("progress", reporter(progress))
    for name, parameter in parameters.items():
        wants_float = parameter.annotation is float or parameter.annotation == "float"
        if wants_float and type(arguments.get(name)) is int:
            arguments[name] = float(arguments[name])
    return arguments


def _encoded(returned: object, name: str, format: Formatter | None) -> Reply:
    encoder = Encoder(format)
    try:
        return Reply({"value": encoder.encode(returned)}, encoder.buffers, returned)
    except RecursionError:
        return Reply({"error": f"The result of {name}() contains itself."}, returned=returned)
