"""The sentences of the Overview, with the present numbers put in."""

from fractions import Fraction
from math import ceil

from ccengine import Analysis, Network
from ccengine.analysis.seats import (
    Move,
    PacketCost,
    Seating,
    Window,
    conditions_for_b,
    rule_for,
    seat_sources,
)
from ccengine.dashboard.parts.worked import Term
from ccengine.text import count, counted, decimal, exact, mean_users, named, percent

QUESTION = "How many users at once?"

THE_PAPER = (
    "This dashboard follows one research paper, *Cache-Aided Communications in MISO Networks with Dynamic User "
    "Behavior* by Abolpour, Salehi and Tölli (MISO: many antennas send, one receives). Every page calls it "
    "**the paper**. It has two ways to lay out seats."
)

DOF = (
    "The **DoF** (degrees of freedom) counts the users served at once: with a strong signal, twice the DoF is half "
    "the wait. **No-CC** (no coded caching) serves one user for each antenna. Coding lets the caches add to that."
)

STREAMS = (
    "A transmission sends every seated user a **stream**: one **subpacket**, a small part of its file. All are on "
    "the air together, so each must be kept from disturbing the others. **Tap a user** to follow its stream."
)


def answer(result: Analysis, evened: Analysis | None) -> str:
    """Always of much the same length, so that the picture below does not jump under a finger."""
    spread = f"or {decimal(evened.dof)} with even profiles" if evened else "with these even profiles"
    return (
        f"Coded caching serves **{mean_users(result.dof)} at once** (the DoF), {spread}. "
        f"No coding (no-CC): {result.no_cc_dof}."
    )


def thing_to_try(result: Analysis, outcomes: dict[Move, Analysis]) -> str:
    """The move between profiles that gains most, or else the one that loses most."""
    between = {move: after.dof for move, after in outcomes.items() if move.source and move.target}
    if not between:
        return "Press + and − on a profile, and watch the seats and the DoF."
    move = max(between, key=between.__getitem__)
    if between[move] <= result.dof:
        move = min(between, key=between.__getitem__)
    action = f"Drag a user from profile {move.source} to profile {move.target}."
    if between[move] == result.dof:
        return f"{action} Does the DoF change?"
    return f"{action} Why does the DoF {'rise' if between[move] > result.dof else 'fall'}?"


def rule_terms(net: Network) -> list[Term]:
    rule = rule_for(net)
    caches = (
        "from the caches: the users, times the share of each file in one cache. That many users already hold any "
        "one part of a file, and can subtract it when it is sent to someone else."
    )
    antennas = "from the antennas: that many users the base station can tell apart with no help from caches."
    return [
        Term(
            f"{net.users} × {net.gamma} {_equals(rule.from_caches)} {decimal(rule.from_caches)}",
            caches,
            "",
            "Kγ",
        ),
        Term(str(net.alpha), antennas, "+", "α"),
        Term(
            decimal(rule.total),
            "at once: the most, with even (equally large) profiles.",
            _equals(rule.total),
            "Kγ + α",
        ),
    ]


def _equals(value: Fraction) -> str:
    return "=" if (value * 100).denominator == 1 else "≈"


def rule_in_words(result: Analysis, best: Analysis) -> str:
    net, rule = result.net, rule_for(result.net)
    if rule.limit == "users":
        words = f"But there {'is' if net.users == 1 else 'are'} only {counted(net.users, 'user')} to serve."
    elif rule.limit == "antennas":
        words = (
            f"But a profile gets at most α = {counted(net.alpha, 'seat')}, and these average "
            f"{mean_users(Fraction(net.users, net.profiles))}. That leaves at most {net.t + 1} windows × {net.alpha} = "
            f"**{decimal(rule.optimum)}**; more profiles, or more antennas, would lift that."
        )
    else:
        words = (
            "The rule holds for even profiles of at most α users each, and never exceeds the number of users."
        )
    if result.dof == rule.optimum:
        return f"{words} **This network reaches {decimal(rule.optimum)}.**"
    if best.dof == rule.optimum:
        return f"{words} The best design reaches {decimal(best.dof)} here; this one stops at {decimal(result.dof)}."
    return (
        f"{words} **These profiles are uneven**, so the best design stops at {decimal(best.dof)}. One width "
        "of window must suit them all: a small profile leaves seats empty, and a large one needs more "
        "transmissions, or unicast."
    )


def stream_in_words(net: Network, seating: Seating, window: Window) -> dict[str, str]:
    """What becomes of a stream for this window, by role. The scene puts in the ``{user}``."""
    holders = [other for other in seating.windows if other.profile in window.cached_by and other.users]
    cached = sum(len(other.users) for other in holders)
    nulled = seating.load - cached - 1
    if cached:
        who = f"{counted(cached, 'user')} of {named('profile', [other.profile for other in holders])}"
        by_caches = f"{who} can subtract it, from the cache. Such seats need no antenna: the caches' gain."
    else:
        by_caches = "nobody seated here has it in the cache, so caches add nothing this time."
    silent = (
        f"the antennas keep it silent at {counted(nulled, 'user')}" if nulled else "nobody needs it silenced"
    )
    return {
        "wanted": "Wanted: by user {user}, who lacks this subpacket.",
        "cached": f"Cached: {by_caches}",
        "nulled": f"Nulled: {silent}; the most is α\u00a0−\u00a01\u00a0=\u00a0{net.alpha - 1}. "
        "Its user's own profile lacks it too, and must be nulled: that is why a profile gets at most α seats.",
    }


