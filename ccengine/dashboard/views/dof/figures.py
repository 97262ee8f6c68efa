"""The pictures of the Degrees of freedom page."""

from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import plotly.graph_objects as go

from ccengine import Analysis, DofBounds
from ccengine.analysis.seats import SeatAccount
from ccengine.dashboard.parts import colours
from ccengine.dashboard.parts.charts import figure
from ccengine.dashboard.parts.designs_chart import AXIS
from ccengine.dashboard.parts.worked import style_sheet
from ccengine.dashboard.views.dof import words
from ccengine.text import decimal

_TALLEST_BLOCK_REM = 4


def scene_data(accounts: Sequence[SeatAccount], present: int) -> dict[str, object]:
    """For scene.js. ``present`` is the η̂ in use."""
    no_cc = int(accounts[0].result.no_cc_dof)
    heights = [max(float(account.seats), float(account.dof + account.empty)) for account in accounts]
    # What a column lacks of the tallest is a loss too: without it the smallest η̂ would seem to lose nothing.
    few = [max(heights) - height for height in heights]
    return {
        "accounts": [
            _account_data(account) | {"few": gap} for account, gap in zip(accounts, few, strict=True)
        ],
        "present": [account.result.design.eta_hat for account in accounts].index(present),
        "noCc": no_cc,
        "top": max(no_cc, *heights),
    }


def _account_data(account: SeatAccount) -> dict[str, object]:
    result = account.result
    return {
        "etaHat": result.design.eta_hat,
        "design": f"with Q = {result.design.q} profiles in a transmission (Strategy {result.strategy})",
        "seats": account.seats,
        "empty": float(account.empty),
        "unicast": float(account.unicast),
        "dof": float(account.dof),
        "texts": {
            "empty": f"− {words.amount(account.empty)}",
            "unicast": f"{'−' if account.unicast >= 0 else '+'} {words.amount(abs(account.unicast))}",
            "dof": decimal(account.dof),
        },
        "summary": words.losses_answer(account).replace("*", ""),
        "cause": words.cause(account),
    }


def account_rows(accounts: Sequence[SeatAccount]) -> list[dict[str, object]]:
    return [
        {
            "eta_hat": account.result.design.eta_hat,
            "Q": account.result.design.q,
            "seats": account.seats,
            "lost to empty seats": account.empty,
            "lost to unicast": account.unicast,
            "DoF": account.dof,
            "no-CC": account.result.no_cc_dof,
        }
        for account in accounts
    ]


class _Block(NamedTuple):
    name: str
    time: Fraction
    load: Fraction
    colour: str


def waits_picture(accounts: Sequence[SeatAccount]) -> str:
    """HTML: each delivery as blocks, as wide as they take and as tall as they serve. All have the same area."""
    rows = {
        f"η̂ = {account.result.design.eta_hat}": [
            _Block(name, phase.time, phase.load, colour)
            for name, phase, colour in (
                ("coded transmissions", account.coded_phase, colours.CODED),
                ("unicast", account.unicast_phase, colours.NO_CC),
            )
            if phase.transmissions
        ]
        for account in accounts
    }
    rows["No-CC"] = [_Block("unicast", accounts[0].no_cc_time, accounts[0].result.no_cc_dof, colours.NO_CC)]
    longest = max(sum(block.time for block in blocks) for blocks in rows.values())
    tallest = max(block.load for blocks in rows.values() for block in blocks)

    def row(name: str, blocks: list[_Block]) -> str:
        caption = ", then ".join(f"{block.name} for {decimal(block.load)} at once" for block in blocks)
        bars = "".join(
            f'<i style="width:{float(block.time / longest):.2%};background:{block.colour};'
            f'height:{float(block.load / tallest) * _TALLEST_BLOCK_REM:.2f}rem"></i>'
            for block in blocks
        )
        return f'<div><p><b>{name}:</b> {caption}</p><div class="cc-wait">{bars}</div></div>'

    body = "".join(row(name, blocks) for name, blocks in rows.items())
    axis = '<p class="cc-axis">Height: users at once. Width: time until all have their files →</p>'
    return f'{style_sheet(Path(__file__).with_name("waits.css"))}<div class="cc-waits">{body}{axis}</div>'


class Bar(NamedTuple):
    name: str
    dof: Fraction
    colour: str


def comparison(result: Analysis, best: Analysis, ceiling: DofBounds) -> list[Bar]:
    """The uniform optimum comes last."""
    bars = [
        Bar("No-CC", result.no_cc_dof, colours.NO_CC),
        Bar(f"This design ({result.strategy})", result.dof, colours.STRATEGY[result.strategy]),
    ]
    if best.dof > result.dof:
        bars.append(Bar(f"Best design ({best.strategy})", best.dof, colours.STRATEGY[best.strategy]))
    return [
        *bars,
        Bar("Ceiling" if ceiling.exact else "Ceiling, at most", ceiling.upper, colours.OPTIMAL),
        Bar("Uniform optimum", result.uniform_optimum, colours.UNIFORM),
    ]


def comparison_figure(bars: Sequence[Bar], even: bool) -> go.Figure:
    """Unless the profiles are even, the uniform optimum stands apart: it belongs to another network."""
    places: list[float] = list(range(len(bars)))
    headings = [(-0.8, "With the users in these profiles")]
    if not even:
        places[-1] += 0.9
        headings.append((places[-1] - 0.8, "If the users were spread evenly"))
    trace = {
        "type": "bar",
        "orientation": "h",
        "y": places,
        "x": [float(bar.dof) for bar in bars],
        "width": 0.75,
        "text": [f"<b>{decimal(bar.dof)}</b>" for bar in bars],
        "textposition": "outside",
        "cliponaxis": False,
        "marker": {"color": [bar.colour for bar in bars]},
        "hoverinfo": "skip",
    }
    at_left = {"x": 0, "xanchor": "left", "showarrow": False}
    return figure(
        [trace],
        x=AXIS,
        y="",
        height=310,
        xaxis={"range": [0, 1.2 * float(max(bar.dof for bar in bars))]},
        yaxis={
            "range": [places[-1] + 0.6, -1.2],
            "tickvals": places,
            "ticktext": [bar.name for bar in bars],
            "showgrid": False,
            "zeroline": False,
        },
        annotations=[{"y": place, "text": f"<b>{text}</b>", **at_left} for place, text in headings],
    )


def design_rows(results: Sequence[Analysis]) -> list[dict[str, object]]:
    return [
        {
            "eta_hat": result.design.eta_hat,
            "Q": result.design.q,
            "strategy": result.strategy,
            "DoF": result.dof,
            "subpacketization": result.subpacketization,
            "transmissions": result.transmissions,
        }
        for result in results
    ]
