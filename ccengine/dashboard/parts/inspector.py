"""One transmission, opened: who makes what of each stream, one user's decoding, and the signal."""

from collections import defaultdict
from itertools import chain, islice, zip_longest

import streamlit as st

from ccengine import Network, Stream, Transmission
from ccengine.dashboard.parts.marks import role_legend, role_mark, user_chip
from ccengine.dashboard.state import view
from ccengine.delivery import role_at
from ccengine.text import counted, named, runs

MAX_ROWS, MAX_COLUMNS, MAX_TERMS = 15, 18, 8
MAX_STREAMS = 4_000
"""More than this takes too long to open."""


def inspect(net: Network, transmission: Transmission) -> str:
    """Show a transmission, and return its signal as LaTeX. The explained user has the URL key ``explain``."""
    picture, words = st.columns([3, 2])
    with words:
        users = {str(user): f"User {user}" for user in sorted(transmission.users)}
        # Start with a user whose cache has work to do.
        caches = {profile for stream in transmission.streams for profile in stream.cached_by}
        first = next((user for user in users if net.profile_of(int(user)) in caches), None)
        user = int(
            view.select("Follow one user", "explain", users, first, help="Whose decoding is told below.")
        )
        st.markdown(decoding_story(net, transmission, user))
    picture.html(role_grid(net, transmission, user))
    signal = signal_latex(transmission)
    st.latex(signal)
    st.caption(
        "The signal that is sent. $W^k_{\\Lambda,q}$ is subpacket $q$ of the mini-file that the profiles "
        "$\\Lambda$ cache, from the file of user $k$; $\\mathbf{w}$ is its beam."
    )
    return signal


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
    per_line = 4 if len(transmission.streams[0].cached_by) < 3 else 1
    lines = [" + ".join(terms[at : at + per_line]) for at in range(0, len(terms), per_line)]
    return r"\begin{aligned} \mathbf{x} ={} & " + r" \\ & + ".join(lines) + r" \end{aligned}"


def decoding_story(net: Network, transmission: Transmission, user: int) -> str:
    by_role: defaultdict[str, list[Stream]] = defaultdict(list)
    for stream, role in zip(transmission.streams, role_at(net, transmission, user), strict=True):
        by_role[role].append(stream)

    def whose(role: str) -> str:
        streams = by_role[role]
        return f"{counted(len(streams), 'stream')}, for {named('user', sorted({s.user for s in streams}))}"

    lines = []
    if by_role["cached"]:
        lines.append(f"■ Its cache holds {whose('cached')}. It rebuilds and subtracts that much.")
    elif transmission.step == "unicast":
        lines.append("In the unicast step, caches are not used against interference.")
    if by_role["nulled"]:
        lines.append(f"× The antennas keep {whose('nulled')}, silent where it stands.")
    own = by_role["wanted"]
    if len(own) == 1:
        lines.append(
            f"★ What is left is its own: subpacket {own[0].index:,} of the mini-file that is cached by "
            f"{named('profile', own[0].cached_by)}."
        )
    else:
        lines.append(
            f"★ {counted(len(own), 'subpacket')} of its own are left on top of each other. Telling them apart "
            "takes successive interference cancellation (SIC); the split sends them one by one instead."
        )
    return "\n\n".join([f"**User {user}** is in profile {net.profile_of(user)}.", *lines])


def role_grid(net: Network, transmission: Transmission, chosen: int) -> str:
    """The users × streams grid. A large one shows users of as many profiles as fit, with whole-row totals."""
    users = _sample_users(net, transmission, chosen)
    by_user: dict[int, list[int]] = {user: [] for user in users}
    for at, stream in enumerate(transmission.streams):
        if stream.user in by_user:
            by_user[stream.user].append(at)
    room = MAX_COLUMNS if len(transmission.streams) <= MAX_COLUMNS else MAX_ROWS
    columns = sorted(_take_turns(list(by_user.values()))[:room])
    heads = "".join(f'<th scope="col">{user_chip(net, transmission.streams[at].user)}</th>' for at in columns)
    sampled = len(columns) < len(transmission.streams)
    body = []
    for user in users:
        row = role_at(net, transmission, user)
        cells = "".join(f"<td>{role_mark(row[at])}</td>" for at in columns)
        if sampled:
            cells += f'<td class="cc-total">{row.count("cached"):,} ■ {row.count("nulled"):,} ×</td>'
        style = "cc-chosen" * (user == chosen)
        body.append(f'<tr class="{style}"><th scope="row">{user_chip(net, user)}</th>{cells}</tr>')
    caption = "Rows: who listens. Columns: whose stream."
    if sampled:
        caption += (
            f" Shown: {len(users)} of {len(transmission.users)} users and {len(columns)} of "
            f"{len(transmission.streams):,} streams. The totals count all."
        )
    return (
        f'{role_legend()}<div class="cc-scroll" tabindex="0" role="group" aria-label="Users and streams">'
        f'<table class="cc-grid"><thead><tr><td></td>{heads}</tr></thead>'
        f'<tbody>{"".join(body)}</tbody></table></div><p class="cc-note">{caption}</p>'
    )


def _sample_users(net: Network, transmission: Transmission, chosen: int) -> list[int]:
    by_profile: defaultdict[int, list[int]] = defaultdict(list)
    for user in (chosen, *(user for user in transmission.users if user != chosen)):
        by_profile[net.profile_of(user)].append(user)
    shown = set(_take_turns(list(by_profile.values()))[:MAX_ROWS])
    return [user for user in transmission.users if user in shown]


def _take_turns(lists: list[list[int]]) -> list[int]:
    return [item for item in chain.from_iterable(zip_longest(*lists)) if item is not None]


def _latex_set(numbers: list[int] | tuple[int, ...]) -> str:
    listed = ",".join(map(str, numbers)) if len(numbers) <= 6 else runs(numbers).replace("–", r"\text{--}")
    return rf"\{{{listed}\}}"
