"""One curve against another, in sentences made from their numbers."""

from collections.abc import Sequence
from itertools import groupby
from math import ceil, floor, hypot, log10

from ccengine import Analysis, Design, analyze
from ccengine.dashboard.compute.rates import SNRS
from ccengine.dashboard.parts.marks import NOT_FROM_PAPER
from ccengine.dashboard.parts.rate_chart import Drawn
from ccengine.dashboard.views.rate.calls import best_schedule_figures
from ccengine.text import count, counted, decimal, latex_count, mean_users

_MOST_PLACES = 6


def with_margin(rate: float, half_width: float) -> str:
    """2.59 ± 0.01: to three digits of the rate, and the margin rounded up."""
    places = _places(rate)
    return f"{rate:.{places}f} ± {ceil(half_width * 10**places) / 10**places:.{places}f}"


def why(view: str, result: Analysis, drawn: Sequence[Drawn]) -> str:
    """Why the first two curves of a comparing view differ."""
    if view == "strategies":
        designs = [sent for each in drawn if isinstance(sent := each.curve.request.delivery, Design)]
        return _on_strategies(*(analyze(result.net, design) for design in designs))
    return _on_best_schedule(drawn[0], result) if view == "optimal" else _on_beams(result.net.antennas)


def compared(first: Drawn, second: Drawn, snr: int) -> str:
    """One curve against another at the chosen SNR, and then over all of them."""
    ours, theirs, lead = first.at(snr), second.at(snr), lead_of(first, second, snr)
    verdict = gap(ours[0], theirs[0]) if lead else "**too close to tell apart** from"
    return (
        f"At {snr} dB, {first.curve.name} gives each user **{with_margin(*ours)} bit/s/Hz**, "
        f"{verdict} {second.curve.name} ({with_margin(*theirs)}). {overall(first, second)}"
    )


def _on_strategies(a: Analysis, b: Analysis | None = None) -> str:
    if b is None:
        return (
            "**This network has no Strategy B.** That needs an η̂ below α that does not divide α, and enough "
            "profiles: P ≥ Pγ + ⌈α/η̂⌉."
        )
    text = f"A serves {mean_users(a.dof)} at once, and B {decimal(b.dof)}."
    if b.dof > a.dof:
        text += " More users make a steeper curve, but they share the power, and each needs more nulls."
    return text


def _on_beams(antennas: int) -> str:
    if antennas == 1:
        return "One antenna cannot aim, so the two are the same here."
    return (
        "Zero forcing nulls each stream completely at the other users, whatever that costs in power. Optimised "
        "beams let a little leak, which pays when the SNR is low."
    )


def _on_best_schedule(first: Drawn, result: Analysis) -> str:
    if not isinstance(budget := first.curve.request.delivery, int):
        return (
            f"**The best schedule ({NOT_FROM_PAPER}) is too large to search for here.** Try fewer profiles."
        )
    dof, subpackets = best_schedule_figures(result.net, budget)
    text = (
        f"This schedule is {NOT_FROM_PAPER}. With {counted(subpackets, 'subpacket')} a file, the best that was found "
        f"serves {mean_users(dof)} at once; the paper's design serves {decimal(result.dof)} with "
        f"{count(result.subpacketization)}."
    )
    if dof < result.dof:
        return f"{text} More subpackets may do better."
    if dof > result.dof:
        return f"{text} Serving more at once need not be faster, since they share the power."
    return text


def on_pins(present: Drawn, pins: Sequence[Drawn], snr: int) -> str:
    def one(pin: Drawn) -> str:
        if pin.curve.request == present.curve.request:
            return f"{pin.curve.name.capitalize()} holds this curve: move a slider to compare."
        verdict = gap(present.at(snr)[0], pin.at(snr)[0]) if lead_of(present, pin, snr) else "level with"
        return (
            f"The present design gives {verdict} {pin.curve.name} ({with_margin(*pin.at(snr))}) at {snr} dB."
        )

    return " ".join(map(one, pins))


