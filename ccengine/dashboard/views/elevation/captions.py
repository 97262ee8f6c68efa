"""What is said in each frame of the scene."""

from typing import NamedTuple

from ccengine.analysis.windows import Moment, Turns, phantom_count, slides
from ccengine.design import Plan
from ccengine.text import count, counted, named

_SET = "A transmission set is the users who are served together"


class Telling(NamedTuple):
    heading: str
    caption: str


def some(noun: str, numbers: list[int]) -> str:
    """By name if that is short, and else by number."""
    names = named(noun, numbers)
    return names if len(names) <= 26 else counted(len(numbers), noun)


def crowding(plan: Plan) -> str:
    """Of a design that slides: the window that is too narrow for the largest profile."""
    seats = counted(plan.theta if plan.strategy == "B" else plan.beta, "seat")
    now = "now " if plan.strategy == "B" else ""
    return f"profile {plan.order[0]} {now}has {seats} for {plan.deltas[0]} users"


def problem(turns: Turns) -> Telling:
    plan, subpackets = turns.plan, turns.delivery.subpacketization
    need = (
        "A turn on a seat brings a user one subpacket, a small part of its file. Each lacks "
        f"{count(turns.needed)} of {count(subpackets)}, so it needs {counted(turns.needed, 'turn')}."
    )
    if not turns.sets:
        return Telling("No coded transmission is sent", need)
    if not slides(plan):
        return Telling(f"A transmission has {counted(plan.seats, 'seat')}, {plan.beta} for a profile", need)
    return Telling(f"Too few seats: {crowding(plan)}", f"{need} Ringed users must wait.")


def sliding_in_a(plan: Plan) -> Telling:
    window = f"Strategy A gives {plan.q} profiles a window of {counted(plan.beta, 'seat')} each."
    if not slides(plan):
        return Telling("No window needs to slide", f"{window} Every profile fits into it, so it stays put.")
    return Telling(
        "So the window slides",
        f"{window} A window moves on by one user at a time and wraps round the end, so that every user sits in it "
        f"at {counted(plan.beta, 'stop')}.",
    )


def empty_windows(plan: Plan) -> Telling:
    pairs = zip(plan.order, plan.deltas, strict=True)
    short = sorted(profile for profile, users in pairs if max(plan.beta, users) < plan.eta_hat)
    stops = counted(plan.eta_hat, "stop")
    if not short:
        return Telling(
            "The profiles keep in step", f"Every window makes {stops}, so none has to wait for another."
        )
    return Telling(
        "A smaller profile is done sooner",
        f"The largest profile needs {stops}. The users of {some('profile', short)} have had their turns before "
        "that, so their seats stay empty for the rest.",
    )


def phantoms(plan: Plan) -> Telling:
    if not (needed := phantom_count(plan)):
        return Telling(
            "No phantom user is needed",
            f"Every profile has {plan.eta_hat} users here, so the window makes as many stops in each.",
        )
    return Telling(
        f"{counted(needed, 'phantom user')} {'makes' if needed == 1 else 'make'} all profiles equally long",
        f"Each stop of the extra window brings the other profiles turns too, so it needs {plan.eta_hat} stops in "
        "every profile. Here it stops on a phantom: that seat stays empty, but the others are served.",
    )


def sliding_in_b(plan: Plan) -> Telling:
    return Telling(
        "An extra window slides from user to user",
        f"Strategy B seats {plan.q - 1} profiles whole. One more gets the {counted(plan.theta, 'seat')} left over: the "
        "extra window. It slides along that profile, and then moves to the next.",
    )


def what_if(turns: Turns) -> Telling:
    if turns.without == "sliding":
        return Telling("What if the windows did not slide?", "Watch the bars: the same users keep the seats.")
    return Telling(
        "What if there were no phantom users?",
        "Watch the bars: in a short profile the extra window now makes fewer stops.",
    )


def one_set(turns: Turns, moment: Moment) -> tuple[str, Telling]:
    """The kind of thing that happens in a set, and its words."""
    plan = turns.plan
    taken = sum(seat is not None for window in moment.windows for seat in window.seats)
    heading = f"Transmission set {count(moment.place + 1)} of {count(turns.sets)}: {taken} of {plan.seats} seats taken"
    kind, caption = _in_a(turns, moment) if plan.strategy == "A" else _in_b(turns, moment)
    gain = f"Each seated user gets {counted(plan.parts, 'turn')}."
    return kind, Telling(heading, f"{caption} {gain}")


