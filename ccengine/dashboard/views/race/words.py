"""What a race's numbers mean, in sentences."""

from fractions import Fraction
from math import isnan

from ccengine import Analysis, InvalidArgument, Network
from ccengine.dashboard.views.race.course import Course
from ccengine.dashboard.views.race.jobs import Lane, Race
from ccengine.text import counted, decimal, exact, mean_users

CODED_NAME, PLAIN_NAME = "Coded caching", "No-CC"


def share(rate: float) -> str:
    """A bit error rate to two digits.

    >>> share(0.0), share(0.1234), share(0.0000456)
    ('0 %', '12 %', '0.0046 %')
    """
    return f"{decimal(float(f'{100 * rate:.2g}'), 8)} %"


def verdict(race: Race) -> str:
    """Who won, why, and in what state the pictures are."""
    if race.garbled:
        return (
            "Without subtracting, users hear each other’s streams on top of their own, and "
            f"{share(race.coded.delivery.bit_error_rate)} of the bits sent with coded caching are wrong. "
            "A subpacket survives only where its own signal happens to be the stronger."
        )
    return f"{_outcome(race)} {_quality(race)}"


def forecast(result: Analysis) -> str:
    """Markdown: who will win. It follows from the users served at once, so no byte need be sent for it."""
    ratio, usual = result.dof / result.no_cc_dof, decimal(result.no_cc_dof)
    if ratio > 1:
        return (
            f"Coded caching, **{_times(ratio)} as fast**: it serves {mean_users(result.dof)} at once, and no coded "
            f"caching (no-CC) serves {usual}."
        )
    if ratio == 1:
        return f"**A dead heat**: with coded caching or without (no-CC), {mean_users(result.dof)} at once."
    return (
        f"No coded caching (no-CC), **{_times(ratio)} as fast**: it serves {usual} at once, and "
        f"this design only {decimal(result.dof)}."
    )


def on_refusal(refusal: InvalidArgument) -> str:
    if refusal.argument == "beamformer":
        return (
            "These channels cannot be raced: the antennas cannot tell some users apart, as when two stand in one "
            "direction, and so cannot null a stream at one and not at the other. Move them, or choose another channel."
        )
    return f"This cannot be raced: {refusal.valid}."


def _outcome(race: Race) -> str:
    net, loads = race.course.net, race.coded.loads
    served, usual = decimal(loads.mean()), min(net.alpha, net.users)
    if race.speed_up > 1:
        return f"Coded caching was {_times(race.speed_up)} as fast, since it served more users at once."
    if net.users <= net.alpha:
        reason = f"no-CC can already serve {'the one user' if net.users == 1 else 'every user'} at once"
    elif sum(map(bool, net.profile_sizes)) == 1:
        reason = "all users cache the same subpackets, so none can subtract what another needs"
    else:
        reason = f"this design serves {served} at once on average, and no-CC serves {usual}"
    if race.speed_up == 1:
        return f"A dead heat: {reason}."
    slower = f"Coded caching takes {_times(race.speed_up)} as long here"
    return f"{slower}: {reason}. The base station would fall back to no-CC."


def _times(speed_up: Fraction) -> str:
    ratio = max(speed_up, 1 / speed_up)
    return f"{decimal(ratio, 2 if ratio > 1.01 else 5)} times"


def _quality(race: Race) -> str:
    coded, plain = race.coded.delivery.bit_error_rate, race.plain.delivery.bit_error_rate
    if coded == plain == 0:
        return "Every bit arrived intact."
    return f"Wrong bits: {share(coded)} with coded caching, and {share(plain)} without."


def why(race: Race) -> str:
    """Markdown: how the lanes differ."""
    points = [
        "**A fair race.** Both sides have the same caches and antennas. No-CC serves "
        f"up to {counted(race.course.net.alpha, 'user')} at once, as many as the antennas can tell apart. "
        "Coded caching adds users who can subtract "
        "one another’s streams.",
        "**The tracks.** A bar is as tall as the users that it serves. Both tracks carry the same bytes, "
        "so they have the same area: the taller one ends sooner.",
        "**One fixed speed.** Every stream runs at the same speed here, so only the users served at once count. On "
        "the Symmetric rate page each runs as fast as its signal allows, so the gain there differs.",
    ]
    if race.conditions.snr_db is not None:
        points.append(
            "**Noise.** At a fixed speed, noise shows as errors. Serving more users "
            "spreads the power thinner; avoiding fewer listeners makes a beam stronger."
        )
    return "\n".join(f"- {point}" for point in points)


def formula(race: Race) -> str:
    net = race.course.net
    missing = rf"{net.users} \cdot {1 - net.gamma}"
    steps = [
        rf"\text{{{name}: }}\frac{{{missing}}}{{{decimal(lane.loads.mean())}}}"
        rf"\approx {decimal(lane.delivery.duration)}"
        for name, lane in (("coded", race.coded), ("no-CC", race.plain))
    ]
    general = (
        r"\text{time}=\frac{\text{pictures missing}}{\text{users at once}}=\frac{K(1-\gamma)}{\text{DoF}}"
    )
    return r"\begin{gathered}" + r"\\[4pt]".join([general, *steps]) + r"\end{gathered}"


def results(race: Race) -> dict[str, list[str]]:
    """A table by columns."""

    def column(lane: Lane) -> list[str]:
        delivery = lane.delivery
        margin = (
            ""
            if isnan(delivery.half_width) or not delivery.half_width
            else f" ± {share(delivery.half_width)}"
        )
        return [
            f"{lane.pieces:,}",
            f"{delivery.transmissions:,}",
            exact(delivery.duration),
            f"{sum(delivery.bit_errors):,} of {sum(delivery.bits_sent):,}",
            share(delivery.bit_error_rate) + margin,
            share(delivery.theory_bit_error_rate),
        ]

    rows = [
        "Parts that a picture is sent in",
        "Transmissions",
        "Time, where one whole picture takes 1",
        "Wrong bits",
        "Bit error rate (rough 95 % interval over channels)",
        "QPSK theory for these channels" + ("" if race.conditions.cancellation else ", with subtracting"),
    ]
    return {"Result": rows, CODED_NAME: column(race.coded), PLAIN_NAME: column(race.plain)}


def offer(net: Network, near: Course) -> str:
    """What the nearest race changes."""
    new = near.net
    changes = []
    if new.profiles != net.profiles:
        changes.append(f"{new.profiles} even profiles")
    if new.gamma != net.gamma:
        changes.append(f"cache size {new.gamma}")
    if new.alpha != net.alpha:
        changes.append(counted(new.alpha, "antenna"))
    if new.antennas != net.antennas != net.alpha:
        changes.append(f"{counted(new.antennas, 'antenna')} in all")
    changes.append(f"η̂ = {near.design.eta_hat} and Q = {near.design.q}")
    return f"The nearest race that fits keeps your {counted(net.users, 'user')}, with {', '.join(changes)}."
