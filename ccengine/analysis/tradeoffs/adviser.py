"""Which design gives the highest rate at this SNR, within a limit on subpackets?"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from heapq import nlargest
from itertools import product
from math import ceil
from operator import attrgetter, itemgetter
from typing import NamedTuple

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.analysis.search import Wishes, design_of, merit
from ccengine.analysis.time_bounds import least_time, left_out
from ccengine.analysis.tradeoffs.front import choices, design_count
from ccengine.analysis.tradeoffs.guesses import guess, guess_no_cc, guess_plan
from ccengine.analysis.tradeoffs.spreads import Spread
from ccengine.analysis.tradeoffs.sweeps import SweepStart
from ccengine.arguments import real_number, whole_number, within_limit
from ccengine.checkpoints import checkpoint
from ccengine.design import Design, Plan
from ccengine.network import Network
from ccengine.radio.rate import SNR_RANGE_DB, symmetric_rate

MAX_SCREENED = 40_000
SHORTLIST = 12
FINALISTS = 4
_SECOND_LOOK = 80


class Option(NamedTuple):
    """A network and a design, where ``None`` is no-CC, with its simulated rate ± ``half_width`` (95 %)."""

    net: Network
    design: Design | None
    rate: float
    half_width: float

    @property
    def analysis(self) -> Analysis | None:
        return analyze(self.net, self.design) if self.design else None


@dataclass(frozen=True)
class Shortlist:
    """What is worth simulating, of ``screened`` designs within the limit."""

    cases: tuple[tuple[Network, Design | None], ...]
    highest_dof: Analysis | None
    screened: int
    alphas: tuple[int, ...]
    every_beta: bool


@dataclass(frozen=True)
class Advice:
    """The outcome of ``advise``.

    Attributes:
        options: All that was simulated, highest rate first.
        highest_dof: The option that the DoF alone would choose; ``None`` if no design is within the limit.
        screened: How many designs were within the limit.
        alphas: The values of α that were tried. Large networks skip some.
        every_beta: Narrower windows were tried too. Large networks skip them.
    """

    options: tuple[Option, ...]
    highest_dof: Option | None
    screened: int
    alphas: tuple[int, ...]
    every_beta: bool

    @property
    def tied(self) -> tuple[Option, ...]:
        """The options whose intervals reach that of the highest rate, which is the first of them."""
        floor = self.options[0].rate - self.options[0].half_width
        return tuple(option for option in self.options if option.rate + option.half_width >= floor)

    @property
    def choice(self) -> Option:
        """Of ``tied``, the one with the fewest subpackets. No-CC counts as the simplest."""
        return min(self.tied, key=lambda option: cost.subpacketization if (cost := option.analysis) else 0)

    @property
    def no_cc(self) -> Option:
        """The best option without coded caching."""
        return next(option for option in self.options if option.design is None)


def advise(
    net: Network,
    snr_db: float,
    most_subpackets: int,
    *,
    most_profiles: int = 30,
    efficient_multicast: bool = False,
    spread: Spread = "typed",
    seed: int = 0,
) -> Advice:
    """Choose P, α ≤ L and a design for the users, γ and L of ``net``.

    A quick formula ranks the designs that cut a file into at most ``most_subpackets``. The most promising
    are simulated, beside no-CC, and the leaders once more and more closely. So the choice is not proved best.

    Args:
        net: Gives the users, γ and L.
        snr_db: The total power over the noise, in dB.
        most_subpackets: The largest subpacketization that may be chosen.
        most_profiles: The largest other P to try.
        efficient_multicast: Set on every design.
        spread: How the users are spread over another P, as in ``sweep``.
        seed: For the channels and the random spread.

    Returns:
        All that was simulated, with the ``choice`` among it.

    Raises:
        InvalidArgument: A value is out of range, or the spread is unknown.
        LimitExceeded: Over 40,000 designs for one α, or a network too large for ``symmetric_rate``.

    >>> choice = advise(Network((6,) * 5, t=1, alpha=10), snr_db=20, most_subpackets=50).choice
    >>> choice.design, round(choice.rate, 1)
    (Design(eta_hat=6, q=2, beta=None, efficient_multicast=False), 2.6)
    """
    snr_db = real_number("snr_db", snr_db, *SNR_RANGE_DB, "dB")
    start = SweepStart(net, Wishes(efficient_multicast=efficient_multicast), spread, seed)
    most = whole_number("most_subpackets", most_subpackets, 1)
    listed = _shortlist(start, snr_db, most, most_profiles)
    return _ranked(listed, snr_db, start.seed)


def simulate_option(
    net: Network, design: Design | None, snr_db: float, seed: int, close: bool = False
) -> Option:
    """One rate, with a few tenths of a second's work at most."""
    precision, effort = (0.001, 0.08) if close else (0.005, 0.02)
    found = symmetric_rate(net, design, snr_db, seed, precision=precision, effort=effort)
    return Option(net, design, float(found.rate), float(found.half_width))


