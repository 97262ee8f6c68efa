"""What can be moved and what can be shown, with their names."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from ccengine import Analysis, schedule
from ccengine.analysis.tradeoffs import Parameter, Value
from ccengine.dashboard.views.tradeoffs import calls
from ccengine.text import count, decimal

PARAMETERS: dict[Parameter, str] = {
    "K": "Users K",
    "P": "Cache profiles P",
    "gamma": "Cache size γ",
    "alpha": "Antennas α",
    "L": "Antennas in all L",
    "eta_hat": "Coded users per profile η̂",
    "Q": "Profiles per transmission Q",
    "sigma": "Unevenness σ",
}
MEASURES = {
    "dof": "Users served at once (DoF)",
    "gain": "DoF as a multiple of no-CC",
    "rate": "Rate per user (bit/s/Hz)",
    "subpacketization": "Subpackets in a file",
    "transmissions": "Transmissions",
}
COUNTS = ("subpacketization", "transmissions")

Number = int | Fraction | float


class Reading(NamedTuple):
    """A measure of one design and of no-CC. Rates have the half-widths of their 95 % intervals."""

    at: Value
    result: Analysis
    coded: Number
    no_cc: Number
    margin: float = 0
    no_cc_margin: float = 0


def symbol(name: Parameter) -> str:
    return PARAMETERS[name].split()[-1]


def closed_form(result: Analysis, measure: str) -> Number:
    value: Number = result.dof / result.no_cc_dof if measure == "gain" else getattr(result, measure)
    return value


def readings(points: Sequence[tuple[Value, Analysis]], measure: str, snr_db: int, seed: int) -> list[Reading]:
    if measure != "rate":
        return [
            Reading(at, result, closed_form(result, measure), _no_cc(result, measure))
            for at, result in points
        ]
    cases = [(result.net, design) for _, result in points for design in (result.design, None)]
    found = calls.rates(cases, snr_db, seed)
    return [
        Reading(at, result, coded.rate, no_cc.rate, coded.half_width, no_cc.half_width)
        for (at, result), coded, no_cc in zip(points, found[::2], found[1::2], strict=True)
    ]


def _no_cc(result: Analysis, measure: str) -> Number:
    if measure == "dof":
        return result.no_cc_dof
    unicast = schedule(result.net, None)
    return unicast.count if measure == "transmissions" else unicast.subpacketization


def written(value: Number, margin: float = 0) -> str:
    """14, 2,835 or 2.594 ± 0.003. A margin is never rounded down to nothing."""
    if margin:
        return f"{float(value):.3f} ± {max(margin, 0.001):.3f}"
    return count(value) if isinstance(value, int) else decimal(value)


def position(name: Parameter, value: Value) -> str:
    return f"{symbol(name)} = {decimal(value) if name == 'sigma' else value}"


def design_name(result: Analysis) -> str:
    design = result.design
    return f"η̂ = {design.eta_hat}, Q = {design.q}" + (f", β = {design.beta}" if design.beta else "")


def row(result: Analysis) -> dict[str, object]:
    """A design, for the CSV."""
    net = result.net
    return {
        "K": net.users,
        "P": net.profiles,
        "sizes": f"({', '.join(map(str, net.profile_sizes))})",
        "sigma": net.sigma,
        "gamma": net.gamma,
        "alpha": net.alpha,
        "L": net.antennas,
        "eta_hat": result.design.eta_hat,
        "Q": result.design.q,
        "beta": result.beta,
        "strategy": result.strategy,
        "DoF": result.dof,
        "subpacketization": result.subpacketization,
        "transmissions": result.transmissions,
    }


def rate_cells(snr_db: int, rate: object, half_width: float) -> dict[str, object]:
    return {"SNR (dB)": snr_db, "rate": rate, "half-width (95 %)": half_width}
