"""The page's sentences, round the scene."""

from ccengine import Analysis
from ccengine.analysis.windows import Turns, phantom_count, slides
from ccengine.dashboard.views.elevation.captions import crowding, is_uneven, turns_had
from ccengine.design import Plan
from ccengine.text import count, counted, mean_users

QUESTION = "Why do windows slide?"
WITHOUT = {"nothing": "As designed", "sliding": "No sliding", "phantoms": "No phantom users"}
PURPOSES = {
    "nothing": "Every user sits in a window equally often.",
    "sliding": "A window that stands still keeps serving the same users. Sliding shares the seats out.",
    "phantoms": "Every stop of the extra window is also a turn for the profiles seated beside it. A short profile "
    "has too few stops, so those turns are lost. Phantom users add the missing stops.",
}
SUGGESTION = "take a rule away, or drag along the users."
WHEN_B = (
    "Strategy A is always possible. B needs antennas left over after whole profiles (α at least η̂, the coded users of "
    "a profile, but no multiple of it), and one more profile to give them to. Only B has phantom users: "
    "placeholders that give a short profile as many stops as the others. A phantom is nobody, so its seat "
    "stays empty."
)
SEATS_EXPLAINED = (
    "A profile is the users whose caches store the same parts of every file. Only the antennas can tell them "
    "apart, so a transmission has only a few seats for each profile, and no profile can lend its seats to "
    "another. The paper calls the sliding “elevation”."
)


def answer(turns: Turns) -> str:
    """Why this design's windows slide, or why they do not."""
    plan, needed = turns.plan, counted(turns.needed, "turn")
    if not turns.sets:
        return (
            f"**Here nothing slides.** No transmission set would reach {counted(plan.net.alpha, 'user')}, so "
            f"efficient multicast leaves all to unicast, where everyone gets {needed}."
        )
    if not slides(plan):
        seats = counted(plan.beta, "seat")
        why = f"a window has {seats}, and no profile has more users than that"
        if plan.unicast_users:
            left = counted(len(plan.unicast_users), "user")
            why = f"a window has {seats}, and this design leaves the {left} beyond that to unicast"
        return f"Windows slide when a profile has more users than seats. **Here nothing slides:** {why}."
    rest = "" if turns.after_coded == turns.at_end else " Some turns come by unicast."
    if plan.strategy == "B":
        problem = (
            f"Strategy B's extra window has {counted(plan.theta, 'seat')} for up to {plan.eta_hat} users"
        )
    else:
        problem = crowding(plan)
    return (
        f"More users than seats: {problem}. So the window slides along them, until "
        f"**each has had {needed}**, one for each subpacket that it lacks.{rest}"
    )


def answer_without(turns: Turns) -> str:
    """What comes of taking an ingredient away, before the play has got there."""
    outcome = f"**users end with {turns_had(turns)}, where each needs {counted(turns.needed, 'turn')}**"
    if turns.without == "sliding":
        return f"Without sliding, the same users keep the seats, and {outcome}."
    harm = "the turns are unequal" if is_uneven(turns) else "some transmissions are never sent"
    return f"Without phantom users, {harm}, and {outcome}."


def phantom_stop(designed: Turns, without: Turns) -> str:
    """Under the picture of a set in which the extra window is on a phantom."""
    windows = designed.phantom_stop()
    beside = sum(seat is not None for window in windows for seat in window.seats)
    return (
        f"Profile {windows[0].profile} has run out of users, so its extra window stops on a phantom: nobody. **The "
        f"transmission still goes out, for the {counted(beside, 'user')} beside it.** Skipping such stops would lose "
        f"{count(designed.sets - without.sets)} of the {count(designed.sets)} transmission sets."
    )


def phantoms_explained(without: Turns) -> str:
    """From the delivery without them."""
    plan, (gained, lost) = without.plan, _turns_counted(without)
    here = f": here {turns_had(without)}" if is_uneven(without) else ""
    return (
        f"Without a phantom at each stop that a short profile lacks, users would get **unequal turns**{here}. Fewer "
        "subpackets cannot mend that: those that go out together must be equally long, so all files are cut alike, "
        "and everyone needs as many turns.\n\n"
        f"A full profile has {plan.eta_hat} stops, or positions of the window: one for each user."
        f"{gained} But {_missing_stops(plan)}.{lost}"
    )


