"""One transmission, opened: who makes what of each stream, one user's decoding, and the signal."""

from collections import defaultdict
from itertools import chain, islice, zip_longest
from typing import NamedTuple

import streamlit as st

from ccengine import Network, Stream, Transmission
from ccengine.dashboard.parts.marks import role_legend, role_mark, user_chip
from ccengine.dashboard.state import view
from ccengine.delivery import Role, role_at
from ccengine.text import counted, named, runs

MAX_ROWS, MAX_COLUMNS, MAX_TERMS = 15, 18, 8
TOTALS_WIDTH = 4
"""In cells."""
MAX_STREAMS = 4_000
"""More than this takes too long to open."""


class Excerpt(NamedTuple):
    """As much of a transmission's grid as can be drawn.

    Attributes:
        listeners: The user of each row.
        owners: The user whose stream each column is.
        roles: By row and column.
        totals: For each row, how many of all the streams are cached and how many nulled.
    """

    listeners: list[int]
    owners: list[int]
    roles: list[list[Role]]
    totals: list[tuple[int, int]]


def inspect(net: Network, transmission: Transmission, *, with_grid: bool = True) -> str:
    """Show any scheme's transmission, and return its signal as LaTeX. ``explain`` is the followed user's URL key."""
    picture, words = st.columns([3, 2]) if with_grid else (None, st.container())
    with words:
        default = str(telling_user(net, transmission))
        help = "Whose decoding is told below."
        user = int(
            view.select("Follow one user", "explain", _choices(transmission), default, help=help, width=220)
        )
        st.markdown(decoding_story(net, transmission, user))
    if picture:
        picture.html(role_grid(net, transmission, user))
    signal = signal_latex(transmission)
    if view.notation():
        st.latex(signal)
        st.caption(
            "The signal that is sent. $W^k_{\\Lambda,q}$ is subpacket $q$ of the mini-file that the profiles "
            "$\\Lambda$ cache, from the file of user $k$; $\\mathbf{w}$ is its beam."
        )
    else:
        st.caption("Switch on “Paper's notation” to see this signal as a formula.")
    return signal


def followed_user(transmission: Transmission) -> int | None:
    """The user that the visitor has chosen to follow, if this transmission serves it."""
    choice = view.option("explain", _choices(transmission))
    return int(choice) if view.get("explain") else None


def telling_user(net: Network, transmission: Transmission) -> int:
    """A good user to start with: one whose cache has work to do."""
    caches = {profile for cached_by in {s.cached_by for s in transmission.streams} for profile in cached_by}
    users = sorted(transmission.users)
    return next((user for user in users if net.profile_of(user) in caches), users[0])


def _choices(transmission: Transmission) -> dict[str, str]:
    return {str(user): f"User {user}" for user in sorted(transmission.users)}


def signal_latex(transmission: Transmission) -> str:
    sums: defaultdict[tuple[tuple[int, ...], int], list[int]] = defaultdict(list)
    for stream in transmission.streams:
        sums[stream.cached_by, stream.index].append(stream.user)
    terms = []
    for (cached_by, index), users in islice(sums.items(), MAX_TERMS):
        profiles = str(cached_by[0]) if len(cached_by) == 1 else _latex_set(cached_by)
        k, total = (users[0], "") if len(users) == 1 else ("k", rf"\sum_{{k \in {_latex_set(users)}}} ")
        terms.append(rf"{total}\mathbf{{w}}_{{{k}}}^{{{profiles}}} W^{{{k}}}_{{{profiles},{index}}}")
    if more := sum(map(len, islice(sums.values(), MAX_TERMS, None))):
        terms.append(rf"\text{{{counted(more, 'more stream')}}}")
    per_line = 2 if all(len(cached_by) < 3 for cached_by, _ in sums) else 1
    lines = [" + ".join(terms[at : at + per_line]) for at in range(0, len(terms), per_line)]
    return r"\begin{aligned} \mathbf{x} ={} & " + r" \\ & + ".join(lines) + r" \end{aligned}"


