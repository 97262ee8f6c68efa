"""CSV. A row is one user's channel, unless the header or the numbers of users and antennas say otherwise."""

import re
from collections import Counter, defaultdict
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ccengine.radio.files.axes import ASK, MOST_GUESSED_USERS, Axes, arranged
from ccengine.radio.files.contents import Allowance, Stored, Unreadable, joined
from ccengine.radio.files.text_cells import decoded, printed_array, rows_of, without_row_brackets
from ccengine.radio.files.text_columns import Column, columns_of

_LABELS = {
    "draw": "draw|snapshot|sample|reali[sz]ation|trial|run|time|slot|frame|batch|subcarrier|symbol|path",
    "user": "user|ue|rx|receiver",
    "antenna": "antenna|ant|tx|element",
}
_ROW_NUMBERS = re.compile(r"|#|index|id|no\.?|row|unnamed: ?0")
_PART = re.compile(r"(?<![a-z])(real|re|imaginary|imag|im|i|q)(?![a-z])|(real|imag)")
_POLAR = re.compile(r"(?<![a-z])(phase|angle|arg)(?![a-z])")
_USER_AND_ANTENNA = re.compile(r"(?<![a-z])(?:user|ue|u|rx)\D?(\d+)\D*?(?:antenna|ant|a|tx)\D?(\d+)")


class _Table(NamedTuple):
    """``values`` is (rows, columns). ``labels`` gives each row's draw, user or antenna, where the file does."""

    values: NDArray[Any]
    names: list[str]
    labels: dict[str, list[object]]


def read_text(data: bytes, users: int | None, antennas: int | None, axes: Axes | None) -> NDArray[Any]:
    """(draws, users, antennas)."""
    text = decoded(data)
    if text.startswith("# Created by Octave"):
        raise Unreadable("it is in Octave's text format; save it with save -v7")
    if (printed := printed_array(text)) is not None:
        return arranged(Stored(printed), users, antennas, axes)

    columns, lines = columns_of(rows_of(without_row_brackets(text)))
    Allowance().take((len(lines), len(columns)))
    table = _table(columns, users, antennas)
    if (by_header := _by_column_names(table)) is not None:
        return by_header
    if "user" in table.labels or "antenna" in table.labels:
        return _by_labels(table)
    if axes:
        return arranged(Stored(table.values), users, antennas, axes)
    if "draw" in table.labels:
        return _by_draws(table, users, antennas)
    return _by_counts(table.values, users or _block_length(lines), antennas)


def _table(columns: list[Column], users: int | None, antennas: int | None) -> _Table:
    """Set the columns that label rows apart from those that hold channels."""
    labels: dict[str, list[object]] = {}
    kept: list[Column] = []
    has_header = any(column.name for column in columns)
    is_complex = any(column.is_complex for column in columns)
    for at, column in enumerate(columns):
        if kind := _label_kind(column.name):
            # Several columns may count the draws together, such as snapshot and subcarrier.
            earlier = labels.get(kind)
            labels[kind] = list(zip(earlier, column.labels(), strict=True)) if earlier else column.labels()
        elif has_header and _ROW_NUMBERS.fullmatch(column.name) and (column.name or column.counts_rows()):
            continue
        elif not (column.is_text or (at == 0 and is_complex and column.counts_rows())):
            kept.append(column)
    if not kept:
        raise Unreadable("it has no column of channels")
    if any(_POLAR.search(column.name) for column in kept) and not is_complex and not _parts(kept):
        raise Unreadable(
            "it seems to hold magnitudes and phases; save complex numbers, or real and imaginary parts"
        )

    kept = _in_numbered_order(kept)
    if parts := _parts(kept):
        values = [joined(real.numbers().real, imaginary.numbers().real) for real, imaginary in parts.values()]
        return _Table(np.column_stack(values), [name for name, _ in parts], labels)
    table = np.column_stack([column.numbers() for column in kept])
    if not is_complex:
        table = _unnamed_parts(table.real, users, antennas, is_long="antenna" in labels and "user" in labels)
    return _Table(table, [column.name for column in kept], labels)


