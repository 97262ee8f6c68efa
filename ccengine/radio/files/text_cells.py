"""Text as people, Windows, spreadsheets, MATLAB and NumPy write it, cut into cells and numbers."""

import codecs
import csv
import re
import unicodedata
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ccengine.radio.files.contents import Unreadable

_SEPARATORS = ("\t", ";", "|", ",", " ")
_SAMPLED_LINES = 40
_UNSIGNED = r"(?:\d+[.,]?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_SPACED_PARTS = re.compile(rf"(?<=[\d.])(?: +([+-]) *|([+-]) +)(?=-?{_UNSIGNED} ?\*?[ijIJ]\b)")
_UNIT_FIRST = re.compile(rf"(.*?[+-]|)j\*?({_UNSIGNED})")
_TOKEN = re.compile(r"[\[\]]|[^\s,\[\]]+")
_LOOKALIKES = str.maketrans(
    {"−": "-", "–": "-", "\ufeff": None, "\u200b": None, "\x1a": None, "“": '"', "”": '"'}
)
_SPELLING = str.maketrans({"i": "j", " ": None, "*": None})


class Row(NamedTuple):
    line: int
    cells: list[str]


def decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif data[:200].count(0) > len(data[:200]) / 3:
        encoding = "utf-16-le" if data[0] else "utf-16-be"
    else:
        encoding = "utf-8"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    if re.search(r"[\x00-\x08]", text[:2000]):
        raise Unreadable("it is none of .npy, .npz, .mat and CSV")
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_LOOKALIKES)
    return _SPACED_PARTS.sub(r"\1\2", text.replace("\x1a", "")) if " " in text else text.replace("\x1a", "")


def number(cell: str) -> complex | None:
    """1+2i, (1+2j), 1,5-2,5i, 1+j2, 3, NaN; or ``None`` if the cell is no number."""
    if cell.startswith("(") and re.fullmatch(r"\([\d.,]+\)", cell):
        return (
            None  # a spreadsheet's way to write a negative number, or NumPy's brackets round a positive one
        )
    with suppress(ValueError):
        return None if "_" in cell or cell in ("j", "J") else complex(cell)
    text = cell.lower().removeprefix("'").removeprefix("np.complex128").strip("()[]= \"'")
    if " " in text.replace(" i", "i").replace(" j", "j") or ("," in text and "." in text) or "_" in text:
        return None
    text = text.replace(",", ".").replace("+-", "-").translate(_SPELLING).replace("jnf", "inf")
    if unit_first := _UNIT_FIRST.fullmatch(text):
        text = f"{unit_first[1]}{unit_first[2]}j"
    with suppress(ValueError):
        return complex(text)
    return None


def rows_of(text: str) -> list[Row]:
    """The lines that hold anything, cut at the separator that turns most of the text into numbers."""
    lines = [(at, line) for at, line in enumerate(text.splitlines(), 1) if line.strip("\t;|,\"' -:`")]
    lines = [(at, line) for at, line in lines if not re.match(r'"?sep=|```', line, re.IGNORECASE)]
    sample = [line for _, line in lines[:: max(len(lines) // _SAMPLED_LINES, 1)]]

    def readable_share(separator: str) -> float:
        cells = [cell for line in sample for cell in _cut(line, separator) if cell]
        read = sum(len(cell) for cell in cells if number(cell) is not None)
        return read / max(sum(map(len, cells)), 1)

    # A comma may be a decimal mark, so any other separator that reads about as well comes first.
    shares = {
        mark: readable_share(mark)
        for mark in _SEPARATORS
        if mark == " " or any(mark in line for line in sample)
    }
    separator = next(mark for mark, share in shares.items() if share >= 0.8 * max(shares.values()))
    return [Row(at, _cut(line, separator)) for at, line in lines]


def _cut(line: str, separator: str) -> list[str]:
    if separator == " ":
        return re.sub(r"\(\s+", "(", line).split()
    if '"' not in line:
        return [cell.strip() for cell in line.split(separator)]
    return [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]


def printed_array(text: str) -> NDArray[Any] | None:
    """An array as NumPy or Python prints it, in nested square brackets; ``None`` for other text."""
    start = re.search(r"\[\s*\[", text)
    if not start:
        return None
    if "..." in text:
        raise Unreadable("it is a printed array whose middle was left out as '...'; save it with np.save")

    open_lists: list[list[Any]] = [[]]
    for token in _TOKEN.findall(text[start.start() : text.rindex("]") + 1] if "]" in text else text):
        if token == "[":
            open_lists.append([])
        elif token == "]" and len(open_lists) > 1:
            closed = open_lists.pop()
            open_lists[-1].append(closed)
        elif (value := number(token)) is not None:
            open_lists[-1].append(value)
        else:
            raise Unreadable(f"it has {token[:30]!r} among its brackets, which is no number")
    if len(open_lists) > 1:
        raise Unreadable("a square bracket is never closed, so it may be cut short")
    try:
        values = np.array(open_lists[0], dtype=complex)
    except ValueError:
        raise Unreadable("the rows in its brackets differ in length") from None
    return values[0] if len(values) == 1 else values


def without_row_brackets(text: str) -> str:
    """Rows that each stand in square brackets, or MATLAB's [a b; c d], as plain lines."""
    if re.fullmatch(r"\s*(\w+\s*=\s*)?\[[^\[\]]*\];?\s*", text):
        return text[text.index("[") + 1 : text.index("]")].replace(";", "\n")
    return re.sub(r'(?m)^("?)[ \t]*\[([^\[\]]*)\]\1,?(?=\r?$)', lambda row: " ".join(row[2].split()), text)