def strategy_a_in_words(result: Analysis) -> str:
    sources = seat_sources(result)
    spare = "no antenna" if not sources.spare_antennas else counted(sources.spare_antennas, "antenna")
    return (
        f"**Strategy A** uses whole windows only: here {result.design.q}, each of {counted(result.beta, 'seat')}. "
        f"Caches pay for {counted(result.net.t, 'whole window')}. Every other seat takes an antenna: "
        f"{result.net.alpha - sources.spare_antennas} of the {result.net.alpha}, which leaves {spare} spare."
    )


def strategy_b_in_words(a: Analysis, b: Analysis | None) -> str:
    words = "**Strategy B** gives spare antennas, too few for a whole window, to an extra window for one more profile."
    if b is None:
        return f"{words} It needs three things, and does not have them all here:"
    return (
        f"{words} Here it has {b.seats} seats against A's {a.seats}, and serves {decimal(b.dof)} at once against "
        f"{decimal(a.dof)}. {beyond_the_rule(b)}It cuts a file into {count(b.subpacketization)} subpackets, and A into "
        f"{count(a.subpacketization)}. **B is possible when three things hold:**"
    )


def beyond_the_rule(result: Analysis) -> str:
    net = result.net
    if result.seats <= rule_for(net).total or result.beta * net.profiles <= net.users:
        return ""
    return (
        f"That is more seats than the rule's {decimal(rule_for(net).total)}, since they are laid out as if every "
        f"profile had {counted(result.beta, 'user')}: some must stay empty. "
    )


def conditions_in_words(net: Network, eta_hat: int) -> str:
    needs = conditions_for_b(net, eta_hat)
    if not needs.whole_profiles:
        # Windows are then narrower than η̂, so the other two would count windows that do not exist.
        return (
            f"- ✗ **No.** Antennas for all of a profile's coded users, α ≥ η̂: here α = {net.alpha} and η̂ = {eta_hat}, "
            "so a single window already takes every antenna.\n"
            "- Antennas left over: α not a multiple of η̂.\n"
            "- A profile left over for the extra window."
        )
    taken = net.profiles - needs.spare_profiles
    lines = (
        (
            needs.whole_profiles,
            f"Antennas for all of a profile's coded users, α ≥ η̂: here α = {net.alpha} and η̂ = {eta_hat}.",
        ),
        (
            needs.spare_antennas,
            f"Antennas left over, α not a multiple of η̂: {net.alpha} ÷ {eta_hat} leaves {needs.spare_antennas}.",
        ),
        (
            needs.spare_profiles,
            f"A profile left over for the extra window: whole windows can take {taken} of the {net.profiles}.",
        ),
    )
    return "\n".join(f"- {'✓ **Yes.**' if holds else '✗ **No.**'} {line}" for holds, line in lines)


def notation_in_words(result: Analysis) -> str:
    net, eta_hat = result.net, result.design.eta_hat
    words = (
        f"In the paper's notation: t = Pγ = {net.t}, a window has β = {result.beta} seats, and a profile has "
        "δ = min(η, η̂) coded users. A has Qβ seats."
    )
    if conditions_for_b(net, eta_hat).hold:
        theta = conditions_for_b(net, eta_hat).spare_antennas
        words += f" B has η̂t + α, of which θ = {theta} in its extra window E, where f\\* is a phantom user."
    return words


def knobs_in_words(result: Analysis, best: Analysis) -> str:
    design = result.design
    if result.dof >= best.dof:
        verdict = "No other choice of η̂ and Q serves more users at once here."
    else:
        verdict = f"The best design here, η̂ = {best.design.eta_hat} and Q = {best.design.q}, reaches {exact(best.dof)}."
    return (
        f"- **η̂ = {design.eta_hat}** (say “eta hat”) is the most users of one profile that get coded transmissions. "
        "A window is that wide, but never wider than α. **Too small,** and seats are few: users are left to unicast, "
        "where caches add none. **Too large,** and small profiles cannot fill their windows.\n"
        f"- **Q = {design.q}** is the number of profiles in one transmission. Each one more adds a window of seats, "
        "and needs more antennas. The profiles take turns until everyone has their file.\n\n"
        f"A **design** is a choice of the two. {verdict}"
    )


def cost_in_words(result: Analysis, cost: PacketCost, file: str) -> str:
    words = (
        f"This design cuts every file into **{count(result.subpacketization)} subpackets**: its subpacketization. "
        f"A user gets one subpacket from each transmission that seats it, and the delivery takes "
        f"{counted(result.transmissions, 'transmission')}. "
    )
    if cost.subpacket_bytes < 1:
        return f"{words}{file} has fewer bytes than that, so it **cannot be cut so finely**."
    return (
        f"{words}{file} gives subpackets of **{size_in_words(cost.subpacket_bytes)}**, and headers take "
        f"{percent(cost.header_share)} of what is sent."
    )


def size_in_words(size: Fraction) -> str:
    """121 MB, 13 bytes."""
    if size < 1:
        return "less than a byte"
    for unit, bytes_in_it in (("GB", 10**9), ("MB", 10**6), ("kB", 10**3)):
        if size >= bytes_in_it:
            return f"{decimal(size / bytes_in_it, 1 if size < 100 * bytes_in_it else 0)} {unit}"
    return counted(ceil(size), "byte")
