"""The engine has little of a browser, so each word must be seen to work there."""

import re
from pathlib import Path

import pytest

from shaolin_elements import Dashboard

TABLE = Path(__file__).parents[2] / "src/shaoscript/built-in-words.ts"
WORDS = re.findall(r"keywords: \['(\w+)'", TABLE.read_text(encoding="utf-8"))


def test_the_words_were_found():
    assert {"fs", "row", "plot", "file"} <= set(WORDS)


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
