"""Which curves each view compares, and how each is named and drawn."""

from collections.abc import Sequence
from typing import NamedTuple

from ccengine import Analysis
from ccengine.analysis import merit
from ccengine.dashboard.compute.deliveries import all_designs
from ccengine.dashboard.parts import colours
from ccengine.dashboard.parts.marks import NOT_FROM_PAPER
from ccengine.dashboard.parts.show_code import setup_code
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.rate.calls import EFFORT, SNR_STEP, SNRS, Request
from ccengine.dashboard.views.rate.pins import differences
from ccengine.design import Strategy

_STRATEGY_MARKERS: dict[Strategy, str] = {"A": "circle", "B": "square"}


class Curve(NamedTuple):
    request: Request
    name: str
    """As it stands inside a sentence."""
    detail: str
    colour: str
    marker: str
    dash: str = "solid"

    @property
    def label(self) -> str:
        return self.name[0].upper() + self.name[1:] + (f" ({self.detail})" if self.detail else "")


def request_of(scenario: Scenario) -> Request:
    return Request(scenario.net, scenario.design, scenario.seed)


def of_view(view: str, scenario: Scenario, subpackets_per_minifile: int) -> list[Curve]:
    """The two curves that a view compares, then those that stand beside them. 0 subpackets: no best schedule."""
    if view == "strategies":
        return _a_against_b(scenario)
    if view == "beams":
        return _optimised_against_zero_forcing(scenario)
    if view == "optimal" and subpackets_per_minifile:
        request = Request(scenario.net, subpackets_per_minifile, scenario.seed)
        best = Curve(request, "the best schedule", NOT_FROM_PAPER, colours.OPTIMAL, "star")
        return [best, _coded(scenario, "the paper's design"), _no_cc(scenario)]
    return [_coded(scenario, "coded caching"), _no_cc(scenario)]


def _a_against_b(scenario: Scenario) -> list[Curve]:
    """The present design, the other strategy's nearest rival if there is one, and no-CC."""
    curves = []
    for strategy, marker in _STRATEGY_MARKERS.items():
        if result := _design_for(scenario, strategy):
            design = result.design
            request, detail = (
                Request(scenario.net, design, scenario.seed),
                f"η̂ = {design.eta_hat}, Q = {design.q}",
            )
            curves.append(Curve(request, f"Strategy {strategy}", detail, colours.STRATEGY[strategy], marker))
    return [*curves, _no_cc(scenario)]


def _optimised_against_zero_forcing(scenario: Scenario) -> list[Curve]:
    net, seed = scenario.net, scenario.seed
    coded, no_cc = (Request(net, delivery, seed, "zero_forcing") for delivery in (scenario.design, None))
    return [
        _coded(scenario, "optimised beamforming"),
        Curve(coded, "zero forcing", "", colours.CODED, "circle-open", "dash"),
        _no_cc(scenario)._replace(detail="optimised"),
        Curve(no_cc, "no-CC", "zero forcing", colours.NO_CC, "diamond-open", "dash"),
    ]


def of_pins(pins: Sequence[Scenario], present: Scenario) -> list[Curve]:
    markers = ("triangle-up-open", "square-open", "triangle-down-open", "cross-open")
    return [
        Curve(
            request_of(pin),
            f"pin {at + 1}",
            differences(pin, present),
            colour,
            marker,
            "dot",
        )
        for at, (pin, colour, marker) in enumerate(zip(pins, colours.OTHER_SERIES, markers, strict=False))
    ]


def code_for(curves: Sequence[Curve]) -> str:
    """A script that prints these curves, digit for digit."""
    lines, last = [f"snr_db = range({SNRS[0]}, {SNRS[-1] + 1}, {SNR_STEP})"], None
    for curve in curves:
        net, delivery, seed = curve.request.net, curve.request.delivery, curve.request.seed
        setup = setup_code(net, None if isinstance(delivery, int) else delivery).splitlines()
        sent = (
            f"optimal_schedule(net, {delivery})"
            if isinstance(delivery, int)
            else "design"
            if delivery
            else "None"
        )
        beams = ', beamformer="zero_forcing"' * (curve.request.beamformer == "zero_forcing")
        lines += [
            *setup[net == last :],
            f"found = symmetric_rate(net, {sent}, snr_db, seed={seed}{beams}, effort={EFFORT})",
            f'print("{curve.name}", found.rate.round(3), "+-", found.half_width.round(3))',
        ]
        last = net
    return "\n".join(lines)


def _coded(scenario: Scenario, name: str) -> Curve:
    return Curve(request_of(scenario), name, "", colours.CODED, "circle")


def _no_cc(scenario: Scenario) -> Curve:
    request = Request(scenario.net, None, scenario.seed)
    return Curve(request, "no-CC", "no coded caching", colours.NO_CC, "diamond")


def _design_for(scenario: Scenario, strategy: Strategy) -> Analysis | None:
    """The present design if it has this strategy; else the best with the same η̂; else the best of all."""
    present = scenario.analysis
    if present.strategy == strategy:
        return present
    results = [r for r in all_designs(scenario.net, scenario.efficient_multicast) if r.strategy == strategy]
    return max(results, key=lambda r: (r.design.eta_hat == present.design.eta_hat, merit(r)), default=None)
