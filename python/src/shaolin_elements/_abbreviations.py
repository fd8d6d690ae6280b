"""The widget that an argument of `interact` stands for, by the rules of ipywidgets."""

import dataclasses
import datetime
import enum
import inspect
import math
import numbers
import typing
from collections.abc import Collection, Iterable, Mapping
from typing import Annotated, Any, Literal

from .remote.libraries import is_a

EMPTY = inspect.Parameter.empty
WORDS_FOR_TYPES = {bool: "checkbox", int: "it", float: "ft", str: "text", datetime.date: "date"}


@dataclasses.dataclass(frozen=True)
class fixed:
    """An argument of `interact` that gets no widget, and is passed as it is."""

    value: Any


@dataclasses.dataclass
class Word:
    #: A word or a literal of shaoscript.
    script: Any
    options: Any = None
    # By a factory, since Python 3.10 reads a default of EMPTY as none.
    value: Any = dataclasses.field(default_factory=lambda: EMPTY)


def _is_number(value: object) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool)


def _is_bounds(value: object) -> bool:
    return isinstance(value, tuple) and 2 <= len(value) <= 4 and all(map(_is_number, value))


def _is_flag(value: object) -> bool:
    return isinstance(value, bool) or is_a(value, "numpy", "bool_")


def _slider_for(given: tuple[Any, ...]) -> Word:
    """Takes bounds, or a value alone. In a tuple, shaoscript still sees that 1.0 is a float."""
    if not all(map(math.isfinite, given)):
        raise ValueError("the numbers of a slider must be finite")
    if len(given) > 1 and given[0] > given[1]:
        raise ValueError(f"the min of {given} is above its max")
    if len(given) > 2 and given[2] <= 0:
        raise ValueError(f"the step of {given} must be above zero")
    # One float makes a float slider, which in shaoscript the value alone decides.
    is_whole = all(isinstance(item, numbers.Integral) for item in given)
    return Word(given if is_whole else tuple(map(float, given)))


def word_for(abbreviation: Any) -> Word | None:
    if isinstance(abbreviation, enum.Enum):
        return Word("dd", list(type(abbreviation)), abbreviation)
    if isinstance(abbreviation, str):
        return Word("text", value=abbreviation)
    if isinstance(abbreviation, datetime.date):
        return Word("date", value=abbreviation)
    if _is_bounds(abbreviation):
        return _slider_for(abbreviation)
    if _is_flag(abbreviation):
        return Word(bool(abbreviation))
    if _is_number(abbreviation):
        return _slider_for((abbreviation,))
    if isinstance(abbreviation, Iterable) and not isinstance(abbreviation, bytes):
        return Word("dd", abbreviation if isinstance(abbreviation, Mapping) else list(abbreviation))
    return None


def _word_for_annotation(annotation: Any) -> Word | None:
    """For an annotation that says more than a type does."""
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is Literal:
        return Word("dd", list(arguments))
    if origin is Annotated:
        words = (_word_for_annotation(argument) for argument in reversed(arguments))
        return next(filter(None, words), None)
    is_choice = isinstance(annotation, (enum.EnumMeta, list, dict))
    return word_for(annotation) if is_choice or _is_bounds(annotation) else None


def _plain_type(annotation: Any) -> Any:
    is_annotated = typing.get_origin(annotation) is Annotated
    return typing.get_args(annotation)[0] if is_annotated else annotation


def _is_data(default: Any, kind: Any) -> bool:
    """Whether a default keeps its place, as a frame, an array or a function does."""
    # A date picker would give back a date, which cannot be compared with it.
    if isinstance(default, datetime.datetime):
        return True
    if _is_flag(default) or isinstance(default, (numbers.Real, str, datetime.date, enum.Enum)):
        return False
    # A function that asks for a list cannot do with one of its items.
    wanted = typing.get_origin(kind) or kind
    if isinstance(wanted, type) and issubclass(wanted, Collection) and isinstance(default, wanted):
        return True
    is_choice = isinstance(default, (list, dict)) and len(default) > 0
    return not (is_choice or _is_bounds(default))


def _word_for_default(default: Any, kind: Any) -> Word | None:
    if default is EMPTY:
        is_known = isinstance(kind, type) and kind in WORDS_FOR_TYPES
        return Word(WORDS_FOR_TYPES[kind]) if is_known else None
    try:
        return None if _is_data(default, kind) else word_for(default)
    except ValueError:
        # It was never meant as a slider, as with limit=inf or figsize=(8, 4).
        return None


def _lacks_start(word: Word) -> bool:
    if _is_bounds(word.script):
        return len(word.script) < 4
    return word.options is not None and word.value is EMPTY


def word_for_parameter(given: Any, annotation: Any, default: Any) -> Word | None:
    """What is given comes first, then a telling annotation, then the default, then the type."""
    kind = _plain_type(annotation)
    word = _word_for_annotation(annotation) if given is EMPTY else word_for(given)
    if word and _lacks_start(word):
        word.value = default
    elif not word and given is EMPTY:
        word = _word_for_default(default, kind)
    if word and kind is float and isinstance(word.script, tuple):
        word.script = tuple(map(float, word.script))
    return word
