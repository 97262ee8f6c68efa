"""Exercises that the engine sets and marks, and printable worksheets."""

from ccengine.errors import NotApplicable
from ccengine.exercises.building import MAX_PROFILES, picks_in_words
from ccengine.exercises.catalogue import EXERCISE_KINDS, exercise, opening_seed
from ccengine.exercises.model import Exercise, Mark
from ccengine.exercises.picture import Dot, Picture, braces, picture_html
from ccengine.exercises.printable import worksheet
from ccengine.exercises.reading import MAX_CHARACTERS, Unreadable, read_picks

__all__ = [
    "EXERCISE_KINDS",
    "MAX_CHARACTERS",
    "MAX_PROFILES",
    "Dot",
    "Exercise",
    "Mark",
    "NotApplicable",
    "Picture",
    "Unreadable",
    "braces",
    "exercise",
    "opening_seed",
    "picks_in_words",
    "picture_html",
    "read_picks",
    "worksheet",
]
