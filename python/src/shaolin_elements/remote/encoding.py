"""Writes a function's result for the page."""

from __future__ import annotations

import dataclasses
import datetime
import decimal
import enum
import math
import numbers
from collections.abc import Iterable, Mapping
from typing import Any

from .arrays import PACKED_KINDS, pack
from .bundles import Formatter, format_by_methods, json_bundle
from .charts import chart_bundle
from .figures import figure_bundle, figure_of
from .libraries import is_a, is_missing
from .tables import items_of, table_of
from .wire import SAFE_INTEGER, Wire, spelled


class Encoder:
    """Encodes one result, and collects its binary parts in `buffers`."""

    def __init__(self, format: Formatter | None = None) -> None:
        self.buffers: list[bytes] = []
        self._format = format or format_by_methods

    def encode(self, value: Any) -> Wire:
        # The cells of a large table come through here, so the common types go first.
        if value is None or type(value) in (bool, str):
            return value
        if type(value) is float:
            return _float(value)
        if type(value) is int:
            return _integer(value)
        if is_missing(value):
            return None
        if isinstance(value, enum.Enum):
            return self.encode(value.value)
        if isinstance(value, str):
            return value
        if isinstance(value, datetime.date):
            return _moment(value)
        if is_a(value, "numpy", "bool_"):
            return bool(value)
        if is_a(value, "numpy", "datetime64"):
            return self.encode(value.astype("M8[ms]").item())
        if is_a(value, "numpy", "timedelta64"):
            return str(value)
        if isinstance(value, numbers.Integral):
            return _integer(int(value))
        if isinstance(value, (numbers.Real, decimal.Decimal)):
            return _float(float(value))
        if isinstance(value, (datetime.time, datetime.timedelta)):
            return str(value)
        if isinstance(value, (bytes, bytearray, memoryview)):
            return {"t": "bytes", "v": self._attach(bytes(value))}
        return self._compound(value)

    def _compound(self, value: Any) -> Wire:
        if hasattr(type(value), "_shaolin_file_"):
            name, content = value._shaolin_file_()
            return {"t": "file", "v": self._attach(content), "name": name}
        if (figure := figure_of(value)) is not None:
            return {"t": "bundle", "v": figure_bundle(figure)}
        if is_a(value, "numpy", "ndarray"):
            return self._array(value)
        if isinstance(value, Mapping):
            return self._mapping(value.items())
        if isinstance(value, (list, tuple, set, frozenset, range)):
            return [self.encode(item) for item in value]
        if table := table_of(value):
            columns = [self.encode(column) for column in table.columns]
            return {"t": "frame", "v": columns, "names": table.names, "length": table.length}
        if (items := items_of(value)) is not None:
            return self.encode(items)
        if chart := chart_bundle(value):
            return {"t": "bundle", "v": chart}
        return self._formatted(value)

    def _attach(self, data: bytes) -> int:
        self.buffers.append(data)
        return len(self.buffers) - 1

    def _mapping(self, items: Iterable[tuple[object, object]]) -> Wire:
        return {"t": "dict", "v": [[str(key), self.encode(item)] for key, item in items]}

    def _array(self, array: Any) -> Wire:
        kind = array.dtype.kind
        if is_a(array, "numpy.ma", "MaskedArray"):
            if kind not in "fiu":
                return self.encode(array.tolist())
            return self._array(array.astype(float).filled(math.nan))
        if not array.ndim:
            return self.encode(array[()])
        if kind not in PACKED_KINDS:
            return [self.encode(item) for item in (array if kind == "m" else array.tolist())]
        type_name, data = pack(array)
        return {"t": "array", "v": self._attach(data), "type": type_name, "shape": [*array.shape]}

    def _formatted(self, value: object) -> Wire:
        data, metadata = self._format(value)
        if not data:
            return None  # It has displayed itself.
        if set(data) - {"text/plain"}:
            return {"t": "bundle", "v": json_bundle(data, metadata)}
        if dataclasses.is_dataclass(value) and not isinstance(value, type):
            fields = dataclasses.fields(value)
            return self._mapping((field.name, getattr(value, field.name)) for field in fields)
        return str(data["text/plain"])


def _integer(value: int) -> Wire:
    return value if abs(value) <= SAFE_INTEGER else {"t": "int", "v": str(value)}


def _float(value: float) -> Wire:
    return value if math.isfinite(value) else {"t": "float", "v": spelled(value)}


def _moment(value: datetime.date) -> Wire:
    if not isinstance(value, datetime.datetime):
        value = datetime.datetime.combine(value, datetime.time())
    if value.tzinfo is None:
        value = value.replace(tzinfo=datetime.timezone.utc)
    return {"t": "datetime", "v": round(value.timestamp() * 1000)}
