"""The network, drawn: the base station, and each profile with its cache and its users."""

from base64 import b64encode

from ccengine import Network, minifiles
from ccengine.dashboard.parts.colours import CODED, NO_CC, profile_colour
from ccengine.dashboard.parts.marks import chip
from ccengine.text import count, counted, runs

MAX_DRAWN_MINIFILES = 21
MAX_DRAWN_ANTENNAS = 10
ROOMY_PROFILES = 8


def network_picture(net: Network, eta_hat: int) -> str:
    room = 60 // net.profiles if net.profiles <= ROOMY_PROFILES else 0
    cards = "".join(_profile_card(net, profile, eta_hat, room) for profile in range(1, net.profiles + 1))
    if net.minifiles <= MAX_DRAWN_MINIFILES:
        caches = f"Each bar is a file in {net.minifiles} mini-files; a profile caches the coloured ones, of every file."
    else:
        cached = count(net.minifiles - net.missing_minifiles)
        caches = (
            f"Each profile caches its own {cached} of the {count(net.minifiles)} mini-files of every file."
        )
    left_out = max(net.profile_sizes) > eta_hat
    users = " Dashed users are served by unicast." if left_out else ""
    return (
        f'<div class="cc-network"><div class="cc-station">{_station(net)}<b>Base station</b>'
        f"{counted(net.antennas, 'antenna')}</div>"
        f'<div class="cc-profiles {"" if room else "cc-many"}">{cards}</div></div>'
        f'<p class="cc-note">Numbered dots are users. {caches}{users}</p>'
    )


def _profile_card(net: Network, profile: int, eta_hat: int, room: int) -> str:
    users = net.users_of(profile)
    groups = [
        (group, style) for group, style in ((users[:eta_hat], ""), (users[eta_hat:], "cc-hollow")) if group
    ]
    if len(users) <= room:
        chips = [chip(user, profile, style) for group, style in groups for user in group]
    else:
        chips = [chip(runs(group), profile, style) for group, style in groups]
    return (
        f'<div style="--profile:{profile_colour(profile)}"><b>Profile {profile}</b>{_cache_bar(net, profile)}'
        f"<div>{' '.join(chips) or 'no users'}</div></div>"
    )


def _cache_bar(net: Network, profile: int) -> str:
    if net.minifiles <= MAX_DRAWN_MINIFILES:
        parts = [(1, profile in cached_by) for cached_by in minifiles(net)]
    else:
        parts = [(net.t, True), (net.profiles - net.t, False)]
    cells = "".join(
        f'<i style="flex:{width}" class="{"cc-held" if held else ""}"></i>' for width, held in parts
    )
    return f'<div class="cc-cache" role="img" aria-label="caches {net.gamma} of every file">{cells}</div>'


def _station(net: Network) -> str:
    rods = min(net.antennas, MAX_DRAWN_ANTENNAS)
    left = 50 - 3.5 * (rods - 1)
    antennas = "".join(f"M{left + 7 * rod} 50V32" for rod in range(rods))
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 120" fill="none" stroke-linecap="round" '
        f'stroke-width="3"><path stroke="{NO_CC}" d="M{left} 50H{100 - left}M50 50 32 117M50 50 68 117'
        f'M43 77H57L37 98H63L32 117"/><path stroke="{CODED}" d="{antennas}M36 22Q50 12 64 22M27 14Q50-2 73 14"/></svg>'
    )
    return f'<img alt="" src="data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}">'
