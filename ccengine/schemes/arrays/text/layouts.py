"""Tell which way a text is laid out, and cut it into rows of cells."""

import codecs
import re
from itertools import islice

from ccengine.errors import InvalidArgument, LimitExceeded
from ccengine.schemes.arrays.faults import unreadable
from ccengine.schemes.arrays.text.brackets import bracketed_rows
from ccengine.schemes.arrays.text.cells import STAR_SIGNS, STYLE, Table
from ccengine.schemes.arrays.text.latex import is_latex, latex_cells
from ccengine.schemes.arrays.text.separators import separated_cells

MAX_CELLS = 1_000_000
MAX_CHARACTERS = 30_000_000

# UTF-32 comes first, as its mark begins like that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_DOCUMENTS = (
    b"PK\x03\x04",
    b"\xd0\xcf\x11\xe0",
    b"%PDF",
    b"MATLAB 5",
    b"\x93NUMPY",
    b"\x89PNG",
    b"\xff\xd8\xff",
)
_LOOKALIKES = {
    "\n": "\r\v\f\x85\u2028\u2029",
    " ": "\xa0\u2002\u2003\u2007\u2009\u200a\u202f\u3000⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦"
    + "".join(map(chr, range(0xF8EB, 0xF8FC))),
    "": "\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\ufe0e\ufe0f\xad\x1a\x00",
    "-": "−–—‐‑－─━═",
    "|": "│┃║",
    "+": "┌┬┐├┼┤└┴┘",
    ",": "，、",
    ";": "；",
    '"': "“”„",
    "'": "‘’",
}
_PLAIN_SIGNS = {ord(sign): plain for plain, signs in _LOOKALIKES.items() for sign in signs}

_CELL = re.compile(rf"[{STAR_SIGNS}]|\\(?:ast|star)|\d[\d.]*+(?:[eE][-+]\d++)?")
_WORD = re.compile(r"[^\s()[\]{}]++|[([{]")
_FENCE = re.compile(r"^ *+(?:```|~~~)[\w+-]*+ *+$", re.MULTILINE)
_COMMENT = re.compile(r"^ *+(?:%|//|#(?!\d|[A-Z]{3}|N/A)).*|(?<=[ \t;\],])(?:%|//|# ).*", re.MULTILINE)
_RULE = re.compile(r"^(?=.*?(?:--|==|__|[:|] ?-))[-+=|:_ \t]++$", re.MULTILINE)
# What a paper sets round an array: "P =" before it, \\ after a row, a full stop or "(3)" at its end.
_PROSE = re.compile(
    rf"\A\s*+[A-Za-z]\w{{0,8}} ?= ?(?=[{STAR_SIGNS}])|\\\\ *+$|(?<=[{STAR_SIGNS}])\.\s*+\Z|(?<=\s)\(\d{{1,3}}\)\s*+\Z",
    re.MULTILINE,
)
_NUMPY_SCALAR = re.compile(r"\b(?:np|numpy)\.(?:u?int|float|str_)\d*+\(([^()]{0,40}+)\)")
_STYLED = re.compile(rf"{STYLE}\{{([^{{}}]{{0,40}}+)\}}")
_MATLAB_CELL = re.compile(r"""\{(?:\[ *+([-\d.]{1,30}+)\]|(['"][^'",;]{1,30}+['"]) *+)\}""")
_R_LABEL = re.compile(r"\[(?:, *+\d++| *+\d++,)\](?= ++[^ \n]|(?<=\d\]) *+$)", re.MULTILINE)
_COLUMN_BLOCK = re.compile(r"^ *+Columns? \d++(?: (?:through|and|to) \d++)?:? *+$", re.MULTILINE)


def decoded(text: str | bytes) -> str:
    """A text, or the bytes of a text file in any usual encoding, as a string."""
    if not isinstance(text, str | bytes | bytearray):
        mend = (
            "pass the array as text, as in '* 1; 1 *'; for a file pass its read_bytes(), for a list its str()"
        )
        raise InvalidArgument("text", text, mend)
    if len(text) > MAX_CHARACTERS:
        raise LimitExceeded("len(text)", len(text), f"the limit is {MAX_CHARACTERS:,} characters")
    if isinstance(text, str):
        return text
    if text.startswith(_DOCUMENTS):
        raise unreadable(
            "this is a workbook, a picture or another file that is not text; save the array as CSV"
        )
    try:
        return text.decode(_encoding(bytes(text[:1000])))
    except UnicodeDecodeError:
        # In an older code page only a label can be misread: digits and * are the same in all.
        return text.decode("cp1252", errors="replace")


def split_cells(text: str) -> Table:
    """The rows of a text, each as its cells. Titles, headers and blank cells are still among them."""
    _refuse_too_many_cells(text)
    text = text.replace("\r\n", "\n").translate(_PLAIN_SIGNS)
    fenced = _FENCE.split(text)
    text = fenced[1] if len(fenced) == 3 else "\n".join(fenced)
    if is_latex(text):
        return latex_cells(text)

    text = _PROSE.sub("", _RULE.sub("", _COMMENT.sub("", text)))
    text = _STYLED.sub(r"\1", _NUMPY_SCALAR.sub(r"\1", text))
    text = _MATLAB_CELL.sub(r"\1\2", text)
    if "[,1]" in text:
        text = _R_LABEL.sub("label", text)
    if len(blocks := _COLUMN_BLOCK.split(text)) > 1:
        return _side_by_side(blocks[1:])
    rows = bracketed_rows(text)
    if rows is None:
        return separated_cells(text.split("\n"))
    return [_items(row) for row in rows]


def _encoding(start: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    if 4 * start.count(0) > len(start):
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return "utf-8"


def _refuse_too_many_cells(text: str) -> None:
    """Count stars and numbers, then separators and words, and stop counting at the limit."""
    if len(text) <= MAX_CELLS:
        return
    is_padded = sum(map(text.count, "\n\r\t,;&|")) > 3 * MAX_CELLS
    if is_padded or _has_more(_CELL, text, MAX_CELLS) or _has_more(_WORD, text, 3 * MAX_CELLS):
        raise LimitExceeded("text", text[:100], f"the limit is {MAX_CELLS:,} cells")


def _has_more(pattern: re.Pattern[str], text: str, most: int) -> bool:
    return next(islice(pattern.finditer(text), most, None), None) is not None


def _items(row: str) -> list[str]:
    """The cells of a row in brackets. Two commas with nothing between them leave a blank."""
    return [cell for part in row.split(",") for cell in part.split() or [""]]


def _side_by_side(blocks: list[str]) -> Table:
    """MATLAB prints a wide array in blocks of columns, one below the other."""
    tables = [[line.split() for line in block.split("\n") if line.strip(" >")] for block in blocks]
    if len({len(table) for table in tables}) > 1:
        raise unreadable("its blocks of columns differ in their number of rows; paste all of each block")
    return [[cell for part in parts for cell in part] for parts in zip(*tables, strict=True)]
