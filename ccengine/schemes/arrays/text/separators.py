"""The cells of lines that are parted by tabs, semicolons, bars, commas or spaces."""

import csv
import re

from ccengine.schemes.arrays.faults import unreadable
from ccengine.schemes.arrays.text.cells import Kind, Table, code_of, is_value

_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*+"')
_LOOSE_SEPARATOR = re.compile(r"[,|]")
_LABEL_IN_BRACKETS = re.compile(r"[({][\d, ]{1,80}+[)}]")
_SAMPLE_LINES = 40
_SAMPLE_CHARACTERS = 2_000


def separated_cells(lines: list[str]) -> Table:
    lines = [line for line in lines if line.strip()]
    if lines and (declared := _DECLARED.fullmatch(lines[0].strip(" "))):
        lines = lines[1:]
        if declared[1] not in ' "':
            return _split(lines, declared[1])

    # A label such as {1,2} must not pass for cells.
    lines = [_LABEL_IN_BRACKETS.sub(_joined, line) if "(" in line or "{" in line else line for line in lines]
    middle = max(len(lines) - _SAMPLE_LINES, 0) // 2
    sample = [line[:_SAMPLE_CHARACTERS] for line in lines[middle : middle + _SAMPLE_LINES]]
    separator = _separator(sample)
    if separator is None:
        return [_split_loosely(line) for line in lines]
    if not _runs_together(_split(sample, separator)):
        return _without_padding(_split(lines, separator))
    if separator == ";":
        return separated_cells([row for line in lines for row in line.split(";")])
    return [_split_loosely(line.replace(";", " ")) for line in lines]


def _joined(label: re.Match[str]) -> str:
    return re.sub("[, ]+", "·", label[0])


def _separator(sample: list[str]) -> str | None:
    """The first separator that most lines of values hold. Titles and headers have no say."""
    of_values = [line for line in sample if _holds_values(line)] or sample
    unquoted = [_QUOTED.sub("_", line).strip() for line in of_values]
    for separator in "\t;|,":
        if 2 * sum(separator in line for line in unquoted) >= max(len(unquoted), 1):
            return separator
    return ";" if any(";" in line for line in unquoted) else None


def _holds_values(line: str) -> bool:
    codes = [code_of(cell) for cell in re.split(r"[\s,;|]+", line)]
    return sum(map(is_value, codes)) > codes.count(Kind.WORD)


def _split(lines: list[str], separator: str) -> Table:
    if not any('"' in line for line in lines):
        return [[cell.strip() for cell in line.split(separator)] for line in lines]
    try:
        rows = csv.reader((line + " " for line in lines), delimiter=separator, skipinitialspace=True)
        return [[cell.strip() for cell in row] for row in rows]
    except csv.Error:
        raise unreadable("a quotation mark is not closed; close or remove it") from None


def _split_loosely(line: str) -> list[str]:
    if '"' in line:
        line = _QUOTED.sub(
            lambda cell: cell[0] if _holds_values(cell[0]) else "_".join(cell[0].split()), line
        )
    return _LOOSE_SEPARATOR.sub(" ", line).split()


def _runs_together(table: Table) -> bool:
    """Whether cells still hold several values, so that the separator is not the only one."""
    cells = [cell for row in table for cell in row if cell]
    together = 0
    for cell in cells:
        parts = [code_of(part) for part in _split_loosely(cell)]
        if (
            len(parts) > 1
            and code_of(cell) in (Kind.WORD, Kind.OTHER_NUMBER)
            and all(map(is_value, parts[1:]))
        ):
            if Kind.STAR in parts:
                return True
            together += is_value(parts[0])
    return 2 * together >= max(len(cells), 1)


def _without_padding(table: Table) -> Table:
    """Drop blank cells where separators were doubled only to line the columns up."""
    lengths = {len(row) for row in table}
    if len(lengths) > 1 and len({len(row) - row.count("") for row in table}) == 1:
        return [[cell for cell in row if cell] for row in table]
    return table