def decoding_story(net: Network, transmission: Transmission, user: int) -> str:
    by_role: defaultdict[str, list[Stream]] = defaultdict(list)
    for stream, role in zip(transmission.streams, role_at(net, transmission, user), strict=True):
        by_role[role].append(stream)

    def whose(role: str) -> str:
        streams = by_role[role]
        users = named("user", sorted({stream.user for stream in streams}))
        return f"{counted(len(streams), 'stream')} for {users}"

    lines = []
    if by_role["cached"]:
        lines.append(f"■ **Cached.** It has stored the data of {whose('cached')}, and subtracts that.")
    elif transmission.step == "unicast" and by_role["nulled"]:
        lines.append("Unicast does not use caches to remove other users' streams.")
    if by_role["nulled"]:
        lines.append(f"× **Nulled.** The antennas keep {whose('nulled')} silent where it stands.")
    own = by_role["wanted"]
    if len(own) == 1:
        holders = named("profile", own[0].cached_by) + (" caches" if len(own[0].cached_by) == 1 else " cache")
        lines.append(
            f"★ **Wanted.** It keeps its own stream: subpacket {own[0].index:,} of the part of its file that "
            f"{holders if own[0].cached_by else 'nobody caches'}."
        )
    else:
        lines.append(
            f"★ **Wanted.** {len(own):,} streams of its own are left on top of each other. Telling them apart "
            "takes successive interference cancellation (SIC); the split sends them one by one instead."
        )
    return "\n\n".join([f"**User {user}** is in profile {net.profile_of(user)}.", *lines])


def excerpt(net: Network, transmission: Transmission, chosen: int, most_rows: int = MAX_ROWS) -> Excerpt:
    """The whole grid or, of a large one, ``chosen`` and users of as many profiles as fit."""
    users = _sample_users(net, transmission, chosen, most_rows)
    by_user: dict[int, list[int]] = {user: [] for user in users}
    for at, stream in enumerate(transmission.streams):
        if stream.user in by_user:
            by_user[stream.user].append(at)
    room = MAX_COLUMNS if len(transmission.streams) <= MAX_COLUMNS else most_rows
    columns = sorted(_take_turns(list(by_user.values()))[:room])
    rows = [role_at(net, transmission, user) for user in users]
    return Excerpt(
        listeners=users,
        owners=[transmission.streams[at].user for at in columns],
        roles=[[row[at] for at in columns] for row in rows],
        totals=[(row.count("cached"), row.count("nulled")) for row in rows],
    )


def role_grid(net: Network, transmission: Transmission, chosen: int) -> str:
    """The users × streams grid, which shrinks to fit a phone. A large one is an excerpt with whole-row totals."""
    shown = excerpt(net, transmission, chosen)
    sampled = len(shown.owners) < len(transmission.streams)
    heads = "".join(f'<th scope="col">{user_chip(net, user)}</th>' for user in shown.owners)
    body = []
    for user, roles, (cached, nulled) in zip(shown.listeners, shown.roles, shown.totals, strict=True):
        cells = "".join(f"<td>{role_mark(role)}</td>" for role in roles)
        if sampled:
            cells += f'<td class="cc-total">{cached:,} ■ {nulled:,} ×</td>'
        style = "cc-chosen" if user == chosen else ""
        body.append(f'<tr class="{style}"><th scope="row">{user_chip(net, user)}</th>{cells}</tr>')
    caption = "Rows: who listens. Columns: whose stream."
    if sampled:
        caption += (
            f" Shown: {len(shown.listeners)} of {len(transmission.users)} users and {len(shown.owners)} of "
            f"{len(transmission.streams):,} streams. The totals count all."
        )
    cells_across = len(shown.owners) + 1 + (TOTALS_WIDTH if sampled else 0)
    return (
        f'{role_legend()}<div class="cc-fitted" style="--cells:{cells_across}" role="group" '
        f'aria-label="Users and streams"><table class="cc-grid"><thead><tr><td></td>{heads}</tr></thead>'
        f'<tbody>{"".join(body)}</tbody></table></div><p class="cc-note">{caption}</p>'
    )


def _sample_users(net: Network, transmission: Transmission, chosen: int, most: int) -> list[int]:
    by_profile: defaultdict[int, list[int]] = defaultdict(list)
    for user in (chosen, *(user for user in transmission.users if user != chosen)):
        by_profile[net.profile_of(user)].append(user)
    shown = set(_take_turns(list(by_profile.values()))[:most])
    return [user for user in transmission.users if user in shown]


def _take_turns(lists: list[list[int]]) -> list[int]:
    return [item for item in chain.from_iterable(zip_longest(*lists)) if item is not None]


def _latex_set(numbers: list[int] | tuple[int, ...]) -> str:
    listed = ",".join(map(str, numbers)) if len(numbers) <= 6 else runs(numbers).replace("–", r"\text{--}")
    return rf"\{{{listed}\}}" if numbers else r"\varnothing"
