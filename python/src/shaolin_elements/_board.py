"""A dashboard's tie to the engine. It passes each change on to views, observers and functions."""

import itertools
import threading
import warnings
import weakref
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from . import _engine
from ._component import Change, Component, Edit, Observer, Slot, hint
from ._runs import Runs
from ._source import to_source
from ._values import from_engine, to_json

if TYPE_CHECKING:
    from ._view import View

_ids = itertools.count(1)
_boards: "weakref.WeakValueDictionary[str, Board]" = weakref.WeakValueDictionary()
#: The ids of collected dashboards. A finalizer may run in mid-request, so it only notes them.
_collected: list[str] = []
#: Each is told of every change, since links reach from any dashboard to any other.
watchers: "weakref.WeakSet[View]" = weakref.WeakSet()


class _Turn(threading.local):
    """Functions wait for the observers of a change, and of the changes that those make."""

    due: dict[str, None] | None = None


_turn = _Turn()


def board_of(board_id: str) -> "Board":
    return _boards[board_id]


def _tags(layout: Mapping[str, Any]) -> Iterator[str]:
    yield layout["tag"]
    for child in layout["children"]:
        yield from _tags(child)


def _tell(heard: Mapping[str, Any]) -> None:
    board = _boards.get(heard["board"])
    if board:
        board.tell(heard)


def change(request: str, *arguments: object) -> Any:
    """Makes a request that changes something. Raises ValueError for what could not be used."""
    answer = _engine.ask(request, *arguments)
    for watcher in list(watchers):
        watcher.follow(answer.changed)
    is_outermost = _turn.due is None
    due = _turn.due = {} if _turn.due is None else _turn.due
    due.update(dict.fromkeys(answer.due))
    try:
        for heard in answer.heard:
            _tell(heard)
    finally:
        if is_outermost:
            _turn.due = None
            for board in filter(None, map(_boards.get, due)):
                board.runs.follow_change()
    if answer.errors:
        raise ValueError("\n".join(answer.errors))
    return answer.value


class Board:
    def __init__(self, owner: Any, script: object, board_in: Callable[[object], "Board | None"]):
        self.id = str(next(_ids))
        #: The `Dashboard`.
        self.owner = owner
        self.observers: list[Observer] = []
        self.runs = Runs(self.kwargs)
        self._transforms: list[object] = []
        gone = [_collected.pop() for _ in range(len(_collected))]
        _engine.ask("forget", gone)

        def id_of(item: object) -> str | None:
            nested = board_in(item)
            return nested.id if nested else None

        made = change("create", self.id, to_source(script, id_of))
        weakref.finalize(self, _collected.append, self.id)
        _boards[self.id] = self
        self.layout: dict[str, Any] = made["layout"]
        self.slots = [Slot(self.id, place, tag) for place, tag in enumerate(_tags(self.layout))]
        self.nested = {place: _boards[id] for place, id in enumerate(made["nested"]) if id}
        self._components = [Component(self, slot) for slot in self.slots]
        for message in made["warnings"]:
            warnings.warn(message, stacklevel=3)

    def all_boards(self) -> list["Board"]:
        """Itself and those inside it, at any depth."""
        return [self, *(inner for board in self.nested.values() for inner in board.all_boards())]

    def read(self, request: str, *arguments: object) -> Any:
        answer = _engine.ask(request, self.id, *arguments)
        if answer.errors:
            raise ValueError("\n".join(answer.errors))
        return answer.value

    def get(self, key: str) -> Any:
        return from_engine(self.read("get", None, key))

    def set(self, edits: Sequence[Edit]) -> None:
        change("set", edits)

    def set_own(self, **properties: object) -> None:
        self.set([(self.id, None, key, value) for key, value in properties.items()])

    def places(self) -> dict[str, int]:
        places: dict[str, int] = self.read("places")
        return places

    def component_at(self, place: int) -> Any:
        return self.nested[place].owner if place in self.nested else self._components[place]

    def kwargs(self, key: str = "kwargs") -> dict[str, Any]:
        return self._own_values(self.get(key))

    def edits_for(self, values: Mapping[str, Any]) -> list[Edit]:
        """Raises before anything is set, if a name is wrong."""
        if not isinstance(values, Mapping):
            raise TypeError(f"kwargs is a dict of values by name, not a {type(values).__name__}.")
        places = self.places()
        edits: list[Edit] = []
        for name, value in values.items():
            if name not in places:
                raise KeyError(f'No component is named "{name}".{hint(str(name), places)}')
            place = places[name]
            if place in self.nested:
                edits += self.nested[place].edits_for(value)
            else:
                edits.append(self.slots[place].edit("value", value))
        return edits

    def add_transform(self, transform: Callable[[Any], Any]) -> int:
        """Returns its id. It lasts as long as the dashboard."""

        def on_json(given: Mapping[str, Any]) -> Any:
            result = transform(from_engine(given["value"]))
            if not given["target"]:
                return to_json(result)
            board_id, place, key = given["target"]
            return _boards[board_id].slots[place].json_for(key, result)

        self._transforms.append(on_json)
        transform_id = next(_ids)
        _engine.transforms[transform_id] = on_json
        return transform_id

    def tell(self, heard: Mapping[str, Any]) -> None:
        name, place = heard["name"], heard["place"]
        observers = self.observers if place is None else self.slots[place].observers
        if not observers:
            return
        place = self.places()[name] if place is None else place
        value, old = (self._own_at(place, from_engine(heard[key])) for key in ("value", "old"))
        told = Change(name=name, value=value, new=value, old=old, owner=self.component_at(place))
        for observer in list(observers):
            observer(told)

    def _own_at(self, place: int, value: Any) -> Any:
        nested = self.nested.get(place)
        return nested._own_values(value) if nested else self.slots[place].own(value)

    def _own_values(self, values: dict[str, Any]) -> dict[str, Any]:
        if not self.nested and not any(slot.options or slot.records for slot in self.slots):
            return values
        places = self.places()
        return {name: self._own_at(places[name], value) for name, value in values.items()}
