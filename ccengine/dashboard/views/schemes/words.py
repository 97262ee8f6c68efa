"""What the comparison of schemes says."""

from collections.abc import Sequence
from fractions import Fraction
from math import floor, hypot, log10
from typing import NamedTuple

from ccengine import SCHEMES, Network, SchemeRow
from ccengine.schemes import Standing
from ccengine.text import count, counted, decimal, mean_users

OWN = "own"
"""The visitor's array, among the names of schemes."""

_PRACTICAL_SUBPACKETS = 1_000_000

RECONSTRUCTIONS = (
    "Every scheme but the paper's and no-CC is **our reconstruction**: its schedules are tested to decode and deliver "
    "real files, but it was not checked against its own paper. The paper's scheme runs with its best design."
)


class Rate(NamedTuple):
    name: str
    rate: float
    half_width: float

    def __str__(self) -> str:
        places = max(-floor(log10(self.half_width or 0.01)), 2)
        return f"{self.rate:.{places}f} ± {self.half_width:.{places}f}"


JOINING = (
    "A scheme breaks when a user joins if its caches are cut to fit the exact number of users: one more, and "
    "every cache must be filled anew. One that survives lets the newcomer copy a profile."
)


def title(name: str) -> str:
    return "Your array" if name == OWN else SCHEMES[name].title


def phrase(name: str) -> str:
    """A scheme's name inside a sentence."""
    special = {OWN: "your array", "paper": "the paper's scheme", "no_cc": "no-CC"}
    return special.get(name) or f"the {title(name).lower()} scheme"


def recommended(ranked: Sequence[Standing]) -> Standing:
    """Of the equally best, one that survives a user joining. ``ranked`` is best first."""
    leaders = [each for each in ranked if each.merit == ranked[0].merit]
    return next((each for each in leaders if each.survives_joining), leaders[0])


def recommendation(ranked: Sequence[Standing]) -> str:
    best, paper = recommended(ranked), next(each for each in ranked if each.name == "paper")
    if any(each.name == "no_cc" and each.merit == paper.merit == best.merit for each in ranked):
        verdict = f"**Coding gains nothing here:** no scheme does better than no-CC, at {_figures(best)}."
    elif best is paper:
        verdict = f"**Take the paper's scheme:** none does better here than its {_figures(paper)}."
    else:
        verdict = f"**The paper's scheme is not the best here:** {phrase(best.name)} {_against(best, paper)}."
    return verdict + _catch(best, ranked)


def place(own: Standing, ranked: Sequence[Standing], net: Network) -> str:
    """Where an array stands among the schemes for its own K, γ and α."""
    setting = f"For {counted(net.users, 'user')}, γ = {net.gamma} and α = {net.alpha}"
    as_good = [
        each for each in ranked if each.dof >= own.dof and each.subpacketization <= own.subpacketization
    ]
    if better := [each for each in as_good if each.merit != own.merit]:
        return f"{setting}, **{phrase(better[0].name)} beats your array:** it {_against(better[0], own)}."
    if as_good:
        return f"{setting}, **your array ties with {phrase(as_good[0].name)}:** {_figures(own)}."
    if own.dof >= ranked[0].dof:
        return f"{setting}, **your array is the best here:** it {_against(own, ranked[0], named=True)}."
    return (
        f"{setting}, **no scheme matches your array on both counts**, though {phrase(ranked[0].name)} "
        f"{_against(ranked[0], own)}."
    )


def fastest(rates: Sequence[Rate], snr_db: int) -> str:
    """Who leads at one SNR. Rates that the simulation cannot tell apart count as level."""
    first = max(rates, key=lambda each: each.rate)
    level = [each for each in rates if first.rate - each.rate <= hypot(first.half_width, each.half_width)]
    *others, last = (phrase(each.name) for each in level)
    if others:
        leaders = f"{', '.join(others)} and {last}"
        sentence = f"At {snr_db} dB **{leaders} lead together**, at about {first.rate:.3g} bit/s/Hz"
    else:
        sentence = f"At {snr_db} dB **{last} is the fastest**, with {first} bit/s/Hz"
    behind = next((each for each in rates if each.name == "paper" and each not in level), None)
    return f"{sentence}; the paper's scheme reaches {behind}." if behind else f"{sentence}."


