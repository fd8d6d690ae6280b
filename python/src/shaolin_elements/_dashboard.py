"""The public class."""

import json
import os
import warnings
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ._board import Board, change
from ._component import Component, Observer, hint
from ._values import to_json
from ._view import View, views_end_with_cells

#: A name, a dotted path such as "inner.size" or "size.max", a component, or one with a property.
Reference = Any
State = Mapping[str, Any] | str | os.PathLike[str]


def _board_in(item: object) -> Board | None:
    if isinstance(item, View):
        item = item.board.owner
    if not isinstance(item, Dashboard):
        return None
    item._placed = True
    return item._board


def _end(reference: Reference) -> Any:
    is_pair = isinstance(reference, (tuple, list)) and len(reference) == 2
    target, key = reference if is_pair else (reference, "value")
    if isinstance(target, str):
        return f"{target}.{key}" if is_pair else target
    if isinstance(target, Component):
        return [target._slot.board_id, target._slot.place, key]
    if isinstance(target, Dashboard):
        return [target._board.id, None, key]
    raise TypeError(f"A link takes names and components, not a {type(target).__name__}.")


def _own_property(key: str, doc: str) -> Any:
    return property(
        lambda self: self._board.get(key),
        lambda self, value: self._board.set_own(**{key: value}),
        doc=doc,
    )