def _in_a(turns: Turns, moment: Moment) -> tuple[str, str]:
    plan = turns.plan
    stop, lead = moment.slot.window, moment.windows[0]
    crowded = plan.deltas[moment.slot.lead] > plan.beta
    if crowded and stop and turns.without:
        return "stuck", f"The window of profile {lead.profile} is stuck, so the same users are served again."
    if done := sorted(window.profile for window in moment.windows if window.start is None):
        return (
            "done",
            f"No user of {some('profile', done)} is owed a turn at this stop, so those seats stay empty.",
        )
    if crowded and stop + plan.beta > plan.deltas[moment.slot.lead]:
        return "wrap", f"The window of profile {lead.profile} wraps round to its first user."
    return (
        "plain",
        f"{_SET}: one window from each of {plan.q} profiles.",
    )


def _in_b(turns: Turns, moment: Moment) -> tuple[str, str]:
    plan, extra = turns.plan, moment.windows[0]
    if turns.without == "sliding" and any(extra.seats):
        return "stuck", f"The extra window is stuck at the start of profile {extra.profile}."
    if turns.without == "phantoms" and (users := plan.deltas[moment.slot.lead]) < plan.eta_hat:
        return "short", (
            f"The extra window makes only {counted(users, 'stop')} in profile {extra.profile}, not {plan.eta_hat}, "
            "so the other profiles are seated less often."
        )
    if None in extra.seats:
        return "phantom", (
            "The extra window is on a phantom user. Nobody sits there, but the transmission goes out all the same, "
            "since the other profiles need it."
        )
    if moment.slot.lead:
        return "plain", f"Now profile {extra.profile} has the extra window, and the others are seated whole."
    return (
        "plain",
        f"{_SET}. Profile {extra.profile} has the extra window.",
    )


def the_rest(sets: int) -> Telling:
    return Telling(
        f"And so on, for {counted(sets, 'more set')}",
        "The bars show the turns after the last coded transmission.",
    )


def unicast(turns: Turns) -> Telling:
    plan = turns.plan
    owed = [user for user in turns.at_end if turns.at_end[user] > turns.after_coded[user]]
    reasons = []
    if plan.unicast_users:
        reasons.append(
            f"This design lets at most {counted(plan.eta_hat, 'user')} of a profile into the windows."
        )
    if len(owed) > len(plan.unicast_users):
        reasons.append(f"Efficient multicast has skipped the sets with fewer than {plan.net.alpha} users.")
    return Telling(
        f"Last, unicast serves {some('user', owed)}",
        f"{' '.join(reasons)} Unicast uses only the antennas, so it serves at most {plan.net.alpha} at a time.",
    )


def is_fair(turns: Turns) -> bool:
    return set(turns.at_end.values()) == {turns.needed}


def is_uneven(turns: Turns) -> bool:
    return len(set(turns.at_end.values())) > 1


def turns_had(turns: Turns) -> str:
    """From the fewest to the most."""
    fewest, most = min(turns.at_end.values()), max(turns.at_end.values())
    return count(most) if fewest == most else f"{count(fewest)} to {count(most)}"


def result(turns: Turns) -> Telling:
    needed = counted(turns.needed, "turn")
    if is_fair(turns):
        return Telling(
            f"Everyone had {needed}",
            "That is just what each user needs. With fewer, its file would have a hole; more would waste air time.",
        )
    most = max(turns.at_end.values())
    heading = f"Users had {turns_had(turns)} {'turn' if turns_had(turns) == '1' else 'turns'}"
    if turns.without == "phantoms" and is_uneven(turns):
        return Telling(
            heading,
            "All files are cut alike, so no number of subpackets fits unequal turns. Phantom users bring everyone up "
            f"to {count(turns.needed)}.",
        )
    short = [user for user, had in turns.at_end.items() if had < turns.needed]
    harm = [f"Each needs {needed}."]
    if len(short) == len(turns.at_end):
        harm.append("Nobody can finish its file.")
    elif short:
        files = "its file" if len(short) == 1 else "their files"
        harm.append(f"{some('user', short).capitalize()} cannot finish {files}.")
    if most > turns.needed:
        harm.append("The turns above the line are wasted.")
    return Telling(heading, " ".join(harm))
