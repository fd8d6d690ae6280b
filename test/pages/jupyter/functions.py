# `evaluate` gives the tests the modules that nothing here uses.
# ruff: noqa: F401
import asyncio
import dataclasses
import datetime
import os
import time

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from IPython.display import HTML, SVG, Markdown, clear_output, display

log = []


@dataclasses.dataclass
class Point:
    x: int
    y: float


def show(**kwargs):
    return repr(kwargs)


def echo(value):
    return value


def evaluate(source):
    return eval(source)


def annotated(x: float, n: int):
    return repr((x, n))


def divide(by):
    print("\x1b[31mdividing\x1b[0m")
    return 6 // by


def figure(how):
    _, axes = plt.subplots(figsize=(3, 2))
    lines = axes.plot([1, 2])
    axes.set_title("A line")
    if how == "show":
        plt.show()
    return {"figure": axes.figure, "axes": axes, "lines": lines}.get(how)


def subfigure_axes():
    left, right = plt.figure(figsize=(3, 2)).subfigures(1, 2)
    axes = [left.subplots(), right.subfigures().subplots()]
    axes[0].set_title("Left")
    return axes


def rich():
    print("gone")
    clear_output(wait=True)
    print("10%\r100% <b>text</b>")
    display(HTML('<a id="link" href="javascript:hit=1">a</a><script>hit=1</script><shao-kernel>'))
    display(Markdown("old"), display_id=True).update(Markdown("*new*"))
    display(SVG('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="hit=1"/>'))
    return 42


def chatter():
    for line in range(150):
        print(line, flush=True)
    return "heard"


def gated(name, progress):
    """Reports a quarter, and goes on when the test makes a file of this name."""
    progress(1, 4)
    while not os.path.exists(name):
        time.sleep(0.01)
    progress(1)
    return name


def slow(n):
    log.append(n)
    if n == 1:
        open("slow.started", "w").close()
    while n == 1:
        time.sleep(0.01)
    return f"done {n}"


async def later(seconds):
    if seconds:
        open("later.started", "w").close()
    await asyncio.sleep(seconds)
    return "awaited"
