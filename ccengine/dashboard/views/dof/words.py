"""The sentences of the Degrees of freedom page, with the present numbers put in."""

from collections.abc import Sequence
from fractions import Fraction

from ccengine import Analysis, DofBounds
from ccengine.analysis import merit
from ccengine.analysis.seats import SeatAccount
from ccengine.text import between, count, counted, decimal, exact, mean_users, percent

QUESTIONS = {
    "losses": "Where do the seats go?",
    "designs": "Which design serves most?",
    "compared": "Could more be served?",
}


def losses_answer(account: SeatAccount) -> str:
    """Always of much the same length, so that the picture below does not jump under a finger."""
    unicast = f"{'less' if account.unicast >= 0 else 'plus'} {amount(abs(account.unicast))} for unicast"
    return (
        f"**{account.seats} seats**, less {amount(account.empty)} empty, {unicast}, serve "
        f"**{mean_users(account.dof)} at once** on average (the DoF). "
        f"Without coding (no-CC) it is\u00a0{account.result.no_cc_dof}."
    )


def amount(value: Fraction) -> str:
    """A loss too small for two decimals is still not 0."""
    return "<0.01" if value and decimal(value) == "0" else decimal(value)


def cause(account: SeatAccount) -> str:
    """Why this η̂ gives what it gives, in plain text."""
    result, unicast = account.result, account.unicast_phase
    reasons = []
    if unicast.transmissions:
        if result.design.efficient_multicast:
            who = "Unicast"
        else:
            waiting = result.unicast_users
            who = f"{counted(waiting, 'user')} {'is' if waiting == 1 else 'are'} left to unicast, which"
        reasons.append(
            f"{who} serves {decimal(unicast.load)} at once for {_share(unicast.share)} of the time"
            + (
                f", where the antennas could serve {result.no_cc_dof}."
                if unicast.load < result.no_cc_dof
                else "."
            )
        )
    else:
        reasons.append("Nobody is left to unicast.")
    if account.seats < result.no_cc_dof:
        reasons.append(
            f"The windows have fewer seats than the {result.no_cc_dof} of no-CC"
            + (", so here unicast even lifts the mean." if account.unicast < 0 else ".")
        )
    elif account.empty:
        reasons.append(_why_empty(result))
    elif account.coded_phase.transmissions:
        reasons.append("Every seat is taken.")
    if account.dof < result.no_cc_dof:
        reasons.append("The DoF is below no-CC, so the base station would fall back to no-CC.")
    return " ".join(reasons)


def _why_empty(result: Analysis) -> str:
    smallest = min(result.net.profile_sizes)
    if smallest < result.beta:
        who = f"a profile of {counted(smallest, 'user')}" if smallest else "an empty profile"
        return f"Each profile gets a window of {counted(result.beta, 'seat')}, which {who} cannot fill."
    return "Smaller profiles finish early, and their seats stay empty while larger ones go on."


def _share(share: Fraction) -> str:
    if 0 < share < Fraction(1, 100):
        return "under 1\u00a0%"
    return "over 99\u00a0%" if Fraction(99, 100) < share < 1 else percent(share)


def thing_to_try(account: SeatAccount, accounts: Sequence[SeatAccount]) -> str:
    if len(accounts) == 1:
        return "Add users with the slider K, until a profile has more than one."
    if account is accounts[0]:
        return "Drag η̂ up. Fewer users are left to unicast: what does that cost?"
    best = max(accounts, key=lambda one: one.dof)
    if best.dof > account.dof and best.result.design.eta_hat < account.result.design.eta_hat:
        return f"Drag η̂ down to {best.result.design.eta_hat}. Why does the DoF end up higher?"
    return f"Drag η̂ down to {account.result.design.eta_hat - 1}. Which loss grows?"


def exactly(account: SeatAccount) -> str:
    """The same sum without rounding, and why there can be more seats than can ever be filled."""
    result, net = account.result, account.result.net
    words = (
        "A **seat** is room for one user in a coded transmission, and each profile in it gets a window of seats. "
        "Users beyond η̂ get none, and wait for **unicast**, which sends without coding. All are means over "
        "the whole delivery."
    )
    if account.dof.denominator < 10**6:
        sign = "−" if account.unicast >= 0 else "+"
        words += f" Unrounded: {account.seats} − {account.empty} {sign} {abs(account.unicast)} = {exact(account.dof)}."
    if account.empty and account.seats > result.uniform_optimum:
        most = decimal(result.uniform_optimum)
        words += (
            f"\n\n**Why {account.seats} seats, when no spread of these users serves more than {most} at once?** "
            f"Seats are laid out as if each of the {net.profiles} profiles had {counted(result.beta, 'user')}, "
            f"{net.profiles * result.beta} in all. With only {net.users}, some must go empty."
        )
    return words


def three_ways_to_lose(alpha: int) -> str:
    """Why the DoF need not rise and fall just once as η̂ grows."""
    small = (
        "- **Far too small:** the windows have few seats, and most users are left to unicast, which is no faster "
        "than no-CC.\n"
    )
    short = (
        "- **A little too small** can cost nearly as much, or more. Few users are left over, and antennas stand "
        f"idle: unicast takes as long for 1 user as for {alpha}.\n"
    )
    large = "- **Too large:** the windows are wider than the small profiles, and seats stand empty.\n\n"
    return small + (short if alpha > 1 else "") + large


