import _thread
import asyncio
import re
import sys
import types
from typing import TYPE_CHECKING

import pandas as pd
import pytest

from shaolin_elements.remote import signatures

from .support import run

if TYPE_CHECKING:
    from decimal import Decimal


def test_a_float_annotation_makes_an_int_a_float():
    def f(x: float, quoted: "float", n: int, flag: float):
        return repr((x, quoted, n, flag))

    assert run(f, x=1, quoted=2, n=3, flag=True).returned == "(1.0, 2.0, 3, True)"


def test_progress_is_clamped_and_thinned_but_its_end_is_sent(monkeypatch):
    monkeypatch.setattr("time.monotonic", lambda: 0)
    sent = []

    def f(progress):
        progress(-1)
        progress(1, 2)
        progress(5, 4)

    run(f, progress=sent.append)
    assert sent == [0, 1]


def test_a_function_without_a_signature_is_called():
    assert signatures.parameters_of(dict) == {}
    assert run(dict, a=1).returned == {"a": 1}


def test_an_annotation_may_name_what_only_a_type_checker_imports():
    def quoted(price: "Decimal", x: float):
        return type(x).__name__

    assert run(quoted, price=1, x=2).returned == "float"

    # Older versions raise at the def.
    if sys.version_info >= (3, 14):

        def bare(price: Decimal, x: float):
            return type(x).__name__

        assert run(bare, price=1, x=2).returned == "float"


def test_python_3_14_is_asked_not_to_evaluate_annotations(monkeypatch):
    """Stands in for 3.14, where the default format raises for a name that is not defined."""
    formats = types.SimpleNamespace(FORWARDREF=object())

    def signature(function, annotation_format=None):
        if annotation_format is not formats.FORWARDREF:
            raise NameError("name 'Frame' is not defined")
        return types.SimpleNamespace(parameters={"frame": None})

    monkeypatch.setitem(sys.modules, "annotationlib", types.SimpleNamespace(Format=formats))
    monkeypatch.setattr(signatures, "sys", types.SimpleNamespace(version_info=(3, 14)))
    monkeypatch.setattr(signatures, "inspect", types.SimpleNamespace(signature=signature))
    assert list(signatures.parameters_of(print)) == ["frame"]


def divide():
    return 1 / 0


async def divide_later():
    await asyncio.sleep(0)
    return 1 / 0


@pytest.mark.parametrize("function", [divide, divide_later])
def test_a_traceback_starts_at_the_users_frame(function):
    lines = run(function).message["error"].splitlines()
    assert lines[1].endswith(f"in {function.__name__}")
    assert lines[-1].startswith("ZeroDivisionError")


def test_a_traceback_is_brief_about_installed_packages():
    def function():
        return pd.Series([1])["absent"]

    error = run(function).message["error"].replace("\\", "/")
    assert 'File "pandas/core/series.py"' in error
    # Only the user's own line is underlined.
    assert len(re.findall(r"^ +[~^]+$", error, re.MULTILINE)) == (sys.version_info >= (3, 11))


def test_exit_is_an_error():
    assert "SystemExit: 3" in run(lambda: sys.exit(3)).message["error"]


def test_an_interrupt_that_ends_no_wait_still_cancels_a_coroutine():
    """`interrupt_main` is how ipykernel interrupts on Windows. It sends no signal."""
    ended = []

    async def f():
        try:
            await asyncio.sleep(0.2)
            _thread.interrupt_main()
            await asyncio.sleep(60)
        except asyncio.CancelledError:
            ended.append("cancelled")
            raise

    assert run(f).message == {"error": "f() was interrupted."}
    assert ended == ["cancelled"]


def test_a_result_that_contains_itself_is_told_from_a_function_that_recurses():
    loop = []
    loop.append(loop)
    reply = run(lambda: loop)
    assert reply.message == {"error": "The result of f() contains itself."}
    assert reply.returned is loop

    def forever():
        forever()

    assert "RecursionError" in run(forever).message["error"]