def summary(point: Standing) -> str:
    """For the picture's caption."""
    idea = "" if point.name == OWN else f" {SCHEMES[point.name].idea}"
    return f"{_figures(point)}.{idea}"


def card(row: SchemeRow) -> str:
    scheme = SCHEMES[row.name]
    if row.dof and row.subpacketization and row.transmissions:
        result = (
            f"DoF **{decimal(row.dof)}** · {counted(row.subpacketization, 'subpacket')} a file · "
            f"{counted(row.transmissions, 'transmission')}"
        )
    else:
        result = f"**Does not apply:** {row.why_not}.".replace(" = ", "\u00a0=\u00a0")
    joining = "● Survives a user joining." if row.survives_joining else "○ Breaks when a user joins."
    return f"**{scheme.title}.** {scheme.idea}  \n{joining}  \n{result}"


def efficient_multicast(dof: Fraction, with_it: Fraction) -> str:
    if with_it <= dof:
        return ""
    higher, _ = _told_apart(with_it, dof)
    return (
        f"With efficient multicast, which is off here, the paper's scheme would serve {higher} users at once."
    )


def credit(name: str) -> str:
    scheme = SCHEMES[name]
    return f"Our reconstruction, after {scheme.source}." if scheme.reconstruction else f"{scheme.source}."


def changes(net: Network, nearest: Network) -> str:
    """What must change to get from one network to the other."""
    found = []
    sizes = nearest.profile_sizes
    if sizes != net.profile_sizes:
        if len(set(sizes)) == 1:
            found.append(f"{counted(sizes[0], 'user')} in every profile")
        elif len(sizes) <= 6:
            found.append(f"sizes {', '.join(map(str, sizes))}")
        else:
            found.append(counted(nearest.users, "user"))
    if nearest.t != net.t:
        found.append(f"γ = {nearest.gamma}")
    if nearest.alpha != net.alpha:
        found.append(f"α = {nearest.alpha}")
    return " and ".join(found)


def total_cache(net: Network) -> str:
    libraries = decimal(net.users * net.gamma)
    return f"Kγ is how many copies of every file all caches hold together: here {libraries}."


def regrouping(name: str, net: Network, own_net: Network) -> str:
    """How a scheme's profiles differ from those of the sliders, if they do."""
    if own_net.profile_sizes == net.profile_sizes:
        return ""
    size = own_net.profile_sizes[0]
    each = (
        "a profile of its own for every user" if size == 1 else f"{own_net.profiles} profiles of {size} users"
    )
    return f"Here {phrase(name)} lays the caches out anew, with {each}."


def _figures(point: Standing) -> str:
    return f"{mean_users(point.dof)} at once, with {counted(point.subpacketization, 'subpacket')} a file"


def _against(one: Standing, other: Standing, named: bool = False) -> str:
    subpackets = f"{counted(one.subpacketization, 'subpacket')} a file"
    if one.subpacketization == other.subpacketization:
        subpackets = f"the same {subpackets}"
    else:
        subpackets += f" against {count(other.subpacketization)}"
    if named:
        subpackets += f" for {phrase(other.name)}"
    if one.dof == other.dof:
        return f"also serves {mean_users(one.dof)} at once, with {subpackets}"
    more, fewer = _told_apart(one.dof, other.dof)
    return f"serves {more} users at once against {fewer}, with {subpackets}"


def _told_apart(one: Fraction, other: Fraction) -> tuple[str, str]:
    """Two unequal numbers, with enough places to differ."""
    for places in range(2, 7):
        if decimal(one, places) != decimal(other, places):
            return decimal(one, places), decimal(other, places)
    return f"just over {decimal(one)}", decimal(other)


def _catch(best: Standing, ranked: Sequence[Standing]) -> str:
    """What speaks against the best scheme, and the best one that is free of it."""
    faults, others = [], list(ranked)
    if not best.survives_joining:
        faults.append("it breaks when a user joins")
        others = [each for each in others if each.survives_joining]
    if best.subpacketization > _PRACTICAL_SUBPACKETS:
        faults.append("few files can be cut so finely")
        others = [each for each in others if each.subpacketization <= _PRACTICAL_SUBPACKETS] or others
    if not faults:
        return ""
    fallback = recommended(others)
    instead = "" if fallback is best else f"; if that matters, take {phrase(fallback.name)}"
    return f" But {', and '.join(faults)}{instead}."