def _in_numbered_order(columns: list[Column]) -> list[Column]:
    """Columns such as ant2, ant1 by their numbers. Other names keep their order."""
    numbers = [re.findall(r"\d{1,9}", column.name) for column in columns]
    stems = {_PART.sub("", re.sub(r"\d+", "", column.name), count=1) for column in columns}
    if len(stems) > 1 or any(len(found) != 1 for found in numbers):
        return columns
    return [columns[at] for at in sorted(range(len(columns)), key=lambda at: int(numbers[at][0]))]


def _label_kind(name: str) -> str | None:
    for kind, words in _LABELS.items():
        if re.fullmatch(rf"({words})s?[ _-]?(id|idx|index|no\.?|number|#)?", name):
            return kind
    return None


def _parts(columns: list[Column]) -> dict[tuple[str, int], tuple[Column, Column]]:
    """The pairs of real and imaginary columns, each under the rest of its name."""
    sides: tuple[dict[tuple[str, int], Column], ...] = ({}, {})
    seen: Counter[tuple[bool, str]] = Counter()
    for column in columns:
        if (part := _PART.search(column.name)) and not column.is_complex:
            imaginary, rest = part[0] == "q" or part[0].startswith("im"), _PART.sub("", column.name, count=1)
            sides[imaginary][rest, seen[imaginary, rest]] = column
            seen[imaginary, rest] += 1
    if lone := [side[key] for side in sides for key in side if not all(key in each for each in sides)]:
        raise Unreadable(f"its column {lone[0].name!r} has no partner; pair them as in re1, im1, re2, im2")
    return {key: (sides[0][key], sides[1][key]) for key in sides[0]}


def _unnamed_parts(
    values: NDArray[Any], users: int | None, antennas: int | None, is_long: bool
) -> NDArray[Any]:
    """Plain numbers are real channels only where they cannot be real and imaginary parts."""
    width = values.shape[1]
    if width == 2 and (is_long or antennas == 1):
        return joined(values[:, :1], values[:, 1:])
    if width % 2 or (antennas and width in (antennas, antennas * (users or 1)) and width != 2 * antennas):
        return values
    raise Unreadable(
        f"it is a table of shape {values.shape} with no i or j in it. Its columns could be real and imaginary "
        "parts in turn, or all real parts first, or real channels. Add a header such as re1, im1, re2, im2; "
        f"or, for real channels, {ASK}"
    )


def _by_column_names(table: _Table) -> NDArray[Any] | None:
    """A row for each draw, under names such as user1_antenna2."""
    matches = [match for name in table.names if (match := _USER_AND_ANTENNA.search(name))]
    if len(matches) < len(table.names):
        return None
    rows, width = table.values.shape
    labels: dict[str, list[object]] = {
        "draw": [row for row in range(rows) for _ in range(width)],
        "user": [*(float(match[1]) for match in matches)] * rows,
        "antenna": [*(float(match[2]) for match in matches)] * rows,
    }
    return _by_labels(_Table(table.values.reshape(-1, 1), [], labels))


