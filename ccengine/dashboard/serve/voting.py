"""Votes: one a phone, hidden until the teacher reveals them, in up to two rounds."""

import csv
import io
import re
from collections import Counter, deque
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from ccengine.dashboard.serve.room import Activity, Member, Refused, Room

MAX_ROUNDS = 2
_MAX_KEPT, _MAX_BARS = 200, 6


class Ballot(NamedTuple):
    """One phone's answer, as the engine read and marked it."""

    label: str
    right: bool
    feedback: str = ""


@dataclass(frozen=True)
class Question:
    """All its words are plain text."""

    text: str
    setting: str
    """The scenario that it is about."""
    mark: Callable[[str], Ballot]
    """Raises ``Refused``, with a hint on the form, for an answer that cannot be read."""
    answer: str
    """The sentence that ends the vote."""
    choices: tuple[str, ...] = ()
    """Without any, the answer is typed."""
    form: str = ""
    picture: str = ""
    """HTML."""
    only_one: bool = False
    """Whether a tap on the picture replaces the answer, and does not add to it."""
    picker: object = None
    """For an answer that is put together by tapping, what it is made of."""
    after: object = None
    """For a prediction, the scenario that shows the answer."""


class Row(NamedTuple):
    """One answer's counts, round by round."""

    label: str
    votes: list[int]
    right: list[int]
    """How many of the votes are right. Empty while that is secret."""


@dataclass
class Round:
    ballots: dict[int, Ballot] = field(default_factory=dict)
    """By member's number."""
    open: bool = True
    revealed: bool = False


@dataclass
class Vote:
    number: int
    question: Question
    rounds: list[Round] = field(default_factory=lambda: [Round()])
    answered: bool = False

    def tally(self, rounds: list[Round], *, marked: bool, bars: int | None = _MAX_BARS) -> list[Row]:
        """A row for each choice, or for each typed answer with the commonest first."""
        counts = [Counter(ballot.label for ballot in each.ballots.values()) for each in rounds]
        right = [Counter(ballot.label for ballot in each.ballots.values() if ballot.right) for each in rounds]
        total = sum(counts, Counter())
        labels = list(self.question.choices) or sorted(total, key=lambda label: (-total[label], label))
        groups = {label: [label] for label in labels}
        if bars and len(labels) > bars:
            groups = {label: [label] for label in labels[: bars - 1]} | {"Other answers": labels[bars - 1 :]}

        def summed(counters: list[Counter[str]], group: list[str]) -> list[int]:
            return [sum(counter[label] for label in group) for counter in counters]

        return [
            Row(name, summed(counts, group), summed(right, group) if marked else [])
            for name, group in groups.items()
        ]


class Voting(Activity):
    topic = "voting"

    def __init__(self, room: Room) -> None:
        super().__init__(room)
        self.vote: Vote | None = None
        self.asked: deque[Vote] = deque(maxlen=_MAX_KEPT)

    def ask(self, question: Question) -> None:
        """Open a vote, in place of any that is going on."""
        self.vote = Vote(self.asked[-1].number + 1 if self.asked else 1, question)
        self.asked.append(self.vote)

    def sliders_show(self, scenario: object) -> None:
        """Once the results are out, moving the slider as the question says gives the answer."""
        if self.vote and self.vote.rounds[-1].revealed and scenario == self.vote.question.after:
            self.vote.answered = True

    def member_acts(self, member: Member, action: str, value: object) -> object:
        if action != "vote":
            return super().member_acts(member, action, value)
        if not (isinstance(value, dict) and isinstance(value.get("answer"), str)):
            raise Refused("That is not a vote.")
        vote = self.vote
        if not (vote and vote.rounds[-1].open and self._names_this_round(value)):
            raise Refused("The vote had closed before your answer arrived, so that answer was not counted.")
        vote.rounds[-1].ballots[member.number] = vote.question.mark(value["answer"])
        return None

    def teacher_acts(self, action: str, value: object) -> object:
        vote = self.vote
        if not (vote and self._names_this_round(value)):
            raise Refused("That vote is over.")
        if action == "peek":
            return vote.tally(vote.rounds, marked=False)
        if action not in ("close", "reveal", "again", "answer", "finish"):
            return super().teacher_acts(action, value)
        if action == "again" and (vote.answered or len(vote.rounds) == MAX_ROUNDS):
            raise Refused("There is no further round. Ask the question anew.")

        vote.rounds[-1].open = False
        if action == "again":
            vote.rounds.append(Round())
        elif action == "finish":
            self.vote = None
        elif action != "close":
            for each in vote.rounds:
                each.revealed = True
            vote.answered = vote.answered or action == "answer"
        return None

    def for_everyone(self) -> object:
        if not (vote := self.vote):
            return None
        question = vote.question
        revealed = [each for each in vote.rounds if each.revealed]
        return {
            "number": vote.number,
            "round": len(vote.rounds),
            "open": vote.rounds[-1].open,
            "revealed": len(revealed),
            "question": {
                name: getattr(question, name)
                for name in ("text", "setting", "choices", "form", "picture", "only_one", "picker")
            },
            "tally": vote.tally(revealed, marked=vote.answered) if revealed else None,
            "answer": question.answer if vote.answered else None,
            "rightChoice": self._right_choice() if vote.answered else None,
        }

    def for_member(self, member: Member) -> object:
        if not (vote := self.vote):
            return None
        ballots = [each.ballots.get(member.number) for each in vote.rounds]
        last = next(filter(None, reversed(ballots)), None)
        mark = {"right": last.right, "feedback": last.feedback} if last and vote.answered else None
        return {"answers": [ballot and ballot.label for ballot in ballots], "mark": mark}

    def for_teacher(self) -> object:
        """Only how many have voted: the teacher's screen is projected."""
        return {"voted": len(self.vote.rounds[-1].ballots) if self.vote else 0, "asked": len(self.asked)}

    def as_csv(self) -> str:
        """The tallies of all the votes so far, a row for each answer in each round."""
        text = io.StringIO()
        table = csv.writer(text)
        table.writerow(["vote", "scenario", "question", "round", "answer", "votes", "right votes"])
        for vote in self.asked:
            for number, each in enumerate(vote.rounds, 1):
                about = [vote.number, vote.question.setting, vote.question.text, number]
                for row in vote.tally([each], marked=True, bars=None):
                    table.writerow([*about, _as_text(row.label), *row.votes, *row.right])
        return text.getvalue()

    def _names_this_round(self, value: object) -> bool:
        """An action that was held up must not land in a later vote or round."""
        named = (value.get("number"), value.get("round")) if isinstance(value, dict) else None
        return self.vote is not None and named == (self.vote.number, len(self.vote.rounds))

    def _right_choice(self) -> str | None:
        assert self.vote
        question = self.vote.question
        return next((choice for choice in question.choices if question.mark(choice).right), None)


def _as_text(label: str) -> str:
    """A spreadsheet would take 1-3 or 8/7 for a date, and -1+2 for a formula. Quotation marks keep them text."""
    return label if re.fullmatch(r"[A-Za-z].*|\d{1,15}(\.\d+)?", label) else f"“{label}”"
