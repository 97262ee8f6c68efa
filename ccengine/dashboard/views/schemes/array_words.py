"""The sentences of the two array views."""

from math import floor, inf, log10

from ccengine import InvalidArgument, Schedule
from ccengine.schemes.arrays import ArraySchedule, InvalidArray
from ccengine.text import count, counted, exact, mean_users, plain

HOW_TO_READ = """
**How to read an array.** Every file is cut into equal subpackets, one for each row. Each column is a user. A star
says that the user has that subpacket of every file in its cache. A number names the transmission that brings it.
All cells with one number are on the air together, so the more often a number stands, the sooner everyone is done.

**Why nobody is disturbed.** Light up a number, and follow one of its rows across the users that it serves. Whoever
has a star there already holds that subpacket, and subtracts it. At the others who do not want it, the antennas must
silence it, and α antennas can do so at α − 1 users. Hence the three rules:

1. Every column has the same number of stars.
2. No number stands twice in a column.
3. Among the rows and columns that hold one number, no row has more than α numbers.

Papers call this a *placement delivery array*, and name it by (K, F, Z, S): users, subpackets, stars in a column, and
transmissions.
"""

FORMS = (
    "Paste from a paper (LaTeX), MATLAB, Python, Markdown or a spreadsheet: a row for each subpacket and a column for "
    "each user. Where there is no other star, −1 or 0 stands for one. Titles and headers may stay."
)


def _served(schedule: Schedule) -> str:
    if schedule.count == 1:
        return f"**1 transmission** serves {mean_users(schedule.dof)}"
    return f"**{count(schedule.count)} transmissions** serve {mean_users(schedule.dof)} each on average"


def scheme_as_array(schedule: Schedule) -> str:
    return (
        "A row is a subpacket and a column is a user. A star is cached, and cells with the same number are sent "
        f"together: here {_served(schedule)}."
    )


def too_large(subpackets: int, users: int, most_cells: int) -> str:
    return (
        f"Here it would take **{counted(subpackets, 'row')}**, one for each subpacket, by {counted(users, 'column')}, "
        f"one for each user. That is more than the {count(most_cells)} cells that this page draws."
    )


def valid(schedule: ArraySchedule) -> str:
    alpha = counted(schedule.net.alpha, "antenna")
    return f"**Yes.** With {alpha}, every user gets all that it lacks: {_served(schedule)}."


def invalid(error: InvalidArgument, alpha: int) -> str:
    if not isinstance(error, InvalidArray) or error.row is None:
        return f"**It could not be read:** {plain(error.valid)}."
    where = f"row {count(error.row)}, column {count(error.column or 1)}"
    if error.alpha_needed:
        return (
            f"**Not with {counted(alpha, 'antenna')}:** it needs {count(error.alpha_needed)}, or more stars. "
            f"Look first at {where}."
        )
    return f"**Not yet.** Look first at {where}: {plain(error.valid.split('; ')[0])}."


def estimated(value: float, half_width: float) -> str:
    """To the first digit of its uncertainty: 4.10 ± 0.02."""
    places = min(max(-floor(log10(half_width)), 0), 6) if 0 < half_width < inf else 2
    return f"{value:.{places}f} ± {half_width:.{places}f}"


def figures(schedule: ArraySchedule) -> list[tuple[str, str]]:
    return [
        (str(schedule.array.parameters), "(K, F, Z, S): users, subpackets, stars a column, transmissions"),
        (exact(schedule.dof), "DoF: users served at once"),
        (str(schedule.net.gamma), "of every file in each cache"),
    ]
