"""What views are told, without a browser. Real hosts are in test/pages/notebook."""

import logging
import sys
import threading

from shaolin_elements import Dashboard, interact


def traits(dash):
    state = dash.widget.get_state()
    board = state["_root"]
    return state["_values"][board], state[f"_run_{board}"]


def edit(dash, place, value, serial=1):
    board = dash.widget.get_state()["_root"]
    edits = [[board, place, value, False]]
    message = {"type": "edit", "view": "v", "serial": serial, "edits": edits, "runs": []}
    dash.widget._handle_custom_msg(message, [])


def printed(run):
    return "".join(content["text"] for kind, content in run["outputs"] if kind == "stream")


def test_showing_makes_the_first_run_once():
    calls = []
    dash = Dashboard("@is$N=a&val=2", lambda a: calls.append(a) or a * 2)
    assert traits(dash)[1]["value"] == dash.output == 4
    assert traits(Dashboard(["r", [dash]]))[1] is None
    assert calls == [2]


def test_an_edit_is_clamped_run_and_answered():
    dash = Dashboard("@fs$N=a&max=10", lambda a: print(repr(a)))
    edit(dash, 0, 99, serial=7)
    values, run = traits(dash)
    assert (values, printed(run), dash.widget._done) == ([10], "10.0\n", {"v": 7})


def test_a_failure_shows_and_the_view_is_still_answered():
    dash = Dashboard("@is$N=a&val=1", lambda a: 1 / a)
    edit(dash, 0, 0)
    assert "ZeroDivisionError" in traits(dash)[1]["error"]
    assert dash.output == 1
    dash.a.observe(lambda change: {}["missing"])
    edit(dash, 0, 2, serial=2)
    assert "KeyError" in dash.widget._problem
    assert (traits(dash)[1]["value"], dash.widget._done) == (0.5, {"v": 2})


def test_a_link_from_another_dashboard_reaches_a_view():
    source, target = Dashboard("is$N=a&val=50"), Dashboard("is$N=b&val=40")
    widget = target.widget
    source.dlink("a", (target.b, "max"))
    source.a.value = 30
    [settings] = widget._settings.values()
    assert (settings["members"][0]["properties"]["max"], traits(target)[0]) == (30, [30])


def test_other_threads_keep_their_printed_text(capsys):
    def function(a):
        thread = threading.Thread(target=print, args=["cell"])
        thread.start()
        thread.join()
        print("function")

    stdout = sys.stdout
    run = traits(Dashboard("@is$N=a", function))[1]
    assert (printed(run), capsys.readouterr().out) == ("function\n", "cell\n")
    assert sys.stdout is stdout


def test_logged_text_shows_as_printed_text_does(capsys, tmp_path):
    logger = logging.getLogger(tmp_path.name)
    logger.addHandler(logging.StreamHandler())
    logger.addHandler(file := logging.FileHandler(tmp_path / "log"))
    run = traits(Dashboard("@is$N=a", lambda a: logger.warning("function")))[1]
    logger.warning("cell")
    file.close()
    assert (printed(run), capsys.readouterr().err) == ("function\n", "cell\n")
    assert (tmp_path / "log").read_text() == "function\ncell\n"


def test_interact_inside_a_function_says_that_it_cannot_show():
    def outer(a=1):
        interact(lambda b=a: b)

    assert "cannot show inside" in printed(traits(interact(outer))[1])
