"""The curves, and the reason for their gap at each SNR, as data for scene.js."""

from collections.abc import Sequence
from fractions import Fraction

from ccengine import Analysis
from ccengine.dashboard.compute.rates import SNRS
from ccengine.dashboard.parts import colours
from ccengine.dashboard.parts.rate_chart import Drawn
from ccengine.dashboard.views.rate import reasons
from ccengine.dashboard.views.rate.words import three_digits
from ccengine.radio import rise_per_10_db
from ccengine.text import mean_users


def scene_data(result: Analysis, drawn: Sequence[Drawn], snr: int) -> dict[str, object]:
    """``drawn`` is coded caching, no-CC and any others. While it is empty, the exact slopes stand alone."""
    lanes = [
        _lane(result, "Coded caching", colours.CODED, result.dof),
        _lane(result, "No-CC", colours.NO_CC, result.no_cc_dof),
    ]
    data: dict[str, object] = {
        "snrs": list(SNRS),
        "snr": snr,
        "lanes": lanes,
        "usersFactor": reasons.times(result.dof / result.no_cc_dof),
        "others": [
            {"name": curve.label, "colour": curve.colour, "rates": found.rate.round(4).tolist()}
            for curve, found in drawn[2:]
        ],
        "readings": None,
    }
    if not drawn:
        return data

    for lane, each, dof in zip(lanes, drawn, (result.dof, result.no_cc_dof), strict=False):
        lane["rates"], lane["margins"] = each.estimate.rate.tolist(), each.estimate.half_width.tolist()
        lane["followsDof"] = reasons.follows_its_dof(result, dof, each)
    return data | {"readings": [_reading(result, drawn[0], drawn[1], at) for at in SNRS]}


def _lane(result: Analysis, name: str, colour: str, dof: Fraction) -> dict[str, object]:
    return {
        "name": name,
        "colour": colour,
        "dof": float(dof),
        "users": mean_users(dof),
        "rise": rise_per_10_db(result.net, dof),
        "followsDof": True,
    }


def _reading(result: Analysis, coded: Drawn, no_cc: Drawn, snr: int) -> dict[str, object]:
    speeds, rates = reasons.speeds(result, coded, no_cc, snr), (coded.at(snr)[0], no_cc.at(snr)[0])
    return {
        "speeds": speeds,
        "pace": reasons.pace(speeds[0] / speeds[1]),
        "whyThatPace": reasons.why_that_pace(result, speeds[0] / speeds[1]),
        "rateTexts": [three_digits(rate) for rate in rates],
        "speedFactor": reasons.times(speeds[0] / speeds[1]),
        "rateFactor": reasons.times(rates[0] / rates[1]),
    }
