"""The checks behind every public call. Each returns its argument as a plain Python value, or says how to mend it.

A number counts by its value, whatever its type: 2, 2.0, ``Fraction(2)``, ``Decimal(2)``, a NumPy scalar and a
0-d array are the same argument. Text and truth values are not numbers.
"""

from collections.abc import Collection, Iterable, Mapping, Set
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from math import inf, isfinite, isnan, ulp
from numbers import Complex, Rational, Real
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ccengine.errors import InvalidArgument, LimitExceeded

_Name = TypeVar("_Name", bound=str)
_TEXT = str | bytes | bytearray
# Decimal("1e999999999") is short, but its exact value would fill the memory.
_MAX_DECIMAL_EXPONENT = 5_000


def whole_number(argument: str, value: object, low: int, high: int | None = None, why: str = "") -> int:
    """``value`` as an int, if it is whole and from ``low`` to ``high``.

    A float may miss by its own rounding, as P times γ does:

    >>> 25 * 0.28, whole_number("t", 25 * 0.28, 1)
    (7.000000000000001, 7)
    """
    number = value if type(value) is int else as_whole(value)
    if number is not None and number >= low and (high is None or number <= high):
        return number
    span = f"of at least {low}" if high is None else f"from {low} to {high}"
    raise _refusal(argument, value, f"a whole number {span}", why)


def real_number(
    argument: str,
    value: object,
    low: float = -inf,
    high: float = inf,
    why: str = "",
    *,
    above: bool = False,
    infinite: bool = False,
) -> float:
    """``value`` as a float from ``low`` to ``high``. ``above`` excludes ``low``; ``infinite`` allows ±∞."""
    number = as_real(value)
    if number is not None and (infinite or isfinite(number)):
        high_enough = number > low if above else number >= low
        if high_enough and number <= high:
            return number
    raise _refusal(argument, value, _real_span(low, high, above, infinite), why)


def exact_number(
    argument: str, value: object, low: float = -inf, high: float = inf, why: str = ""
) -> Fraction:
    """``value`` as a Fraction from ``low`` to ``high``. A float counts as it is written: 0.1 is 1/10."""
    number = _number(value)
    if isinstance(number, float):
        number = Fraction(repr(number)) if isfinite(number) else None
    if number is not None and low <= number <= high:
        return number
    raise _refusal(argument, value, _real_span(low, high, above=False, infinite=False), why)


def flag(argument: str, value: object) -> bool:
    """``value`` as a bool, if it is Python's or NumPy's truth value, or the number 0 or 1."""
    given = _unwrapped(value)
    if isinstance(given, bool | np.bool_) or as_whole(given) in (0, 1):
        return bool(given)
    raise InvalidArgument(argument, value, "use True or False")


def one_of(argument: str, value: object, names: Collection[_Name]) -> _Name:
    """The one of ``names`` that ``value`` is."""
    for name in names:
        if isinstance(value, str) and value == name:
            return name
    raise InvalidArgument(argument, value, "use one of " + ", ".join(map(repr, names)))


def in_order(argument: str, values: object, limit: int, unit: str, example: str = "") -> tuple[Any, ...]:
    """The entries of a sequence, an iterator, a Series, or a table with one row or one column.

    Args:
        limit: The most entries. An endless iterator is refused there.
        unit: What an entry is, in the plural.
        example: A valid value, for the message.

    >>> in_order("sizes", [[9], [8], [6]], 300, "profiles")
    (9, 8, 6)
    """
    mend = f"pass the {unit} in order" + (f", as in {example}" if example else "")
    if isinstance(values, Mapping):
        raise InvalidArgument(argument, values, f"a dict has both keys and values; {mend}")
    if isinstance(values, Set):
        raise InvalidArgument(argument, values, f"a set has no order and drops repeats; {mend}")
    if isinstance(values, _TEXT):
        raise InvalidArgument(argument, values, f"it is text; {mend}")
    if not _is_many(values):
        raise InvalidArgument(argument, values, f"it is a single value; {mend}")
    _refuse_numeric_heading(argument, values)

    entries = _first(values, limit + 1)
    if entries and all(_is_row(entry) for entry in entries):
        rows = [_first(entry, limit + 1) for entry in entries]
        if len(rows) > 1 and any(len(row) != 1 for row in rows):
            raise InvalidArgument(argument, values, f"it is a table; pick one row or one column, and {mend}")
        entries = tuple(entry for row in rows for entry in row)
    if len(entries) > limit:
        raise LimitExceeded(argument, entries, f"the limit is {limit:,} {unit}")
    return entries


