"""One row or column of whole numbers, out of what people paste: cells, a table with a title, a line of code.

A one-line text box joins pasted lines with spaces, so a heading may also stand on the line of its numbers.
"""

import re
from decimal import Decimal
from typing import NamedTuple

from ccengine.dashboard.state.tidying import NUMBER, TRAILING, bare, tidy

_SEPARATOR = re.compile(r" *[,;&\t] *| +")
# Words that stand for a value. Taking one for a heading would drop a profile.
_VALUE_WORD = re.compile(
    r"nan?|n/a|null|none|-?inf(?:inity)?|#\S+[!?]|#n/a|\d{1,3}[a-z]+"
    r"|zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|twenty|thirty",
    re.IGNORECASE,
)
_NUMBERED_TITLE = re.compile(
    r"\b(?:table|tab|fig(?:ure)?|example|exercise|problem|question|sheet|class|group|\w*room|week|day|lecture|lab"
    r"|scenario|case|setting|network|run|test|version|section|chapter|semester|term|year|experiment|trial|no)\.?$",
    re.IGNORECASE,
)
_NAMED_SIZE = r"[^\W\d]+[ _]?(\d+)(?: ?[:=] ?|[ ,;\t]+)(\d+)(?:[\s,;]+|$)"  # Profile 1: 9
_TOTAL = re.compile(r"(?:grand )?totals?|sum|all|k", re.IGNORECASE)


class BadSizes(ValueError):
    """Typed sizes cannot be read. The message is plain text, and may quote them."""


class _Line(NamedTuple):
    text: str
    label: str
    """The words before the numbers, if any."""
    cells: list[str]


def pasted_numbers(text: str) -> list[int]:
    """The numbers, without headings, labels, row numbers and a total.

    >>> pasted_numbers("Class of 2026\\nprofile,users\\n1,9\\n2,8E+00\\n3,6\\nTotal,23")
    [9, 8, 6]
    """
    lines = [_line(line) for line in bare(tidy(text)).split("\n")]
    lines, total = _without_footer(lines)
    heading, body = _without_heading(lines)
    if not any(line.text for line in body):
        raise BadSizes("No sizes were given. Type the users of each profile, as in 9, 8, 6.")
    cells = _one_line(body[0]) if len(body) == 1 else _many_lines(body, heading)
    numbers = [_whole(place, cell) for place, cell in enumerate(cells, 1)]
    if total is not None and _whole(len(cells) + 1, total) != sum(numbers):
        raise BadSizes(
            f"The sizes add up to {sum(numbers)}, but the total says {total}. Leave the total out."
        )
    return numbers


def _line(text: str) -> _Line:
    text = text.strip(" ") if text.strip(TRAILING) else ""
    words = [word for word in re.finditer(r"[^\s,;&:=(\[{]+|[:=]", text) if _is_word(word[0])]
    end = words[-1].end() if words else 0
    rest = bare(re.sub(r"^(?:[,;\t ]+ | *[,;&\t])", "", text[end:]) if end else text)
    return _Line(text, text[:end].strip(), _SEPARATOR.split(rest) if rest else [])


def _is_word(token: str) -> bool:
    return not NUMBER.fullmatch(token.strip('")]}')) and (token in ":=" or any(map(str.isalpha, token)))


def _is_heading(label: str) -> bool:
    words = re.findall(r'[^\s,;"]+', label)
    # A lone O or l is a mistyped digit.
    if not words or label[0].isdigit() or re.fullmatch(r"[a-jlmo-z]", label, re.IGNORECASE):
        return False
    return not _VALUE_WORD.fullmatch(words[-1])


def _without_footer(lines: list[_Line]) -> tuple[list[_Line], str | None]:
    """The lines before any closing note or total, and that total."""
    while len(lines) > 1 and (not lines[-1].text or _is_note(lines[-1], lines[:-1])):
        lines = lines[:-1]
    last = lines[-1]
    if len(lines) > 1 and _TOTAL.fullmatch(last.label.strip('":= ')) and len(last.cells) == 1:
        return _without_footer(lines[:-1])[0], last.cells[0]
    return lines, None


def _is_note(line: _Line, before: list[_Line]) -> bool:
    follows_numbers = any(earlier.cells for earlier in before)
    is_sentence = len(line.label.split()) > 1 and not line.cells and _is_heading(line.label)
    return follows_numbers and (line.text.startswith("# ") or (is_sentence and not before[-1].text))


def _without_heading(lines: list[_Line]) -> tuple[str, list[_Line]]:
    """The last line of the heading, and the lines below it."""
    heading, start = "", 0
    while start < len(lines) - 1 and (not lines[start].text or _is_title(lines[start], lines[start + 1 :])):
        heading = lines[start].text or heading
        start += 1
    return heading, lines[start:]


def _is_title(line: _Line, below: list[_Line]) -> bool:
    """A title may hold a number, as "Table 2" does. It differs from a labelled value by what follows it."""
    after = below[0]
    if not line.label:
        return False
    if line.text.startswith("# ") or not after.text or (after.label and not after.cells):
        return len(line.cells) < 2 or not all(map(NUMBER.fullmatch, line.cells)) or line.text.startswith("# ")
    if not line.cells:
        return _is_heading(line.label) or len(after.cells) > 1
    if not all(map(NUMBER.fullmatch, line.cells)) or _NUMBERED_TITLE.search(line.label):
        return _is_heading(line.label) and not (after.label and len(after.cells) == len(line.cells))
    return len(line.cells) == 1 and (len(after.cells) > 1 or len(line.cells[0]) > 3)


