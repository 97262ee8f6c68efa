"""The list of transmissions: split or not, coded or unicast or both, everybody's or one user's."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from ccengine import Transmission
from ccengine.delivery import CodedSchedule
from ccengine.text import runs

MAX_CSV_STREAMS = 50_000
_LABELS = ("r", "c", "l", "m", "s")


@dataclass(frozen=True)
class Listing:
    """Rows count from 0. Before the split, a row is a triple or quintuple, and stands for its first part."""

    delivery: CodedSchedule
    split: bool = True
    step: str = "all"
    user: int | None = None

    @property
    def count(self) -> int:
        return self._coded_rows + (0 if self.step == "coded" else self._all - self._coded)

    def position(self, row: int) -> int:
        """Where in the schedule a row's transmission is."""
        nth = row * self._stride if row < self._coded_rows else self._coded + row - self._coded_rows
        return nth if self.user is None else self.delivery.position_for(self.user, nth)

    def row_of(self, position: int) -> int | None:
        """The row of the transmission at ``position``, if it has one."""
        # The standard bisect stops at 2⁶³.
        low, high = 0, self.count
        while low < high:
            middle = (low + high) // 2
            low, high = (middle + 1, high) if self.position(middle) < position else (low, middle)
        return low if low < self.count and self.position(low) == position else None

    def rows(self, first: int, size: int) -> Iterator[tuple[int, Transmission]]:
        """Positions with their SIC-free transmissions."""
        expected, source = None, iter(self.delivery)
        for row in range(first, min(first + size, self.count)):
            position = self.position(row)
            if position != expected:
                source = self.delivery.starting_at(position)
            expected = position + 1
            yield position, next(source)

    def table(self, first: int, size: int, with_labels: bool) -> list[dict[str, str]]:
        """Cells are text, since the numbers outgrow 64 bits."""
        plan = self.delivery.plan
        label = f"({', '.join(_LABELS[: 3 if plan.strategy == 'A' else 5])})"
        table = []
        for position, sent in self.rows(first, size):
            coded, number = sent.step == "coded", f"{position + 1:,}"
            if coded and self._stride > 1:
                number, part = f"{number}–{position + plan.parts:,}", f"all {plan.parts:,}"
            else:
                part = f"{sent.part:,} of {plan.parts:,}" if coded else ""
            row = {"Transmission": number, "Kind": sent.step, "Users": runs(sent.users)}
            row["Served"] = str(len(sent.streams))
            row["Set"] = f"{position // plan.parts + 1:,}" if coded else ""
            if with_labels:
                row[label] = str(sent.label) if coded else ""
            if plan.parts > 1:
                row["Part"] = part
            table.append(row)
        return table

    def csv_size(self, first: int) -> int:
        """How many rows from ``first`` on fit in a download."""
        load = max(self.delivery.plan.seats, self.delivery.net.alpha)
        jumps = 10 if self.user else 1
        return min(self.count - first, MAX_CSV_STREAMS // (load * jumps))

    def csv_rows(self, first: int) -> Iterator[dict[str, object]]:
        """A line for each stream, or before the split for each set."""
        for position, sent in islice(self.rows(first, self.count), self.csv_size(first)):
            label = dict.fromkeys(_LABELS[: 3 if self.delivery.plan.strategy == "A" else 5])
            head = {"transmission": position + 1, "step": sent.step, **label}
            head.update(zip(_LABELS, sent.label, strict=False))
            if not self.split:
                yield head | {"parts": self._stride if sent.label else 1, "users": _as_set(sent.users)}
                continue
            for stream in sent.streams:
                subpacket = {"cached by": _as_set(stream.cached_by), "q": stream.index}
                yield head | {"part": sent.part, "user": stream.user, **subpacket}

    @property
    def _stride(self) -> int:
        return 1 if self.split else self.delivery.plan.parts

    @property
    def _all(self) -> int:
        return self.delivery.count if self.user is None else self.delivery.count_for(self.user)

    @property
    def _coded(self) -> int:
        return self.delivery.coded_count if self.user is None else self.delivery.coded_count_for(self.user)

    @property
    def _coded_rows(self) -> int:
        return 0 if self.step == "unicast" else self._coded // self._stride


def _as_set(numbers: tuple[int, ...]) -> str:
    # Without the braces, a spreadsheet would take 1, 2 for a number or a date.
    return f"{{{', '.join(map(str, numbers))}}}"
