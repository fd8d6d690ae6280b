"""The engine has little of a browser, so each word must be seen to work there."""

import re
from pathlib import Path

import pytest

from shaolin_elements import Dashboard

TABLE = Path(__file__).parents[2] / "src/shaoscript/built-in-words.ts"
WORDS = re.findall(r"keywords: \['(\w+)'", TABLE.read_text(encoding="utf-8"))


def test_the_words_were_found():
    assert {"fs", "row", "plot", "file", "xy_pad"} <= set(WORDS)


@pytest.mark.parametrize("word", WORDS)
def test_every_key_can_be_read_and_written_back(word):
    dash = Dashboard(f"c\n  @{word}$N=a", lambda **kwargs: kwargs)
    before = dash.state
    for key in set(dir(dash.a)) - {"observe", "unobserve"}:
        setattr(dash.a, key, getattr(dash.a, key))
    dash.disabled = dash.a.disabled = True
    dash.state = before
    dash.reset()
    assert dash.state == before
    assert dash.interact() == dash.kwargs
    assert dash.widget.get_state()["_values"]


def test_points_and_vectors_are_floats():
    dash = Dashboard("xy_pad$N=p&val=(1,0)\nnumber_vector$N=v&val=(1,2,3)&max=5")
    assert repr(dash.kwargs) == "{'p': {'x': 1.0, 'y': 0.0}, 'v': (1.0, 2.0, 3.0)}"
    dash.p.value, dash.v.value = (0.5, -9), [9, 0]
    assert dash.kwargs == {"p": {"x": 0.5, "y": -1}, "v": (5, 0)}
    dash.p.value = {"x": 0, "y": 0.25}
    assert dash.p.value == {"x": 0, "y": 0.25}


def test_a_colour_is_translucent_only_with_alpha():
    dash = Dashboard("color$N=a&alpha=True&val=teal\ncolor$N=b")
    assert dash.a.value == "#008080ff"
    dash.a.value = "hsla(0, 100%, 50%, 0.5)"
    assert dash.a.value == "#ff000080"
    with pytest.raises(ValueError, match="not an opaque colour"):
        dash.b.value = "#ff000080"
