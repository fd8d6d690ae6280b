# A cell shows its last expression, and depends on the names that it reads.
# ruff: noqa: B018
import marimo

app = marimo.App()


@app.cell
def _():
    import marimo as mo
    import matplotlib.pyplot as plt
    import plotly.graph_objects as go

    from shaolin_elements import Dashboard, interact

    return Dashboard, go, interact, mo, plt


@app.cell
def _(Dashboard, mo):
    def describe(gain, word, files):
        print("printed", word)
        return repr([1 / gain, [file["content"] for file in files]])

    dash = Dashboard("@(0., 4., 1., 1.)$d=Gain\n@txt$d=Word\n@file$d=Files", func=describe)
    get_gain, set_gain = mo.state(dash.gain.value)
    dash.gain.observe(lambda change: set_gain(change.new))
    dash
    return dash, get_gain


@app.cell
def _(mo):
    again = mo.ui.button(label="Show again")
    again
    return (again,)


@app.cell
def _(again, dash, mo):
    again.value
    mo.vstack([dash.widget])
    return


@app.cell
def _(dash, mo):
    def _set(_):
        dash.gain.value = 99

    most = mo.ui.button(label="Most gain", on_click=_set)
    most
    return


@app.cell
def _(get_gain, mo):
    mo.md(f"The gain is {get_gain()!r}.")
    return


@app.cell
def _(go, interact, mo, plt):
    def draw(n=1):
        mo.output.append(mo.md(f"**appended {n}**"))
        plt.figure(figsize=(3, 1))
        plt.title(f"shown {n}")
        plt.show()
        bars = go.Figure(go.Bar(y=[1] * n), {"height": 220})
        bars.show()
        return bars

    interact(draw, n=(1, 5))
    return


@app.cell
def _(interact):
    import pathlib
    import time

    def wait(folder="", progress=None):
        progress(0.5)
        while folder and pathlib.Path(folder).exists():
            time.sleep(0.02)
        return folder

    interact(wait)
    return
