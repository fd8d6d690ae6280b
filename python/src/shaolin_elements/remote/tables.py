"""The tables and columns of pandas, polars and Arrow, as lists and NumPy arrays."""

from __future__ import annotations

import dataclasses
import sys
from collections.abc import Iterable
from typing import Any

from .arrays import PACKED_KINDS
from .libraries import is_a


@dataclasses.dataclass
class Table:
    names: list[str]
    columns: list[Any]
    length: int


def table_of(value: Any) -> Table | None:
    """None for what is no table. A series is a table of one column."""
    if is_a(value, "narwhals", "DataFrame", "Series"):
        value = value.to_native()
    if is_a(value, "pandas", "Series"):
        value = value.to_frame("value" if value.name is None else value.name)
    elif is_a(value, "polars", "Series"):
        value = value.to_frame(value.name or "value")

    if is_a(value, "pandas", "DataFrame"):
        labels, columns = _pandas_columns(value)
    elif is_a(value, "polars", "DataFrame"):
        labels, columns = value.columns, [series.to_list() for series in value.get_columns()]
    elif is_a(value, "pyarrow", "Table", "RecordBatch"):
        labels, columns = value.schema.names, [column.to_pylist() for column in value.columns]
    else:
        return None
    return Table(_distinct_names(labels), columns, len(value))


def items_of(value: Any) -> Any:
    """The items of an index, or of an array that is not NumPy's. None for anything else."""
    if is_a(value, "pandas", "Index") or is_a(value, "pandas.api.extensions", "ExtensionArray"):
        return _pandas_items(value)
    if is_a(value, "pyarrow", "Array", "ChunkedArray"):
        return value.to_pylist()
    return None


def _pandas_columns(frame: Any) -> tuple[list[object], list[Any]]:
    index = frame.index
    labels = list(frame.columns)
    columns = [frame.iloc[:, at] for at in range(len(labels))]
    if not index.equals(sys.modules["pandas"].RangeIndex(len(index))) or index.name is not None:
        labels[:0] = ["index" if name is None else name for name in index.names]
        columns[:0] = [index.get_level_values(level) for level in range(index.nlevels)]
    return labels, [_pandas_items(column) for column in columns]


def _pandas_items(values: Any) -> Any:
    if is_a(values.dtype, "numpy", "dtype") and values.dtype.kind in PACKED_KINDS:
        return values.to_numpy()
    if is_a(values, "pandas", "MultiIndex"):
        return list(values)
    as_text = str(values.dtype).startswith(("period", "interval"))
    # pandas marks missing text and categories with NaN, which a page would show as a word.
    return [
        None if missing else str(item) if as_text else item
        for item, missing in zip(values, sys.modules["pandas"].isna(values))
    ]


def _distinct_names(labels: Iterable[object]) -> list[str]:
    names: dict[str, None] = {}
    for label in labels:
        parts = label if isinstance(label, tuple) else [label]
        name = base = " ".join(str(part) for part in parts).strip()
        count = 1
        while name in names:
            count += 1
            name = f"{base} ({count})"
        names[name] = None
    return list(names)
