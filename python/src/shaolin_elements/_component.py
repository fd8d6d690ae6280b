"""One widget of a dashboard, as Python sees it."""

import difflib
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ._records import Records, selection_json
from ._values import Kept, Options, from_engine, in_utc, to_json

if TYPE_CHECKING:
    from ._board import Board

Edit = tuple[str, int | None, str, Any]


class Change(dict[str, Any]):
    """`name`, `value` or `new`, `old` and `owner`, as keys and as attributes."""

    def __getattr__(self, key: str) -> Any:
        try:
            return self[key]
        except KeyError:
            raise AttributeError(key) from None


Observer = Callable[[Change], object]


def hint(name: str, candidates: Iterable[str]) -> str:
    near = difflib.get_close_matches(name, list(candidates))
    return f" Nearest: {', '.join(near)}." if near else ""


class Slot:
    """What Python keeps of a component: its observers, and the objects that JSON cannot hold."""

    def __init__(self, board_id: str, place: int, tag: str) -> None:
        self.board_id = board_id
        self.place = place
        self.tag = tag
        self.observers: list[Observer] = []
        self.options: Options | None = None
        self.records: Records | None = None
        self._records_before: Records | None = None
        #: The files or options before the present ones are kept too, for the `old` of a change.
        self._kept: list[object] = []

    def edit(self, key: str, value: Any) -> Edit:
        return (self.board_id, self.place, key, self.json_for(key, value))

    def json_for(self, key: str, value: Any) -> Any:
        if key == "options":
            options = Options(value)
            if self.options:
                options.take_over(self.options)
            self._kept = [self.options]
            self.options = options
            return options.as_json()
        if key == "data":
            records = None if value is None else Records(value)
            self._records_before, self.records = self.records, records
            return records and records.as_json()
        if self.tag == "shao-datetime":
            return to_json(in_utc(value))
        if key not in ("value", "default_value"):
            return to_json(value)
        if self.tag == "shao-file":
            return self._files_json(value or [])
        if self.tag == "shao-data-table":
            return selection_json(value)
        if not self.options:
            return to_json(value)
        if self._is_several(value):
            return [self.options.json_for(item) for item in value]
        return self.options.json_for(value)

    def own(self, value: Any) -> Any:
        """A value from the engine, with the very options or records that were given."""
        if self.records:
            before = self._records_before
            return self.records.own(value) or (before and before.own(value)) or value
        if not self.options:
            return value
        if self._is_several(value):
            return [self.options.own(item) for item in value]
        return self.options.own(value)

    def _is_several(self, value: object) -> bool:
        if not isinstance(value, Iterable) or isinstance(value, str):
            return False
        # A combo box may hold one option or several, and one option may itself be a list.
        if self.tag == "shao-combo":
            return self.options is not None and value not in self.options
        return self.tag == "shao-sm"

    def _files_json(self, files: Sequence[Mapping[str, Any]]) -> list[dict[str, Any]]:
        if not all(
            isinstance(file, Mapping) and {"name", "content"} <= set(file) for file in files
        ):
            raise TypeError('Files are a list of {"name": str, "type": str, "content": bytes}.')
        contents = [Kept(file["content"]) for file in files]
        self._kept = [*self._kept[-1:], contents]
        return [
            {"name": file["name"], "type": file.get("type", ""), "id": content.id}
            for file, content in zip(files, contents, strict=True)
        ]


class Component:
    """Its `value` and the other keys of its word, such as `max` or `options`, are attributes."""

    _board: "Board"
    _slot: Slot

    def __init__(self, board: "Board", slot: Slot) -> None:
        vars(self).update(_board=board, _slot=slot)

    def observe(self, observer: Observer, names: str = "value") -> None:
        """Calls `observer(change)` when the value changes."""
        if names not in ("value", ["value"]):
            raise ValueError("Only the value of a component can be observed.")
        self._slot.observers.append(observer)

    def unobserve(self, observer: Observer, names: str = "value") -> None:
        if observer in self._slot.observers:
            self._slot.observers.remove(observer)

    def __getattr__(self, key: str) -> Any:
        self._check(key)
        slot = self._slot
        if key == "options" and slot.options:
            return slot.options.given
        if key == "data" and slot.records:
            return slot.records.given
        value = from_engine(self._board.read("get", slot.place, key))
        return slot.own(value) if key == "value" else value

    def __setattr__(self, key: str, value: Any) -> None:
        self._check(key)
        self._board.set([self._slot.edit(key, value)])

    def __dir__(self) -> list[str]:
        return [*self._keys(), "observe", "unobserve"]

    def __repr__(self) -> str:
        return f"<{self._slot.tag} {self.name}={self.value!r}>"

    def _keys(self) -> list[str]:
        keys: list[str] = self._board.read("properties", self._slot.place)
        return keys

    def _check(self, key: str) -> None:
        if key.startswith("_"):
            raise AttributeError(key)
        if key != "value" and key not in self._keys():
            word = self._slot.tag.removeprefix("shao-")
            raise AttributeError(f'The word {word} has no key "{key}".{hint(key, self._keys())}')
