# `evaluate` gives the tests the modules that nothing here uses.
# ruff: noqa: F401
import dataclasses
import datetime
import os

import numpy as np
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


def rich():
    print("gone")
    clear_output(wait=True)
    print("10%\r100% <b>text</b>")
    display(HTML('<a id="link" href="javascript:hit=1">a</a><script>hit=1</script><shao-kernel>'))
    display(Markdown("old"), display_id=True).update(Markdown("*new*"))
    display(SVG('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="hit=1"/>'))
    return 42
