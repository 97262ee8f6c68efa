"""An exercise's picture, in the dashboard's colours."""

from functools import cache
from html import escape
from pathlib import Path

from ccengine.dashboard.parts.colours import CODED
from ccengine.dashboard.parts.marks import chip
from ccengine.exercises import Dot, Picture, picture_html


def drawn(picture: Picture) -> str:
    """As HTML, which needs ``picture_styles``."""
    return picture_html(picture, _dot)


@cache
def picture_styles() -> str:
    css = Path(__file__).with_suffix(".css").read_text(encoding="utf-8")
    return f"<style>.cc-groups {{ --cc-bar: {CODED}; }}{css}</style>"


def _dot(dot: Dot) -> str:
    if dot.profile is None:
        html = f'<span class="cc-chip cc-neutral">{escape(dot.label)}</span>'
    else:
        html = chip(dot.label, dot.profile, "cc-hollow" if dot.look == "dashed" else "")
    if dot.look == "plain":
        return html
    return (
        f'<span class="cc-{dot.look}" role="img" aria-label="{escape(dot.label)}, {dot.look}">{html}</span>'
    )
