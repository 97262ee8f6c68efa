"""The still pictures below the scene: how the turns end, a phantom's stop, and the seats of a strategy."""

from collections.abc import Sequence
from html import escape

from ccengine.analysis.windows import Turns, Window
from ccengine.dashboard.parts.colours import INK, LOSS, STRATEGY_B, profile_colour
from ccengine.dashboard.views.elevation.captions import is_fair, result
from ccengine.design import Plan

MAX_WINDOWS, MAX_SEATS = 8, 10


def final_turns(title: str, turns: Turns, tallest: int, purpose: str) -> str:
    """A bar for each user, against the line of the turns that it needs."""
    net, bars = turns.plan.net, []
    for user, had in turns.at_end.items():
        enough = min(had, turns.needed)
        wrong = "missing" if had < turns.needed else "wasted"
        bars.append(
            f'<span><i class="{wrong}" style="height:{abs(had - turns.needed) / tallest:.1%}"></i>'
            f'<i style="height:{enough / tallest:.1%};background:{profile_colour(net.profile_of(user))}"></i></span>'
        )
    heading, harm = result(turns)
    mark, told = ("✓", purpose) if is_fair(turns) else ("✗", f"{harm} {purpose}")
    gap = 2 if net.users <= 40 else 0
    return (
        f"<div><b>{escape(title)}</b>"
        f'<div class="cc-turn-bars" role="img" aria-label="{escape(heading)}" style="--loss:{LOSS};gap:{gap}px">'
        f'{"".join(bars)}<hr style="bottom:{turns.needed / tallest:.1%}"></div>'
        f"<b>{mark} {escape(heading)}</b><p>{escape(told)}</p></div>"
    )


def side_by_side(figures: list[str]) -> str:
    return f'<div class="cc-outcomes">{"".join(figures)}</div>'


def seats(plan: Plan) -> str:
    """The windows of one transmission, with nobody on them."""
    whole = plan.q - (plan.strategy == "B")
    windows = _first_few([_vacant(plan.beta, extra=False)] * whole)
    if plan.strategy == "B":
        windows += [_vacant(plan.theta, extra=True), "<span>extra</span>"]
    return f'<div class="cc-windows" role="img" aria-label="{plan.seats} seats">{"".join(windows)}</div>'


def phantom_stop(windows: Sequence[Window]) -> str:
    """One transmission set with its users, and the extra window last."""
    extra, *whole = windows
    drawn = _first_few([_seated(window) for window in whole])
    drawn.append(f'<span class="cc-windows">{_seated(extra)} ← phantom</span>')
    alt = "Users in whole windows, beside an extra window that holds a phantom"
    return f'<div class="cc-windows cc-seated" role="img" aria-label="{alt}">{"".join(drawn)}</div>'


def _seated(window: Window) -> str:
    fill = profile_colour(window.profile)
    nobody = '<i class="phantom"></i>' if window.extra else "<i></i>"
    # Phantoms last, where the arrow points.
    seats = [f'<i style="background:{fill};color:{INK}">{user}</i>' for user in window.seats if user]
    seats += [nobody] * window.seats.count(None)
    return _window("".join(seats), window.extra)


def _vacant(seats: int, extra: bool) -> str:
    return _window("<i></i>" * seats if seats <= MAX_SEATS else f"<i></i> × {seats}", extra)


def _window(inside: str, extra: bool) -> str:
    border = STRATEGY_B if extra else "currentColor"
    return f'<span class="cc-window" style="border-color:{border}">{inside}</span>'


def _first_few(windows: list[str]) -> list[str]:
    more = len(windows) - MAX_WINDOWS
    return [*windows[:MAX_WINDOWS], f"<span>and {more} more</span>"] if more > 0 else windows