def neighbour_in_words(account: SeatAccount, other: SeatAccount) -> str:
    """Why the smaller of two values of η̂ does worse or better than the larger."""
    small, large = sorted((account, other), key=lambda one: one.result.design.eta_hat)
    result, unicast = small.result, small.unicast_phase
    if small.dof == large.dof:
        change = f"stays at {decimal(small.dof)}"
    else:
        change = f"{'drops' if small.dof < large.dof else 'rises'} from {decimal(large.dof)} to {decimal(small.dof)}"
    words = f"From η̂ = {large.result.design.eta_hat} down to {result.design.eta_hat}, the DoF **{change}**"
    if small.dof < result.no_cc_dof:
        words += f", below no-CC's {result.no_cc_dof}"
    waiting = result.unicast_users
    words += f". Then {counted(waiting, 'user')} {'gets' if waiting == 1 else 'get'} no coded transmissions"
    if unicast.load < result.no_cc_dof:
        words += (
            f", and unicast serves only {decimal(unicast.load)} at once where the antennas could serve "
            f"{result.no_cc_dof}"
        )
    words += (
        f". Unicast takes {count(unicast.transmissions)} of the {counted(result.transmissions, 'transmission')}: "
        f"{_share(unicast.share)} of the wait."
    )
    if small.dof > large.dof and unicast.time <= large.unicast_phase.time:
        words += " That takes no longer than before, as more users share it, and the coded transmissions end sooner."
    elif small.dof > large.dof:
        emptier = ", with fewer empty seats," if small.empty < large.empty else ""
        words += f" But the coded transmissions{emptier} end so much sooner that the whole is shorter."
    return words


def smaller_wins(small: Analysis, between: Analysis, large: Analysis) -> str:
    sizes = ", ".join(map(str, small.net.profile_sizes))
    return (
        f"**η̂ can also be too large.** With profile sizes ({sizes}) and {small.net.alpha} antennas, "
        f"η̂ = {small.design.eta_hat} serves {decimal(small.dof)} at once and η̂ = {large.design.eta_hat} only "
        f"{decimal(large.dof)}. At η̂ = {large.design.eta_hat} the wide windows stand mostly empty. At "
        f"η̂ = {small.design.eta_hat} the {small.unicast_users} users left to unicast keep every antenna busy. "
        f"η̂ = {between.design.eta_hat} is lower still, {decimal(between.dof)}, as it has both faults: empty seats, "
        f"and unicast for just {counted(between.unicast_users, 'user')}."
    )


def about_the_formula(result: Analysis) -> str:
    words = (
        "A transmission brings each of its users one subpacket, a small part of a file. So subpackets divided by "
        "transmissions is the users served at once, the **degrees of freedom**. "
    )
    if result.design.efficient_multicast:
        return f"{words}With efficient multicast the counts have no closed form, and are counted exactly by kinds."
    return (
        f"{words}Theorem 1 of the paper behind this dashboard gives each count as a product. A transmission set is "
        "one choice of users, and is sent as one transmission or several."
    )


def designs_answer(results: Sequence[Analysis]) -> str:
    best = max(results, key=merit)
    which = "The only design is" if len(results) == 1 else f"Of {len(results)} designs, the best is"
    return (
        f"{which} **η̂ = {best.design.eta_hat}, Q = {best.design.q}** (Strategy {best.strategy}), with "
        f"**{mean_users(best.dof)} at once**."
    )


def designs_in_words(results: Sequence[Analysis]) -> str:
    words = (
        "A design is a choice of η̂, the most users of one profile in coded transmissions, and Q, the profiles in "
        "one transmission. Neither is always best at its largest."
    )
    if below := sum(result.dof < result.no_cc_dof for result in results):
        words += (
            f" With the {counted(below, 'design')} under the dashed line, the base station would fall back to "
            "no-CC. The paper's Fig. 4 has efficient multicast on, under More settings."
        )
    return words


def comparison_answer(result: Analysis, ceiling: DofBounds) -> str:
    bound = decimal(ceiling.upper) if ceiling.exact else between(ceiling.lower, ceiling.upper)
    if result.dof == ceiling.upper:
        best = "No schedule for these users and caches serves more."
    else:
        best = f"The best schedule for these users and caches serves {bound}."
    return f"This design serves **{mean_users(result.dof)} at once**. {best}"


def comparison_in_words(result: Analysis, ceiling: DofBounds) -> str:
    net = result.net
    if result.dof > result.no_cc_dof:
        plain = f"This design's wait is {_share(1 - result.no_cc_dof / result.dof)} shorter."
    elif result.dof == result.no_cc_dof:
        plain = "This design takes just as long."
    else:
        plain = "This design is slower, so the base station would fall back to no-CC."
    if len(set(net.profile_sizes)) == 1:
        even = "These profiles are even already."
    elif net.users % net.profiles:
        even = f"It is a bound only: {counted(net.users, 'user')} cannot fill {net.profiles} profiles evenly."
    else:
        even = f"That is another network, with {counted(net.users // net.profiles, 'user')} in each profile."
    if result.uniform_optimum > ceiling.upper:
        even += " So it can stand above the ceiling, which holds for the profiles as they are."
    return (
        f"- **No-CC** has the same caches and antennas, but no coding. {plain}\n"
        "- **The ceiling** is the most that any schedule can serve with the users in these profiles, if each "
        "transmission is decoded by itself (one-shot). It is not from the paper.\n"
        f"- **The uniform optimum** is the most with equally many users in every profile. {even}"
    )
