"""The page's sentences."""

from ccengine import Transmission
from ccengine.delivery import CodedSchedule
from ccengine.text import count, counted, mean_users, named

QUESTION = "How can one transmission serve many users?"
SUGGESTION = "drag across the picture, or tap a user."


def answer(delivery: CodedSchedule) -> str:
    net = delivery.net
    takes = (
        f"**{counted(delivery.count, 'transmission')}** {'delivers' if delivery.count == 1 else 'deliver'}"
    )
    if net.users == 1:
        return f"With one user there is nothing to share: {takes} its file."
    if delivery.dof == 1:
        return f"In this design none does: {takes} {net.users} different files, to one user at a time."
    if not delivery.coded_count:
        how = "Only unicast is sent here, so the antennas silence each stream at the other users."
    elif max(net.profile_sizes) == net.users:
        how = "All have the same cache here, so only the antennas can silence the others' streams."
    elif net.alpha == 1:
        how = "Each user subtracts the others' streams, which it has cached."
    else:
        how = "A user subtracts the streams in its cache, and the antennas silence the rest."
    return (
        f"It adds up one stream of data for each. {how} So {takes} {net.users} different files, to "
        f"**{mean_users(delivery.dof)} at a time**."
    )


def heading(delivery: CodedSchedule, shown: int) -> str:
    if shown == delivery.count:
        return f"The whole delivery: {counted(shown, 'transmission')}"
    return f"The whole delivery: {shown} samples of {count(delivery.count)}"


def picture_note(delivery: CodedSchedule) -> str:
    turns = delivery.count_for(1)
    return (
        "In the whole delivery, a column is one transmission. A mark brings that user one subpacket, "
        f"a small part of its file. Every user lacks {count(turns)}, so each gets {counted(turns, 'turn')}."
    )


def title(delivery: CodedSchedule, position: int, sent: Transmission, with_notation: bool) -> str:
    label = ""
    if with_notation and sent.label:
        label = f"\n({'r, c, l' if delivery.plan.strategy == 'A' else 'r, c, l, m, s'}) = {sent.label}"
    return f"Transmission {position + 1:,}: {sent.step}, {counted(len(sent.streams), 'user')}{label}"


def how_to_read_the_grid(alpha: int) -> str:
    return (
        f"In the grid, a column is one stream: the antennas can null it at no more than α − 1 = {alpha - 1} of the "
        "users. A row is what one user hears, and may hold more nulls, since each stream has its own."
    )


def why_unicast(delivery: CodedSchedule) -> str:
    plan, alpha = delivery.plan, delivery.net.alpha
    limit = f"Coded transmissions take at most η̂ = {counted(plan.eta_hat, 'user')} of a profile"
    if delivery.coded_count == delivery.count:
        return f"**Nobody waits for unicast here.** {limit}, and no profile has more."
    reasons = []
    if waiting := plan.unicast_users:
        names = named("user", waiting) if len(named("user", waiting)) <= 40 else counted(len(waiting), "user")
        reasons.append(f"{limit}, which leaves out {names}.")
    coded_users = (user for users in plan.coded_users for user in users)
    if any(delivery.coded_count_for(user) < delivery.count_for(user) for user in coded_users):
        reasons.append(f"Efficient multicast hands over every set with fewer than {alpha} users.")
    return (
        f"**Why unicast?** {' '.join(reasons)} Unicast serves what is left at the end, in "
        f"{counted(delivery.count - delivery.coded_count, 'transmission')}. It uses only the antennas, so it "
        f"reaches at most {counted(alpha, 'user')} at a time."
    )


def sets_explained(delivery: CodedSchedule) -> str:
    plan = delivery.plan
    meaning = (
        "A **transmission set** is the users who are served together: a window of users from each of "
        f"{plan.q} profiles. (A profile is the users whose caches store the same data.)"
    )
    if not delivery.coded_count:
        return f"{meaning} This design sends none."
    sets = counted(delivery.coded_count // plan.parts, "set")
    if plan.parts == 1:
        return f"{meaning} This delivery has {sets}, and a set takes one transmission."
    return (
        f"{meaning} This delivery has {sets}. A set brings each of its users {count(plan.parts)} subpackets, so it "
        "is sent in as many transmissions, its parts."
    )


def nothing_listed(step: str, user: int | None) -> str:
    whom = f"user {user}" if user else "anyone"
    return f"No {step} transmission serves {whom} in this design. Choose “Coded and unicast”."
