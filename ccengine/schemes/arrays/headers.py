"""Part an array from the titles, headers and labels round it.

Words are easy to tell from an array. A first row or column that merely counts 1, 2, 3, … is not: it is taken
for a header where the corner shows it to be one, and is otherwise left for ``numbering`` to point out.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, dropwhile

from ccengine.schemes.arrays.faults import unreadable
from ccengine.schemes.arrays.text.cells import Kind, Table, codes_of, is_value

_LONG_WORD = re.compile(r"[^\W\d_]{3}|=")
_TITLE = re.compile(r"(?:table|example|array|fig|pda)", re.IGNORECASE)
_CORNER = re.compile(r"user|row|packet|file|index|node|[\\/]|^[FK]$", re.IGNORECASE)
_USER = re.compile(r"\W*(?:text\w*\W*)?(?:users?|ue?)[\W_]*\d+\W*", re.IGNORECASE)


@dataclass(frozen=True)
class Body:
    """The rows that may be the array.

    Attributes:
        cells: As they are spelled.
        codes: The same as numbers and ``Kind``s.
        has_header_row: A header named each user, so no further one is looked for.
        has_header_column: Labels named each row.
        skipped: Anything was left out, so that rows and columns count otherwise than in the text.
    """

    cells: Table
    codes: list[list[int]]
    has_header_row: bool = False
    has_header_column: bool = False
    skipped: bool = False

    @cached_property
    def used(self) -> set[int]:
        """The codes that occur."""
        return set(chain.from_iterable(self.codes))

    def without(self, rows: int = 0, columns: int = 0) -> "Body":
        """Less its first rows and columns."""
        if not rows and not columns:
            return self
        cells, codes = self.cells[rows:], self.codes[rows:]
        if columns:
            cells, codes = [row[columns:] for row in cells], [row[columns:] for row in codes]
        return replace(self, cells=cells, codes=codes, skipped=True)

    def column(self, index: int) -> list[int]:
        return [row[index] if index < len(row) else Kind.BLANK for row in self.codes]


def body_of(table: Table) -> Body:
    """What is left of a table without blank rows and columns, titles, and headers that show themselves as such."""
    body = _coded(table)
    width = usual_width(body.codes)
    first, last = 0, len(body.codes)
    while first < last and _is_heading(body.cells[first], body.codes[first], width):
        first += 1
    while first < last and _is_remark(body.cells[last - 1], body.codes[last - 1], width):
        last -= 1
    if first == last:
        raise unreadable(
            "no row of stars and numbers was found; write one line for each subpacket, as in '* 1'"
        )

    heading = body.cells[first - 1] if first else []
    body = Body(body.cells[first:last], body.codes[first:last], skipped=last - first < len(body.codes))
    _refuse_users_as_rows(body, heading)
    is_cornered = len(heading) == width and _has_corner(heading)
    body = _without_blank_columns(body, keep_first=is_cornered)
    body = _without_labels(_without_remarks(body), is_cornered)

    names = len(heading) - heading.count("")
    users = usual_width(body.codes)
    _refuse_missing_users(heading, users)
    return (
        replace(body, has_header_row=True) if names in (users, users + 1) and _names_each(heading) else body
    )


def numbering(body: Body) -> tuple[int, int]:
    """How many first rows and first columns only count up, and so may be headers: 0 or 1 of each."""
    top, left = body.codes[0], body.column(0)
    may_top, may_left = not body.has_header_row and len(left) > 2, not body.has_header_column and len(top) > 1
    if may_top and may_left and top[0] == 0 and _counts_up(top[1:]) and _counts_up(left[1:]):
        return 1, 1
    if may_left and len(left) > 1 and _counts_up(left):
        return 0, 1
    return int(may_top and _counts_up(top)), 0


def fills_gaps(whole: Body, inner: Body) -> bool:
    """Whether the numbers round ``inner`` are just the first ones that it lacks, as no header's would be."""
    every = {code for code in whole.used if code > 0}
    return 1 not in inner.used and len(every) == max(every, default=0)


def usual_width(codes: Sequence[Sequence[int]]) -> int:
    """The commonest length of the rows of values; of two that are as common, the longer."""
    lengths = Counter(map(len, codes))
    if len(lengths) > 1:
        lengths = Counter(len(row) for row in codes if row and is_value(row[-1])) or lengths
    return max(lengths, key=lambda length: (lengths[length], length), default=0)


def _coded(table: Table) -> Body:
    """Without blank rows, and without the blanks that end a row."""
    code_of = codes_of(chain.from_iterable(table)).__getitem__
    body, blank = Body([], []), Kind.BLANK
    for cells in table:
        codes = list(map(code_of, cells))
        while codes and codes[-1] == blank:
            codes.pop()
        if codes:
            body.cells.append(cells[: len(codes)])
            body.codes.append(codes)
    return body


def _is_heading(cells: list[str], codes: list[int], width: int) -> bool:
    values = [code for code in codes if is_value(code)]
    if not values or (Kind.WORD in codes and set(values) == {Kind.DOTS}):
        return True
    # "k 1 2 3" above three columns.
    overhangs = codes[0] == Kind.WORD and len(codes) > width == len(values)
    # "U 1 U 2 U 3", parted at its spaces.
    in_pairs = (len(codes) != width or len(values) > 1) and codes.count(Kind.WORD) >= len(values)
    return ((overhangs or in_pairs) and _counts_up(values)) or _is_remark(cells, codes, width)


