"""Answers as people type them."""

import re
import unicodedata
from contextlib import suppress
from fractions import Fraction
from itertools import product
from math import prod
from typing import NamedTuple

MAX_CHARACTERS = 2_000
MAX_FACTORS = 6

_LOOKALIKES = str.maketrans(
    dict.fromkeys("−ー─➖˗", "-")
    | dict.fromkeys("〜∼⁓˜〰", "~")
    | dict.fromkeys("⁄∕÷➗", "/")
    | dict.fromkeys("×✕✖∗", "*")
    | dict.fromkeys("⋅∙•・‧", "·")
    | dict.fromkeys("≃≅≒", "≈")
    | dict.fromkeys("’´", "'")
    | dict.fromkeys("٫。", ".")
    | dict.fromkeys("،、٬", ",")
)
_RANGE = r" *(?:-+|~|:|\.\.\.?|to|through|thru) *"
_NOBODY = re.compile(r"|-|0|∅|ø|none|nobody|no ?one|nothing|no|empty(?: set| window)?")
_UNITS = r"about|approx\.?|dof|users?|sub-?packets?|pieces?|at once|(?:a|per) (?:file|transmission)"
_NOUNS = {
    "user": r"users?",
    "profile": r"profiles?|mini-?files?|sub-?packets?|parts?|pieces?",
    "η̂": r"eta(?:[ _]?hat)?|η̂?",
}
_PHANTOM = r"(?<![a-z])(?:f\*?|phantoms?(?: users?)?)(?![a-z])"
_GROUPED = re.compile(r"[1-9]\d{0,2}([,. '_])\d{3}(?:\1\d{3})*")


class Unreadable(ValueError):
    """The message names the cause, as plain text that may quote the answer."""


class Number(NamedTuple):
    value: Fraction
    rounded: bool
    """Written as one decimal or whole number, so that it may stand for a longer one."""


def read_number(typed: str) -> list[Number]:
    """Every number that the text can mean. A comma before three digits can mean two, and so can a raised dot.

    >>> [str(number.value) for text in ("80/7", "1,260", "11·43") for number in read_number(text)]
    ['80/7', '1260', '63/50', '473', '1143/100']
    """
    text = _tidy(typed)
    if re.fullmatch(r"[\d.,·]+ *(?:~|-+|to) *[\d.,·]+", _without_units(text.split("=")[-1])):
        raise Unreadable(f"{quoted(typed)} is a range. Give one number, like 12, 2.75 or 11/4.")
    *working, result = re.split(r"[=≈~]", text)
    if any(re.search(r"\d.*(?:[,;] *[^\W\d]|\b(?:and|or|with|for|at|if)\b)", part) for part in working):
        raise Unreadable(f"{quoted(typed)} gives several values. Type only the one that is asked for.")
    if not result.strip():
        raise Unreadable(f"The result is missing at the end of {quoted(typed)}.")

    readings = _readings(result, typed)
    # In 80/7 ≈ 11, the rounding takes nothing from the exact value before it.
    if working and text[-len(result) - 1] != "=":
        with suppress(Unreadable):
            before = _readings(working[-1], typed)
            readings += [number for number in before if abs(number.value - readings[-1].value) < 1]
    return readings


def _readings(expression: str, typed: str) -> list[Number]:
    text = _without_units(expression)
    if text.startswith("-"):
        raise Unreadable("That is a negative number. The answer is above zero.")
    if mixed := re.fullmatch(r"(\d{1,9})(?: +| *\+ *)(\d{1,2}) */ *([1-9]\d{0,8})", text):
        whole, above, below = map(int, mixed.groups())
        return [Number(whole + Fraction(above, below), rounded=False)]
    if re.fullmatch(r"\d{1,40} ?· ?\d{1,40}", text):
        return _product(text, typed) + _product(re.sub(" ?· ?", ".", text), typed)
    return _product(text, typed)


def _product(text: str, typed: str) -> list[Number]:
    signs, terms = re.findall(r"[*x·/:]", text), re.split(r" *[*x·/:] *", text)
    if len(terms) > MAX_FACTORS:
        raise Unreadable(f"That has more than {MAX_FACTORS} factors. Work it out, and type the result.")
    if not all(terms) or not all(readings := [_plain_numbers(term) for term in terms]):
        raise Unreadable(f"{quoted(typed)} is not one number. Write it like 12, 2.75, 2,75 or 11/4.")
    powers = [1, *(-1 if sign in "/:" else 1 for sign in signs)]
    if any(power < 0 and 0 in values for power, values in zip(powers, readings, strict=True)):
        raise Unreadable(f"{quoted(typed)} divides by zero.")
    return [
        Number(Fraction(prod(v**power for v, power in zip(values, powers, strict=True))), not signs)
        for values in product(*readings)
    ]


def _without_units(text: str) -> str:
    return " ".join(re.sub(rf"(?<![a-z])(?:{_UNITS})(?![a-z])", " ", text).split()).rstrip(".!? ")


