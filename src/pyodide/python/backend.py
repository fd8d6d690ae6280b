"""A matplotlib backend whose `show` displays the open figures."""

import importlib

from .displays import show_figures

FigureCanvas = importlib.import_module("matplotlib.backends.backend_agg").FigureCanvasAgg


def show(*, block: object = None) -> None:
    show_figures()