def on_intervals(drawn: Sequence[Drawn], finished: bool) -> str:
    widest = max(float((found.half_width / found.rate).max()) for _, found in drawn)
    share = decimal(ceil(widest * 1000) / 10, 1) if widest < 0.1 else ceil(widest * 100)
    text = f"The curves are simulated. Their bands are 95 % intervals, within ±{share} %"
    if not finished:
        text += " so far."
    elif all(found.converged for _, found in drawn):
        text += ", so they mostly hide behind the lines."
    else:
        text += ". The page limits its work; in the code below, a higher effort narrows them."
    if slow := [curve.label for curve, found in drawn if found.settles_slowly]:
        text += (
            f" These settle slowly: {'; '.join(slow)}. A few transmissions that meet a deep fade take up "
            "much of the time."
        )
    return text


def formula(result: Analysis, coded: Drawn, snr: int) -> tuple[str, str]:
    """R_sym with the present numbers, and its key."""
    rate, subpackets, sent = coded.at(snr)[0], result.subpacketization, result.transmissions
    each = three_digits(rate * sent / subpackets)
    general = r"R_\mathrm{sym} = \frac{\mu}{\sum_{n=1}^{N} 1/R_n}"
    numbers = (
        rf"\approx \frac{{{_latex(subpackets)}}}{{{_latex(sent)} \,/\, {each}}} \approx {three_digits(rate)}"
    )
    latex = f"{general} {numbers}"
    if max(subpackets, sent) > 999 or rate < 0.1:  # too wide for a phone
        latex = rf"\begin{{gathered}} {general} \\ {numbers} \end{{gathered}}"
    key = (
        f"In the present design, a file has μ = {counted(subpackets, 'subpacket')}, and the delivery takes N = "
        f"{counted(sent, 'transmission')}. Each runs at the pace of its weakest user, Rₙ = log₂(1 + SINR), "
        f"where SINR is its own stream's power over noise and leaks. In effect that stream speed is {each} bit/s/Hz "
        f"at {snr} dB. The symmetric rate counts a user's whole file, cached part included, over the whole delivery."
    )
    return latex, key


def alternative(drawn: Sequence[Drawn], snr: int) -> str:
    values = (f"{each.curve.label}: {with_margin(*each.at(snr))}" for each in drawn)
    return f"Symmetric rate against SNR from {SNRS[0]} to {SNRS[-1]} dB. At {snr} dB, " + "; ".join(values)


def _places(value: float) -> int:
    return min(max(2 - floor(log10(value)), 0), _MOST_PLACES)


def three_digits(value: float) -> str:
    return f"{value:.{_places(value)}f}"


def _latex(value: int) -> str:
    if value < 10**9:
        return latex_count(value)
    digits, power = f"{value:.2e}".split("e+")
    return rf"({digits} \cdot 10^{{{int(power)}}})"


def gap(ours: float, theirs: float) -> str:
    if ours >= 1000 * theirs:
        return "**over 1,000 times** as much as"
    if ours >= 2 * theirs:
        return f"**{decimal(ours / theirs, 1)} times** as much as"
    change = min(abs(ours / theirs - 1) * 100, 99.9)
    return f"**{decimal(change, 1 if change < 10 or change > 99 else 0)} % {'more' if ours > theirs else 'less'}** than"


def lead_of(first: Drawn, second: Drawn, snr: int) -> int:
    """1 or −1 if ``first`` is surely ahead or behind, else 0."""
    (ours, our_margin), (theirs, their_margin) = first.at(snr), second.at(snr)
    margin = max(hypot(our_margin, their_margin), 0.001 * theirs)
    return (ours - theirs > margin) - (theirs - ours > margin)


def overall(first: Drawn, second: Drawn) -> str:
    stretches = [(lead, list(snrs)) for lead, snrs in groupby(SNRS, lambda snr: lead_of(first, second, snr))]
    if len(stretches) == 1:
        return f"It is {('level', 'ahead', 'behind')[stretches[0][0]]} at every SNR shown."

    def span(snrs: list[int]) -> str:
        return f"at {snrs[0]} dB" if len(snrs) == 1 else f"from {snrs[0]} to {snrs[-1]} dB"

    clear = (f"{'ahead' if lead > 0 else 'behind'} {span(snrs)}" for lead, snrs in stretches if lead)
    return f"It is {', and '.join(clear)}."
