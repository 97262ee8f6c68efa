"""Why extra streams come cheap: what sharing the power does to speed, and what one served user hears."""

from math import log2

from ccengine import Analysis
from ccengine.dashboard.parts.colours import CODED, NO_CC, ROLE_COLOURS, ROLE_MARKS
from ccengine.delivery import Role
from ccengine.radio import Hearing
from ccengine.text import decimal

_MEANINGS: dict[Role, str] = {
    "wanted": "wanted: its own stream",
    "nulled": "nulled by the antennas: costs power",
    "cached": "cached, so subtracted: free",
}
_NARROWEST_WITH_NUMBER = 0.12
_NARROWEST_WITH_WORD = 0.27


def sharing_bars() -> str:
    """HTML: what one, two and four streams carry together, on a power that only equals the noise."""
    speeds = {streams: log2(1 + 1 / streams) for streams in (1, 2, 4)}
    rows = ""
    for streams, speed in speeds.items():
        look = f"width:{100 * speed / (4 * speeds[4]):.1f}%;background:{NO_CC if streams == 1 else CODED}"
        blocks = f'<span style="{look};height:1.3em;border-radius:3px"></span>' * streams
        said = "1 stream with all the power: speed 1"
        if streams > 1:
            said = f"{streams} with 1/{streams} of it each: {streams} × {speed:.3f} = {streams * speed:.2f}"
        rows += f'<div>{said}<div style="display:flex;gap:2px">{blocks}</div></div>'
    return (
        '<div style="display:grid;gap:.45rem;font-size:.9rem;margin-bottom:1rem">'
        f"<strong>The same weak power carries more when it is shared</strong>{rows}</div>"
    )


def hearing_bars(result: Analysis, heard: Hearing) -> str:
    """HTML: a bar for coded caching and one for no-CC, as long as the streams on the air."""
    rows: dict[str, dict[Role, float]] = {
        "Coded caching": {"wanted": 1, "nulled": heard.nulled, "cached": heard.cached},
        "No-CC": {"wanted": 1, "nulled": float(result.no_cc_dof - 1)},
    }
    longest = float(max(result.dof, result.no_cc_dof))
    bars = "".join(_bar(name, streams, longest) for name, streams in rows.items())
    key = "".join(
        f"<div>{_block(role, 'width:1.4em')}{ROLE_MARKS[role]}</span> {text}</div>"
        for role, text in _MEANINGS.items()
    )
    return (
        '<div class="cc-hearing" style="display:grid;gap:.45rem;font-size:.9rem">'
        f"<strong>The streams on the air, as one user meets them</strong>{bars}"
        f'<div style="display:grid;gap:.2rem">{key}</div></div>'
    )


def _bar(name: str, streams: dict[Role, float], longest: float) -> str:
    described = ", ".join(f"{decimal(count, 1)} {role}" for role, count in streams.items())
    blocks = ""
    for role, count in streams.items():
        share = count / longest
        label = ROLE_MARKS[role]
        if share >= _NARROWEST_WITH_WORD:
            label += f"&ensp;{decimal(count, 1)} {role}"
        elif share >= _NARROWEST_WITH_NUMBER:
            label = f"{decimal(count, 1)}&ensp;{label}"
        if count >= 0.05:
            blocks += f"{_block(role, f'width:{100 * share:.2f}%;line-height:2.2')}{label}</span>"
    return f'<div role="img" aria-label="{name}: {described}">{name}<div style="display:flex">{blocks}</div></div>'


def _block(role: Role, style: str) -> str:
    """An opening tag."""
    look = "display:inline-block;color:white;text-align:center;white-space:nowrap;overflow:hidden;vertical-align:bottom"
    return f'<span style="{look};border-radius:3px;background:{ROLE_COLOURS[role]};{style}">'
