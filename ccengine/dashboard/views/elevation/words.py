"""The page's sentences, round the scene."""

from ccengine import Analysis
from ccengine.analysis.windows import Turns, phantom_count, slides
from ccengine.dashboard.views.elevation.captions import crowding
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
    "Strategy A is always possible. B needs antennas left over after whole profiles (α above η̂, the coded users of a "
    "profile, but no multiple of it), and one more profile to give them to. Only B has phantom users: "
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
    fewest, most = min(turns.at_end.values()), max(turns.at_end.values())
    had = count(most) if fewest == most else f"{count(fewest)} to {count(most)}"
    outcome = f"**users end with {had} of the {counted(turns.needed, 'turn')} that each needs**"
    if turns.without == "sliding":
        return f"Without sliding, the same users keep the seats, and {outcome}."
    return f"Without phantom users, some transmissions are never sent, and {outcome}."


def phantoms_explained(without: Turns) -> str:
    """From the delivery without them, with the shortest profile as the example."""
    plan = without.plan
    profile, users = plan.order[-1], plan.deltas[-1]
    return (
        "**What is a phantom user for?** Wherever the extra window stops, other profiles are seated beside it and "
        f"get turns too. It stops once for each user: {plan.eta_hat} times in a full profile, but only "
        f"{'once' if users == 1 else f'{users} times'} in profile {profile}. Files are cut up as if every profile "
        f"were full, so the others need the missing stops.{_turns_lost(without)} So the base station makes those "
        f"stops anyway, with the seat empty. A phantom is only a name for that gap: profile {profile} gets "
        f"{counted(plan.eta_hat - users, 'phantom user')} (dotted)."
    )


def _turns_lost(without: Turns) -> str:
    """For a user of the largest profile. Efficient multicast skips sets, so its stops are not all worth the same."""
    plan = without.plan
    if plan.efficient_multicast:
        return ""
    user, stops = plan.coded_users[0][0], phantom_count(plan)
    had = without.at_end[user]
    each = (without.needed - had) // stops
    return (
        f" Without them, user {user} would lose {counted(each, 'turn')} at "
        f"{'the one missing stop' if stops == 1 else f'each of {stops} stops in all'}, and have {count(had)} of its "
        f"{count(without.needed)}."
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
            f"leaves {left} spare, and needs no phantom users."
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
