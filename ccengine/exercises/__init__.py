"""Exercises that the engine sets and marks, and printable worksheets."""

from ccengine.exercises.catalogue import EXERCISE_KINDS, exercise
from ccengine.exercises.model import Exercise, Mark, NotApplicable
from ccengine.exercises.printable import worksheet

__all__ = ["EXERCISE_KINDS", "Exercise", "Mark", "NotApplicable", "exercise", "worksheet"]
