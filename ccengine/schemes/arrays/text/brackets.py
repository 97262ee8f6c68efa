"""The rows of an array in brackets: MATLAB's [...; ...], nested lists, and what NumPy prints."""

import re

from ccengine.schemes.arrays.faults import unreadable
from ccengine.schemes.arrays.text.cells import STAR

_INNERMOST = re.compile(r"[\[({]([^][(){}]*+)[\])}]")
_BETWEEN_ROWS = re.compile(r"[\s,;]*")
_VALUE = re.compile(rf"{STAR.pattern}|(?<![\w.])\d++")
_CONTINUATION = re.compile(r"\.\.\. *+\n")
_LINE_END = re.compile(r"[ \t,;]*+$", re.MULTILINE)
_TRANSPOSED = re.compile(r"[\])}]*+(?:\.?'|\.T\b)")

Run = list[re.Match[str]]


def bracketed_rows(text: str) -> list[str] | None:
    """The text of each row, or ``None`` if brackets hold no more than labels and titles."""
    runs = _runs(text)
    if not runs:
        return None
    sizes = [len(_VALUE.findall(text, run[0].start(), run[-1].end())) for run in runs]
    run = max(zip(runs, sizes, strict=True), key=lambda entry: (_is_array(text, entry[0]), entry[1]))[0]
    before, after = text[: run[0].start()], text[run[-1].end() :]
    outside = _INNERMOST.sub(" ", f"{before} {after}")
    if not _is_array(text, run) and (STAR.search(outside) or len(_VALUE.findall(outside)) >= sum(sizes)):
        return None

    if sum(map(text.count, "[({")) != sum(map(text.count, "])}")):
        raise unreadable("a bracket is not closed or not opened, so a part may be cut off; paste all of it")
    others = (other for other in runs if other is not run)
    if any(_is_array(text, other) for other in others) or (len(run) > 1 and ";" in run[0][1]):
        raise unreadable("the brackets hold several arrays or blocks; paste one array, written out in full")
    if any(STAR.search(line) and not re.search("[A-Za-z]{3}", line) for line in outside.split("\n")):
        raise unreadable("a star stands outside the brackets; put every row inside them")
    if _TRANSPOSED.match(after) and "'" not in before:
        raise unreadable("it is transposed after its brackets; write it with one row for each subpacket")

    if len(run) > 1:
        return [group[1].replace("\n", " ") for group in run]
    return re.split(r"[;\n]", _CONTINUATION.sub(" ", run[0][1]))


def _runs(text: str) -> list[Run]:
    """The innermost brackets, with those of one kind that follow each other directly taken together."""
    runs: list[Run] = []
    for group in _INNERMOST.finditer(text):
        last = runs[-1][-1] if runs else None
        if last and last[0][0] == group[0][0] and _BETWEEN_ROWS.fullmatch(text, last.end(), group.start()):
            runs[-1].append(group)
        else:
            runs.append([group])
    return runs


def _is_array(text: str, run: Run) -> bool:
    """Whether brackets hold several rows of values, and not a label, a list of labels or a remark."""
    inside = text[run[0].start() : run[-1].end()]
    if len(run) == 1:
        several_rows = ";" in inside or "\n" in inside
    else:
        # Labels such as {1,2} {1,3} have no brackets round them, and share their lines.
        opened = text[max(run[0].start() - 80, 0) : run[0].start()].rstrip().endswith(("[", "(", "{"))
        one_a_line = inside.count("\n") >= len(run) - 1 and _LINE_END.match(text, run[-1].end()) is not None
        several_rows = opened or one_a_line
    words = len(re.findall(r"(?<![\\\w])[A-Za-z]", inside[:1000]))
    return several_rows and len(_VALUE.findall(inside[:1000])) > words