class Dashboard:
    """Widgets from shaoscript, given as text or as lists, and a function of their values.

    Its components are its attributes, and its items. It shows as the last line of a cell.
    """

    name = _own_property("name", "Its name in another dashboard. Default: its root component's.")
    mode = _own_property("mode", "How another dashboard treats it.")
    visible = _own_property("visible", "Whether it is shown.")
    disabled = _own_property("disabled", "Whether it refuses input.")
    manual = _own_property("manual", "Whether `func` waits for a Run button.")

    def __init__(
        self,
        script: str | Sequence[Any],
        func: Callable[..., Any] | None = None,
        *,
        data: Any = None,
        name: str | None = None,
        mode: str = "active",
        visible: bool = True,
        state: State | None = None,
        manual: bool = False,
    ) -> None:
        self._view: View | None = None
        #: Whether it has been shown, or put in another dashboard.
        self._placed = False
        self._board = Board(self, script, _board_in)
        self._board.set_own(name=name, mode=mode, visible=visible, manual=manual)
        self.data = data
        if state is not None:
            self.state = state
        self.func = func

    @property
    def func(self) -> Callable[..., Any] | None:
        """Called with `kwargs` when the dashboard first shows, and after interactive changes."""
        return self._board.runs.func

    @func.setter
    def func(self, func: Callable[..., Any] | None) -> None:
        if func is not None and not callable(func):
            raise TypeError(f"func must be a function, not a {type(func).__name__}.")
        runs = self._board.runs
        # With no function, the run that the engine asks for at once does nothing. So the first
        # run waits until it is needed, and a subclass can finish its __init__.
        runs.func, runs.shown, runs.has_run = None, None, False
        change("setFunc", self._board.id, func is not None)
        runs.func = func
        if runs.viewers and not self.manual:
            runs.request()

    @property
    def kwargs(self) -> dict[str, Any]:
        """The values of the active and interactive components. Assigning it sets several."""
        return self._board.kwargs()

    @kwargs.setter
    def kwargs(self, values: Mapping[str, Any]) -> None:
        self._board.set(self._board.edits_for(values))

    value = kwargs

    @property
    def interactive_kwargs(self) -> dict[str, Any]:
        return self._board.kwargs("interactive_kwargs")

    @property
    def mode_dict(self) -> dict[str, list[str]]:
        """The names of the components: all, and by mode. Assigning it sets their modes."""
        modes: dict[str, list[str]] = self._board.get("mode_dict")
        return modes

    @mode_dict.setter
    def mode_dict(self, modes: Mapping[str, Sequence[str]]) -> None:
        self._board.set_own(mode_dict=to_json(modes))

    @property
    def components(self) -> dict[str, Any]:
        board = self._board
        return {name: board.component_at(place) for name, place in board.places().items()}

    @property
    def output(self) -> Any:
        """The last result of `func`, or `kwargs` without one."""
        runs = self._board.runs
        if runs.func and not runs.has_run and not self.manual:
            runs.request()
        return runs.returned if runs.func or runs.has_run else self.kwargs

    @output.setter
    def output(self, value: Any) -> None:
        self._board.runs.returned, self._board.runs.has_run = value, True

    @property
    def state(self) -> Any:
        """Values and styling as plain JSON. Assigning a state, or the path of one, applies it."""
        return self._board.get("state")

    @state.setter
    def state(self, state: State) -> None:
        self.apply_state(state)

    @property
    def widget(self) -> View:
        """The anywidget that shows it, for a cell or for the layouts of ipywidgets and marimo."""
        self._placed = True
        if self._view is None or self._view.comm is None or views_end_with_cells():
            self._view = View(self._board)
        return self._view

    def apply_state(self, state: State) -> None:
        """Applies what fits as one change, and warns of the rest."""
        if not isinstance(state, Mapping):
            content = Path(state).read_bytes()
            if content[:1] == b"\x80":
                raise ValueError(f"{state} is a pickle. Load it yourself, and pass the dict.")
            given: Any = content.decode("utf-8-sig")
        else:
            given = json.loads(json.dumps(state, default=to_json))
        report = change("applyState", self._board.id, given)
        if not report["applied"]:
            raise ValueError(report["problems"][0])
        for problem in report["problems"]:
            warnings.warn(problem, stacklevel=2)

    def interact(self) -> Any:
        """Runs `func` now, and returns its result."""
        runs = self._board.runs
        runs.request()
        if runs.shown and "error" in runs.shown:
            raise RuntimeError(runs.shown["error"])
        return self.output

    def reset(self) -> None:
        """Returns every component to the value that the script gave it."""
        change("reset", self._board.id)

    def observe(self, observer: Observer) -> None:
        """Calls `observer(change)` when an interactive component changes."""
        self._board.observers.append(observer)

    def unobserve(self, observer: Observer) -> None:
        if observer in self._board.observers:
            self._board.observers.remove(observer)

    def link(self, a: Reference, b: Reference) -> None:
        """Keeps two components equal, starting from the first."""
        change("link", self._board.id, [_end(a), _end(b)], True, None)

    def dlink(
        self, source: Reference, target: Reference, transform: Callable[[Any], Any] | None = None
    ) -> None:
        """Makes `target` follow `source`, through `transform` if one is given."""
        transform_id = self._board.add_transform(transform) if transform else None
        change("link", self._board.id, [_end(source), _end(target)], False, transform_id)

    def unlink(self, a: Reference, b: Reference) -> None:
        """Removes the links between two components."""
        change("unlink", self._board.id, [_end(a), _end(b)])

    def __getitem__(self, name: str) -> Any:
        places = self._board.places()
        if name not in places:
            raise KeyError(f'No component is named "{name}".{hint(str(name), places)}')
        return self._board.component_at(places[name])

    def __getattr__(self, name: str) -> Any:
        if name == "_board":
            raise AttributeError("A subclass must call Dashboard.__init__ before it uses that.")
        if name.startswith("_"):
            raise AttributeError(name)
        try:
            return self[name]
        except KeyError as error:
            raise AttributeError(*error.args) from None

    def __setattr__(self, name: str, value: Any) -> None:
        is_own = name.startswith("_") or name == "data" or hasattr(type(self), name)
        is_component = not is_own and "_board" in vars(self) and name in self._board.places()
        if is_component and value is not self[name]:
            raise AttributeError(f'"{name}" is a component. Set its value: .{name}.value = ...')
        super().__setattr__(name, value)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._board.places()]

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.kwargs!r})"

    def _repr_mimebundle_(self, **options: Any) -> Any:
        data, metadata = self.widget._repr_mimebundle_(**options) or ({}, {})
        return {**data, "text/plain": repr(self)}, metadata

    def _display_(self) -> View:
        """What marimo shows."""
        return self.widget