def _is_remark(cells: list[str], codes: list[int], width: int) -> bool:
    words = [cell for cell, code in zip(cells, codes, strict=True) if code == Kind.WORD]
    values = sum(map(is_value, codes))
    if not any(_LONG_WORD.search(word) for word in words):
        return False
    if _TITLE.match(cells[0]) and Kind.STAR not in codes:
        return True
    if len(codes) != width:
        return len(words) >= values
    return len(words) > values and not is_value(codes[0]) and (values == 0 or len(words) > 1)


def _has_corner(heading: list[str]) -> bool:
    """Whether a header's first cell stands above labels: it is blank, or a word such as "subpacket"."""
    corner, *names = heading
    if not names or not all(names):
        return False
    is_named = _CORNER.search(corner) is not None and not any(map(str.isdecimal, corner))
    return not corner or (is_named and _names_each(heading) and not names[0].startswith(corner))


def _names_each(heading: list[str]) -> bool:
    """Whether a heading's cells are names such as U1 U2 U3, and not the words of a title."""
    names = [name for name in heading[1:] if name] or heading
    return all(any(map(str.isdecimal, name)) and not name.isdecimal() for name in names)


def _refuse_users_as_rows(body: Body, heading: list[str]) -> None:
    rows_are_users = all(_USER.fullmatch(" ".join(row[:1])[:40]) for row in body.cells)
    if rows_are_users and not any("user" in name.lower() for name in heading[1:]):
        raise unreadable(
            "its rows are labelled as users, but rows are subpackets and columns are users; transpose it, "
            "or remove the labels"
        )


def _refuse_missing_users(heading: list[str], users: int) -> None:
    named = len({name for name in heading if _USER.fullmatch(name[:40])})
    if named > users:
        raise unreadable(
            f"its header names {named} users, but its rows have cells for {users}; fill in the empty columns, "
            "or delete their names"
        )


def _without_remarks(body: Body) -> Body:
    """Drop a last column that holds only words."""
    is_worded = len(body.codes) > 1 and all(len(row) > 1 and row[-1] == Kind.WORD for row in body.codes)
    if not is_worded or not all(_LONG_WORD.search(row[-1]) and "\\" not in row[-1] for row in body.cells):
        return body
    return Body([row[:-1] for row in body.cells], [row[:-1] for row in body.codes], skipped=True)


def _without_blank_columns(body: Body, keep_first: bool) -> Body:
    if Kind.BLANK not in body.used:
        return body
    used = {index for row in body.codes for index, code in enumerate(row) if code != Kind.BLANK}
    if keep_first:
        used.add(0)
    return replace(
        body,
        cells=[[cell for index, cell in enumerate(row) if index in used] for row in body.cells],
        codes=[[code for index, code in enumerate(row) if index in used] for row in body.codes],
    )


def _without_labels(body: Body, is_cornered: bool) -> Body:
    """Drop columns of words, and a numbered header row and column that a corner gives away."""
    if len(body.codes) > 1 and (headed := _below_numbered_header(body)):
        return headed
    labels = _label_columns(body)
    if not labels and is_cornered and _are_row_numbers(body.column(0)):
        labels = 1
    if not labels:
        return body
    # After "Row" or "Subpacket" in a column of its own, the row's number is still to come.
    is_complete = len({tuple(row[:labels]) for row in body.cells}) == len(body.cells)
    return replace(body.without(columns=labels), has_header_column=is_complete)


def _below_numbered_header(body: Body) -> Body | None:
    top = body.codes[0]
    numbers = list(dropwhile(lambda code: not is_value(code), top))
    if not _counts_up(numbers):
        return None

    below = body.without(rows=1)
    beside = usual_width(below.codes) - len(numbers)
    words = _label_columns(below)
    corner = body.cells[0][: len(top) - len(numbers)]
    is_named = any(_CORNER.search(cell) for cell in corner)
    inner = replace(below.without(columns=max(beside, 0)), has_header_row=True, has_header_column=True)
    if beside == words > 0:
        # A corner such as "row 1" is a label like those below it.
        is_label = bool(corner) and _stem(corner[0]) == _stem(below.cells[0][0])
        return inner if not any(corner) or (is_named and not is_label) else None
    if beside == words + 1 and _are_row_numbers(below.column(words)):
        is_label = words > 0 and corner[:1] == below.cells[0][:1]
        return inner if not is_label and (is_named or not fills_gaps(body, inner)) else None
    return None


def _stem(label: str) -> str:
    return re.sub(r"\d+", "", label)


def _label_columns(body: Body) -> int:
    """How many first columns hold no value. Labels take a few at most."""
    most = min(usual_width(body.codes) - 1, 4)
    return next((index for index in range(most) if any(map(is_value, body.column(index)))), max(most, 0))


def _are_row_numbers(column: list[int]) -> bool:
    return min(column) >= 0 and len(set(column)) == len(column)


def _counts_up(codes: list[int]) -> bool:
    return bool(codes) and codes[0] in (0, 1) and codes == list(range(codes[0], codes[0] + len(codes)))
