"""Numbers and users' words, written the same way on every page."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import groupby
from math import ceil, floor

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def plain(text: str) -> str:
    """Markdown that shows ``text`` as it is."""
    escaped = re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", " ".join(text.split()))
    # Streamlit finds addresses, icons and colours after it has undone escapes. A word joiner hides them.
    return re.sub(r"(\\[:@]|www)(?=\S)", "\\1\u2060", escaped, flags=re.IGNORECASE)


def decimal(value: Fraction | float, places: int = 2) -> str:
    """Without trailing zeros: 12, 11.43."""
    text = f"{float(value):,.{places}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def exact(value: Fraction) -> str:
    """80/7 ≈ 11.43, or only the decimal where that is exact or the fraction is too long to read."""
    if (value * 100).denominator == 1:
        return decimal(value)
    return f"{value} ≈ {decimal(value)}" if value.denominator < 10_000 else f"≈ {decimal(value)}"


def between(low: Fraction, high: Fraction) -> str:
    """Rounded outwards, so that proved bounds stay proved.

    >>> between(Fraction(2, 3), Fraction(4, 3))
    'between 0.66 and 1.34'
    """
    return (
        f"between {decimal(Fraction(floor(low * 100), 100))} and {decimal(Fraction(ceil(high * 100), 100))}"
    )


def count(value: int) -> str:
    """572,033,000, or 8.34 × 10¹⁸ where the digits would not be read."""
    if value < 10**12:
        return f"{value:,}"
    digits, power = f"{Decimal(value):.2e}".split("e+")
    return f"{digits} × 10{power.translate(_SUPERSCRIPTS)}"


def counted(value: int, noun: str, plural: str | None = None) -> str:
    """1 user, 12 users."""
    return f"{count(value)} {noun if value == 1 else plural or noun + 's'}"


def mean_users(mean: Fraction) -> str:
    """1 user, 8.8 users."""
    return "1 user" if decimal(mean) == "1" else f"{decimal(mean)} users"


def percent(value: Fraction | float) -> str:
    return f"{float(value) * 100:.0f}\u00a0%"


def runs(numbers: Iterable[int]) -> str:
    """1–3, 6, 7, in the order given."""
    spans = []
    for _, run in groupby(enumerate(numbers), key=lambda item: item[1] - item[0]):
        values = [number for _, number in run]
        spans.append(f"{values[0]}–{values[-1]}" if len(values) > 2 else ", ".join(map(str, values)))
    return ", ".join(spans)


def named(noun: str, numbers: Sequence[int]) -> str:
    """user 5, users 1–3."""
    return f"{noun}{'' if len(numbers) == 1 else 's'} {runs(numbers)}"


def latex_count(value: int) -> str:
    return f"{value:,}".replace(",", "{,}") if value > 9_999 else str(value)
