"""Who is in the next window?"""

from collections.abc import Sequence
from itertools import groupby

from ccengine.delivery.strategy_a import StrategyA
from ccengine.delivery.strategy_b import StrategyB
from ccengine.design import Design, Plan
from ccengine.errors import NotApplicable
from ccengine.exercises.dice import Dice
from ccengine.exercises.marking import SET_FORM, mark_users, users_in_words
from ccengine.exercises.model import Exercise
from ccengine.exercises.picture import Cluster, Dot, Picture, user_dots
from ccengine.network import Network
from ccengine.text import counted, named

MAX_SEATS_DRAWN = 16


def next_window(net: Network, design: Design, dice: Dice) -> Exercise:
    plan = Plan.of(net, design)
    is_a = plan.strategy == "A"
    width = plan.beta if is_a else plan.theta
    ranks = [rank for rank, delta in enumerate(plan.deltas) if delta > (width if is_a else 0)]
    if not ranks:
        why = f"no window slides here, because one of {counted(width, 'seat')} holds all coded users of any profile"
        raise NotApplicable("kind", "window", why)
    rank = dice.pick(ranks)
    profile, users = plan.order[rank], plan.coded_users[rank]
    seats = len(users) if is_a else plan.eta_hat
    # The later of two draws, since the windows that wrap are the ones worth asking for.
    asked = 1 + max(dice.below(seats - 1), dice.below(seats - 1))

    def window(number: int) -> Sequence[int]:
        return StrategyA(plan).window(rank, number) if is_a else StrategyB(plan).extra_seats(number)

    def real(places: Sequence[int]) -> list[int]:
        return [users[seat] for seat in places if seat < len(users)]

    def seat_name(seat: int) -> str:
        return f"user {users[seat]}" if seat < len(users) else "a phantom user"

    def why_not(user: int) -> str:
        if net.profile_of(user) != profile:
            return f"User {user} is not in profile {profile}. A window stays within its profile."
        if user not in users:
            return (
                f"User {user} is beyond η̂ = {plan.eta_hat} and left to unicast. The window wraps before it."
            )
        if user == users[0] + before[0]:
            return f"User {user} is at the back of window {asked}, and drops out when the window moves on."
        return f"User {user} is outside it. The window moves by one seat, and stays {width} wide."

    before, after = window(asked - 1), window(asked)
    answer = real(after)
    wraps = after[-1] < after[0]
    padding = "" if seats == len(users) else ", whose empty seats hold phantom users"
    rule = "A window moves on by one seat, and wraps from the last seat to the first."
    if padding:
        rule += " A phantom user holds a seat, but gets nothing."
    wrapping = [f"It runs past the last of the {seats} seats, and goes on from the first."] if wraps else []
    return Exercise(
        net=net,
        design=design,
        question=f"Users take turns: Strategy {plan.strategy} slides an elevation window of {counted(width, 'seat')} "
        f"along profile {profile}{padding}. Window {asked} is ringed. "
        f"Which {'real users' if padding else 'users'} are in window {asked + 1}?",
        picture=_seats_picture(plan, rank, seats, before, asked).choosable(),
        rule=rule,
        form=SET_FORM,
        answer=users_in_words(answer),
        worked=(
            f"The window moves on by one seat: {seat_name(before[0])} drops out, and {seat_name(after[-1])} "
            "comes in.",
            *wrapping,
            f"So window {asked + 1} holds {named('user', answer) if answer else 'only phantom users'}.",
            f"Every user is in {width} of the {seats} windows, so none falls behind.",
        ),
        solved_picture=_seats_picture(plan, rank, seats, after, asked + 1),
        obvious=len(answer) < 2 or answer in (real(before), list(users)) or seats > MAX_SEATS_DRAWN,
        judge=lambda typed: mark_users(
            typed,
            net.users,
            answer,
            why_not,
            f"The window is {counted(width, 'seat')} wide"
            + (", and wraps round to the first seat." if wraps else f", and starts at seat {asked + 1}."),
        ),
    )


def _seats_picture(plan: Plan, rank: int, seats: int, window: Sequence[int], number: int) -> Picture:
    profile, users = plan.order[rank], plan.coded_users[rank]
    crowded = seats > MAX_SEATS_DRAWN
    ringed = [users[seat] for seat in window if seat < len(users)]
    dots = list(user_dots(users, profile, ringed=ringed, crowded=crowded))
    phantoms = [
        Dot("phantom", None, "ringed" if seat in window else "plain") for seat in range(len(users), seats)
    ]
    if crowded:
        phantoms = [dot._replace(label=f"{len(list(alike))} × phantom") for dot, alike in groupby(phantoms)]
    groups = [Cluster(f"Profile {profile}", (*dots, *phantoms))]
    if left_out := plan.net.users_of(profile)[len(users) :]:
        many = len(left_out) > MAX_SEATS_DRAWN // 2
        groups.append(Cluster("Left to unicast", user_dots(left_out, profile, dashed=left_out, crowded=many)))
    return Picture(tuple(groups), f"Ringed: window {number}.")
