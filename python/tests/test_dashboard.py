"""A dashboard with no view, as under Run All or nbconvert."""

import datetime
import decimal
import enum
import gc
import json
import threading
import weakref

import numpy as np
import pandas as pd
import pytest

from shaolin_elements import Dashboard, ShaoscriptError

SCALER = [
    "c$N=array_scaler",
    [
        "@(0,100,1, (0., 100.))$N=scale_slider&d=range",
        [
            "r$N=main_row",
            ['@dd$d=Apply&N=dd_sel&val=one&o=["one","two","three"]', "@True$N=scale_chk&d=Scale"],
        ],
    ],
]


def typed(value):
    return repr(value)


def test_lists_give_names_modes_and_values():
    dash = Dashboard(SCALER)
    assert dash.name == "array_scaler"
    assert dash.mode_dict == {
        "active": [],
        "all": ["array_scaler", "scale_slider", "main_row", "dd_sel", "scale_chk"],
        "interactive": ["scale_slider", "dd_sel", "scale_chk"],
        "passive": ["array_scaler", "main_row"],
    }
    assert (
        typed(dash.kwargs) == "{'scale_slider': (0.0, 100.0), 'dd_sel': 'one', 'scale_chk': True}"
    )
    assert dash.output == dash.value == dash.interactive_kwargs == dash.kwargs


def test_a_list_may_hold_one_word_or_a_box():
    assert Dashboard(["fs$D=fs"]).kwargs == {"fs": 0}
    row = Dashboard(["r$N=row", ["##Row$N=text", "fs$D=fs", "tog$d=Toggle"]])
    assert (row.kwargs, row.text.value) == ({"fs": 0, "toggle": False}, "Row")


def test_a_dashboard_has_a_mode_of_its_own():
    script = ['dd$d=Dropdown&N=dd_sel&val=one&o=["one","two","three"]']
    dash = Dashboard(script, mode="interactive")
    assert (Dashboard(script).mode, dash.mode) == ("active", "interactive")
    assert dash.mode_dict["active"] == ["dd_sel"]
    dash.mode_dict = {"interactive": ["dd_sel"]}
    assert dash.interactive_kwargs == {"dd_sel": "one"}


def test_real_tuples_and_floats_keep_their_meaning():
    dash = Dashboard(["c", [(0, 10), (0.0, 10.0), [0, 10, 3], {"One": 1}]])
    assert typed(dash.kwargs) == "{'is_1': 5, 'fs_1': 5.0, 'it_1': 3, 'dd_1': 1}"


@pytest.mark.parametrize(
    ("script", "given", "expected"),
    [
        ("fs$max=10", 99, 10.0),
        ("is", 2.6, 3),
        ("ir", [80, -5], (0, 80)),
        ("ft", 10**30, 1e30),
        ("ft", decimal.Decimal("1.5"), 1.5),
        ("date", np.datetime64("2024-03-05T10:00", "ns"), datetime.date(2024, 3, 5)),
        ("fls", 0, 1.0),
        ("checkbox", 1, True),
        ("text", 7, "7"),
        ("color", "tomato", "#ff6347"),
        ("date$max=2024-12-31", datetime.date(2030, 1, 1), datetime.date(2024, 12, 31)),
        ("sm$o=[1,2,3]", (3, 1), [3, 1]),
        ("tabs\n  fs\n  fs", 9, 1),
        ("file", [{"name": "a", "content": b"1"}], [{"name": "a", "type": "", "content": b"1"}]),
    ],
)
def test_values_are_constrained_and_typed_at_once(script, given, expected):
    word, _, rest = script.partition("\n")
    dash = Dashboard(word + ("&" if "$" in word else "$") + "N=a\n" + rest)
    dash.a.value = given
    assert typed(dash.a.value) == typed(expected)


def test_properties_are_attributes():
    dash = Dashboard("is$d=Size&val=50")
    dash.size.max = 20
    dash.size.continuous_update = False
    dash.size.description = "Width"
    assert (dash.kwargs, dash.size.max, dash.size.continuous_update) == ({"size": 20}, 20, False)
    with pytest.raises(AttributeError, match=r'is has no key "maxx". Nearest: max'):
        dash.size.maxx = 1


