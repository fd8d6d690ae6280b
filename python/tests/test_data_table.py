import dataclasses
from collections import namedtuple
from datetime import date, datetime

import pandas as pd
import polars as pl
import pytest

from shaolin_elements import Dashboard, _engine, download

CITIES = [{"id": "ZRH", "rain": 1054.0}, {"id": "AGP", "rain": float("nan")}]


def table_of(data, keys=""):
    dash = Dashboard(f"@data_table$N=rows{keys}")
    dash.rows.data = data
    return dash


def shared_data(dash):
    [settings] = dash.widget._settings.values()
    return settings["members"][0]["properties"]["data"]


def test_the_value_is_the_very_records():
    dash = table_of(CITIES, "&multiple=True")
    assert dash.rows.data is CITIES
    for value in (CITIES[1], [dict(CITIES[1])], 1, range(1, 2)):
        dash.rows.value = None
        assert dash.kwargs == {"rows": []}
        dash.rows.value = value
        assert [id(record) for record in dash.kwargs["rows"]] == [id(CITIES[1])]
    with pytest.raises(ValueError, match="not among the rows"):
        dash.rows.value = [{"id": "OSL"}]


def test_dataclasses_and_named_tuples_are_records():
    @dataclasses.dataclass
    class City:
        name: str
        since: date

    for kind in (City, namedtuple("Town", "name since")):
        records = [kind("Bergen", date(1904, 1, 1)), kind("Lima", date(1930, 2, 1))]
        dash = table_of(records)
        dash.rows.value = records[1]
        assert dash.rows.value[0] is records[1]
        assert shared_data(dash)["records"][1] == {"name": "Lima", "since": "1930-02-01"}


@pytest.mark.parametrize("frame", [pd.DataFrame, pl.DataFrame])
def test_a_frame_gives_dicts_and_keeps_the_order_of_its_columns(frame):
    days = [datetime(2024, 3, 5), datetime(2024, 3, 6, 12)]
    dash = table_of(frame({"day": days, "2012": [2**60, 1], "wet": [True, False]}))
    dash.rows.value = 0
    assert dash.rows.value == [{"day": days[0], "2012": 2**60, "wet": True}]
    assert shared_data(dash)["columns"] == ["day", "2012", "wet"]
    assert [row["day"] for row in shared_data(dash)["records"]] == [
        "2024-03-05",
        "2024-03-06 12:00:00",
    ]


def test_the_selection_follows_its_id_and_observers_hear_of_both_records():
    dash = table_of(CITIES, "&id_column=id")
    dash.rows.value = "ZRH"
    heard = []
    dash.rows.observe(heard.append)
    newer = [{"id": "ZRH", "rain": 0}]
    dash.rows.data = newer
    [change] = heard
    assert change.old[0] is CITIES[0] and change.new[0] is newer[0]


def test_the_selection_follows_a_frame_that_is_filtered_and_sorted():
    frame = pd.DataFrame({"a": [1, 2, 3], "b": pd.array([None, None, 7], dtype="Int64")})
    dash = table_of(frame, "&multiple=True")
    dash.rows.value = frame[frame.a > 1]
    dash.rows.data = frame.sort_values("a", ascending=False).head(2)
    assert dash.rows.value == [{"a": 2, "b": None}, {"a": 3, "b": 7}]
    dash.rows.value = frame.iloc[1]
    assert dash.rows.value == [{"a": 2, "b": None}]


def test_equal_records_each_come_back_and_a_selection_waits_for_data():
    twins = [{"a": 1}, {"a": 1}]
    dash = Dashboard("data_table$N=rows&multiple=True&val=[0,1]")
    assert dash.kwargs == {"rows": []}
    dash.rows.data = twins
    assert list(map(id, dash.rows.value)) == list(map(id, twins))


def test_a_link_can_give_the_data():
    dash = Dashboard("is$N=count&val=2\ndata_table$N=rows")
    dash.dlink("count", "rows.data", lambda count: pd.DataFrame({"n": range(count)}))
    dash.count.value = 5
    dash.rows.value = 4
    assert dash.rows.value == [{"n": 4}]


@pytest.mark.parametrize("data", ["text", {"a": [1]}, [1, 2]])
def test_other_data_is_refused_and_the_old_stays(data):
    dash = table_of(CITIES)
    with pytest.raises(TypeError, match="record"):
        dash.rows.data = data
    assert dash.rows.data is CITIES


def test_long_data_leaves_the_engine_once(monkeypatch):
    dash = table_of([{"n": n} for n in range(5000)])
    assert len(shared_data(dash)["records"]) == 5000
    ask, sizes = _engine.ask, []

    def measured(*words):
        answer = ask(*words)
        sizes.append(len(repr(answer.value)))
        return answer

    monkeypatch.setattr(_engine, "ask", measured)
    dash.rows.value = 4999
    dash.rows.description = "Numbers"
    assert 0 < sum(sizes) < 5000
    assert len(shared_data(dash)["records"]) == 5000


def test_a_download_is_sent_as_a_file():
    dash = Dashboard("is$N=a", lambda a: ["Done", download("año", "a.txt")])
    state = dash.widget.get_state()
    run = state[f"_run_{state['_root']}"]
    assert run["value"] == ["Done", {"t": "file", "v": 0, "name": "a.txt"}]
    assert run["buffers"] == ["año".encode()]
    with pytest.raises(TypeError, match="text or bytes, not a DataFrame"):
        download(pd.DataFrame(), "a.csv")
    with pytest.raises(ValueError, match="not a file name"):
        download("text", "")
