"""Coded caching against no-CC: how much it gains and why, in sentences made from the present numbers."""

from fractions import Fraction
from math import hypot, log2

from ccengine import Analysis
from ccengine.dashboard.compute.rates import SNRS
from ccengine.dashboard.parts.channel_choice import Choice
from ccengine.dashboard.parts.rate_chart import Drawn
from ccengine.dashboard.views.rate.words import gap, lead_of, three_digits, with_margin
from ccengine.radio import Hearing, rise_per_10_db, stream_speed
from ccengine.text import decimal, mean_users, percent

LOW_SNR = SNRS[0]
_SLOPE_TOLERANCE = 0.1


def gain(coded: Drawn, no_cc: Drawn, snr: int) -> str:
    """The page's opening sentence."""
    ours, theirs = coded.at(snr), no_cc.at(snr)
    verdict = gap(ours[0], theirs[0]) if lead_of(coded, no_cc, snr) else "**about the same** as"
    text = (
        f"With coded caching each user downloads {with_margin(*ours)} bit/s/Hz, {verdict} without it (no-CC), "
        f"at a signal strength (SNR) of {snr} dB."
    )
    if lead_of(coded, no_cc, snr) < 0:
        return f"{text} The base station would fall back to no-CC."
    return text


def before_the_curves(result: Analysis) -> str:
    """What is known exactly, before anything is simulated."""
    return (
        f"This design serves {mean_users(result.dof)} at once, and no coded caching (no-CC) serves "
        f"{decimal(result.no_cc_dof)}. So with perfectly known channels, its rate tends to "
        f"**{times(result.dof / result.no_cc_dof)}** that of no-CC as the power grows."
    )


def times(ratio: Fraction | float) -> str:
    return "over 1,000×" if ratio > 1000 else f"{float(ratio):.2f}×"


def pace(ratio: float) -> str:
    """One stream against another: 9 % faster, as fast, 2.50× as fast."""
    if ratio >= 2:
        return f"{times(ratio)} as fast"
    if abs(ratio - 1) < 0.005:
        return "as fast"
    return f"{percent(abs(ratio - 1))} {'faster' if ratio > 1 else 'slower'}"


def speeds(result: Analysis, coded: Drawn, no_cc: Drawn, snr: int) -> tuple[float, float]:
    """The speed of one stream, with coded caching and with no-CC."""
    return (
        stream_speed(result.net, result.dof, coded.at(snr)[0]),
        stream_speed(result.net, result.no_cc_dof, no_cc.at(snr)[0]),
    )


def why_that_pace(result: Analysis, ratio: float) -> str:
    """Why a stream that shares the power with more others is not slower in step. ``ratio`` is its speed to no-CC's."""
    power = result.no_cc_dof / result.dof
    if power >= 1 or ratio <= power + 0.01:
        return ""
    less = f"Each stream gets {percent(1 - power)} less power"
    if ratio >= 0.995:
        return f"{less}, but spends less on nulls: a user who has it cached needs no null."
    return f"{less}, but speed falls more slowly than power, and subtracting is free."


def follows_its_dof(result: Analysis, dof: Fraction, drawn: Drawn) -> bool:
    """Whether the curve's last 10 dB rise by what its DoF predicts."""
    rise = drawn.at(SNRS[-1])[0] - drawn.at(SNRS[-1] - 10)[0]
    return abs(rise / rise_per_10_db(result.net, dof) - 1) <= _SLOPE_TOLERANCE


def on_the_slope(result: Analysis, coded: Drawn, no_cc: Drawn, choice: Choice) -> str:
    ours, theirs = (rise_per_10_db(result.net, dof) for dof in (result.dof, result.no_cc_dof))
    text = (
        "Each user's download speed, the **symmetric rate**, as the base station's power grows. Its unit, bit/s/Hz, "
        "is Mbit/s on each MHz of radio band. The **SNR** is the total transmit power over the noise, and every "
        "10 dB is ten times the power.\n\nEach user who is being served has one stream on the air. At high SNR, "
        "10 dB more speeds up every stream by the same amount, one stripe in the chart. So **a curve's slope is in "
        f"proportion to the users served at once, its DoF**: {three_digits(ours)} bit/s/Hz for each 10 dB with "
        f"{mean_users(result.dof)}, and {three_digits(theirs)} with no-CC's {decimal(result.no_cc_dof)}."
    )
    if follows_its_dof(result, result.dof, coded) and follows_its_dof(result, result.no_cc_dof, no_cc):
        return text
    if choice.error:
        return f"{text} With estimation error the curves bend away from that: more power also makes the leaks louder."
    return f"{text} With these channels, that slope is not reached within the chart."


def on_the_race(result: Analysis, coded: Drawn, no_cc: Drawn, snr: int) -> str:
    ours, theirs = speeds(result, coded, no_cc, snr)
    return (
        "The Delivery race page sends pictures with coded caching and without, side by side. That race gives "
        f"{times(result.dof / result.no_cc_dof)}, since it sends every stream at one fixed speed and "
        f"so counts only the users served at once. Here each stream goes as fast as its signal allows: at {snr} dB, "
        f"{times(ours / theirs)} as fast as a stream of no-CC. Together that makes "
        f"{times(coded.at(snr)[0] / no_cc.at(snr)[0])}."
    )


def low_snr_question(coded: Drawn, no_cc: Drawn) -> str:
    if lead_of(coded, no_cc, LOW_SNR) <= 0:
        return "Why does coded caching not win at low SNR here?"
    also = " too" if lead_of(coded, no_cc, SNRS[-1]) > 0 else ""
    return f"Why does coded caching win at low SNR{also}?"


