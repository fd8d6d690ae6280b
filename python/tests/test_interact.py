import datetime
import enum
import math
from typing import Annotated, Literal

import ipywidgets
import numpy as np
import pytest

from shaolin_elements import fixed, interact


class Shape(enum.Enum):
    ROUND = "o"
    SQUARE = "s"


def described(component):
    tag = repr(component).split()[0].removeprefix("<shao-")
    bounds = f" {component.min}..{component.max}" if tag in ("is", "fs") else ""
    return f"{tag}{bounds} {component.value!r}"


@pytest.mark.parametrize(
    ("abbreviation", "expected"),
    [
        ((0, 10), "is 0..10 5"),
        ((0, 10, 4), "is 0..10 4"),
        ((0, 1.0), "fs 0.0..1.0 0.5"),
        ((0, 10, 0.5), "fs 0.0..10.0 5.0"),
        (10, "is -10..30 10"),
        (1.0, "fs -1.0..3.0 1.0"),
        (True, "checkbox True"),
        (np.True_, "checkbox True"),
        ("fs$max=3", "text 'fs$max=3'"),
        ([0, 10], "dd 0"),
        (range(3, 9), "dd 3"),
        ([("One", 1.0), ("Two", 2)], "dd 1.0"),
        ({"Round": Shape.ROUND}, "dd <Shape.ROUND: 'o'>"),
        (datetime.date(2024, 3, 5), "date datetime.date(2024, 3, 5)"),
    ],
)
def test_abbreviations(abbreviation, expected):
    assert described(interact(lambda x: x, x=abbreviation).x) == expected


def test_the_signature_gives_widgets_and_starting_values():
    @interact(a=(0, 10), b=["x", "y"], k=["x", "y"])
    def function(
        c: bool,
        d: Shape,
        e: "Literal['p', 'q']",
        f: int,
        a=7,
        b="y",
        g: float = 2,
        h: Annotated[float, (0, 8)] = 1,
        i: "Unknown" = "text",  # noqa: F821
        j=Shape.SQUARE,
        k="absent",
        view=print,
        other=None,
        progress=None,
    ):
        return a

    assert {name: described(it) for name, it in function.components.items()} == {
        "c": "checkbox False",
        "d": "dd <Shape.ROUND: 'o'>",
        "e": "dd 'p'",
        "f": "it 0",
        "a": "is 0..10 7",
        "b": "dd 'y'",
        "g": "fs -2.0..6.0 2.0",
        "h": "fs 0.0..8.0 1.0",
        "i": "text 'text'",
        "j": "dd <Shape.SQUARE: 's'>",
        "k": "dd 'x'",
    }
    assert function.output == 7
    assert function(0, 0, 0, 0, a=3) == 3


def test_names_keep_their_case_and_constants_their_identity():
    constant = object()
    dash = interact(
        lambda C_max, data, name: (C_max, data), C_max=5, data=fixed(constant), name="a"
    )
    dash.C_max.value = 6
    assert dash.output == (6, constant)
    assert dash["name"].value == "a"


@pytest.mark.parametrize(
    ("annotation", "default"),
    [
        (float, math.inf),
        (float, math.nan),
        (object, (8, 4)),
        (object, datetime.datetime(2024, 3, 5, 12, 30)),
        (tuple[int, int], (4, 8)),
        (list[str], ["a", "b"]),
        (dict, {"a": 1}),
    ],
)
def test_a_default_that_no_widget_could_give_back_is_left_as_it_is(annotation, default):
    def function(x: annotation = default):
        return x

    assert interact(function).output is default


def test_the_fixed_of_ipywidgets_is_a_constant_too():
    assert interact(lambda x: x, x=ipywidgets.fixed(3)).output == 3


def test_a_decorated_function_keeps_its_name_help_and_signature():
    @interact
    def double(x=2):
        """Twice x."""
        return 2 * x

    assert (double.__name__, double.__doc__) == ("double", "Twice x.")
    assert interact(double, x=(0, 10)).output == 4


def test_a_function_with_no_parameters_runs():
    assert interact(lambda: 3).output == 3


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({}, 'no widget fits "x"'),
        ({"x": object()}, 'no widget fits "x"'),
        ({"x": 1, "y": 1}, 'has no parameter "y"'),
        ({"x": (5, 1)}, "is above its max"),
        ({"x": (0, math.inf)}, '"x": .* must be finite'),
        ({"x": (0, 10, 0)}, '"x": the step'),
    ],
)
def test_mistakes_name_the_argument(given, message):
    with pytest.raises((TypeError, ValueError), match=message):
        interact(lambda x: x, **given)
