"""Write an array as text that ``read_array`` reads back."""

from ccengine.arguments import one_of
from ccengine.delivery.schedule import Schedule
from ccengine.schemes.arrays.array import DeliveryArray, array_of


def write_array(schedule: Schedule, form: str = "csv") -> str:
    r"""A schedule as a placement delivery array: a row for each subpacket and a column for each user.

    Args:
        schedule: Any complete and decodable schedule.
        form: "csv" or "latex".

    Returns:
        Text with a star where a subpacket is cached, else the number of its transmission, from 1. It does not
        hold α: pass ``schedule.net.alpha`` to ``read_array``.

    Raises:
        InvalidArgument: The schedule is incomplete or cannot be decoded, or the form is unknown.
        LimitExceeded: The array would have more than 1,000,000 cells.

    >>> from ccengine import read_array
    >>> print(write_array(read_array("[0 7; 7 0]")), end="")
    *,1
    1,*
    >>> print(write_array(read_array("[0 7; 7 0]"), "latex"), end="")
    \left(\begin{array}{*{2}{c}}
    \ast & 1 \\
    1 & \ast
    \end{array}\right)
    """
    is_latex = one_of("form", form, ("csv", "latex")) == "latex"
    array = array_of(schedule)
    star, header = (r"\ast", r"\text{{user {}}}") if is_latex else ("*", "user {}")
    table = [[star if cell is None else str(cell) for cell in row] for row in array.rows]
    if _begins_like_a_header(array):
        table.insert(0, [header.format(user) for user in range(1, array.users + 1)])
    if not is_latex:
        return "".join(",".join(row) + "\n" for row in table)
    rows = " \\\\\n".join(" & ".join(row) for row in table)
    return f"\\left(\\begin{{array}}{{*{{{array.users}}}{{c}}}}\n{rows}\n\\end{{array}}\\right)\n"


def _begins_like_a_header(array: DeliveryArray) -> bool:
    """A first row of 1, 2, …, K would be ambiguous without a real header above it."""
    return array.cached > 0 and array.rows[0] == tuple(range(1, array.users + 1))
