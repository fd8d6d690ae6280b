"""NumPy's arrays, as the bytes of JavaScript's typed arrays."""

import math
import sys
from typing import Any

from .wire import SAFE_INTEGER

# Floats, signed and unsigned integers, booleans and dates.
PACKED_KINDS = "fiubM"


def pack(array: Any) -> tuple[str, bytes]:
    """The name of the type that the page reads the array as, and its bytes."""
    numpy = sys.modules["numpy"]
    kind, name = array.dtype.kind, array.dtype.name
    if kind == "M":
        array = numpy.where(numpy.isnat(array), math.nan, array.astype("M8[ms]").astype("int64"))
        name = "datetime"
    elif kind == "f":
        name = "float32" if array.itemsize <= 4 else "float64"
    # Numbers, where they are exact: JavaScript's 64-bit integers do not mix with them.
    elif kind in "iu" and array.itemsize == 8 and _is_safe(array):
        name = "float64"
    layout = numpy.dtype("float64" if name == "datetime" else name).newbyteorder("<")
    return name, numpy.ascontiguousarray(array, layout).tobytes()


def _is_safe(integers: Any) -> bool:
    return not integers.size or max(int(integers.max()), -int(integers.min())) <= SAFE_INTEGER
