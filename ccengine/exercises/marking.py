"""Marking of numbers and of sets of users. A known slip gets its own hint."""

from collections.abc import Callable, Collection, Sequence
from fractions import Fraction

from ccengine.exercises.model import Mark
from ccengine.exercises.reading import Number, quoted, read_number, read_set
from ccengine.text import count, counted, decimal, exact, runs

Slips = Sequence[tuple[Fraction | int, str]]
SET_FORM = "User numbers in any order, such as 1, 2, 4-6, or “none”."
MAX_PLACES = 6


def users_in_words(users: Collection[int]) -> str:
    return runs(sorted(users)) or "none"


def mark_count(typed: str, answer: int, slips: Slips, hint: str) -> Mark:
    whole = [number.value for number in read_number(typed) if number.value.denominator == 1]
    if not whole:
        return Mark("unreadable", f"{quoted(typed)} is not a whole number, and this is a count.")
    if answer in whole:
        return Mark("right", f"It is {answer:,}.", read_as=str(answer))
    for value, why in slips:
        if value in whole:
            return Mark("wrong", why, read_as=str(value))
    return Mark("wrong", f"{_direction(whole[0], answer)} {hint}", read_as=str(whole[0]))


def mark_mean(typed: str, answer: Fraction, slips: Slips, hint: str) -> Mark:
    """A fraction must be exact. A decimal may be rounded or cut off, after two places or more."""
    readings = read_number(typed)
    if any(_stands_for(number, answer) for number in readings):
        return Mark("right", f"It is {exact(answer)}.", read_as=decimal(answer))
    nearest = min((number.value for number in readings), key=lambda value: abs(value - answer))
    if any(_places(number.value) == 1 and _stands_for(number, answer, 1) for number in readings):
        return Mark("incomplete", "Close. Give two decimal places, or a fraction.", read_as=decimal(nearest))
    for value, why in slips:
        if any(_stands_for(number, value) for number in readings):
            return Mark("wrong", why, read_as=decimal(value))
    return Mark("wrong", f"{_direction(nearest, answer)} {hint}", read_as=_spelled(nearest, answer))


def mark_users(
    typed: str, users: int, answer: Collection[int], why_not: Callable[[int], str], hint: str
) -> Mark:
    """``why_not`` tells why a user is not in the answer, and ``hint`` helps to find those who are missing."""
    given = read_set(typed, "user", users)
    read_as = users_in_words(given)
    if extra := given.difference(answer):
        return Mark("wrong", why_not(min(extra)), read_as=read_as)
    if missing := len(answer) - len(given):
        return Mark("wrong", f"{counted(missing, 'user is', 'users are')} missing. {hint}", read_as=read_as)
    return Mark("right", f"The answer is {read_as}.", read_as=read_as)


def _spelled(wrong: Fraction, answer: Fraction) -> str:
    """To two places, unless it would then look like the answer."""
    if wrong >= 10**12:
        return count(int(wrong))
    return str(wrong) if decimal(wrong) == decimal(answer) else decimal(wrong)


def _places(value: Fraction) -> int:
    return next((n for n in range(MAX_PLACES) if (value * 10**n).denominator == 1), MAX_PLACES)


def _stands_for(number: Number, value: Fraction | int, least_places: int = 2) -> bool:
    if not number.rounded:
        return number.value == value
    return abs(number.value - value) < Fraction(1, 10 ** max(_places(number.value), least_places))


def _direction(given: Fraction, answer: Fraction | int) -> str:
    return "That is too high." if given > answer else "That is too low."