def _missing_stops(plan: Plan) -> str:
    pairs = zip(plan.order, plan.deltas, strict=True)
    short = [
        f"profile {profile} lacks {counted(plan.eta_hat - users, 'stop')}"
        for profile, users in pairs
        if users < plan.eta_hat
    ]
    if len(short) == 1:
        return short[0]
    if len(short) == 2:
        return f"{' and '.join(short)}: {phantom_count(plan)} in all"
    return f"the {len(short)} short profiles lack {phantom_count(plan)} stops in all"


def _turns_counted(without: Turns) -> tuple[str, str]:
    """Where a user of the largest profile gets its turns, and what the missing stops would cost it."""
    plan = without.plan
    if plan.efficient_multicast:  # It skips sets, so the stops are not all worth the same.
        return "", ""
    user, missing = plan.coded_users[0][0], phantom_count(plan)
    needed, had = without.needed, without.at_end[user]
    each, elsewhere = (needed - had) // missing, plan.eta_hat * (plan.net.profiles - 1)
    repeated = " A stop is sent more than once, with new subpackets each time." if each > 1 else ""
    return (
        f"{repeated} User {user} gets {counted(needed - each * elsewhere, 'turn')} in the extra window, and "
        f"{count(each)} at each of the {elsewhere} stops in other profiles: that makes its {count(needed)}.",
        f" That would leave user {user} with {count(needed)} − {missing} × {count(each)} = {counted(had, 'turn')}.",
    )


def changes(plan: Plan, other: Plan) -> str:
    """Which sliders move between two designs, and where to."""
    moves = (
        ("K", plan.net.users, other.net.users),
        ("α", plan.net.alpha, other.net.alpha),
        ("η̂", plan.eta_hat, other.eta_hat),
        ("Q", plan.q, other.q),
    )
    moved = [f"{name} = {after}" for name, before, after in moves if before != after]
    if plan.efficient_multicast != other.efficient_multicast:
        moved.append("no efficient multicast")
    return ", ".join(moved) or "the widest window"


def strategy(result: Analysis) -> str:
    """How a strategy fills a transmission, and what that gains and costs."""
    net, q, beta = result.net, result.design.q, result.beta
    if result.strategy == "B":
        how = (
            f"**{q - 1} whole windows** of {beta} seats, and an **extra window** of {result.seats - (q - 1) * beta} "
            f"that uses the antennas which A leaves spare: {result.seats} seats."
        )
    else:
        spare = net.alpha - (q - net.t) * beta
        left = f"{spare} of the {net.alpha} antennas" if spare else "no antenna"
        how = (
            f"**{q} whole windows** of {counted(beta, 'seat')}, each in another profile: {result.seats} seats. That "
            f"leaves {left} spare, and needs no phantom users: a short profile's whole window just stays empty "
            "once its users are done."
        )
    return (
        f"{how}\n\nIt serves {mean_users(result.dof)} at a time on average, and cuts a file into "
        f"{counted(result.subpacketization, 'subpacket')}."
    )


def why_not_b(plan: Plan) -> str:
    alpha, eta_hat = plan.net.alpha, plan.eta_hat
    profile = f"a profile of {counted(eta_hat, 'user')}"
    if alpha <= eta_hat:
        why = f"{profile} already takes {'the only antenna' if alpha == 1 else f'all {alpha} antennas'}"
    elif alpha % eta_hat == 0:
        why = f"profiles of {counted(eta_hat, 'user')} divide the {alpha} antennas with none left over"
    else:
        why = f"the {plan.net.profiles} profiles can all be seated whole, so none is left for it"
    return (
        "Strategy B fills whole windows, and gives the antennas left over to an extra window in one more "
        f"profile. **Not possible here:** {why}."
    )
