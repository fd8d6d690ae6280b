"""Values to and from JSON with buffers. Every JSON object is tagged: t is a type, v its content.

It imports none of the libraries that it knows: a value can only come from one that is loaded.
"""

import base64
import collections.abc
import dataclasses
import datetime
import decimal
import enum
import io
import math
import numbers
import struct
import sys

from IPython import get_ipython

SAFE_INTEGER = 2**53 - 1
EPOCH = datetime.datetime(1970, 1, 1, tzinfo=datetime.timezone.utc)
MILLISECOND = datetime.timedelta(milliseconds=1)
FIGURE_DPI = 192
CSS_DPI = 96
STRUCT_CODES = dict(
    int8="b", int16="h", int32="i", int64="q",
    uint8="B", uint16="H", uint32="I", uint64="Q",
    float16="e", float32="f", float64="d",
)


def decode(wire, buffers):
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
        moment = EPOCH + content * MILLISECOND
        return moment.date() if tag == "date" else moment
    data = bytes(buffers[content])
    if tag == "file":
        return {"name": wire["name"], "type": wire["type"], "content": data}
    return data if tag == "bytes" else decode_array(data, wire["type"])


def decode_array(data, type_name):
    try:
        import numpy
    except ImportError:
        return [item for (item,) in struct.iter_unpack("<" + STRUCT_CODES[type_name], data)]
    return numpy.frombuffer(data, type_name).copy()


def is_a(value, module, name):
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def figure_of(value):
    """The one figure that an artist, a list of artists or a seaborn grid draws on."""
    if is_a(value, "numpy", "ndarray") and value.dtype.kind == "O":
        value = list(value.flat)
    parts = value if isinstance(value, (list, tuple)) else [value]
    figures = set()
    for part in parts:
        if is_a(part, "matplotlib.figure", "Figure"):
            figures.add(part)
        elif is_a(part, "matplotlib.artist", "Artist") or type(part).__module__ == "seaborn.axisgrid":
            figures.add(part.figure)
        else:
            return None
    return figures.pop() if len(figures) == 1 else None


