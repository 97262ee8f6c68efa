"""The sentences of the Trade-offs page, and the code that gives its numbers."""

from collections.abc import Sequence
from fractions import Fraction

from ccengine import Advice, Analysis, Network
from ccengine.analysis.tradeoffs import Cloud, Grid, Option, Parameter, SweepStart, own_cache_subpacketization
from ccengine.dashboard.parts.marks import NOT_FROM_PAPER
from ccengine.dashboard.views.tradeoffs.measures import (
    COUNTS,
    Reading,
    closed_form,
    design_name,
    position,
    written,
)
from ccengine.dashboard.views.tradeoffs.points import Point, SchemeMark
from ccengine.text import count, counted, decimal, percent, runs

_NOUNS = {
    "dof": "DoF",
    "gain": "gain over no-CC",
    "rate": "rate",
    "subpacketization": "number of subpackets",
    "transmissions": "number of transmissions",
}
_SPREADS = {
    "even": "Users are spread evenly.",
    "skewed": "Users are spread by the skewed rule.",
    "random": "Users are spread at random, so neighbouring points can differ by luck.",
    "typed": "Profiles keep their proportions, and any that are added have the mean size.",
}
_MORE = "Switch on “More points” for more."


def intervals(snr_db: int | None) -> str:
    return (
        ""
        if snr_db is None
        else "Rates are simulated, with 95 % intervals; most bars are smaller than their points."
    )


def sweep_summary(name: Parameter, measure: str, readings: Sequence[Reading], present: Reading) -> str:
    now = (
        f"Now, at {position(name, present.at)}, the {_NOUNS[measure]} is **{written(present.coded, present.margin)}**, "
        f"against {written(present.no_cc, present.no_cc_margin)} for no-CC."
    )
    if len(readings) == 1:
        return f"{now} This network allows no other value."
    if len({reading.coded for reading in readings}) == 1:
        return f"{now} It is the same at every point." + (" L changes the rate alone." if name == "L" else "")
    best = (min if measure in COUNTS else max)(readings, key=lambda reading: reading.coded)
    extreme = "lowest" if measure in COUNTS else "highest"
    text = f"{now} Its {extreme} here is **{written(best.coded, best.margin)}**, at {position(name, best.at)}"
    near = sum(r.coded + r.margin >= best.coded - best.margin for r in readings) - 1 if best.margin else 0
    text += f", which cannot be told apart from {counted(near, 'other point')}." if near else "."
    if measure not in COUNTS and (
        below := sum(r.coded + r.margin < r.no_cc - r.no_cc_margin for r in readings)
    ):
        text += (
            f" At {counted(below, 'point')} no-CC does better, and the base station would fall back to it."
        )
    return text


def heat_summary(grid: Grid, measure: str, present: Analysis) -> str:
    values = {at: closed_form(result, measure) for at, result in grid.points.items()}
    now = f"Now the {_NOUNS[measure]} is **{written(closed_form(present, measure))}**."
    if not values:
        return f"{now} None of these combinations is possible."
    low, high = (
        f"{written(values[at])} at {' and '.join(map(position, grid.axes, at))}"
        for at in (min(values, key=values.__getitem__), max(values, key=values.__getitem__))
    )
    blank = " A blank cell is a combination that cannot be." if len(values) < grid.size else ""
    return f"{now} On this map it runs from {low} to {high}.{blank}"


def grid_notes(origin: SweepStart, grid: Grid, fine: bool) -> str:
    """What moves along, what stays, and whether points were left out."""
    names, wishes = set(grid.axes), origin.wishes
    kept = [
        f"{symbol} = {value}"
        for name, symbol, value in (
            ("eta_hat", "η̂", wishes.eta_hat),
            ("Q", "Q", wishes.q),
            ("", "β", wishes.beta),
        )
        if value and name not in names
    ]
    notes = [
        "Each point takes the design with the highest DoF"
        + (f" that keeps {', '.join(kept)} as nearly as it can." if kept else ".")
    ]
    if "sigma" in names:
        notes.append(
            "Many networks share one σ. These have sizes that fall by a fixed ratio, so yours may differ."
        )
    elif names & {"K", "P"}:
        notes.append(_SPREADS[origin.spread])
    if "P" in names:
        notes.append(f"P takes the values that allow γ = {origin.net.gamma}.")
    if "alpha" in names and "L" not in names:
        notes.append(f"L stays at {origin.net.antennas} until α passes it.")
    if grid.size < grid.whole:
        notes.append(
            f"Thinned to {grid.size:,} of {grid.whole:,} points to stay quick. {'' if fine else _MORE}"
        )
    return " ".join(notes).strip()


def dot_name(dot: Point) -> str:
    design = f" (P = {dot.result.net.profiles}, {design_name(dot.result)})" if dot.result else ""
    gain = f"{'rate' if dot.margin else 'DoF'} {written(dot.gain, dot.margin)}"
    return f"{gain} with {count(dot.cost)} subpackets{design}"


