"""Reads the values that the page sends."""

from __future__ import annotations

import datetime
import importlib
import struct
from collections.abc import Sequence
from typing import Any

from .wire import Wire

EPOCH = datetime.datetime(1970, 1, 1, tzinfo=datetime.timezone.utc)
STRUCT_CODES = {
    "int8": "b",
    "int16": "h",
    "int32": "i",
    "int64": "q",
    "uint8": "B",
    "uint16": "H",
    "uint32": "I",
    "uint64": "Q",
    "float16": "e",
    "float32": "f",
    "float64": "d",
}


def decode(wire: Wire, buffers: Sequence[bytes | memoryview]) -> Any:
    if isinstance(wire, list):
        return [decode(item, buffers) for item in wire]
    if not isinstance(wire, dict):
        return wire
    tag, content = wire["t"], wire["v"]
    if tag == "float":
        return float(content)
    if tag == "int":
        return int(content)
    if tag == "tuple":
        return tuple(decode(content, buffers))
    if tag == "dict":
        return {decode(key, buffers): decode(item, buffers) for key, item in content}
    if tag in ("date", "datetime"):
        moment = EPOCH + datetime.timedelta(milliseconds=content)
        return moment.date() if tag == "date" else moment
    if tag == "time":
        return datetime.time.fromisoformat(content)
    data = bytes(buffers[content])
    if tag == "file":
        return {"name": wire["name"], "type": wire["type"], "content": data}
    return data if tag == "bytes" else _decode_array(data, wire["type"])


def _decode_array(data: bytes, type_name: str) -> Any:
    try:
        numpy = importlib.import_module("numpy")
    except ImportError:
        return [item for (item,) in struct.iter_unpack("<" + STRUCT_CODES[type_name], data)]
    return numpy.frombuffer(data, type_name).copy()