def figure_bundle(figure):
    image = io.BytesIO()
    figure.savefig(image, format="png", dpi=FIGURE_DPI, bbox_inches="tight")
    # Or the inline backend would show it again, and pyplot would keep every figure.
    if "matplotlib.pyplot" in sys.modules:
        sys.modules["matplotlib.pyplot"].close(figure)
    png = image.getvalue()
    (pixels,) = struct.unpack(">I", png[16:20])
    titles = [text.get_text() for text in figure.texts]
    titles += [axes.get_title(side) for axes in figure.axes for side in ("left", "center", "right")]
    alt = figure.get_label() or "; ".join(filter(None, titles)) or "Figure"
    return {
        "data": {"image/png": base64.b64encode(png).decode()},
        "metadata": {"image/png": {"width": pixels * CSS_DPI // FIGURE_DPI, "alt": alt}},
    }


def column_names(labels):
    names = {}
    for label in labels:
        parts = label if isinstance(label, tuple) else [label]
        name = base = " ".join(str(part) for part in parts).strip()
        count = 1
        while name in names:
            count += 1
            name = f"{base} ({count})"
        names[name] = None
    return list(names)


class Encoder:
    def __init__(self):
        self.buffers = []

    def attach(self, data):
        self.buffers.append(data)
        return len(self.buffers) - 1

    def encode(self, value):
        pandas = sys.modules.get("pandas")
        if value is None or (pandas and (value is pandas.NaT or value is pandas.NA)):
            return None
        if isinstance(value, enum.Enum):
            return self.encode(value.value)
        if isinstance(value, (bool, str)):
            return value
        if type(value) is float:
            return self.number(value)
        if is_a(value, "numpy", "bool_"):
            return bool(value)
        if is_a(value, "numpy", "datetime64"):
            return self.encode(value.astype("M8[ms]").item())
        if is_a(value, "numpy", "timedelta64"):
            return str(value)
        if isinstance(value, numbers.Integral):
            return int(value) if abs(int(value)) <= SAFE_INTEGER else {"t": "int", "v": str(int(value))}
        if isinstance(value, (numbers.Real, decimal.Decimal)):
            return self.number(float(value))
        if isinstance(value, datetime.date):
            return self.moment(value)
        if isinstance(value, (datetime.time, datetime.timedelta)):
            return str(value)
        if isinstance(value, (bytes, bytearray, memoryview)):
            return {"t": "bytes", "v": self.attach(bytes(value))}
        figure = figure_of(value)
        if figure is not None:
            return {"t": "bundle", "v": figure_bundle(figure)}
        if is_a(value, "numpy", "ndarray"):
            return self.array(value)
        if is_a(value, "pandas", "DataFrame"):
            return self.frame(value)
        if is_a(value, "pandas", "Series"):
            return self.frame(value.to_frame("value" if value.name is None else value.name))
        if is_a(value, "pandas", "Index"):
            return self.column(value)
        if isinstance(value, collections.abc.Mapping):
            return self.mapping(value.items())
        if isinstance(value, (list, tuple, set, frozenset, range)):
            return [self.encode(item) for item in value]
        return self.other(value)

    def number(self, value):
        if math.isfinite(value):
            return value
        return {"t": "float", "v": str(value).replace("inf", "Infinity").replace("nan", "NaN")}

    def moment(self, value):
        if not isinstance(value, datetime.datetime):
            value = datetime.datetime.combine(value, datetime.time())
        if value.tzinfo is None:
            value = value.replace(tzinfo=datetime.timezone.utc)
        return {"t": "datetime", "v": round(value.timestamp() * 1000)}

    def mapping(self, items):
        return {"t": "dict", "v": [[str(key), self.encode(item)] for key, item in items]}

    def array(self, array):
        numpy = sys.modules["numpy"]
        kind, name = array.dtype.kind, array.dtype.name
        if is_a(array, "numpy.ma", "MaskedArray"):
            if kind not in "fiu":
                return self.encode(array.tolist())
            return self.array(array.astype(float).filled(math.nan))
        if not array.ndim:
            return self.encode(array[()])
        if kind not in "fiubM":
            return [self.encode(item) for item in (array if kind == "m" else array.tolist())]
        if kind == "M":
            array = numpy.where(numpy.isnat(array), math.nan, array.astype("M8[ms]").astype("int64"))
            name = "datetime"
        elif kind == "f":
            name = "float32" if array.itemsize <= 4 else "float64"
        elif kind in "iu" and array.itemsize == 8:
            # Numbers, where they are exact: JavaScript's 64-bit integers do not mix with them.
            if not array.size or max(int(array.max()), -int(array.min())) <= SAFE_INTEGER:
                name = "float64"
        layout = numpy.dtype("float64" if name == "datetime" else name).newbyteorder("<")
        data = numpy.ascontiguousarray(array, layout).tobytes()
        return {"t": "array", "v": self.attach(data), "type": name, "shape": array.shape}

    def column(self, values):
        if is_a(values.dtype, "numpy", "dtype") and values.dtype.kind in "fiubM":
            return self.array(values.to_numpy())
        periods = str(values.dtype).startswith(("period", "interval"))
        return [str(item) if periods else self.encode(item) for item in values]

    def frame(self, frame):
        index = frame.index
        labels = list(frame.columns)
        columns = [frame.iloc[:, at] for at in range(len(labels))]
        if not index.equals(sys.modules["pandas"].RangeIndex(len(index))) or index.name is not None:
            labels[:0] = ["index" if name is None else name for name in index.names]
            columns[:0] = [index.get_level_values(level) for level in range(index.nlevels)]
        content = [self.column(column) for column in columns]
        return {"t": "frame", "v": content, "names": column_names(labels), "length": len(frame)}

    def other(self, value):
        data, metadata = get_ipython().display_formatter.format(value)
        if not data:
            return None  # It has displayed itself.
        if set(data) - {"text/plain"}:
            for media_type, content in data.items():
                if isinstance(content, bytes):
                    data[media_type] = base64.b64encode(content).decode()
            return {"t": "bundle", "v": {"data": data, "metadata": metadata}}
        if dataclasses.is_dataclass(value) and not isinstance(value, type):
            fields = dataclasses.fields(value)
            return self.mapping((field.name, getattr(value, field.name)) for field in fields)
        return data["text/plain"]