def _one_line(line: _Line) -> list[str]:
    named = re.findall(_NAMED_SIZE, line.text)
    if re.fullmatch(f"(?:{_NAMED_SIZE}){{2,}}", line.text) and _counts_up([name for name, _ in named]):
        return [size for _, size in named]
    if line.label and (not line.cells or not _is_heading(line.label) or _holds_sizes(line.label)):
        return _SEPARATOR.split(line.text)

    numbers = line.text[len(line.label) :]
    if _NUMBERED_TITLE.search(line.label) and re.match(r" \d", numbers):
        raise BadSizes(
            f"{_quoted(line.cells[0])} could belong to the title. Put a colon before the first size."
        )
    rows = [row for row in re.split(r"(?<![,;\t]) +", numbers.strip(TRAILING)) if row.strip(TRAILING)]
    if (
        len(rows) > 1
        and all(re.search(r"\d[,;\t][,;\t ]*\d", row) for row in rows)
        and (line.label or "\t" in numbers)
    ):
        return _many_lines([_line(row) for row in rows], line.label)
    if len(line.cells) > 2 and len(line.cells) % 2 == 0 and _counts_up(line.cells[::2]):
        if all(cell.endswith((".", ")")) for cell in line.cells[::2]) and "." not in line.cells[1]:
            return line.cells[1::2]
        if len(line.label.split()) > 1 and "," not in numbers and not line.label.endswith((":", "=")):
            raise BadSizes("Every other number could be a row's number. Paste only the column of sizes.")
    if re.search(r"[;\t]", numbers.strip(TRAILING)):
        _refuse_decimal_comma(numbers)
    return line.cells


def _holds_sizes(label: str) -> bool:
    """Numbers side by side before a word are sizes with a slip among them, unless they number the profiles."""
    if run := re.search(r"(?<![\w.:-])\d{1,3}(?:[\s,;]+\d{1,3}(?![\w:-]))+", label):
        return not _counts_up(re.findall(r"\d+", run[0]))
    return bool(re.search(r"[,;\t] ?\d{1,3}[,;\t]", label))


def _many_lines(body: list[_Line], heading: str) -> list[str]:
    if all(len(line.cells) > 1 for line in body if line.text):
        body = [line for line in body if line.text]
    rows = [line.cells or [line.text] for line in body]
    labelled = [bool(line.label and line.cells) for line in body]
    widths = {len(row) for row in rows}
    if any(labelled) and not all(labelled) and not (len(rows) == 2 and _counts_up(rows[0])):
        line = body[labelled.index(True)]
        raise BadSizes(f"{_quoted(line.text)} could be a title or a size. Delete the line, or its words.")
    if widths == {1}:
        if re.search(r"\w[,;\t]\w", heading) and _counts_up([row[0] for row in rows]):
            raise BadSizes("Those are only the numbers of the rows. Paste the column of sizes.")
        return [row[0] for row in rows]

    has_columns = len(_SEPARATOR.split(heading)) > 1 or any(labelled)
    if not has_columns:
        _refuse_decimal_comma("\n".join(line.text for line in body if line.text.count(",") == 1))
    if widths == {2} and _counts_up([row[0] for row in rows]):
        return [row[1] for row in rows]
    if widths == {2} and has_columns and _counts_up([row[1] for row in rows]):
        return [row[0] for row in rows]
    if len(rows) == 2 and len(widths) == 1 and _counts_up(rows[0]):
        return rows[1]
    wrapped = all(line.text.endswith((",", ";")) for line in body[:-1]) or len(widths) > 1
    if wrapped and not any(labelled) and not re.search(r"\w[,;\t]\w", heading):
        return [cell for row in rows for cell in row]
    raise BadSizes(f"That is a table of {len(rows)} rows. Paste only the row or the column of sizes.")


def _counts_up(cells: list[str]) -> bool:
    """1, 2, 3 or 0, 1, 2: the numbers of rows or columns."""
    names = [cell.rstrip(")") for cell in cells]
    numbers = [float(name) if NUMBER.fullmatch(name) else None for name in names]
    return any(numbers == list(range(first, first + len(cells))) for first in (0, 1))


def _refuse_decimal_comma(text: str) -> None:
    if mixed := re.search(r"\d+,\d+", text):
        raise BadSizes(
            f"{_quoted(mixed[0])} could have a decimal comma. Use whole numbers, with one kind of separator."
        )


def _whole(place: int, cell: str) -> int:
    if not cell:
        raise BadSizes(f"Entry {place} is empty. Type 0 for a profile without users.")
    # 1.000 could be a thousand.
    if NUMBER.fullmatch(cell) and not re.fullmatch(r"[1-9]\d*\.\d{3}", cell):
        value = Decimal(cell)
        if value == value.to_integral_value() and value < 10**12:
            return int(value)
    raise BadSizes(
        f"Entry {place}, {_quoted(cell)}, is not a number of users. Use whole numbers, as in 9, 8, 6."
    )


def _quoted(text: str) -> str:
    return f"“{text if len(text) <= 20 else text[:20] + '…'}”"