def _by_labels(table: _Table) -> NDArray[Any]:
    """Rows that say whose they are, in any order. The columns are the axis that has no label."""
    values, labels = table.values, dict(table.labels)
    kinds = [kind for kind in ("user", "antenna") if kind in labels]
    if len(kinds) == 2 and values.shape[1] > 1 and "draw" in labels:
        raise Unreadable(
            f"each row names a draw, a user and an antenna, but has {values.shape[1]} values; keep one"
        )
    if "draw" not in labels:
        labels["draw"] = _occurrences(list(zip(*(labels[kind] for kind in kinds), strict=True)))

    names, places = zip(*(_numbered(labels[kind]) for kind in ("draw", *kinds)), strict=True)
    shape = tuple(map(len, names))
    Allowance().take((*shape, values.shape[1]))
    rows = np.zeros(shape, int)
    np.add.at(rows, places, 1)
    if (rows != 1).any():
        place = np.unravel_index((rows != 1).argmax(), shape)
        spelled = (_spelled(name[at]) for name, at in zip(names, place, strict=True))
        which = ", ".join(f"{kind} {name}" for kind, name in zip(("draw", *kinds), spelled, strict=True))
        raise Unreadable(f"it has {rows[place] or 'no'} rows for {which}; give each exactly one")

    channels = np.empty((*shape, values.shape[1]), complex)
    channels[places] = values
    if len(kinds) == 2:
        return np.moveaxis(channels, 3, 1).reshape(-1, *shape[1:])
    return channels if kinds == ["user"] else channels.swapaxes(1, 2)


def _by_draws(table: _Table, users: int | None, antennas: int | None) -> NDArray[Any]:
    draws = table.labels["draw"]
    if len(set(draws)) == len(draws):
        width = table.values.shape[1]
        if not (users and antennas and width == users * antennas):
            raise Unreadable(f"each draw is one row of {width} values; {ASK}")
        return table.values.reshape(-1, users, antennas)
    return _by_labels(table._replace(labels={"draw": draws, "user": _occurrences(draws)}))


def _by_counts(values: NDArray[Any], users: int | None, antennas: int | None) -> NDArray[Any]:
    """Draws stand one below the other, or each is one row, user after user."""
    rows, width = values.shape
    if users is None:
        if antennas not in (None, width, rows) or rows > MOST_GUESSED_USERS:
            raise Unreadable(
                f"it is a table of shape {values.shape}, which could be read in several ways; {ASK}"
            )
        return (values if antennas in (None, width) else values.T)[None]
    if antennas is None and width == users and rows != users:
        raise Unreadable(
            f"it is a table of shape {values.shape}, whose rows or columns could be users; {ASK}"
        )

    if antennas in (None, width) and rows % users == 0:
        return values.reshape(-1, users, width)
    if antennas and width == users * antennas:
        return values.reshape(rows, users, antennas)
    if antennas and width == users and rows % antennas == 0:
        return values.reshape(-1, antennas, users).swapaxes(1, 2)
    wanted = f"{users} users" + (f" and {antennas} antennas" if antennas else "")
    short = "users" if rows < users else "antennas" if antennas and width < antennas else ""
    fault = f"has too few {short} for {wanted}" if short else f"does not divide into draws of {wanted}"
    raise Unreadable(f"it is a table of shape {values.shape}, which {fault}; {ASK}")


def _block_length(lines: list[int]) -> int | None:
    """The rows in each block, where empty lines part the table into equal blocks."""
    ends = [
        0,
        *(at for at, (before, after) in enumerate(pairwise(lines), 1) if after > before + 1),
        len(lines),
    ]
    lengths = {end - start for start, end in pairwise(ends)}
    return lengths.pop() if len(ends) > 2 and len(lengths) == 1 and lengths != {1} else None


def _occurrences(keys: list[Any]) -> list[object]:
    """For each key, which appearance of it this is, from 1."""
    seen: defaultdict[object, float] = defaultdict(float)
    found: list[object] = []
    for key in keys:
        seen[key] += 1
        found.append(seen[key])
    return found


def _numbered(labels: list[Any]) -> tuple[list[object], NDArray[np.intp]]:
    """The different labels, numbers in their order and names as they come, and each row's place among them."""
    names = list(dict.fromkeys(labels))
    if all(isinstance(name, float) for name in names):
        names.sort()
    place = {name: at for at, name in enumerate(names)}
    return names, np.array([place[label] for label in labels], np.intp)


def _spelled(label: object) -> str:
    return f"{label:g}" if isinstance(label, float) else str(label)[:30]