@pytest.mark.parametrize("collection", [pd.Index, pd.Series, np.array, iter])
def test_any_collection_can_be_a_multiple_choice(collection):
    dash = Dashboard("sm$N=columns")
    dash.columns.options = collection(["a", "b", "c"])
    dash.columns.value = collection(["a", "c"])
    assert dash.columns.value == ["a", "c"]


def test_any_object_can_be_an_option():
    class Shape(enum.Enum):
        ROUND = 1

    dash = Dashboard("dd$N=a\nsm$N=b")
    options = [Shape.ROUND, len, (1, 2), 1.0, 2, True, None, datetime.date(2024, 1, 1)]
    dash.a.options = dash.b.options = options
    assert dash.a.value is Shape.ROUND
    for option in options:
        dash.a.value = option
        assert dash.kwargs["a"] is option
    dash.b.value = [len, 1.0]
    dash.b.options = {"Length": len, "Other": max}
    assert dash.b.value == [len]


def test_a_script_error_says_where():
    with pytest.raises(ShaoscriptError, match="Line 2") as raised:
        Dashboard("fs\nis$max=high")
    assert (raised.value.line, raised.value.column) == (2, 8)
    with pytest.warns(UserWarning, match="maxx"):
        Dashboard("fs$maxx=3")
    with pytest.raises(TypeError, match="cannot hold a set"):
        Dashboard(["c", [{1}]])


def test_bad_values_raise_and_change_nothing():
    dash = Dashboard("is$N=size&val=3\ndd$N=kind&o=[1,2]")
    with pytest.raises(ValueError, match='size: "low" is not a number'):
        dash.size.value = "low"
    with pytest.raises(ValueError, match="kind: 5 is not among the options"):
        dash.kind.value = 5
    with pytest.raises(ValueError, match="NaN"):
        dash.size.value = float("nan")
    with pytest.raises(KeyError, match="Nearest: size"):
        dash.kwargs = {"kind": 2, "sise": 1}
    with pytest.raises(AttributeError, match=r"\.size\.value"):
        dash.size = 4
    assert dash.kwargs == {"size": 3, "kind": 1}


def test_observers_and_the_function_follow_interactive_changes():
    calls, heard = [], []
    dash = Dashboard("@fs$N=a\nis$N=b\n@btn$N=go", lambda a, b: calls.append((a, b)) or a + b)
    dash.observe(lambda change: heard.append((change.name, change["old"], change.new)))
    dash.b.observe(lambda change: heard.append(change.owner is dash.b))
    assert dash.output == 0
    dash.b.value = 1
    dash.kwargs = {"a": 2, "b": 3}
    dash.go.value += 1
    assert typed(calls) == "[(0.0, 0), (2.0, 3), (2.0, 3)]"
    assert heard == [True, ("a", 0.0, 2.0), True, ("go", 0, 1)]
    assert dash.output == dash.interact() == 5


def test_one_run_follows_what_observers_set():
    calls = []
    dash = Dashboard("@is$N=a\n@is$N=b", lambda a, b: calls.append((a, b)))
    dash.a.observe(lambda change: setattr(dash.b, "value", change.new + 1))
    dash.interact()
    dash.a.value = 1
    assert calls == [(0, 0), (1, 2)]


def test_setting_a_dashboard_up_does_not_run_its_function():
    cities = {"Peru": ["Lima", "Cusco"], "Chad": ["Sarh"]}
    calls = []
    dash = Dashboard("@dd$N=land\n@dd$N=city", lambda land, city: calls.append((land, city)))
    dash.land.options = list(cities)
    dash.dlink("land", "city.options", cities.get)
    dash.city.value = "Cusco"
    assert calls == []
    dash.interact()
    dash.land.value = "Chad"
    assert calls == [("Peru", "Cusco"), ("Chad", "Sarh")]


def test_a_function_that_feeds_itself_is_stopped():
    dash = Dashboard("@it$N=a", lambda a: setattr(dash.a, "value", a + 1))
    with pytest.raises(RuntimeError, match="keeps changing"):
        dash.interact()


