"""Turns Python values into JSON for the engine, and back."""

import dataclasses
import datetime
import decimal
import enum
import functools
import itertools
import math
import numbers
import weakref
from collections.abc import Iterable, Mapping
from typing import Any

from .remote.decoding import decode
from .remote.libraries import is_a, is_missing
from .remote.wire import SAFE_INTEGER, spelled

_ids = itertools.count(1)
_kept: "weakref.WeakValueDictionary[int, Kept]" = weakref.WeakValueDictionary()


@dataclasses.dataclass(eq=False)
class Kept:
    """An object that stays in Python while a component holds this. The engine has its id."""

    value: Any
    id: int = dataclasses.field(default_factory=lambda: next(_ids))

    def __post_init__(self) -> None:
        _kept[self.id] = self


def _is_plain(value: object) -> bool:
    """Whether JSON gives it back as an equal value."""
    if isinstance(value, enum.Enum):
        return False
    if isinstance(value, numbers.Integral):
        return abs(int(value)) <= SAFE_INTEGER
    if isinstance(value, float):
        return math.isfinite(value)
    return value is None or isinstance(value, str)


def to_json(value: Any) -> Any:
    if is_missing(value):
        return None
    if isinstance(value, float) and not math.isfinite(value):
        # The widget refuses these as text, or takes them where it has no bound.
        return spelled(value)
    if isinstance(value, (bool, int, float, str)):
        return value
    if isinstance(value, (datetime.date, datetime.time)):
        return value.isoformat()
    if isinstance(value, Mapping):
        return {str(key): to_json(item) for key, item in value.items()}
    if is_a(value, "numpy", "datetime64"):
        # In nanoseconds, `tolist` would give a number.
        return to_json(value.astype("M8[us]").item())
    if hasattr(value, "tolist"):
        return to_json(value.tolist())
    if isinstance(value, (numbers.Real, decimal.Decimal)):
        return to_json(float(value))
    if isinstance(value, Iterable) and not isinstance(value, bytes):
        return [to_json(item) for item in value]
    raise TypeError(f"A widget cannot hold a {type(value).__name__}.")


def in_utc(value: Any) -> Any:
    """A date or a naive datetime is local time. The engine's own is wrong near a clock change."""
    if is_missing(value):
        return None
    if isinstance(value, datetime.datetime):
        # Made anew, since a naive Timestamp of pandas refuses `astimezone`.
        moment = datetime.datetime.combine(value.date(), value.timetz())
    elif isinstance(value, datetime.date):
        moment = datetime.datetime.combine(value, datetime.time())
    else:
        return value
    return moment.astimezone(datetime.timezone.utc)


def from_engine(typed: Mapping[str, Any]) -> Any:
    contents = [_kept[file].value if file in _kept else b"" for file in typed["files"]]
    return _restored(decode(typed["wire"], contents)["value"])


def _restored(value: Any) -> Any:
    if isinstance(value, list):
        return [_restored(item) for item in value]
    if not isinstance(value, dict):
        return value
    if "keptInPython" in value:
        kept = _kept.get(value["keptInPython"])
        return kept.value if kept else None
    return {key: _restored(item) for key, item in value.items()}


def _label_of(value: object) -> str:
    if isinstance(value, enum.Enum):
        return value.name
    name = getattr(value, "__name__", None) if callable(value) else None
    return name or str(value)


def _is_pair(item: object) -> bool:
    return isinstance(item, (tuple, list)) and len(item) == 2 and isinstance(item[0], str)


def _equal(a: object, b: object) -> bool:
    try:
        return a is b or bool(a == b)
    except (TypeError, ValueError):
        # Arrays and frames compare item by item.
        return False


class Options:
    """Options that were given in Python. Any object can be one, and comes back as itself."""

    def __init__(self, given: Any) -> None:
        if isinstance(given, (str, bytes)) or not isinstance(given, Iterable):
            raise TypeError(f"Options are a list or a dict, not a {type(given).__name__}.")
        items: Any = given.items() if isinstance(given, Mapping) else given
        items = list(items)
        if not isinstance(given, Mapping) and not all(map(_is_pair, items)):
            items = [(_label_of(item), item) for item in items]
            self.given: Any = [value for _, value in items]
        else:
            self.given = dict(given) if isinstance(given, Mapping) else items
        self._labels = [_label_of(label) for label, _ in items]
        self._values = [value for _, value in items]
        self._kept = [None if _is_plain(value) else Kept(value) for value in self._values]

    def take_over(self, old: "Options") -> None:
        """Objects that stay keep their ids, so that a chosen one stays chosen."""
        ids = {id(kept.value): kept for kept in old._kept if kept}
        self._kept = [kept and ids.get(id(kept.value), kept) for kept in self._kept]

    def as_json(self) -> list[Any]:
        return [[label, self._json_at(index)] for index, label in enumerate(self._labels)]

    def json_for(self, value: object) -> Any:
        index = self._index_of(value)
        if index is not None:
            return self._json_at(index)
        return to_json(value) if _is_plain(value) else str(value)

    def __contains__(self, value: object) -> bool:
        return self._index_of(value) is not None

    def own(self, value: Any) -> Any:
        """The option itself, where JavaScript has made 1 of 1.0."""
        index = self._index_of(value) if isinstance(value, (int, float)) else None
        return value if index is None else self._values[index]

    def _index_of(self, value: object) -> int | None:
        equal = self._indices_of(value)
        is_flag = isinstance(value, bool)
        alike = (index for index in equal if isinstance(self._values[index], bool) == is_flag)
        return next(alike, equal[0] if equal else None)

    def _indices_of(self, value: object) -> list[int]:
        if self._plain_indices is not None and _is_plain(value):
            return self._plain_indices.get(value, [])
        return [index for index, option in enumerate(self._values) if _equal(option, value)]

    @functools.cached_property
    def _plain_indices(self) -> dict[object, list[int]] | None:
        """If all options are plain, many choices among many of them need no search each."""
        if any(self._kept):
            return None
        indices: dict[object, list[int]] = {}
        for index, value in enumerate(self._values):
            indices.setdefault(value, []).append(index)
        return indices

    def _json_at(self, index: int) -> Any:
        kept = self._kept[index]
        if kept:
            return {"keptInPython": kept.id}
        value = self._values[index]
        return value.item() if hasattr(value, "item") else value
