"""An exercise, and the mark that it gives an answer."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from ccengine.arguments import instance_of
from ccengine.delivery.transmission import Transmission
from ccengine.design import Design
from ccengine.exercises.picture import Picture
from ccengine.exercises.reading import Unreadable
from ccengine.network import Network

Outcome = Literal["right", "wrong", "incomplete", "unreadable"]


@dataclass(frozen=True)
class Mark:
    """What an answer earns. It is true if the answer is right.

    Attributes:
        outcome: *incomplete* and *unreadable* answers are not mistakes: they need another go.
        message: A hint or a cause, as plain text. It may quote the answer.
        transmission: In the hands-on exercise, what the answer would send.
        read_as: The answer as it was understood, in one spelling for all ways to type it. Empty if unreadable.
    """

    outcome: Outcome
    message: str
    transmission: Transmission | None = None
    read_as: str = ""

    def __bool__(self) -> bool:
        return self.outcome == "right"


@dataclass(frozen=True, kw_only=True)
class Exercise:
    """One question. All its words are plain text.

    Attributes:
        net: The network that the question is about, which a seed may have varied.
        design: Likewise the design; ``None`` where the question uses none.
        picture: What is given.
        rule: A reminder of what is needed to answer.
        form: How to write the answer.
        answer: A right answer, which ``mark`` accepts.
        worked: The steps that lead to it.
        solved_picture: The answer as a picture, if there is one.
        transmission: The one that the answer concerns, if any. A stream that is asked about comes first.
        obvious: A blind guess would answer it, such as "all", "none" or a number in the question. Only with seed 0.
    """

    net: Network
    design: Design | None = None
    question: str
    picture: Picture
    rule: str
    form: str
    answer: str
    worked: tuple[str, ...]
    solved_picture: Picture | None = None
    transmission: Transmission | None = None
    obvious: bool = False
    judge: Callable[[str], Mark] = field(compare=False, repr=False)

    def mark(self, typed: str) -> Mark:
        """Mark an answer as a person types it. Any text gets a mark.

        Args:
            typed: The answer.

        Returns:
            The mark. What cannot be read is never *wrong*: it is *unreadable*, with a hint on the form.

        Raises:
            InvalidArgument: ``typed`` is no text.
        """
        instance_of("typed", typed, str)
        try:
            return self.judge(typed)
        except Unreadable as cause:
            return Mark("unreadable", str(cause))