def read_set(typed: str, noun: str, highest: int) -> frozenset[int]:
    """Whole numbers from 1 to ``highest``, in any order, with ranges. Phantom users are passed over.

    >>> sorted(read_set("{7, 1-3} and user 5", "user", 12))
    [1, 2, 3, 5, 7]
    """
    result = _without_label(typed, noun)
    text = _entries(re.sub(_PHANTOM, " ", result), noun)
    if _NOBODY.fullmatch(text):
        if not text and not re.search(rf"[{{(\[] ?[\])}}]|{_PHANTOM}", result):
            raise Unreadable(f"{quoted(typed)} names no {noun}. Type numbers, or “none”.")
        return frozenset()
    found: set[int] = set()
    for entry in re.sub(rf"(?<=\d){_RANGE}(?=[#u]?\d)", "-", text).split():
        if not (span := re.fullmatch(r"[#u]?(\d{1,30})(?:\.0|-[#u]?(\d{1,30}))?", entry)):
            raise Unreadable(
                f"{quoted(entry)} is not a whole number or a range. Name each {noun}, like 1, 2, 4-6."
            )
        first, last = int(span[1]), int(span[2] or span[1])
        for end in (first, last):
            if not 1 <= end <= highest:
                raise Unreadable(f"There is no {noun} {end}: they run from 1 to {highest}.")
        if first > last:
            raise Unreadable(f"The range {quoted(entry)} runs backwards. Put the smaller number first.")
        found.update(range(first, last + 1))
    return frozenset(found)


def read_letters(typed: str, lettered: dict[str, tuple[int, ...]], profiles: int) -> frozenset[str]:
    """The letters of some subpackets, which are given by letter or by the profiles that cache them."""
    text = _without_label(typed, "profile")
    entries = _entries(text, "profile")
    advice = f"Type letters from A to {max(lettered)}."
    if not entries and not re.search(r"[{(\[] ?[\])}]", text):
        raise Unreadable(f"{quoted(typed)} names no subpacket. {advice}")
    if _NOBODY.fullmatch(entries):
        return frozenset()
    if not re.search(r"\d", text):
        words = re.sub(rf"\b([a-j]){_RANGE}([a-j])\b", _letters_between, entries).upper().split()
        for word in words:
            # BAD is a word, but ABD is three letters.
            if set(word) - set(lettered) or (len(word) > 2 and list(word) != sorted(set(word))):
                raise Unreadable(f"There is no subpacket {quoted(word)}. {advice}")
        return frozenset("".join(words))
    names = {frozenset(cached_by): letter for letter, cached_by in lettered.items()}
    if len(lettered["A"]) == 1:
        sets = [frozenset([profile]) for profile in read_set(text, "profile", profiles)]
    else:
        parts = [part for part in re.split(r"[)}\];]", text) if _entries(part, "profile")]
        sets = [read_set(part, "profile", profiles) for part in parts]
    if not all(found in names for found in sets):
        raise Unreadable(f"{quoted(typed)} does not name subpackets of the picture. {advice}")
    return frozenset(names[found] for found in sets)


def read_picks(typed: str, users: int, profiles: int, t: int) -> list[tuple[int, tuple[int, ...]]]:
    """Users, each with the profiles that cache its subpacket: none, if it has no subpacket yet.

    >>> read_picks("1-2: {2}; 6: 1", users=12, profiles=3, t=1)
    [(1, (2,)), (2, (2,)), (6, (1,))]
    """
    picks = []
    for clause in filter(str.strip, re.split(r"[;\n]", _tidy(typed))):
        sides = re.split(r":|->|→|←|=|\bgets?\b", clause)
        if len(sides) != 2:
            raise Unreadable(
                f"{quoted(clause)} is not “users: subpacket”. Put a colon before each subpacket, a semicolon after it."
            )
        served = read_set(sides[0], "user", users) if sides[0].strip() else frozenset()
        cached_by = read_set(sides[1], "profile", profiles) if sides[1].strip() else frozenset()
        if len(cached_by) not in (0, t):
            raise Unreadable(
                f"{quoted(sides[1])} is no subpacket: a subpacket is named by the t = {t} profiles that cache it."
            )
        picks += [(user, tuple(sorted(cached_by))) for user in sorted(served)]
    if not picks:
        raise Unreadable("Nobody is served yet. Choose at least one user, and a subpacket.")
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
    char = char.translate(_LOOKALIKES)
    kind, simple = unicodedata.category(char), unicodedata.normalize("NFKC", char)
    if kind == "Nd":
        return str(unicodedata.decimal(char))
    if kind == "No":
        # 11½ is not 111/2, ①② is not 12, and 3² is not 32.
        stands_apart = "⁄" in simple or unicodedata.decomposition(char).startswith("<circle>")
        return f" {simple}" if stands_apart else char
    if kind == "Pd":
        return "-"
    return "" if kind == "Cf" else simple


def _without_label(typed: str, noun: str) -> str:
    """A list without the name before it, as in "E = {1, 2}" or "window 3: 1, 2"."""
    text = re.sub(rf"(?<![a-z])(?:{_NOUNS[noun]}) *[=:]", " ", " ".join(_tidy(typed).split()))
    if noun == "η̂":
        text = re.sub(r"\b(?:with )?q *= *\d+", " ", text)
    label = re.match(r"(?:window ?\d*|answer|nulled|cached) *[=:]|[^\W\d]\w* *=", text)
    return text[label.end() :] if label else text


def _entries(text: str, noun: str) -> str:
    """The entries of a list, with single spaces between them."""
    text = re.sub(rf"(?<![a-z])(?:{_NOUNS[noun]}|and|or|only|from|at)(?![a-z])", " ", text.rstrip(".!? "))
    return " ".join(re.sub(r"[,;&+·|/(){}\[\]\"'“”]", " ", text).split())


def _letters_between(ends: re.Match[str]) -> str:
    return "".join(map(chr, range(ord(ends[1]), ord(ends[2]) + 1))) or ends[0]


def _plain_numbers(text: str) -> list[Fraction]:
    values = []
    if _GROUPED.fullmatch(text) and len(text) < 60:
        values.append(Fraction(re.sub(r"\D", "", text)))
    if re.fullmatch(r"\+?(?:\d{1,40}(?:[.,']\d{1,40})?|[.,]\d{1,40})(?:e\+?\d{1,2})?", text):
        values.append(Fraction(re.sub("[,']", ".", text)))
    return values
