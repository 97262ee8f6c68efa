"""What pays for the seats of A and of B, and what the subpacket count means for a real file."""

from collections.abc import Iterable
from html import escape
from pathlib import Path
from typing import NamedTuple

from ccengine import Analysis, Design, Network, analyze
from ccengine.analysis.seats import packet_cost, seat_sources
from ccengine.dashboard.parts import colours
from ccengine.dashboard.parts.worked import style_sheet
from ccengine.dashboard.views.overview.words import size_in_words
from ccengine.text import counted, decimal, percent

_STYLE = Path(__file__).with_name("figures.css")


class File(NamedTuple):
    label: str
    name: str
    size: int


FILES = {
    "video": File("Two-hour video, 4 GB", "A two-hour video of 4 GB", 4 * 10**9),
    "segment": File("2 seconds of it, 1 MB", "A streamed segment of 1 MB", 10**6),
}

# Networks of the paper's Table III and Fig. 9, to show where more profiles lead.
_LARGER = (
    analyze(Network((3,) * 10, t=2, alpha=9), Design(3, 5)),
    analyze(Network((2,) * 25, t=2, alpha=20), Design(2, 12)),
)


def sources_picture(results: Iterable[Analysis]) -> str:
    """HTML: a bar for each strategy, with its seats by what pays for them, and its spare antennas."""
    looks = (
        ("seats from the caches", f"background:{colours.ROLE_COLOURS['cached']};color:white"),
        ("seats from the antennas", f"background:{colours.ROLE_COLOURS['nulled']};color:white"),
        ("extra window, from the antennas", f"background:{colours.faded(colours.STRATEGY_B, 0.45)}"),
        ("spare antennas", f"border:2px dashed {colours.NO_CC}"),
    )
    rows = {result.strategy: seat_sources(result) for result in results}
    longest = max(map(sum, rows.values()))
    bars = "".join(
        f"<div><b>{strategy}</b><div>"
        + "".join(
            f'<span role="img" aria-label="{name}: {number}" '
            f'style="width:{number / longest:.1%};{style}">{number}</span>'
            for number, (name, style) in zip(sources, looks, strict=True)
            if number
        )
        + "</div></div>"
        for strategy, sources in rows.items()
    )
    key = "".join(
        f'<span><i style="{style}"></i>{name}</span>'
        for place, (name, style) in enumerate(looks)
        if any(sources[place] for sources in rows.values())
    )
    return f'{style_sheet(_STYLE)}<div class="cc-sources">{bars}<p>{key}</p></div>'


def packets_picture(result: Analysis, file: File) -> str:
    """HTML: for this network and two others, a packet with its header and its data to scale."""
    rows = [_row("This network", result, file)]
    for other in _LARGER:
        net = other.net
        rows.append(_row(f"{net.users} users, {net.profiles} profiles, {net.alpha} antennas", other, file))
    shades = f"--data:{colours.CODED};--header:{colours.LOSS}"
    return f'{style_sheet(_STYLE)}<div class="cc-packets" style="{shades}">{"".join(rows)}</div>'


def _row(name: str, result: Analysis, file: File) -> str:
    cost = packet_cost(result.subpacketization, file.size)
    if cost.subpacket_bytes < 1:
        packet, verdict = '<div class="cc-packet cc-impossible"></div>', "cannot be cut so finely"
    else:
        packet = f'<div class="cc-packet"><i style="width:{float(cost.header_share):.1%}"></i></div>'
        verdict = f"{percent(cost.header_share)} headers"
    return (
        f"<div><span><b>{escape(name)}</b>, DoF {decimal(result.dof)}<br>"
        f"{counted(result.subpacketization, 'subpacket')} of <b>{size_in_words(cost.subpacket_bytes)}</b></span>"
        f"{packet}<span>{verdict}</span></div>"
    )