def on_low_snr(result: Analysis, coded: Drawn, no_cc: Drawn, heard: Hearing) -> str:
    lead = lead_of(coded, no_cc, LOW_SNR)
    verdict = gap(coded.at(LOW_SNR)[0], no_cc.at(LOW_SNR)[0]) if lead else "about the same rate as"
    opening = f"At {LOW_SNR} dB the signal is weak: all the power together only equals the noise. "
    opening += f"{'Yet coded' if lead > 0 else 'Coded'} caching gives {verdict} no-CC."
    dof, usual = result.dof, result.no_cc_dof
    nulls = _on_nulls(heard, float(usual - 1))

    if dof <= usual:
        serves = (
            f"It serves {mean_users(dof)} at once, and no-CC {decimal(usual)}, so it has no extra streams."
        )
        return f"{opening} {serves} {nulls}"

    ours, theirs = speeds(result, coded, no_cc, LOW_SNR)
    sharing = (
        f"It shares the power among {mean_users(dof)} instead of {decimal(usual)}, so each stream gets "
        f"{percent(1 - usual / dof)} less power"
    )
    if lead <= 0:
        return (
            f"{opening} {sharing}, and is {percent(max(1 - ours / theirs, 0))} slower. That uses up the gain: where "
            "power is this scarce, speed falls almost in step with it."
        )
    change = 1 - ours / theirs
    outcome = f"is only {percent(change)} slower" if change >= 0.005 else "is no slower"
    return (
        f"{opening} {sharing}, but {outcome}. And each user is served more of the time. "
        "There are two reasons why the extra streams come so cheap.\n\n"
        "1. **Speed falls more slowly than power.** A stream's speed is log₂(1 + signal ÷ noise): a signal as strong "
        f"as the noise gives 1, and half of it still {log2(1.5):.2f}. So two streams that share the power carry "
        f"{2 * log2(1.5):.2f}, where one carries 1.\n"
        f"2. **The caches remove the extra interference, at no cost in power.** {nulls}"
    )


def _on_nulls(heard: Hearing, usual: float) -> str:
    if heard.cached < 0.05:
        return "Its users have hardly any of the other streams in their caches."
    about = "" if heard.exact else "about "
    text = f"On average a user has {about}{decimal(heard.cached, 1)} of the other streams cached, and subtracts them."
    if not usual:
        return f"{text} None is left to disturb it."
    return (
        f"{text} The antennas must steer the rest away from it, which weakens their beams: "
        f"{decimal(heard.nulled, 1)} such nulls, against {decimal(usual, 1)} in no-CC."
    )


def on_the_channel(choice: Choice, now: tuple[Drawn, Drawn], before: tuple[Drawn, Drawn], snr: int) -> str:
    """What happened to the gain over no-CC. Each pair is coded caching and no-CC."""
    (ratio, margin), (old_ratio, old_margin) = _ratio(*now, snr), _ratio(*before, snr)
    if choice.model is None:
        return f"With equal users and perfectly known channels, the gain over no-CC is **{_gain(ratio)}** at {snr} dB."
    if abs(ratio - old_ratio) <= max(hypot(margin, old_margin), 0.01):
        change = f"**stays at about {_gain(ratio)}**"
    else:
        change = f"**{'rises' if ratio > old_ratio else 'falls'} from {_gain(old_ratio)} to {_gain(ratio)}**"
    text = (
        f"With {choice.phrase}, the gain over no-CC {change} at {snr} dB. Coded caching's own rate goes from "
        f"{three_digits(before[0].at(snr)[0])} to {with_margin(*now[0].at(snr))} bit/s/Hz."
    )
    return f"{text} No-CC is now the faster." if lead_of(*now, snr) < 0 <= lead_of(*before, snr) else text


def why_the_channel_matters(choice: Choice) -> str:
    causes = {
        "near_far": "A transmission runs at the pace of its weakest user, so far users take most of the power.",
        "sight": "Users in nearly the same direction are hard to tell apart, and nulls between them are dear. A user "
        "who has a stream cached needs no null for it, wherever it stands.",
    }
    text = causes.get(choice.kind, "")
    if choice.error:
        text += (
            " More power makes leaks louder too, so the curves level off, or even fall: the base station trusts its "
            "nulls. A stream that is subtracted from the "
            "cache does not leak."
        )
    return text.strip()


def on_the_fastest(
    present: Analysis, best: Analysis, rates: tuple[Drawn, Drawn], snr: int, among: str
) -> str:
    """``rates`` are those of the best design and of the present one."""
    if lead_of(*rates, snr) <= 0:
        return f"At {snr} dB, none of {among} has a clearly higher rate than the present one."
    name = f"Strategy {best.strategy} with η̂ = {best.design.eta_hat} and Q = {best.design.q}"
    text = (
        f"At {snr} dB the best rate of {among} is that of **{name}: {with_margin(*rates[0].at(snr))}**, against "
        f"{three_digits(rates[1].at(snr)[0])} now."
    )
    if best.dof < present.dof:
        return (
            f"{text} The best DoF is not always the best rate: this one serves {mean_users(best.dof)} at once "
            f"instead of {decimal(present.dof)}, but each stream is faster."
        )
    return text


def _ratio(coded: Drawn, no_cc: Drawn, snr: int) -> tuple[float, float]:
    (ours, our_margin), (theirs, their_margin) = coded.at(snr), no_cc.at(snr)
    return ours / theirs, ours / theirs * hypot(our_margin / ours, their_margin / theirs)


def _gain(ratio: float) -> str:
    """+60 %, −5 %; or 3.20× where per cent would be hard to read."""
    if ratio >= 3:
        return times(ratio)
    change = round(100 * (ratio - 1))
    return f"{change:+}\u00a0%".replace("-", "−") if change else "0\u00a0%"
