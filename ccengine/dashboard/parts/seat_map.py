"""The seat map: the profiles, and one transmission as Strategies A and B would seat it."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

from ccengine import Analysis, Design, Network, analyze, minifiles
from ccengine.analysis.seats import (
    Seating,
    Window,
    both_strategies,
    conditions_for_b,
    sample_seatings,
    seat_account,
    seat_sources,
)
from ccengine.dashboard.compute.deliveries import delivery_of
from ccengine.dashboard.parts.scene import touchable
from ccengine.text import counted, decimal

SEATS_SCRIPT = Path(__file__).with_name("seats.js")
"""Draws users, seats and windows, for any scene that is joined to it."""

_SCRIPTS = [SEATS_SCRIPT, *map(SEATS_SCRIPT.with_name, ("seat_map_profiles.js", "seat_map.js"))]
_SAMPLES = 6
_MOST_DRAWN_MINIFILES = 21
_MOST_DRAWN_WAITING = 8


def seat_map(net: Network, design: Design, *, key: str, labels: Mapping[int, str] | None = None) -> None:
    """Draw the seat map of any network and design, read-only.

    Args:
        key: Unique on the page.
        labels: What to write on a user in place of its number: an initial or two, or an emoji.
    """
    data = seat_map_data(net, design) | {"labels": dict(labels or {})}
    show_seat_map(data, key=key)


def show_seat_map(
    data: Mapping[str, Any], *, key: str, on_event: Callable[[Any], None] | None = None
) -> None:
    """Draw ``seat_map_data``. With ``on_event`` it can be edited, and reports what seat_map.js emits."""
    strategies = [
        f"Strategy {panel['strategy']} has {panel['seats']} seats and serves {panel['dof']} at once."
        for panel in data["panels"]
        if "seatings" in panel
    ]
    alt = f"The seat map of profiles of {', '.join(map(str, data['sizes']))} users. {' '.join(strategies)}"
    touchable(_SCRIPTS, {**data, "editable": on_event is not None}, key=key, alt=alt, on_event=on_event)


def seat_map_data(net: Network, design: Design) -> dict[str, Any]:
    """All that the scene draws, as JSON."""
    result = analyze(net, design)
    both = both_strategies(result)
    panels = [_panel(other, in_use=other is result) for other in both.values()]
    if "B" not in both:
        panels.append({"strategy": "B", "whyNot": _why_not_b(net, design.eta_hat)})
    profiles = range(1, net.profiles + 1)
    waiting = [(user, profile) for profile in profiles for user in net.users_of(profile)[design.eta_hat :]]
    return {
        "sizes": net.profile_sizes,
        "etaHat": design.eta_hat,
        "caches": [_cache_bar(net, profile) for profile in profiles],
        "cacheInWords": f"Caches {net.gamma} of every file",
        "panels": panels,
        "waiting": waiting if len(waiting) <= _MOST_DRAWN_WAITING else [],
        "aboutProfiles": "Each user wants a different file. The users of one **profile** have stored (cached) the "
        f"same {net.gamma} of every file: see its bar.",
        "aboutSeats": "One **transmission** of the base station: Q profiles each get a window of **seats**, "
        "and a seat serves one user.",
        "aboutUnicast": _about_unicast(result),
        "labels": {},
        "outcomes": {},
        "sample": 0,
    }


@lru_cache(maxsize=256)
def seatings_of(net: Network, design: Design) -> tuple[Seating, ...]:
    """Some of a design's coded transmissions, the most typical one first."""
    mean = seat_account(analyze(net, design)).coded_phase.load
    sample = sample_seatings(delivery_of(net, design), _SAMPLES)
    first = min(range(len(sample)), key=lambda nth: abs(sample[nth].load - mean), default=0)
    return (*sample[first:], *sample[:first])


def window_data(window: Window) -> dict[str, object]:
    return {"profile": window.profile, "seats": window.seats, "users": window.users, "extra": window.extra}


def _panel(result: Analysis, in_use: bool) -> dict[str, object]:
    net, q = result.net, result.design.q
    sources = seat_sources(result)
    layout = (
        f"{q - 1} × {result.beta} + {sources.extra_window}"
        if sources.extra_window
        else f"{q} × {result.beta}"
    )
    spare = sources.spare_antennas
    antennas = (
        f"{spare} of {net.alpha} antennas {'is' if spare == 1 else 'are'} spare"
        if spare
        else "No antenna is spare"
    )
    return {
        "strategy": result.strategy,
        "inUse": in_use,
        "dof": decimal(result.dof),
        "seats": result.seats,
        "layout": f"**{result.seats} seats** = {layout}",
        "antennas": antennas,
        "seatings": [list(map(window_data, seating.windows)) for seating in seatings_of(net, result.design)],
    }


def _why_not_b(net: Network, eta_hat: int) -> str:
    needs = conditions_for_b(net, eta_hat)
    if not needs.whole_profiles:
        why = f"With α = {net.alpha} below η̂ = {eta_hat}, a single window already takes every antenna."
    elif not needs.spare_antennas:
        why = f"α = {net.alpha} is a multiple of η̂ = {eta_hat}, so whole windows leave no antenna over."
    else:
        why = f"Whole windows can take all {net.profiles} profiles, so none is left for it."
    return f"**Not possible here.** B gives spare antennas to an extra window. {why}"


def _about_unicast(result: Analysis) -> str:
    waiting = result.unicast_users
    who = f"{counted(waiting, 'user')} beyond η̂" if waiting else "Nobody"
    if result.unicast_transmissions and not waiting:
        who = "Part of the delivery"
    words = f"{who} {'wait' if waiting > 1 else 'waits'} for **unicast**, which sends without coding."
    if result.design.efficient_multicast:
        words += " Efficient multicast moves there any transmission with fewer than α users."
    if result.dof < result.no_cc_dof:
        words += " This design is slower than no-CC, so the base station would fall back to no-CC."
    return words


def _cache_bar(net: Network, profile: int) -> list[tuple[int, bool]]:
    """The widths of the parts of a file, each with whether this profile caches it."""
    if net.minifiles <= _MOST_DRAWN_MINIFILES:
        return [(1, profile in cached_by) for cached_by in minifiles(net)]
    # Only the share can be shown. Its place differs from profile to profile, as their caches do.
    before = (profile - 1) * (net.profiles - net.t) // (net.profiles - 1)
    parts = [(before, False), (net.t, True), (net.profiles - net.t - before, False)]
    return [part for part in parts if part[0]]
