"""What is cached?"""

from ccengine.delivery.placement import minifiles, nth_missing_minifile
from ccengine.design import Design
from ccengine.exercises.dice import Dice
from ccengine.exercises.model import Exercise, Mark
from ccengine.exercises.picture import NEW_LINE, Cluster, Dot, Picture, braces, by_profile
from ccengine.exercises.reading import read_letters
from ccengine.network import Network
from ccengine.text import count, counted

LETTERS = "ABCDEFGHIJ"
SAMPLED = 6


def what_is_cached(net: Network, design: Design, dice: Dice) -> Exercise:
    user = 1 + dice.below(net.users)
    profile = net.profile_of(user)
    names = _some_names(net, profile, dice)
    # In their natural order, the first letters would always belong to the first users.
    lettered = dict(zip(LETTERS, dice.shuffled(names) if dice.varies else names, strict=False))
    cached = [letter for letter, cached_by in lettered.items() if profile in cached_by]
    answer = ", ".join(cached)

    def judge(typed: str) -> Mark:
        given = read_letters(typed, lettered, net.profiles)
        read_as = ", ".join(sorted(given)) or "none"
        if extra := sorted(given.difference(cached)):
            hint = f"{extra[0]} is subpacket {braces(lettered[extra[0]])}. Is the profile of user {user} in that set?"
            return Mark("wrong", hint, read_as=read_as)
        if missing := len(cached) - len(given):
            hint = (
                f"{counted(missing, 'subpacket is', 'subpackets are')} missing. Find the profile of user {user}, "
                "and take every subpacket whose name holds that number."
            )
            return Mark("wrong", hint, read_as=read_as)
        return Mark("right", f"User {user} caches {answer}.", read_as=read_as)

    def subpackets(ringed: list[str]) -> tuple[Cluster, ...]:
        return tuple(
            Cluster(letter, (Dot(braces(name), None, "ringed" if letter in ringed else "plain", letter),))
            for letter, name in lettered.items()
        )

    # A crowd of profiles would push the subpackets off a phone's screen.
    near = range(profile - 1, profile + 2)
    shown = [k for k in range(1, net.users + 1) if net.profiles <= SAMPLED or net.profile_of(k) in near]
    owners = "the profile that caches" if net.t == 1 else f"the {net.t} profiles that cache"
    return Exercise(
        net=net,
        question=f"A file is cut into subpackets, each named by {owners} it. "
        f"Which of these {len(lettered)} does user {user} cache?",
        picture=Picture(
            (*by_profile(net, shown, ringed=[user]), NEW_LINE, *subpackets([])),
            f"Numbers are users, and user {user} is ringed. Letters label subpackets.",
        ),
        rule="A subpacket is cached by all users of the profiles in its name, and by nobody else.",
        form=f"Letters from A to {max(lettered)}, in any order.",
        answer=answer,
        worked=(
            f"User {user} is in profile {profile}.",
            f"So it caches each subpacket with {profile} in its name: {answer}.",
            f"That holds for {count(net.minifiles - net.missing_minifiles)} of the {count(net.minifiles)} "
            f"possible names, which is the cache size γ = {net.gamma}.",
        ),
        solved_picture=Picture(subpackets(cached), f"Ringed: in the cache of user {user}."),
        obvious=user == profile or len(cached) < 2 or len(lettered) - len(cached) < 2,
        judge=judge,
    )


def _some_names(net: Network, profile: int, dice: Dice) -> list[tuple[int, ...]]:
    """All of them if they are few, else some that the profile caches and some that it lacks."""
    if net.minifiles <= len(LETTERS):
        return list(minifiles(net))
    found = set()
    for turn in range(SAMPLED):
        name = list(nth_missing_minifile(net, profile, dice.below(net.missing_minifiles)))
        if turn == 0 or (turn > 1 and dice.below(2)):
            name[dice.below(net.t)] = profile
        found.add(tuple(sorted(name)))
    return sorted(found)
