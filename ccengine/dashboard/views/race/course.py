"""Whether a scenario can be raced, how finely its pictures are cut, and the nearest scenario that fits."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import comb, inf, lcm, log

from ccengine import Analysis, Design, Network, analyze, designs, schedule
from ccengine.analysis import merit
from ccengine.design import Plan
from ccengine.radio.link import operations
from ccengine.text import count

MOST_PIECES = 2_025
MOST_OPERATIONS = 8_000_000_000
LARGEST_SIDE = 160
_QUICK_OPERATIONS = 2_000_000_000
_FEWEST_PIECES = 24
_SIDES = (LARGEST_SIDE, 96, 64, 48)
_SHARPEST_UP_TO_USERS = 4


@dataclass(frozen=True)
class Course:
    """A race that fits: pictures of ``side`` × ``side`` pixels, and each lane's ``laps`` for ``deliver``."""

    net: Network
    design: Design
    side: int
    coded_laps: int
    plain_laps: int


def course_for(net: Network, design: Design) -> Course | None:
    """The sharpest race that is ready in about a second, else the coarsest in a few, else None."""
    if _pieces(net, design) > MOST_PIECES:
        return None
    coded, plain = schedule(net, design), schedule(net, None)
    if plain.subpacketization > MOST_PIECES:
        return None
    for coded_laps, plain_laps in _laps(coded.subpacketization, plain.subpacketization):
        for side in _SIDES[net.users > _SHARPEST_UP_TO_USERS :]:
            length = 3 * side * side
            work = operations(net, coded, length, coded_laps) + operations(net, plain, length, plain_laps)
            if work <= (MOST_OPERATIONS if side == _SIDES[-1] else _QUICK_OPERATIONS):
                return Course(net, design, side, coded_laps, plain_laps)
    return None


def why_not(net: Network, design: Design) -> str:
    """Why ``course_for`` found no race."""
    for lane, pieces in (
        ("This design", _pieces(net, design)),
        ("No-CC", schedule(net, None).subpacketization),
    ):
        if pieces > MOST_PIECES:
            return (
                f"{lane} cuts each picture into {count(pieces)} subpackets. They would be too small "
                f"to see: the race can show {MOST_PIECES:,}."
            )
    return (
        f"This design needs {schedule(net, design).count:,} transmissions from {net.antennas} antennas to "
        f"{net.users} users. Simulating every symbol of them would keep you waiting."
    )


def nearest_course(net: Network, design: Design) -> Course:
    """The race that fits and differs least, by ratios, in P, γ, α and its gain over no-CC."""
    wanted = _gain(analyze(net, design))
    found: list[Course] = []
    least = inf
    for distance, near in _networks_near(net):
        if distance >= least:
            break
        small = [analyze(near, each) for each in designs(near) if _pieces(near, each) <= MOST_PIECES]
        for result in sorted(small, key=merit, reverse=True):
            total = distance + 2 * max(log(wanted / _gain(result)), 0)
            if total >= least:
                break
            if course := course_for(near, result.design):
                found.append(course)
                least = total
    # Two profiles and one antenna always fit, so something was found.
    return found[-1]


def _gain(result: Analysis) -> float:
    return max(float(result.dof / result.no_cc_dof) - 1, 0.01)


def _pieces(net: Network, design: Design) -> int:
    return net.minifiles * Plan.of(net, design).subpackets_per_minifile


def _laps(coded: int, plain: int) -> Iterator[tuple[int, int]]:
    """Laps for lanes with these subpacketizations. Equal pieces come first: both lanes then keep one beat."""
    common = lcm(coded, plain)
    if common <= min(max(4 * coded, 150), MOST_PIECES):
        common *= -(-_FEWEST_PIECES // common)
        yield common // coded, common // plain
    coded_laps = -(-_FEWEST_PIECES // coded)
    yield coded_laps, max(coded * coded_laps // plain, 1)
    yield 1, 1


def _networks_near(net: Network) -> Iterator[tuple[float, Network]]:
    """Networks of as many users with no more profiles or antennas, by distance. New profiles are even."""
    odds = net.gamma / (1 - net.gamma)
    candidates = [
        (log(net.profiles / p * net.antennas / antennas) + 2 * abs(log(t / (p - t) / odds)), p, t, antennas)
        for p in range(2, net.profiles + 1)
        for t in range(1, p)
        if comb(p, t) <= MOST_PIECES
        for antennas in {
            net.alpha,
            *(net.antennas >> halvings for halvings in range(net.antennas.bit_length())),
        }
    ]
    for distance, p, t, antennas in sorted(candidates):
        sizes = net.profile_sizes if p == net.profiles else [(net.users + i) // p for i in reversed(range(p))]
        yield distance, Network(sizes, t, min(net.alpha, antennas), antennas)
