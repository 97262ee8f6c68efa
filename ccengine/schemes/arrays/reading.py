"""Read an array from text, and prove it valid."""

import numpy as np

from ccengine.checkpoints import checkpoint
from ccengine.errors import LimitExceeded
from ccengine.network import Network
from ccengine.schemes.arrays.array import ArraySchedule, DeliveryArray
from ccengine.schemes.arrays.faults import MAX_FAULTS, Fault, InvalidArray, unreadable
from ccengine.schemes.arrays.headers import Body, body_of, fills_gaps, numbering, usual_width
from ccengine.schemes.arrays.text import MAX_CELLS, decoded, split_cells
from ccengine.schemes.arrays.text.cells import MAX_DIGITS, Kind
from ccengine.schemes.arrays.validity import examine
from ccengine.text import counted

_STARS = (Kind.STAR, Kind.MINUS_ONE, Kind.NOT_A_NUMBER, 0)
"""The first of these that an array holds is its star."""

_PARTS = {(1, 0): "first row", (0, 1): "first column", (1, 1): "first row and column"}


def read_array(text: str | bytes, alpha: int = 1, antennas: int | None = None) -> ArraySchedule:
    r"""Check a placement delivery array, and make a schedule of it.

    Rows are subpackets and columns are users. A star is cached; a number is the transmission that sends it.

    Args:
        text: The array as CSV, plain columns, LaTeX, Markdown, MATLAB or nested lists; or a text file's bytes.
            Where there is no other star, −1 or else 0 stands for one. Titles and headers are left out.
        alpha: Spatial multiplexing gain α.
        antennas: Transmit antennas L ≥ α. Defaults to α.

    Returns:
        A ``Schedule`` with one transmission for each number, in rising order. Its ``array`` has the cells and
        (K, F, Z, S); its ``notes`` say how the text was understood, where there was a choice.

    Raises:
        InvalidArgument: The array is wrong or ambiguous. The message names the row and the column, as do the
            error's ``row`` and ``column``; its ``cells`` are all that offend. They count from 1, without headers.
        LimitExceeded: There are more than 1,000,000 cells.

    >>> s = read_array("* 1 2\n1 * 3\n2 3 *")
    >>> s.dof, s.subpacketization, s.count, s.array.parameters
    (Fraction(2, 1), 3, 3, (3, 3, 1, 3))
    >>> read_array(r"\begin{pmatrix} \ast & 0 \\ 0 & \ast \end{pmatrix}").dof
    Fraction(2, 1)
    """
    # The smallest network refuses a wrong α or L before any text is read.
    radio = Network((1, 1), 1, alpha, antennas)
    body = body_of(split_cells(decoded(text)))
    if sum(map(len, body.codes)) > MAX_CELLS:
        raise LimitExceeded("text", text[:100], f"the limit is {MAX_CELLS:,} cells")
    checkpoint()
    array, notes = _read_body(body, radio.alpha)
    checkpoint()
    return ArraySchedule(array, radio.alpha, radio.antennas, notes)


def _read_body(body: Body, alpha: int) -> tuple[DeliveryArray, list[str]]:
    """Decide whether a first row or column that counts up belongs to the array."""
    counting = numbering(body)
    inner = body.without(*counting)
    if inner is body or _star_of(inner) is None:
        return _checked(body, alpha)

    part = _PARTS[counting]
    could_hold_stars = _star_of(body) == 0 and body.codes[0][0] == 0
    if could_hold_stars or fills_gaps(body, inner):
        doubt = f"The {part} may be a header, but is read as part of the array; if it is one, delete it."
        return _checked(body, alpha, doubt)
    if not _is_valid(body, alpha):
        return _checked(inner, alpha)
    if not _is_valid(inner, alpha):
        return _checked(body, alpha)

    reason = (
        f"it is ambiguous whether the {part} is a header: the array is valid with it and without it. If it is a "
        "header, delete it; if not, put a header such as 'U1 U2 …' above it"
    )
    top = tuple((1, column) for column in range(1, len(body.codes[0]) + 1))
    raise InvalidArray([Fault(reason, top)], table=_shown(body, _star_of(body)))


def _is_valid(body: Body, alpha: int) -> bool:
    try:
        _checked(body, alpha)
    except InvalidArray:
        return False
    return True