def whole_numbers(
    argument: str,
    values: object,
    low: int,
    high: int | None = None,
    *,
    limit: int,
    unit: str,
    example: str = "",
) -> tuple[int, ...]:
    """``in_order``, with each entry a ``whole_number``."""
    entries = in_order(argument, values, limit, unit, example)
    return tuple(
        whole_number(f"{argument}[{index}]", entry, low, high) for index, entry in enumerate(entries)
    )


def real_array(argument: str, values: object) -> NDArray[np.float64]:
    """One real number or an array of them, as floats in the same shape. NaN is refused; ±∞ is left to the caller."""
    if isinstance(values, np.ndarray) and values.dtype.kind in "iuf" and not np.ma.is_masked(values):
        numbers = np.asarray(values, dtype=np.float64)
        if not np.isnan(numbers).any():
            return numbers
    try:
        entries = np.asanyarray(values, dtype=object)
    except ValueError:
        raise InvalidArgument(argument, values, "its rows differ in length") from None
    reals = [as_real(entry) for entry in entries.flat]
    if None in reals:
        raise InvalidArgument(
            argument, values, "use a real number or a list of them, with no text, gaps or NaN"
        )
    return np.array(reals, dtype=np.float64).reshape(entries.shape)


def within_limit(argument: str, value: int, limit: int, unit: str) -> int:
    """``value``, if it is at most ``limit``."""
    if value > limit:
        raise LimitExceeded(argument, value, f"the limit is {limit:,} {unit}")
    return value


def instance_of(argument: str, value: object, kind: type) -> None:
    """Refuse a ``value`` that is no ``kind``."""
    if not isinstance(value, kind):
        raise InvalidArgument(argument, value, f"pass a {kind.__name__}")


def as_whole(value: object) -> int | None:
    """``value`` as an int, or ``None`` if it is no whole number."""
    number = _number(value)
    if isinstance(number, Fraction):
        return number.numerator if number.denominator == 1 else None
    if number is None or not isfinite(number):
        return None
    rounding = min(4 * ulp(number), 1e-9)
    return round(number) if abs(number - round(number)) <= rounding else None


def as_real(value: object) -> float | None:
    """``value`` as a float, or ``None`` if it is no real number. What a float cannot hold becomes ±∞."""
    number = _number(value)
    if number is None:
        return None
    try:
        return float(number)
    except OverflowError:
        return inf if number > 0 else -inf


def _number(value: object) -> Fraction | float | None:
    """A Fraction for the exact types, a float for the others, and ``None`` for NaN and whatever is no real number."""
    value = _unwrapped(value)
    if isinstance(value, bool | np.timedelta64):
        return None
    if isinstance(value, Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, Decimal):
        if value.is_finite() and abs(value.adjusted()) <= _MAX_DECIMAL_EXPONENT:
            return Fraction(value)
        return None if value.is_nan() else float(value)
    if isinstance(value, Real):
        return None if isnan(value) else float(value)
    if isinstance(value, Complex) and value.imag == 0:
        return _number(value.real)
    return None


def _unwrapped(value: object) -> object:
    return value[()] if isinstance(value, np.ndarray) and value.ndim == 0 else value


def _is_many(value: object) -> bool:
    return isinstance(value, Iterable) and getattr(value, "ndim", 1) != 0


def _is_row(value: object) -> bool:
    return _is_many(value) and not isinstance(value, _TEXT | Mapping | Set)


def _first(values: Any, count: int) -> tuple[Any, ...]:
    # Iterating over a DataFrame gives its labels, and over a matrix gives matrices.
    if hasattr(values, "columns") or isinstance(values, np.matrix):
        values = np.asarray(values)
    return tuple(islice(values, count))


def _refuse_numeric_heading(argument: str, values: Any) -> None:
    """``read_csv`` takes a first line of numbers for the heading, and that line would be lost without a word."""
    labels = list(getattr(values, "columns", ()))
    numeric = all(
        isinstance(label, str) and label.strip().replace(".", "", 1).isdecimal() for label in labels
    )
    if labels and numeric and (len(labels) == 1 or len(values) == 0):
        raise InvalidArgument(
            argument,
            values,
            f"its heading {labels[0]!r} looks like a value; read it with header=None, or pass its .to_numpy()",
        )


def _real_span(low: float, high: float, above: bool, infinite: bool) -> str:
    if isfinite(low) and isfinite(high):
        return f"a number above {low:g} and up to {high:g}" if above else f"a number from {low:g} to {high:g}"
    number = "a number" if infinite else "a finite number"
    if isfinite(low):
        return f"{number} above {low:g}" if above else f"{number} of at least {low:g}"
    return f"{number} of at most {high:g}" if isfinite(high) else number


def _refusal(argument: str, value: object, wanted: str, why: str) -> InvalidArgument:
    cause = "it is text; " if isinstance(value, _TEXT) else ""
    return InvalidArgument(argument, value, f"{cause}use {wanted}" + (f" ({why})" if why else ""))
