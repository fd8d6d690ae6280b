import altair as alt
import plotly.graph_objects as go
import polars as pl
import pyarrow as pa
from IPython.display import display

COLUMNS = {"kind": ["a", "b", "c", None], "size": [3, 1, 2, 4]}


def table(library):
    return {"polars": pl.DataFrame, "arrow": pa.table}[library](COLUMNS)


def chart(library, how="return", bars=3):
    frame = pl.DataFrame(COLUMNS).head(bars)
    if library == "plotly":
        made = go.Figure(go.Bar(x=frame["kind"], y=frame["size"].to_numpy(), name="Size"))
        made.update_layout(title="Sizes", showlegend=True)
    else:
        made = alt.Chart(frame, title="Sizes").mark_bar().encode(x="kind", y="size")
    if how == "return":
        return made
    return made.show() if how == "show" else display(made)


def bundle(data):
    display(data, raw=True)
