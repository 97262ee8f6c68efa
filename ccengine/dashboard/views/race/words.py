"""What a race's numbers mean, in sentences."""

from math import isnan

from ccengine import Network
from ccengine.dashboard.views.race.course import Course
from ccengine.dashboard.views.race.jobs import Lane, Race
from ccengine.text import counted, decimal, exact

CODED_NAME, PLAIN_NAME = "Coded caching", "No coded caching"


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
            "Without subtracting, users hear each other’s pieces on top of their own, and "
            f"{share(race.coded.delivery.bit_error_rate)} of the bits sent with coded caching are wrong. "
            "A sent piece survives only where its own signal happens to be the stronger."
        )
    return f"{_outcome(race)} {_quality(race)}"


def _outcome(race: Race) -> str:
    net, loads = race.course.net, race.coded.loads
    served, usual = decimal(loads.mean()), min(net.alpha, net.users)
    if race.speed_up > 1:
        return (
            f"Coded caching is {_times(race)} as fast: it serves {served} users at a time on average, "
            f"against {usual}."
        )
    if net.users <= net.alpha:
        reason = f"the antennas alone can serve {'the one user' if net.users == 1 else 'every user'} at once"
    elif sum(map(bool, net.profile_sizes)) == 1:
        reason = "all users cache the same pieces, so none can subtract what another needs"
    else:
        reason = (
            f"this design serves {served} users at a time on average, and the antennas alone serve {usual}"
        )
    if race.speed_up == 1:
        return f"A dead heat: {reason}."
    return f"Coded caching takes {_times(race)} as long here: {reason}. The base station would fall back to unicast."


def _times(race: Race) -> str:
    ratio = max(race.speed_up, 1 / race.speed_up)
    return f"{decimal(ratio, 2 if ratio > 1.01 else 5)} times"


def _quality(race: Race) -> str:
    coded, plain = race.coded.delivery.bit_error_rate, race.plain.delivery.bit_error_rate
    if coded == plain == 0:
        return "Every bit arrived intact."
    return f"Wrong bits: {share(coded)} with coded caching, and {share(plain)} without."


def why(race: Race) -> str:
    """Markdown: how the lanes differ."""
    points = [
        "**A fair race.** Both sides have the same caches and antennas. The antennas alone can serve "
        f"{counted(race.course.net.alpha, 'user')} at a time. Coded caching adds users who can subtract "
        "one another’s pieces.",
        "**The tracks.** A bar is as tall as the users that it serves. Both tracks carry the same bytes, "
        "so they have the same area: the taller one ends sooner.",
    ]
    if race.snr_db is not None:
        points.append(
            "**Noise.** Both sides send at one fixed speed, so noise shows as errors. Serving more users "
            "spreads the power thinner; avoiding fewer listeners makes a beam stronger."
        )
    return "\n".join(f"- {point}" for point in points)


def formula(race: Race) -> str:
    net = race.course.net
    missing = rf"{net.users} \cdot {1 - net.gamma}"
    steps = [
        rf"\text{{{name}: }}\frac{{{missing}}}{{{decimal(lane.loads.mean())}}}"
        rf"\approx {decimal(lane.delivery.duration)}"
        for name, lane in (("coded", race.coded), ("uncoded", race.plain))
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
        "Pieces in a picture",
        "Transmissions",
        "Time, where one whole picture takes 1",
        "Wrong bits",
        "Bit error rate (rough 95 % interval over channels)",
        "QPSK theory for these channels" + ", with subtracting" * (not race.cancellation),
    ]
    return {"Result": rows, CODED_NAME: column(race.coded), PLAIN_NAME: column(race.plain)}


def offer(net: Network, near: Course) -> str:
    """What the nearest race changes."""
    new = near.net
    changes = [
        *[f"{new.profiles} even profiles"] * (new.profiles != net.profiles),
        *[f"cache size {new.gamma}"] * (new.gamma != net.gamma),
        *[counted(new.alpha, "beam")] * (new.alpha != net.alpha),
        *[counted(new.antennas, "antenna")] * (new.antennas != net.antennas != net.alpha),
        f"η̂ = {near.design.eta_hat} and Q = {near.design.q}",
    ]
    return f"The nearest race that fits keeps your {counted(net.users, 'user')}, with {', '.join(changes)}."
