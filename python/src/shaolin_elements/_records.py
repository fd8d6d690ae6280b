"""The rows of a data table. The engine has them as JSON, and Python gets its own objects back."""

import dataclasses
import datetime
import decimal
import functools
import math
import numbers
from collections.abc import Iterable, Mapping
from typing import Any

from .remote.libraries import is_a, is_missing
from .remote.tables import table_of
from .remote.wire import SAFE_INTEGER, spelled

Row = dict[str, Any]


def _cell(value: Any) -> Any:
    """A cell as the table shows it."""
    if is_missing(value):
        return None
    if isinstance(value, (bool, str)):
        return value
    if is_a(value, "numpy", "bool_"):
        return bool(value)
    if isinstance(value, numbers.Integral):
        return int(value) if abs(int(value)) <= SAFE_INTEGER else str(value)
    if isinstance(value, (numbers.Real, decimal.Decimal)):
        number = float(value)
        return number if math.isfinite(number) else None if math.isnan(number) else spelled(number)
    text = str(value)
    if isinstance(value, datetime.datetime):
        return text.removesuffix(" 00:00:00")
    return text


def _fields_of(record: Any) -> Mapping[Any, Any] | None:
    if isinstance(record, Mapping):
        return record
    if is_a(record, "pandas", "Series"):
        return dict(record.items())
    if dataclasses.is_dataclass(record) and not isinstance(record, type):
        return {field.name: getattr(record, field.name) for field in dataclasses.fields(record)}
    return record._asdict() if hasattr(record, "_asdict") else None


def _row(record: object) -> Row:
    fields = _fields_of(record)
    if fields is None:
        kind = type(record).__name__
        raise TypeError(f"A record is a dict, a dataclass or a named tuple, not a {kind}.")
    return {str(name): _cell(cell) for name, cell in fields.items()}


def _listed(column: Any) -> Any:
    if not is_a(column, "numpy", "ndarray"):
        return column
    # In nanoseconds, `tolist` would give numbers.
    return (column.astype("M8[us]") if column.dtype.kind == "M" else column).tolist()


def _records_of(given: Any) -> tuple[list[Any], list[str]]:
    """The records, and a frame's columns, which it has even with no rows."""
    # Filtering or sorting leaves row numbers as the index, which would make every row a new one.
    is_pandas = is_a(given, "pandas", "DataFrame")
    if is_pandas and given.index.name is None and given.index.dtype.kind == "i":
        given = given.reset_index(drop=True)
    if table := table_of(given):
        rows = zip(*map(_listed, table.columns), strict=True)
        return [dict(zip(table.names, cells, strict=True)) for cells in rows], table.names
    if isinstance(given, (str, bytes, Mapping)) or not isinstance(given, Iterable):
        raise TypeError(f"data is a frame or a list of records, not a {type(given).__name__}.")
    return list(given), []


def selection_json(value: Any) -> list[Any]:
    """Records, or the indices or ids that stand for them, as the engine takes them."""
    if value is None:
        return []
    is_one = isinstance(value, str) or not isinstance(value, Iterable) or _fields_of(value)
    items = [value] if is_one else _records_of(value)[0]
    return [_cell(item) if _fields_of(item) is None else _row(item) for item in items]


class Records:
    def __init__(self, given: Any) -> None:
        self.given = given
        self._records, columns = _records_of(given)
        self._rows = [_row(record) for record in self._records]
        self._columns = columns or list(dict.fromkeys(name for row in self._rows for name in row))

    def as_json(self) -> dict[str, Any]:
        return {"records": self._rows, "columns": self._columns}

    def own(self, rows: list[Row]) -> list[Any] | None:
        """The records that rows from the engine were made of, or None if one is not here."""
        keys = [frozenset(row.items()) for row in rows]
        equal_ones = {key: iter(self._by_cells.get(key, [])) for key in keys}
        records = [next(equal_ones[key], None) for key in keys]
        return None if any(record is None for record in records) else records

    @functools.cached_property
    def _by_cells(self) -> dict[frozenset[Any], list[Any]]:
        by_cells: dict[frozenset[Any], list[Any]] = {}
        for row, record in zip(self._rows, self._records, strict=True):
            by_cells.setdefault(frozenset(row.items()), []).append(record)
        return by_cells