def test_a_manual_function_waits():
    calls = []
    dash = Dashboard("@is$N=a", lambda a: calls.append(a), manual=True)
    dash.a.value = 1
    assert calls == []
    dash.interact()
    assert calls == [1]


def test_links():
    dash = Dashboard("is$N=a&val=5\nfs$N=b&max=20\nis$N=c\ndd$N=d\nis$N=e&dlink=a")
    dash.link("a", dash.b)
    dash.dlink("a", "c.max", lambda a: a * 2 + dash.e.min)
    dash.dlink(dash.a, (dash.d, "options"), lambda a: [range(a), len])
    dash.a.value = 50
    assert (dash.a.value, dash.b.value, dash.c.max, dash.e.value) == (20, 20.0, 40, 20)
    assert dash.d.value == range(20)
    dash.unlink("a", "b")
    dash.a.value = 1
    assert dash.b.value == 20
    with pytest.raises(ValueError, match="ZeroDivisionError"):
        dash.dlink("a", "b", lambda a: 1 / 0)
    with pytest.raises(ValueError, match='No component is named "z"'):
        dash.link("a", "z")


def test_dashboards_nest_and_those_of_one_name_mirror():
    a, b, c = Dashboard(SCALER, name="A", mode="interactive"), Dashboard(SCALER), Dashboard(SCALER)
    calls = []
    outer = Dashboard(["r$N=row", [a, b, c]], lambda **kwargs: calls.append(kwargs["A"]["dd_sel"]))
    outer.interact()
    b.dd_sel.value = "two"
    outer.kwargs = {"A": {"dd_sel": "three"}}
    assert [dash.dd_sel.value for dash in (outer.A, b, c)] == ["three", "two", "two"]
    assert calls == ["one", "three"]
    assert outer.kwargs["array_scaler"]["scale_slider"] == (0.0, 100.0)


def test_a_subclass_finishes_its_init_before_its_function_runs():
    class Scaler(Dashboard):
        def __init__(self, numbers):
            super().__init__("@is$N=factor&val=2", self.scale, data=numbers)
            self.offset = 1

        def scale(self, factor):
            return [number * factor + self.offset for number in self.data]

    assert Scaler([1, 2]).output == [3, 5]


def test_a_state_holds_values_and_styles(tmp_path):
    first = Dashboard(SCALER)
    first.scale_slider.value = (10, 20)
    state = first.state
    state["components"]["dd_sel"]["css_traits"] = {"padding": {"target": "1em"}}
    path = tmp_path / "state.json"
    path.write_text(json.dumps(state))
    assert Dashboard(SCALER, state=path).state == state
    with pytest.warns(UserWarning, match='No component is named "gone"'):
        first.state = {**state, "components": {"gone": {}, "dd_sel": {"value": "two"}}}
    assert first.dd_sel.value == "two"
    with pytest.raises(ValueError, match="version"):
        first.state = {**state, "version": 99}
    first.reset()
    assert first.kwargs == Dashboard(SCALER).kwargs


def test_threads_share_a_dashboard():
    dash = Dashboard("\n".join(f"it$N=a{n}" for n in range(4)))

    def count(name):
        for _ in range(50):
            dash[name].value += 1

    threads = [threading.Thread(target=count, args=[name]) for name in dash.kwargs]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert list(dash.kwargs.values()) == [50] * 4


def test_a_dashboard_that_was_never_shown_is_collected():
    dash = Dashboard("is$N=a\nis$N=b", print)
    dash.dlink("a", "b", abs)
    gone = weakref.ref(dash)
    del dash
    gc.collect()
    assert gone() is None


def test_a_condition_follows_a_value_that_python_sets():
    dash = Dashboard("dd$d=Kind&o=['a','b']\nis$d=Size&val=3&show_if=kind:b\nis$d=n&enable_if=size")
    assert (dash.size.visible, dash.n.disabled) == (False, False)
    dash.kwargs = {"kind": "b", "size": 0}
    assert (dash.size.visible, dash.n.disabled) == (True, True)
    with pytest.raises(ValueError, match='show_if: No component is named "knd"'):
        Dashboard("tog$d=Kind\nis$d=Size&show_if=knd")
