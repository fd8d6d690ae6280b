import dataclasses
import datetime
import struct
import sys

import altair as alt
import matplotlib.figure
import narwhals
import numpy as np
import pandas as pd
import plotly.graph_objects as go
import polars as pl
import pyarrow as pa
import pytest

from shaolin_elements.remote.decoding import decode

from .support import run, wire_of

DAY = datetime.date(2024, 3, 5)
DAY_WIRE = {"t": "datetime", "v": 1709596800000}
COLUMNS = {"text": ["a", None], "day": [DAY, None], "list": [[1], []]}


def test_tagged_arguments_get_their_types():
    pair = {"t": "tuple", "v": [{"t": "float", "v": "3"}, {"t": "int", "v": str(2**70)}]}
    items = [["pair", pair], ["day", {**DAY_WIRE, "t": "date"}], [1, {"t": "bytes", "v": 0}]]
    decoded = decode({"t": "dict", "v": items}, [memoryview(b"ab")])
    assert repr(decoded) == repr({"pair": (3.0, 2**70), "day": DAY, 1: b"ab"})


def test_a_typed_array_is_a_list_without_numpy(monkeypatch):
    monkeypatch.setitem(sys.modules, "numpy", None)
    assert decode({"t": "array", "v": 0, "type": "int16"}, [struct.pack("<2h", 1, -2)]) == [1, -2]


def test_an_array_travels_as_bytes():
    reply = run(lambda: np.array([[1, 2]], ">i2"))
    assert reply.message["value"] == {"t": "array", "v": 0, "type": "int16", "shape": [1, 2]}
    assert reply.buffers == [struct.pack("<2h", 1, 2)]


@pytest.mark.parametrize(
    "make",
    [
        pd.DataFrame,
        pl.DataFrame,
        pa.table,
        pa.record_batch,
        lambda columns: narwhals.from_native(pl.DataFrame(columns)),
    ],
)
def test_every_kind_of_table_is_a_frame(make):
    assert wire_of(make(COLUMNS)) == {
        "t": "frame",
        "v": [["a", None], [DAY_WIRE, None], [[1], []]],
        "names": ["text", "day", "list"],
        "length": 2,
    }


def test_an_empty_table_keeps_its_columns():
    assert wire_of(pl.DataFrame(COLUMNS).head(0))["names"] == list(COLUMNS)


@pytest.mark.parametrize("series", [pd.Series(["a"]), pl.Series(["a"])])
def test_a_series_is_a_frame_of_one_column(series):
    assert wire_of(series) == {"t": "frame", "v": [["a"]], "names": ["value"], "length": 1}


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (pd.Series(["a", None, "a"]).unique(), ["a", None]),
        (pd.Series(["a", None], dtype="category").unique(), ["a", None]),
        (pd.Index(["a", np.nan], dtype=object), ["a", None]),
        (pd.array([1, None], dtype="int64[pyarrow]"), [1, None]),
        (pd.to_datetime([DAY, None], utc=True).array, [DAY_WIRE, None]),
        (pd.PeriodIndex(["2024-03", None], freq="M"), ["2024-03", None]),
        (pd.MultiIndex.from_tuples([("a", 1)]), [["a", 1]]),
        (pa.chunked_array([["a"], [None]], pa.string()), ["a", None]),
    ],
)
def test_other_arrays_are_lists_with_null_for_what_is_missing(values, expected):
    assert wire_of(values) == expected


def test_a_subfigure_and_its_axes_draw_the_whole_figure():
    figure = matplotlib.figure.Figure(figsize=(2, 1))
    part = figure.subfigures(1, 2)[0]
    axes = part.subplots()
    assert wire_of(axes) == wire_of(part) == wire_of(figure)
    assert list(wire_of(axes)["v"]["data"]) == ["image/png"]


def test_a_plotly_figure_is_its_json():
    data = wire_of(go.Figure(go.Scatter(x=[DAY], y=[float("nan")])))["v"]["data"]
    assert list(data) == ["application/vnd.plotly.v1+json"]
    (figure,) = data.values()
    assert figure["data"] == [{"type": "scatter", "x": ["2024-03-05"], "y": [None]}]
    assert "layout" in figure


def test_an_altair_chart_is_its_json_with_an_image_only_if_asked():
    chart = alt.Chart(pd.DataFrame({"x": [1]})).mark_point().encode(x="x")
    media_type = f"application/vnd.vegalite.v{alt.VEGALITE_VERSION.split('.')[0]}+json"
    assert wire_of(chart)["v"]["data"] == {media_type: chart.to_dict()}
    with alt.renderers.enable("png"):
        assert {media_type, "image/png"} <= set(wire_of(chart)["v"]["data"])


class Rich:
    def _repr_mimebundle_(self, include, exclude):
        return {"text/html": "<b>Bundle</b>", "application/json": [np.int8(1), float("nan")]}

    def _repr_html_(self):
        return "<b>Method</b>"

    def _repr_png_(self):
        return b"png", {"width": 5}

    def _repr_svg_(self):
        return None

    def __repr__(self):
        return "Text"


def test_without_a_formatter_a_value_shows_by_its_own_methods():
    assert wire_of(Rich())["v"] == {
        "data": {
            "text/html": "<b>Bundle</b>",
            "application/json": [1, None],
            "image/png": "cG5n",
            "text/plain": "Text",
        },
        "metadata": {"image/png": {"width": 5}},
    }
    assert wire_of(Rich) == repr(Rich)


def test_a_formatter_comes_before_those_methods():
    assert wire_of(Rich(), format=lambda _: ({"text/plain": "Formatted"}, {})) == "Formatted"


def test_a_dataclass_is_an_object():
    point = dataclasses.make_dataclass("Point", ["x"])(1)
    assert wire_of(point) == {"t": "dict", "v": [["x", 1]]}


def test_a_bundle_that_json_cannot_hold_is_an_error():
    reply = run(object, format=lambda value: ({"application/json": value}, {}))
    assert "The result cannot be sent" in reply.message["error"]
