"""What is cached?"""

from ccengine.delivery.placement import minifiles, nth_missing_minifile
from ccengine.design import Design
from ccengine.exercises.dice import Dice
from ccengine.exercises.model import Exercise, Mark
from ccengine.exercises.picture import NEW_LINE, Dot, Group, Picture, braces, by_profile
from ccengine.exercises.reading import read_minifiles
from ccengine.network import Network
from ccengine.text import count, counted

LETTERS = "ABCDEFGHIJ"
SAMPLED = 6


def what_is_cached(net: Network, design: Design, dice: Dice) -> Exercise:
    user = 1 + dice.below(net.users)
    profile = net.profile_of(user)
    lettered = dict(zip(LETTERS, _some_minifiles(net, profile, dice), strict=False))
    held = [letter for letter, cached_by in lettered.items() if profile in cached_by]
    answer = ", ".join(held)

    def judge(typed: str) -> Mark:
        given = read_minifiles(typed, lettered, net.profiles)
        if extra := sorted(given.difference(held)):
            name = braces(lettered[extra[0]])
            return Mark(
                "wrong", f"{extra[0]} is mini-file {name}. Is the profile of user {user} in that set?"
            )
        if missing := len(held) - len(given):
            return Mark(
                "wrong",
                f"{counted(missing, 'mini-file is', 'mini-files are')} missing. Find the profile of user {user}, "
                "and take every mini-file whose name holds that number.",
            )
        return Mark("right", f"User {user} caches {answer}.")

    def pieces(ringed: list[str]) -> tuple[Group, ...]:
        return tuple(
            Group(letter, (Dot(braces(name), None, "ringed" if letter in ringed else "plain"),))
            for letter, name in lettered.items()
        )

    # A crowd of profiles would push the mini-files off a phone's screen.
    near = range(profile - 1, profile + 2)
    shown = [k for k in range(1, net.users + 1) if net.profiles <= SAMPLED or net.profile_of(k) in near]
    some = "these" if len(lettered) == net.minifiles else f"these {len(lettered)}"
    return Exercise(
        net=net,
        question=f"Every file is cut into {counted(net.minifiles, 'mini-file')}, each named by a set of "
        f"{counted(net.t, 'profile')}. Which of {some} does user {user} cache?",
        picture=Picture(
            (*by_profile(net, shown, ringed=[user]), NEW_LINE, *pieces([])),
            "Numbered dots are users. Letters label mini-files.",
        ),
        rule="A mini-file is cached by all users of the profiles in its name, and by nobody else.",
        form=f"Letters from A to {max(lettered)}, in any order.",
        answer=answer,
        worked=(
            f"User {user} is in profile {profile}.",
            f"So it caches each mini-file with {profile} in its name: {answer}.",
            f"That holds for {count(net.minifiles - net.missing_minifiles)} of the {count(net.minifiles)} "
            f"mini-files of every file, which is the cache size γ = {net.gamma}.",
        ),
        solved_picture=Picture(pieces(held), f"Ringed: in the cache of user {user}."),
        judge=judge,
    )


def _some_minifiles(net: Network, profile: int, dice: Dice) -> list[tuple[int, ...]]:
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
