"""Answers as people type them."""

import re
import unicodedata
from fractions import Fraction
from itertools import product
from math import prod
from typing import NamedTuple

MAX_CHARACTERS = 2_000
MAX_FACTORS = 6

_LOOKALIKES = str.maketrans(
    dict.fromkeys("‐‑‒–—−", "-") | dict.fromkeys("⁄∕÷", "/") | dict.fromkeys("×·⋅", "*") | {"’": "'"}
) | str.maketrans("٫،、", ".,,")
_NOBODY = re.compile(r"|-|0|∅|ø|none|nobody|no ?one|nothing|no|empty(?: set| window)?")
_UNITS = r"about|approx\.?|dof|users?|sub-?packets?|pieces?|at once|(?:a|per) (?:file|transmission)"
_NOUNS = r"users?|profiles?|mini-?files?|parts?|pieces?|and|or|only|eta(?:[ _]?hat)?|η̂?"
_PHANTOM = r"(?<![a-z])(?:f\*?|phantoms?)(?![a-z])"
_GROUPED = re.compile(r"[1-9]\d{0,2}([,. '_])\d{3}(?:\1\d{3})*")


class Unreadable(ValueError):
    """The message names the cause, as plain text that may quote the answer."""


class Number(NamedTuple):
    value: Fraction
    rounded: bool
    """Written as one decimal or whole number, so that it may stand for a longer one."""


def read_number(typed: str) -> list[Number]:
    """Every number that the text can mean. A comma or point before three digits can mean two.

    >>> [str(number.value) for text in ("80/7", "11,43", "1,260") for number in read_number(text)]
    ['80/7', '1143/100', '1260', '63/50']
    """
    text = re.sub(rf"(?<![a-z])(?:{_UNITS})(?![a-z])", " ", _result(typed)).strip().rstrip(".").strip()
    if text.startswith("-"):
        raise Unreadable("That is a negative number. The answer is above zero.")
    if mixed := re.fullmatch(r"(\d{1,9})(?: +| *\+ *)(\d{1,2}) */ *([1-9]\d{0,8})", text):
        whole, above, below = map(int, mixed.groups())
        return [Number(whole + Fraction(above, below), rounded=False)]
    signs, terms = re.findall(r"[*x/]", text), re.split(r" *[*x/] *", text)
    if len(terms) > MAX_FACTORS:
        raise Unreadable(f"That has more than {MAX_FACTORS} factors. Work it out, and type the result.")
    if not all(terms) or not all(readings := [_plain_numbers(term) for term in terms]):
        raise Unreadable(f"{quoted(typed)} is not one number. Write it like 12, 2.75, 2,75 or 11/4.")
    if any(sign == "/" and 0 in values for sign, values in zip(signs, readings[1:], strict=True)):
        raise Unreadable(f"{quoted(typed)} divides by zero.")
    powers = [1, *(-1 if sign == "/" else 1 for sign in signs)]
    return [
        Number(Fraction(prod(v**power for v, power in zip(values, powers, strict=True))), not signs)
        for values in product(*readings)
    ]


def read_set(typed: str, noun: str, highest: int) -> frozenset[int]:
    """Whole numbers from 1 to ``highest``, in any order, with ranges. Phantom users are passed over.

    >>> sorted(read_set("{7, 1-3} and user 5", "user", 12))
    [1, 2, 3, 5, 7]
    """
    result = _result(typed)
    text = _entries(re.sub(_PHANTOM, " ", result))
    if _NOBODY.fullmatch(text):
        if not text and not re.search(rf"[{{(\[] ?[\])}}]|{_PHANTOM}", result):
            raise Unreadable(f"{quoted(typed)} names no {noun}. Type numbers, or “none”.")
        return frozenset()
    found: set[int] = set()
    for entry in re.sub(r"(?<=\d) *(?:-|to|\.\.\.?) *(?=\d)", "-", text).split():
        if not (span := re.fullmatch(r"[#u]?(\d{1,30})(?:-(\d{1,30}))?", entry)):
            raise Unreadable(f"{quoted(entry)} is not a whole number or a range. Write it like 1, 2, 4-6.")
        first, last = int(span[1]), int(span[2] or span[1])
        for end in (first, last):
            if not 1 <= end <= highest:
                raise Unreadable(f"There is no {noun} {end}: they run from 1 to {highest}.")
        if first > last:
            raise Unreadable(f"The range {quoted(entry)} runs backwards. Put the smaller number first.")
        found.update(range(first, last + 1))
    return frozenset(found)


