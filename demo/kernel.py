"""The outlier finder of kernel.html. It runs in a Jupyter kernel, next to its data."""

import matplotlib.dates
import pandas as pd
from matplotlib.figure import Figure

weather = pd.read_csv("data/seattle-weather.csv", parse_dates=["date"], index_col="date")

UNITS = {"temp_max": "°C", "temp_min": "°C", "precipitation": "mm", "wind": "m/s"}
# Colours that read on a light page and on a dark one.
GREY, BLUE, RED = "#7d8592", "#4380f0", "#e5533d"


def draw(values, mean, outliers):
    figure = Figure(figsize=(8.5, 3.4), facecolor="none")
    figure.set_label(f"{values.name} by day, its rolling mean and {len(outliers)} outliers")
    axes = figure.subplots()
    axes.plot(values, color=GREY, linewidth=0.6, alpha=0.6, label="Daily")
    axes.plot(mean, color=BLUE, linewidth=2, label="Rolling mean")
    axes.plot(outliers, "o", color=RED, markersize=4.5, label="Outlier")
    axes.set_facecolor("none")
    axes.margins(x=0.01)
    axes.set_ylabel(UNITS[values.name], color=GREY, fontsize=12)
    axes.xaxis.set_major_locator(matplotlib.dates.YearLocator())
    axes.xaxis.set_major_formatter(matplotlib.dates.DateFormatter("%Y"))
    axes.tick_params(colors=GREY, labelsize=12)
    axes.spines[["top", "right"]].set_visible(False)
    axes.spines[["left", "bottom"]].set_color(GREY)
    axes.legend(
        loc="lower left", bbox_to_anchor=(0, 1), ncol=3, frameon=False, labelcolor=GREY, fontsize=12
    )
    return figure


def find_outliers(variable, window, sigma):
    values = weather[variable]
    mean = values.rolling(window, center=True).mean()
    score = (values - mean) / (values - mean).std()
    table = pd.DataFrame({"value": values, "mean": mean.round(1), "sigma": score.round(2)})
    table = table[score.abs() > sigma].sort_values("sigma", key=abs, ascending=False)
    summary = f"{len(table)} of {len(values):,} days lie more than {sigma:g} σ from the mean."
    return draw(values, mean, table["value"]), summary, table
