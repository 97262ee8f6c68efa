"""Which curves each view compares, and how each is named and drawn."""

from collections.abc import Sequence
from dataclasses import replace

from ccengine import Analysis, ChannelModel, Design
from ccengine.analysis import merit
from ccengine.dashboard.compute.deliveries import all_designs
from ccengine.dashboard.compute.rates import EFFORT, SNR_STEP, SNRS, Request
from ccengine.dashboard.parts import colours
from ccengine.dashboard.parts.channel_choice import Choice
from ccengine.dashboard.parts.marks import NOT_FROM_PAPER
from ccengine.dashboard.parts.rate_chart import Curve
from ccengine.dashboard.parts.show_code import setup_code
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.rate.pins import differences
from ccengine.design import Strategy

_STRATEGY_MARKERS: dict[Strategy, str] = {"A": "circle", "B": "square"}


def request_of(scenario: Scenario, channel: ChannelModel | None = None) -> Request:
    return Request(scenario.net, scenario.design, scenario.seed, channel=channel)


def coded_against_no_cc(present: Request, name: str = "coded caching") -> list[Curve]:
    no_cc = Curve(replace(present, delivery=None), "no-CC", "no coded caching", colours.NO_CC, "diamond")
    return [Curve(present, name, "", colours.CODED, "circle"), no_cc]


def with_equal_users(curves: Sequence[Curve]) -> list[Curve]:
    """The same curves on the usual channel, to stand behind them."""
    return [
        curve._replace(
            request=replace(curve.request, channel=None), detail="equal users, no error", dash="dash"
        )
        for curve in curves
    ]


def a_against_b(scenario: Scenario, present: Request) -> list[Curve]:
    """The present design, the other strategy's nearest rival if there is one, and no-CC."""
    curves = []
    for strategy, marker in _STRATEGY_MARKERS.items():
        if result := _design_for(scenario, strategy):
            design = result.design
            request, detail = replace(present, delivery=design), f"η̂ = {design.eta_hat}, Q = {design.q}"
            curves.append(Curve(request, f"Strategy {strategy}", detail, colours.STRATEGY[strategy], marker))
    return [*curves, coded_against_no_cc(present)[1]]


def optimised_against_zero_forcing(present: Request) -> list[Curve]:
    coded, no_cc = coded_against_no_cc(present, "optimised beamforming")
    forced = replace(present, beamformer="zero_forcing")
    return [
        coded,
        Curve(forced, "zero forcing", "", colours.CODED, "circle-open", "dash"),
        no_cc._replace(detail="optimised"),
        Curve(replace(forced, delivery=None), "no-CC", "zero forcing", colours.NO_CC, "diamond-open", "dash"),
    ]


def best_schedule_against_design(present: Request, subpackets_per_minifile: int) -> list[Curve]:
    """With 0 subpackets there is no best schedule."""
    if not subpackets_per_minifile:
        return coded_against_no_cc(present)
    request = replace(present, delivery=subpackets_per_minifile)
    best = Curve(request, "the best schedule", NOT_FROM_PAPER, colours.OPTIMAL, "star")
    return [best, *coded_against_no_cc(present, "the paper's design")]


def of_pins(pins: Sequence[Scenario], present: Scenario, choice: Choice) -> list[Curve]:
    """A pin takes the chosen channel, unless that was made for other users or fewer antennas."""
    markers = ("triangle-up-open", "square-open", "triangle-down-open", "cross-open")
    curves = []
    for at, (pin, colour, marker) in enumerate(zip(pins, colours.OTHER_SERIES, markers, strict=False)):
        detail, channel = differences(pin, present), choice.model
        other_users = choice.kind != "equal" and pin.net.users != present.net.users
        if other_users or (choice.kind == "upload" and pin.net.antennas > present.net.antennas):
            detail, channel = f"{detail}; equal users", None
        curves.append(Curve(request_of(pin, channel), f"pin {at + 1}", detail, colour, marker, "dot"))
    return curves


def code_for(curves: Sequence[Curve], choice: Choice) -> str:
    """A script that prints these curves, digit for digit."""
    lines, last = [f"snr_db = range({SNRS[0]}, {SNRS[-1] + 1}, {SNR_STEP})"], None
    if choice.model:
        lines.append(f"channel = {choice.code}")
    for curve in curves:
        request = curve.request
        net, delivery = request.net, request.delivery
        design = delivery if isinstance(delivery, Design) else None
        sent = (
            f"optimal_schedule(net, {delivery})"
            if isinstance(delivery, int)
            else "design"
            if design
            else "None"
        )
        options = [f"seed={request.seed}", f"effort={EFFORT}"]
        if request.beamformer == "zero_forcing":
            options.append('beamformer="zero_forcing"')
        if request.channel:
            options += ["channel=channel", f"precision={request.precision}"]
        setup = setup_code(net, design).splitlines()
        lines += [
            *(setup[1:] if net == last else setup),
            f"found = symmetric_rate(net, {sent}, snr_db, {', '.join(options)})",
            f'print("{curve.name}", found.rate.round(3), "+-", found.half_width.round(3))',
        ]
        last = net
    return "\n".join(lines)


def _design_for(scenario: Scenario, strategy: Strategy) -> Analysis | None:
    """The present design if it has this strategy; else the best with the same η̂; else the best of all."""
    present = scenario.analysis
    if present.strategy == strategy:
        return present
    results = [r for r in all_designs(scenario.net, scenario.efficient_multicast) if r.strategy == strategy]
    return max(results, key=lambda r: (r.design.eta_hat == present.design.eta_hat, merit(r)), default=None)
