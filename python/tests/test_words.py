"""The engine has little of a browser, so each word must be seen to work there."""

import os
import re
import subprocess
import sys
from datetime import date, datetime, time, timedelta, timezone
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


def test_a_date_range_is_a_tuple_of_dates():
    dash = Dashboard("date_range$N=a&val=('2024-03-05',None)")
    assert dash.a.value == (date(2024, 3, 5), None)
    dash.a.max = date(2024, 12, 31)
    dash.a.value = [datetime(2024, 1, 2, 23, 59), date(2030, 1, 1)]
    assert dash.kwargs == {"a": (date(2024, 1, 2), date(2024, 12, 31))}
    with pytest.raises(ValueError, match="two dates in order"):
        dash.a.value = (date(2024, 2, 1), date(2024, 1, 1))


def test_a_moment_is_an_aware_datetime_even_at_midnight():
    dash = Dashboard("date_time$N=a&val=2024-03-05T00:00Z")
    assert dash.a.value == datetime(2024, 3, 5, tzinfo=timezone.utc)
    dash.a.value = datetime(2024, 3, 5, 9, 0, 1, 250999, timezone(timedelta(hours=5.5)))
    assert dash.a.value == datetime(2024, 3, 5, 3, 30, 1, 250000, timezone.utc)
    dash.a.value = None
    assert dash.kwargs == {"a": None}


def test_a_naive_datetime_is_local_time():
    program = """
from datetime import date, datetime
from shaolin_elements import Dashboard
dash = Dashboard("date_time$N=a")
repeated = datetime(2024, 11, 3, 1, 30)
for value in (date(2024, 1, 5), datetime(2024, 11, 3, 4), repeated, repeated.replace(fold=1)):
    dash.a.value = value
    print(f"{dash.a.value:%H:%M}")
"""
    # In a process of its own, since the zone is the whole process's.
    env = {**os.environ, "TZ": "EST5EDT,M3.2.0,M11.1.0", "PYTHONPATH": os.pathsep.join(sys.path)}
    printed = subprocess.check_output([sys.executable, "-c", program], env=env, text=True)
    assert printed.split() == ["05:00", "09:00", "05:30", "06:30"]


def test_a_time_is_a_time():
    dash = Dashboard("time_picker$N=a&val=9:30")
    assert dash.a.value == time(9, 30)
    dash.a.max = time(17)
    for given, kept in [(time(8, 5, 7, 9), time(8, 5, 7)), ("23:00", time(17)), (None, None)]:
        dash.a.value = given
        assert dash.kwargs == {"a": kept}
    with pytest.raises(ValueError, match="not a time"):
        dash.a.value = time(9, tzinfo=timezone.utc)


def test_a_combo_box_gives_back_the_very_options():
    dash = Dashboard("combo_box$N=one&ph=Any\ncombo_box$N=many&multiple=True")
    options = [[1, 2], 1.0, date(2024, 3, 5)]
    dash.one.options = dash.many.options = options
    assert dash.kwargs == {"one": None, "many": []}
    dash.one.value, dash.many.value = [1, 2], reversed(options)
    assert dash.one.value is options[0]
    assert repr(dash.many.value) == repr(options[::-1])
    dash.one.value = None
    assert dash.one.value is None
    with pytest.raises(ValueError, match="not among the options"):
        dash.many.value = [1.0, "z"]


def test_hundreds_can_be_chosen_among_100_000():
    dash = Dashboard("combo_box$N=a&multiple=True")
    dash.a.options = range(100_000)
    dash.a.value = range(0, 100_000, 200)
    assert dash.a.value == list(range(0, 100_000, 200))


def test_a_colour_map_is_spelt_as_in_matplotlib():
    dash = Dashboard("color_map$N=a")
    assert dash.a.value == "viridis"
    dash.a.value = "rdbu_r"
    assert dash.a.value == "RdBu_r"
