"""Replaces an attribute for as long as any thread needs that."""

import collections
import contextlib
import threading
from collections.abc import Callable, Iterator
from typing import Any

_lock = threading.Lock()
_users: collections.Counter[tuple[int, str]] = collections.Counter()
_replaced: dict[tuple[int, str], tuple[object, object]] = {}


@contextlib.contextmanager
def standing_in(owner: object, name: str, make: Callable[[Any], object]) -> Iterator[None]:
    """`make` takes the usual value and gives its stand-in. What is not there is left be."""
    if not hasattr(owner, name):
        yield
        return
    key = (id(owner), name)
    with _lock:
        if not _users[key]:
            usual = getattr(owner, name)
            _replaced[key] = (usual, make(usual))
            setattr(owner, name, _replaced[key][1])
        _users[key] += 1
    try:
        yield
    finally:
        with _lock:
            _users[key] -= 1
            if not _users[key]:
                usual, stand_in = _replaced.pop(key)
                # Someone may have set their own meanwhile.
                if getattr(owner, name) is stand_in:
                    setattr(owner, name, usual)
