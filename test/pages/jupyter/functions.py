# It runs after python-cases.py, which has `log`, and whose `evaluate` gives the tests pandas.
# ruff: noqa: F401, F821
import asyncio
import os
import time

import matplotlib.pyplot as plt
import pandas as pd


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
