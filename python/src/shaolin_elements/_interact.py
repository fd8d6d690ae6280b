"""Makes a dashboard from a function's signature."""

import contextlib
import functools
import importlib
import inspect
import typing
from collections.abc import Callable, Mapping
from typing import Any, overload

import ipywidgets

from ._abbreviations import EMPTY, Word, fixed, word_for_parameter
from ._capture import is_capturing, notebook_shell
from ._dashboard import Dashboard
from .remote.signatures import parameters_of

VARIADIC = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)
CONSTANTS = (fixed, ipywidgets.fixed)


def _annotation_of(function: Callable[..., Any], parameter: inspect.Parameter) -> Any:
    """One that is text is read alone, since another may name what only a type checker imports."""
    if not isinstance(parameter.annotation, str):
        return parameter.annotation
    holder = type("Holder", (), {"__annotations__": {"it": parameter.annotation}})
    names = getattr(inspect.unwrap(function), "__globals__", {})
    try:
        return typing.get_type_hints(holder, names, include_extras=True)["it"]
    except Exception:
        return EMPTY


def _words_for(function: Callable[..., Any], given: Mapping[str, Any]) -> dict[str, Word]:
    parameters = parameters_of(function)
    title = getattr(function, "__name__", "The function")
    named = {name: it for name, it in parameters.items() if it.kind not in VARIADIC}
    takes_any = not parameters or any(it.kind is it.VAR_KEYWORD for it in parameters.values())
    words = {}
    for name in {**named, **given}:
        parameter, abbreviation = named.get(name), given.get(name, EMPTY)
        if parameter is None and not takes_any:
            raise TypeError(f'interact: {title}() has no parameter "{name}".')
        if isinstance(abbreviation, CONSTANTS) or (name == "progress" and abbreviation is EMPTY):
            continue
        default = parameter.default if parameter else EMPTY
        annotation = _annotation_of(function, parameter) if parameter else EMPTY
        try:
            word = word_for_parameter(abbreviation, annotation, default)
        except ValueError as error:
            raise ValueError(f'interact: "{name}": {error}.') from None
        if word:
            words[name] = word
        elif abbreviation is not EMPTY or default is EMPTY:
            raise TypeError(
                f'interact: no widget fits "{name}". Give it bounds such as {name}=(0, 10), '
                "a list of options, or fixed(value)."
            )
    return words


class Interactive(Dashboard):
    """What `interact` gives. Calling it calls the function, so that it can stand in its place."""

    def __init__(self, function: Callable[..., Any], given: Mapping[str, Any]) -> None:
        if not callable(function):
            raise TypeError(f"interact takes a function, not a {type(function).__name__}.")
        words = _words_for(function, given)
        super().__init__(["c", [word.script for word in words.values()]])
        self._function = function
        functools.update_wrapper(self, function, updated=())
        board = self._board
        for slot, (name, word) in zip(board.slots[1:], words.items(), strict=True):
            settings = {"name": name, "description": name, "mode": "interactive"}
            if word.options is not None:
                settings["options"] = word.options
            board.set([slot.edit(key, value) for key, value in settings.items()])
            # As in ipywidgets, a default that does not fit the widget is passed over.
            if word.value is not EMPTY and (not slot.options or word.value in slot.options):
                with contextlib.suppress(ValueError, TypeError):
                    board.set([slot.edit("default_value", word.value)])
        constants = {name: it.value for name, it in given.items() if isinstance(it, CONSTANTS)}
        bound = functools.partial(function, **constants)
        self.func = functools.update_wrapper(bound, function) if constants else function
        self._show_after_cell()

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        return self._function(*args, **kwargs)

    def _show_after_cell(self) -> None:
        """It waits for the end of the cell, which may show it itself or put it in a dashboard."""
        if is_capturing():
            print(
                "interact cannot show inside a dashboard's function. "
                "To make one widget depend on another, use dlink."
            )
            return
        shell = notebook_shell()
        if not shell:
            return

        def show(_result: object) -> None:
            shell.events.unregister("post_run_cell", show)
            if not self._placed:
                importlib.import_module("IPython.display").display(self)

        shell.events.register("post_run_cell", show)


@overload
def interact(function: Callable[..., Any], /, **abbreviations: Any) -> Interactive: ...
@overload
def interact(**abbreviations: Any) -> Callable[[Callable[..., Any]], Interactive]: ...
def interact(function: Callable[..., Any] | None = None, /, **abbreviations: Any) -> Any:
    """Shows a widget for each parameter of a function, and its result. Also a decorator.

    `(0, 10)` is a slider, a list or a dict a dropdown, and `fixed(value)` a constant. Parameters
    that are left out get their widget from their annotation or their default.
    """
    if function is None:
        return lambda decorated: Interactive(decorated, abbreviations)
    return Interactive(function, abbreviations)
