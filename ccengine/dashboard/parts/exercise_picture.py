"""An exercise's pictures, in the dashboard's colours. Only what can be tapped looks like a button."""

from functools import cache
from html import escape
from pathlib import Path

from ccengine.dashboard.parts.colours import CODED, INK, profile_colour
from ccengine.exercises import Dot, Picture, picture_html

TAPPING_SCRIPT = Path(__file__).with_suffix(".js")


@cache
def picture_styles() -> str:
    """The CSS that these pictures need."""
    css = Path(__file__).with_suffix(".css").read_text(encoding="utf-8")
    return f".stApp {{ --cc-bar: {CODED}; --cc-ink: {INK}; }}{css}"


def drawn(picture: Picture) -> str:
    return picture_html(picture, _label)


def drawn_for_tapping(picture: Picture) -> str:
    return picture_html(picture, _button_or_label)


def _button_or_label(dot: Dot) -> str:
    if not dot.entry:
        return _label(dot)
    name = ", ".join(dict.fromkeys([dot.entry, dot.label] + ([] if dot.look == "plain" else [dot.look])))
    return (
        f'<button type="button" class="cc-choice cc-is-{dot.look}"{_colour(dot)} aria-pressed="false" '
        f'aria-label="{escape(name)}" data-entry="{escape(dot.entry)}">{escape(dot.label)}</button>'
    )


def _label(dot: Dot) -> str:
    spoken = "" if dot.look == "plain" else f' role="img" aria-label="{escape(dot.label)}, {dot.look}"'
    return f'<span class="cc-given cc-is-{dot.look}"{_colour(dot)}{spoken}>{escape(dot.label)}</span>'


def _colour(dot: Dot) -> str:
    return f' style="--profile:{profile_colour(dot.profile)}"' if dot.profile else ""
