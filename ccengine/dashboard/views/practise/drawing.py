"""An exercise's pictures, in the dashboard's colours."""

from functools import cache
from html import escape
from pathlib import Path

from ccengine import Exercise, Network, Transmission
from ccengine.dashboard.parts.colours import CODED, INK, profile_colour
from ccengine.dashboard.parts.inspector import role_grid
from ccengine.dashboard.parts.marks import chip
from ccengine.dashboard.parts.network_picture import network_picture
from ccengine.exercises import MAX_PROFILES, Dot, Picture, picture_html


@cache
def style_sheet() -> str:
    css = Path(__file__).with_name("practise.css").read_text(encoding="utf-8")
    rows = (f".st-key-profile-{p} {{ --profile: {profile_colour(p)}; }}" for p in range(1, MAX_PROFILES + 1))
    return f"<style>.stApp {{ --cc-bar: {CODED}; --cc-ink: {INK}; }}{''.join(rows)}{css}</style>"


def given_picture(kind: str, task: Exercise) -> str:
    if kind in ("subpacketization", "dof") and task.design:
        return network_picture(task.net, task.design.eta_hat)
    return drawn(task.picture)


def drawn(picture: Picture) -> str:
    return picture_html(picture, _dot)


def grid(net: Network, transmission: Transmission) -> str:
    return role_grid(net, transmission, transmission.users[0])


def _dot(dot: Dot) -> str:
    if dot.profile is None:
        html = f'<span class="cc-chip cc-neutral">{escape(dot.label)}</span>'
    else:
        html = chip(dot.label, dot.profile, "cc-hollow" * (dot.look == "dashed"))
    if dot.look == "plain":
        return html
    return (
        f'<span class="cc-{dot.look}" role="img" aria-label="{escape(dot.label)}, {dot.look}">{html}</span>'
    )