def _ranked(listed: Shortlist, snr_db: float, seed: int) -> Advice:
    """Simulate a shortlist, and then up to ``FINALISTS`` more closely if they cannot be told apart."""
    options: dict[tuple[Network, Design | None], Option] = {}
    for case in listed.cases:
        checkpoint()
        options[case] = simulate_option(*case, snr_db, seed)

    def advice() -> Advice:
        best_first = tuple(sorted(options.values(), key=lambda option: -option.rate))
        most = listed.highest_dof
        highest = options[most.net, most.design] if most else None
        return Advice(best_first, highest, listed.screened, listed.alphas, listed.every_beta)

    if len(tied := advice().tied) > 1:
        for net, design, _, _ in tied[:FINALISTS]:
            checkpoint()
            options[net, design] = simulate_option(net, design, snr_db, seed, close=True)
    return advice()


def _shortlist(
    start: SweepStart,
    snr_db: float,
    most_subpackets: int,
    most_profiles: int,
) -> Shortlist:
    """Screen the designs by a quick formula."""
    net, efficient = start.net, start.wishes.efficient_multicast
    nets = [other for other in start.same_gamma(most_profiles) if other.minifiles <= most_subpackets]
    alphas, every_beta = _reach(nets, net.antennas)
    scored: dict[tuple[int, ...], tuple[float, float, Plan]] = {}
    screened = 0
    for other, alpha in product(nets, alphas):
        checkpoint()
        for plan in _plans(replace(other, alpha=alpha), every_beta, most_subpackets):
            screened += 1
            # A larger α changes nothing unless it adds seats, or widens the unicast step.
            width = alpha if efficient else min(alpha, left_out(other, plan.eta_hat))
            name = other.profiles, plan.eta_hat, plan.q, plan.beta, plan.seats, width
            if name not in scored:
                scored[name] = guess_plan(plan, snr_db), -round(least_time(plan), 9), plan

    def second_look(score: int) -> list[Analysis]:
        plans = (plan for *_, plan in nlargest(_SECOND_LOOK, scored.values(), key=itemgetter(score)))
        checkpoint()
        return [analyze(p.net, design_of(p.net, p.eta_hat, p.q, p.beta, efficient)) for p in plans]

    promising: dict[tuple[int, float], Analysis] = {}
    for result in sorted(second_look(0), key=attrgetter("subpacketization")):
        # Designs of one P with the very same guess are one delivery under several names.
        promising.setdefault((result.net.profiles, round(guess(result, snr_db), 12)), result)
    chosen = [promising[found] for found in nlargest(SHORTLIST, promising, key=itemgetter(1))]
    highest = max(second_look(1), key=merit, default=None)
    unicast = (replace(net, alpha=alpha) for alpha in range(1, min(net.antennas, net.users) + 1))
    cases: list[tuple[Network, Design | None]] = [(r.net, r.design) for r in (*chosen, highest) if r]
    cases += [(other, None) for other in nlargest(2, unicast, key=lambda other: guess_no_cc(other, snr_db))]
    return Shortlist(tuple(dict.fromkeys(cases)), highest, screened, alphas, every_beta)


def _reach(nets: list[Network], antennas: int) -> tuple[tuple[int, ...], bool]:
    """The values of α to try, and whether every β too, so that about ``MAX_SCREENED`` designs are screened."""

    def count(every_beta: bool) -> int:
        return sum(design_count(replace(net, alpha=antennas), every_beta) for net in nets)

    each = within_limit("designs", count(False), MAX_SCREENED, "designs for one alpha; lower most_profiles")
    stride = max(ceil(each * antennas / MAX_SCREENED), 1)
    return tuple(range(antennas, 0, -stride))[::-1], count(True) * antennas <= MAX_SCREENED


def _plans(net: Network, every_beta: bool, most_subpackets: int) -> Iterator[Plan]:
    most = most_subpackets // net.minifiles
    for eta_hat, beta, qs in choices(net, every_beta):
        for q in qs:
            plan = Plan(net, eta_hat, q, beta, False)
            if plan.subpackets_per_minifile <= most:
                yield plan
