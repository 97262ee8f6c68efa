"""The two delivery times, which are known exactly before any byte is sent."""

from ccengine import Analysis
from ccengine.dashboard.parts.colours import CODED, NO_CC
from ccengine.dashboard.views.race.words import CODED_NAME, PLAIN_NAME
from ccengine.text import mean_users


def finishing_times(result: Analysis) -> str:
    """HTML: a bar for each lane, as long as its delivery."""
    slowest = min(result.dof, result.no_cc_dof)
    bars = "".join(
        f"<div><b>{name}</b>: {mean_users(dof)} at once"
        f'<div style="height:1.6rem;border-radius:.3rem;background:{colour};width:{float(100 * slowest / dof):.1f}%">'
        "</div></div>"
        for name, colour, dof in ((CODED_NAME, CODED, result.dof), (PLAIN_NAME, NO_CC, result.no_cc_dof))
    )
    return (
        f'<div class="cc-race-times" style="display:grid;gap:.6rem">How long each delivery takes{bars}</div>'
    )