def cost_summary(front: Sequence[Point], present: Point, optimal: Sequence[Point]) -> str:
    top = front[-1]
    text = "Up and to the left is better. "
    text += f"The paper's best designs for their cost, the front, end at {dot_name(top)}."
    cheap = next(dot for dot in front if dot.gain >= 0.9 * top.gain)
    if cheap.cost < top.cost:
        text += f" Just {count(cheap.cost)} subpackets give {percent(cheap.gain / top.gain)} of that."
    rival = [dot for dot in front if dot.cost <= present.cost][-1]
    if (rival.cost, rival.gain) == (present.cost, present.gain):
        text += " **The present design is on the front.**"
    elif rival.margin and rival.gain - rival.margin <= present.gain + present.margin:
        text += f" The present design cannot be told apart from {dot_name(rival)}."
    else:
        text += f" **The present design is beaten** by {dot_name(rival)}."
    if optimal:
        best = max(optimal, key=lambda dot: dot.gain)
        text += f" The best schedule found for this P, which is {NOT_FROM_PAPER}, gives {dot_name(best)}."
    return text


def rival_summary(front: Sequence[Point], rivals: Sequence[SchemeMark]) -> str:
    ahead = [
        mark for mark in rivals if not any(dot.gain >= mark.dof and dot.cost <= mark.cost for dot in front)
    ]
    if not ahead:
        return ""
    best = max(ahead, key=lambda mark: (mark.dof, -mark.cost))
    return (
        f" Another scheme lies beyond the front: “{best.title}” gives DoF {decimal(best.dof)} with "
        f"{counted(best.cost, 'subpacket')}. The Schemes page says what it asks of the network."
    )


def cost_notes(origin: SweepStart, cloud: Cloud, drawn: int, fine: bool) -> str:
    text = f"Click a point to load it. {counted(len(cloud.results), 'design')} with γ = {origin.net.gamma}"
    text += f", for P = {runs(cloud.profiles)}. {_SPREADS[origin.spread] if len(cloud.profiles) > 1 else ''}"
    dropped = [] if cloud.every_beta else ["windows β below the default"]
    if cloud.skipped_profiles:
        dropped.append(f"P = {runs(cloud.skipped_profiles)}")
    if dropped:
        text += f" Thinned to stay quick: {' and '.join(dropped)} are left out."
    if drawn < len(cloud.results):
        text += f" Only the {drawn} that a quick formula puts nearest the front are simulated."
    thinned = not cloud.whole or drawn < len(cloud.results)
    return f"{text} {_MORE}" if thinned and not fine else text


def option_name(option: Option) -> str:
    if result := option.analysis:
        return f"P = {option.net.profiles}, α = {option.net.alpha}, {design_name(result)}"
    return f"no-CC, α = {option.net.alpha}"


def advice_headline(advice: Advice, snr_db: int, most: int) -> str:
    choice = advice.choice
    return (
        f"At {snr_db} dB, with at most {counted(most, 'subpacket')}, use **{option_name(choice)}**. "
        f"Each user gets {written(choice.rate, choice.half_width)} bit/s/Hz."
    )


def advice_summary(advice: Advice, net: Network) -> str:
    choice, highest, text = advice.choice, advice.highest_dof, ""
    if (tied := len(advice.tied)) > 1:
        text += (
            f"**The top {tied} cannot be told apart:** their 95 % intervals reach the leader's, "
            "so the simplest of them is advised. "
        )
    if highest is None or highest.analysis is None:
        return (
            text
            + f"No coded design fits: γ = {net.gamma} needs at least {count(_fewest(net.gamma))} subpackets."
        )
    if choice.design:
        text += f"The advised rate is {choice.rate / advice.no_cc.rate:.2f} times the best of no-CC. "
    if choice.net.profiles != net.profiles:
        text += f"Another P means filling the caches anew; the advice assumes profiles of {_sizes(choice.net)} users. "
    dof = decimal(highest.analysis.dof)
    if highest in advice.tied:
        return text + f"Here the highest DoF within the limit, {dof}, gives as high a rate as any."
    return text + (
        f"The highest DoF within the limit, {dof}, gives only {written(highest.rate, highest.half_width)}: "
        "the DoF counts users, and not how strong their signals are."
    )


def advice_scale(advice: Advice, net: Network) -> str:
    copies = net.users * net.gamma
    formula = f"C({net.users}, {copies})" if copies.denominator == 1 else "C(K, ⌊Kγ⌋) + C(K, ⌈Kγ⌉)"
    text = f"For scale: one cache per user cuts a file into {formula} = **{count(own_cache_subpacketization(net))}**"
    result = advice.choice.analysis
    return f"{text} mini-files" + (
        f"; this design needs {count(result.subpacketization)} subpackets." if result else "."
    )


def advice_notes(advice: Advice, origin: SweepStart) -> str:
    net = origin.net
    alphas = (
        "every α" if len(advice.alphas) == net.antennas else f"{len(advice.alphas)} evenly spaced values of α"
    )
    return (
        f"Click a bar to load it. K = {net.users}, γ = {net.gamma} and L = {net.antennas} stay. "
        f"{_SPREADS[origin.spread]} A quick formula ranked {counted(advice.screened, 'design')} within the limit: "
        f"every P, {alphas} up to L, and {'every' if advice.every_beta else 'the default'} β. "
        f"{len(advice.options)} options were then simulated, so the advice is not proved best."
    )


def _sizes(net: Network) -> str:
    low, high = min(net.profile_sizes), max(net.profile_sizes)
    return f"{low} to {high}" if low < high else str(low)


def _fewest(gamma: Fraction) -> int:
    return Network((1,) * gamma.denominator, gamma.numerator, 1).minifiles