def read_minifiles(typed: str, lettered: dict[str, tuple[int, ...]], profiles: int) -> frozenset[str]:
    """The letters of some mini-files, which are given by letter or by the profiles that cache them."""
    text = _result(typed)
    if _NOBODY.fullmatch(_entries(text)):
        return frozenset()
    advice = f"Type letters from A to {max(lettered)}."
    if not re.search(r"\d", text):
        for entry in _entries(text).upper().split():
            if set(entry) - set(lettered):
                raise Unreadable(f"There is no mini-file {quoted(entry)}. {advice}")
        return frozenset(_entries(text).upper().replace(" ", ""))
    names = {frozenset(cached_by): letter for letter, cached_by in lettered.items()}
    if len(lettered["A"]) == 1:
        sets = [frozenset([profile]) for profile in read_set(text, "profile", profiles)]
    else:
        pieces = [piece for piece in re.split(r"[)}\];]", text) if _entries(piece)]
        sets = [read_set(piece, "profile", profiles) for piece in pieces]
    if not all(found in names for found in sets):
        raise Unreadable(f"{quoted(typed)} does not name mini-files of the picture. {advice}")
    return frozenset(names[found] for found in sets)


def read_picks(typed: str, users: int, profiles: int, t: int) -> list[tuple[int, tuple[int, ...]]]:
    """Users, each with the profiles that cache its piece: none, if it has no piece yet.

    >>> read_picks("1-2: {2}; 6: 1", users=12, profiles=3, t=1)
    [(1, (2,)), (2, (2,)), (6, (1,))]
    """
    picks = []
    for clause in filter(str.strip, re.split(r"[;\n]", _tidy(typed))):
        sides = re.split(r":|->|→|←|=|\bgets?\b", clause)
        if len(sides) != 2:
            raise Unreadable(
                f"{quoted(clause)} is not “users: piece”. Put a colon before each piece, a semicolon after it."
            )
        served = read_set(sides[0], "user", users) if sides[0].strip() else frozenset()
        cached_by = read_set(sides[1], "profile", profiles) if sides[1].strip() else frozenset()
        if len(cached_by) not in (0, t):
            raise Unreadable(
                f"{quoted(sides[1])} is no piece: a piece is named by the t = {t} profiles that cache it."
            )
        picks += [(user, tuple(sorted(cached_by))) for user in sorted(served)]
    if not picks:
        raise Unreadable("Nobody is served yet. Choose at least one user, and a piece.")
    return picks


def quoted(text: str) -> str:
    text = " ".join(text.split())
    return f"“{text if len(text) <= 24 else text[:24] + '…'}”"


def _tidy(typed: str) -> str:
    """Lower case, with ASCII in place of what phone keyboards and word processors put in."""
    if len(typed) > MAX_CHARACTERS:
        raise Unreadable(f"That is {len(typed):,} characters. An answer has at most {MAX_CHARACTERS:,}.")
    text = "".join(map(_plain, typed)).translate(_LOOKALIKES).lower().strip()
    if not text:
        raise Unreadable("The answer is empty. Make a prediction first.")
    return text


def _plain(char: str) -> str:
    kind, simple = unicodedata.category(char), unicodedata.normalize("NFKC", char)
    if kind == "Nd":
        return str(unicodedata.decimal(char))
    if kind == "No":
        # 11½ is not 111/2, and 3² is not 32.
        return f" {simple}" if "⁄" in simple else char
    return "" if kind == "Cf" else simple


def _result(typed: str) -> str:
    """What follows the last equals sign."""
    text = " ".join(re.split(r"[=≈~]", _tidy(typed))[-1].split())
    if not text:
        raise Unreadable(f"The result is missing at the end of {quoted(typed)}.")
    return text


def _entries(text: str) -> str:
    text = re.sub(rf"(?<![a-z])(?:{_NOUNS})(?![a-z])", " ", text.rstrip("."))
    return " ".join(re.sub(r"[,;&(){}\[\]\"'“”]", " ", text).split())


def _plain_numbers(text: str) -> list[Fraction]:
    values = []
    if _GROUPED.fullmatch(text) and len(text) < 60:
        values.append(Fraction(re.sub(r"\D", "", text)))
    if re.fullmatch(r"\+?(?:\d{1,40}(?:[.,]\d{1,40})?|[.,]\d{1,40})(?:e\+?\d{1,2})?", text):
        values.append(Fraction(text.replace(",", ".")))
    return values
