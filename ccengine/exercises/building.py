"""Hands-on: choose the users and subpackets of one transmission."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from ccengine.delivery.checker import decoding_faults
from ccengine.delivery.transmission import Stream, Transmission
from ccengine.design import Design
from ccengine.errors import NotApplicable
from ccengine.exercises.dice import Dice
from ccengine.exercises.model import Exercise, Mark
from ccengine.exercises.nulling import listeners_of
from ccengine.exercises.picture import Picture, braces, everyone
from ccengine.exercises.reading import read_picks
from ccengine.network import Network
from ccengine.text import counted, named, runs

MAX_PROFILES = 6


def build_a_transmission(net: Network, design: Design, dice: Dice) -> Exercise:
    if net.profiles > MAX_PROFILES:
        why = f"choosing by hand works for up to {MAX_PROFILES} profiles, and there are {net.profiles}"
        raise NotApplicable("kind", "build", why)
    fullest = fullest_transmission(net)
    goal, alone = len(fullest.streams), min(net.alpha, net.users)

    def judge(typed: str) -> Mark:
        picks = read_picks(typed, net.users, net.profiles, net.t)
        if waiting := [user for user, cached_by in picks if not cached_by]:
            return Mark("unreadable", f"Choose a subpacket for {named('user', waiting)}.")
        sent = Transmission(tuple(Stream(user, cached_by, 1) for user, cached_by in picks))
        read_as = picks_in_words(sorted(picks))
        if any(decoding_faults(net, sent)):
            return Mark("wrong", "\n".join(_faults(net, sent)), sent, read_as)
        served = len(picks)
        decodes = f"All {served} users decode" if served > 1 else f"User {picks[0][0]} decodes"
        if served > alone:
            decodes += f", {served - alone} more than no-CC could serve"
        if served == goal:
            return Mark("right", f"{decodes}. No transmission serves more.", sent, read_as)
        return Mark("incomplete", f"{decodes}. There is room for {goal - served} more.", sent, read_as)

    example = braces(range(2, net.t + 2))
    return Exercise(
        net=net,
        question=f"Serve {counted(goal, 'user')} in one transmission: pick users, and a subpacket that they lack. "
        f"Subpacket {example} is cached by {named('profile', range(2, net.t + 2))}, and so on. With α = {net.alpha}, "
        f"the antennas can null (silence) a stream at {counted(net.alpha - 1, 'user')}.",
        picture=Picture(everyone(net), "Numbers are users."),
        rule="Each stream must be nulled at every other served user who does not cache its subpacket. "
        "So send subpackets that many of the other served users cache.",
        form=f"Users and their subpacket, such as “1-2: {example}”, with semicolons between.",
        answer=picks_in_words((stream.user, stream.cached_by) for stream in fullest.streams),
        worked=(
            *_working(net, fullest),
            f"That serves {goal}, where no-CC (no coded caching) serves {alone}. Other choices may do as well, but "
            "none serves more.",
        ),
        transmission=fullest,
        obvious=goal in (alone, net.users),
        judge=judge,
    )


def fullest_transmission(net: Network) -> Transmission:
    """A decodable transmission with the most users.

    The profile that brings the most users is the hardest to serve. At best its subpacket is cached by the next t,
    and then it shares α with all the rest. So only its own head count has to be searched.
    """
    order = sorted(range(1, net.profiles + 1), key=lambda profile: -net.profile_sizes[profile - 1])
    sizes = sorted(net.profile_sizes, reverse=True)

    def served_by_profile(most: int) -> list[int]:
        counts, spare = [min(size, most) for size in sizes[: net.t + 1]], net.alpha - most
        for size in sizes[net.t + 1 :]:
            counts.append(min(size, most, spare))
            spare -= counts[-1]
        return counts

    counts = max(map(served_by_profile, range(1, min(sizes[0], net.alpha) + 1)), key=sum)
    streams = [
        Stream(user, tuple(sorted([other for other in order if other != profile][: net.t])), 1)
        for profile, served in sorted(zip(order, counts, strict=True))
        for user in net.users_of(profile)[:served]
    ]
    return Transmission(tuple(streams))


def picks_in_words(picks: Iterable[tuple[int, tuple[int, ...]]]) -> str:
    """The text that ``read_picks`` reads back."""
    by_subpacket: defaultdict[tuple[int, ...], list[int]] = defaultdict(list)
    for user, cached_by in picks:
        by_subpacket[cached_by].append(user)
    return "; ".join(f"{runs(users)}: {braces(cached_by)}" for cached_by, users in by_subpacket.items())


def _by_subpacket(sent: Transmission) -> list[list[Stream]]:
    by_subpacket: defaultdict[tuple[int, ...], list[Stream]] = defaultdict(list)
    for stream in sent.streams:
        by_subpacket[stream.cached_by].append(stream)
    return list(by_subpacket.values())


def _working(net: Network, sent: Transmission) -> Iterator[str]:
    for streams in _by_subpacket(sent):
        listeners = listeners_of(net, streams[0], sent.users)
        yield (
            f"Send subpacket {braces(streams[0].cached_by)} to {named('user', [s.user for s in streams])}. "
            f"It is cached by {len(listeners['cached'])} of the served users, so such a stream needs "
            f"{counted(len(listeners['nulled']), 'null')}."
        )


def _faults(net: Network, sent: Transmission) -> Iterator[str]:
    """Who cannot decode, and why: a line for each cause."""
    if twice := [user for user, n in Counter(stream.user for stream in sent.streams).items() if n > 1]:
        yield f"Two streams for one user drown each other. Send only one to {named('user', sorted(twice))}."
    for streams in _by_subpacket(sent):
        name = braces(streams[0].cached_by)
        useful = [stream for stream in streams if net.profile_of(stream.user) not in stream.cached_by]
        if wasted := sorted({stream.user for stream in streams} - {stream.user for stream in useful}):
            yield f"Subpacket {name} brings nothing new to {named('user', wasted)}: it is already in that cache."
        if useful and len(nulled := listeners_of(net, useful[0], sent.users)["nulled"]) >= net.alpha:
            spared, hit = nulled[: net.alpha - 1], nulled[net.alpha - 1 :]
            choice = " (or others, if the nulls are moved)" if spared else ""
            yield (
                f"The stream of subpacket {name} for user {useful[0].user} must be nulled at all who lack that "
                f"subpacket: {named('user', nulled)}. That is {counted(len(nulled), 'null')}, but α = {net.alpha} "
                f"allows {len(spared)}. So {named('user', hit)} cannot decode{choice}."
            )