def _checked(body: Body, alpha: int, doubt: str = "") -> tuple[DeliveryArray, list[str]]:
    star = _star_of(body)
    notes = _notes(body, star)
    hints = [*notes, *_hints(body, star), *filter(None, [doubt])]
    _refuse_bad_cells(body, star, hints)

    grid = np.array(body.codes, np.int64)
    grid[grid == star] = -1
    found = examine(grid, alpha)
    if found.faults:
        alpha_needed = found.least_alpha if found.only_crowded else None
        raise InvalidArray(found.faults, found.cells, _shown(body, star), hints, alpha_needed)
    array = DeliveryArray(grid)
    if not array.transmissions:
        raise unreadable(
            "every cell is a star, so there is nothing to send; give each user a subpacket to want"
        )
    return array, notes


def _star_of(body: Body) -> int | None:
    return next((star for star in _STARS if star in body.used), None)


def _notes(body: Body, star: int | None) -> list[str]:
    notes = []
    if body.skipped:
        notes.append(
            "Titles, headers and labels are left out, and rows and columns are counted without them."
        )
    if star is not None and star != Kind.STAR:
        spelling = next(
            cells[row.index(star)] for cells, row in zip(body.cells, body.codes, strict=True) if star in row
        )
        notes.append(f"{spelling[:12]} is read as a star, as there is no other star.")
    return notes


def _hints(body: Body, star: int | None) -> list[str]:
    """What else a wrong array may have meant."""
    hints = []
    if star == 0:
        hints.append("If 0 is a transmission, number them from 1.")
    elif star is not None and 0 in body.used:
        hints.append("0 is read as a transmission's number, as there is another star.")
    if body.codes[0][0] == Kind.BLANK:
        hints.append("If the first row and column are headers, write 'user' in the corner.")
    elif len(body.codes) == 1:
        hints.append("The text has only one row; end each row with a line break.")
    elif star is not None and not body.has_header_column and min(body.column(0)) > 0:
        hints.append("The first column has no star; if it only labels the rows, delete it.")
    return hints


def _refuse_bad_cells(body: Body, star: int | None, hints: list[str]) -> None:
    """Refuse rows of another length, and cells that are neither a star nor a number."""
    width = usual_width(body.codes)
    bad_codes = {kind for kind in Kind if kind in body.used and kind != star}
    if not bad_codes and len(set(map(len, body.codes))) == 1:
        return

    faults: list[Fault] = []
    offending = []
    for row, codes in enumerate(body.codes, 1):
        if len(codes) == width and bad_codes.isdisjoint(codes):
            continue
        places = [(row, column) for column, code in enumerate(codes, 1) if code in bad_codes]
        offending += places
        for _, column in places[: max(MAX_FAULTS - len(faults), 0)]:
            faults.append(
                Fault(_why_bad(body.cells[row - 1][column - 1], codes[column - 1]), ((row, column),))
            )
        if len(codes) != width:
            offending.append((row, min(len(codes), width) + 1))
            if len(faults) < MAX_FAULTS:
                found = f"row {row} has {counted(len(codes), 'cell')} where others have {width}"
                reason = f"{found}; give each row one cell for each user"
                faults.append(Fault(reason, (offending[-1],)))
    if faults:
        raise InvalidArray(faults, offending, _shown(body, star), hints)


def _why_bad(cell: str, code: int) -> str:
    quoted = repr(cell if len(cell) <= 24 else cell[:23] + "…")
    if code == Kind.BLANK:
        return "the cell is empty, which could mean a star or a lost number; write * or the number"
    if code in (Kind.MINUS_ONE, Kind.NOT_A_NUMBER):
        return f"{quoted} is ambiguous: it stands for a star only where there is no other star; use one sign for all"
    if code == Kind.DOTS:
        return f"{quoted} leaves cells out; write the array in full"
    if code == Kind.OTHER_NUMBER:
        return (
            f"{quoted} is no transmission's number; use a whole number from 0, of at most {MAX_DIGITS} digits"
        )
    if set(cell) <= {"?", "\ufffd"} or cell.startswith("â"):
        return f"{quoted} may be a star that was lost in saving; write *, or save the file as UTF-8"
    return (
        f"{quoted} is neither a star nor a number; write * where it is cached, else the transmission's number"
    )


def _shown(body: Body, star: int | None) -> list[list[str]]:
    return [
        [
            "*" if code == star else str(code) if code >= 0 else cell
            for cell, code in zip(cells, codes, strict=True)
        ]
        for cells, codes in zip(body.cells, body.codes, strict=True)
    ]
