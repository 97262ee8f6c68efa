"""At whom must a stream be nulled?"""

from dataclasses import replace

from ccengine.delivery.lazy import schedule
from ccengine.delivery.transmission import Role, Stream, Transmission, role_at
from ccengine.design import Design
from ccengine.exercises.dice import DRAWS, Dice
from ccengine.exercises.marking import SET_FORM, mark_count, mark_users, users_in_words
from ccengine.exercises.model import Exercise, Mark
from ccengine.exercises.picture import MAX_DOTS, Picture, braces, by_profile
from ccengine.network import Network
from ccengine.text import counted, named

MAX_TYPED_ENTRIES = 7
"""A longer list is no fun to type, so the question asks for its length."""


def who_is_nulled(net: Network, design: Design, dice: Dice) -> Exercise:
    # Efficient multicast may leave no coded transmission to ask about.
    delivery = schedule(net, replace(design, efficient_multicast=False))
    for _ in range(DRAWS):
        sent = delivery[dice.below(delivery.coded_count)]
        stream = dice.pick(sent.streams)
        listeners = listeners_of(net, stream, sent.users)
        # Else the answer is nobody, everybody, or just the rest of one profile.
        telling = bool(listeners["cached"]) and any(
            net.profile_of(user) != net.profile_of(stream.user) for user in listeners["nulled"]
        )
        if telling:
            break
    nulled, cached, owner = listeners["nulled"], listeners["cached"], stream.user
    name = braces(stream.cached_by)
    lists = users_in_words(nulled).count(",") < MAX_TYPED_ENTRIES
    hint = (
        f"Only users of a profile in {name} can subtract it. Sharing a profile with user {owner} is no help."
    )

    def why_not(user: int) -> str:
        if user == owner:
            return f"User {user} wants this stream, so it must hear it."
        if user in cached:
            return f"User {user} is in profile {net.profile_of(user)}. What can it do with subpacket {name}?"
        return f"User {user} is not served in this transmission, so it does not matter what it hears."

    def judge(typed: str) -> Mark:
        if lists:
            return mark_users(typed, net.users, nulled, why_not, hint)
        slips = [
            (len(nulled) + 1, f"Did you count user {owner}? It wants this stream."),
            (len(sent.users) - 1, f"That is everybody else. Those who cache {name} need no null."),
        ]
        return mark_count(typed, len(nulled), slips, hint)

    picture = Picture(by_profile(net, sent.users, ringed=[owner]), "Ringed: the user who wants the stream.")
    return Exercise(
        net=net,
        design=design,
        question=f"One transmission serves the {counted(len(sent.users), 'user')} in the picture. User {owner} "
        f"wants subpacket {name}, which is cached by {named('profile', stream.cached_by)}. "
        f"At {'which' if lists else 'how many'} users must the antennas null (silence) its stream?",
        picture=picture.choosable() if lists else picture,
        rule="A served user subtracts a stream if it has cached that subpacket. At any other served user who "
        "does not want it, the stream must be nulled.",
        form=SET_FORM if lists else "A whole number.",
        answer=users_in_words(nulled) if lists else str(len(nulled)),
        worked=(
            f"User {owner} wants the stream.",
            f"Subpacket {name} is in the cache of {_who(cached)}, who can subtract the stream."
            if cached
            else f"No served user caches subpacket {name}.",
            f"That leaves {_who(nulled)}: {counted(len(nulled), 'null')}, of the α − 1 = {net.alpha - 1} that "
            "the antennas allow a stream.",
        ),
        solved_picture=Picture(
            by_profile(net, sent.users, ringed=[owner], dashed=nulled), "Dashed: where the stream is nulled."
        ),
        transmission=Transmission(tuple(sorted(sent.streams, key=lambda s: (s != stream, s.user)))),
        obvious=not (telling and lists and len(sent.users) <= MAX_DOTS),
        judge=judge,
    )


def listeners_of(net: Network, stream: Stream, users: tuple[int, ...]) -> dict[Role, list[int]]:
    """``users`` by what a stream of a coded transmission is to them."""
    found: dict[Role, list[int]] = {"wanted": [], "cached": [], "nulled": []}
    for user in sorted(users):
        found[role_at(net, Transmission((stream,)), user)[0]].append(user)
    return found


def _who(users: list[int]) -> str:
    return named("user", users) if users else "nobody"
