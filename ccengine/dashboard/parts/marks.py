"""Small pieces of HTML that mean the same on every page: a user, a profile, a role, a row of figures."""

from collections.abc import Iterable
from html import escape

from ccengine import Network
from ccengine.dashboard.parts.colours import ROLE_COLOURS, ROLE_MARKS, profile_colour
from ccengine.delivery import Role

NOT_FROM_PAPER = "not from the paper"
"""Said wherever a page shows the best one-shot schedule."""

_MEANINGS: dict[Role, str] = {
    "wanted": "wanted: its own",
    "cached": "cached: it subtracts this",
    "nulled": "nulled: the antennas silence this",
}


def chip(label: object, profile: int, style: str = "") -> str:
    return f'<span class="cc-chip {style}" style="--profile:{profile_colour(profile)}">{escape(str(label))}</span>'


def user_chip(net: Network, user: int) -> str:
    return chip(user, net.profile_of(user))


def role_mark(role: Role) -> str:
    style = f"background:{ROLE_COLOURS[role]}" if role != "nulled" else "color:inherit"
    return f'<span class="cc-role" role="img" aria-label="{role}" style="{style}">{ROLE_MARKS[role]}</span>'


def role_legend() -> str:
    items = "".join(f"<span>{role_mark(role)} {meaning}</span>" for role, meaning in _MEANINGS.items())
    return f'<div class="cc-legend">{items}</div>'


def headline_numbers(figures: Iterable[tuple[str, str]]) -> str:
    """Pairs of a value and its meaning. Unlike columns of metrics, they sit two abreast on a phone."""
    cards = "".join(f"<div><b>{escape(value)}</b> {escape(meaning)}</div>" for value, meaning in figures)
    return f'<div class="cc-figures">{cards}</div>'
