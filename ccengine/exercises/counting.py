"""The subpacketization and the DoF of a design."""

from fractions import Fraction
from math import comb

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.design import Design, Plan
from ccengine.errors import NotApplicable
from ccengine.exercises.dice import Dice
from ccengine.exercises.marking import mark_count, mark_mean
from ccengine.exercises.model import Exercise
from ccengine.exercises.picture import Picture, everyone
from ccengine.network import Network
from ccengine.text import count, counted, exact

MAX_COUNT = 10**10
"""A pocket calculator shows ten digits."""
CHOOSING = "C(n, k) counts the ways to choose k of n things: C(3, 2) = 3, as 2 of x, y, z are xy, xz or yz."


def subpacketization(net: Network, design: Design, dice: Dice) -> Exercise:
    result = _workable("subpacketization", net, design)
    plan = Plan.of(net, result.design)
    P, t, Q, S = net.profiles, net.t, plan.q, plan.subpackets_per_minifile
    companions = f"C({P - t - 1}, {Q - t - 1})"
    choices = comb(P - t - 1, Q - t - 1)
    if plan.strategy == "A":
        formula = f"{plan.beta} × {companions}"
        factors = f"{plan.beta} × {choices:,}"
        meaning = f"β = {plan.beta} is the seats of a profile"
    else:
        formula = f"{plan.seats} × {companions} × C({Q - 2}, {t})"
        factors = f"{plan.seats} × {choices:,} × {plan.nu1:,}"
        meaning = (
            f"η̂t + α = {plan.seats} is the seats, C(Q − 2, t) a user's subpackets from one transmission set"
        )
    slips = [
        (net.minifiles, "Those are the mini-files. Each of them is cut again."),
        (S, "Those are the subpackets of one mini-file. How many mini-files make a file?"),
        (net.missing_minifiles * S, "Those are the subpackets that a user lacks. Count the cached ones too."),
        (net.minifiles + S, "Every mini-file is cut that often, so multiply."),
    ]
    hint = f"Start with the mini-files: C({P}, {t}), the ways to choose {t} of {P}."
    return Exercise(
        net=net,
        design=result.design,
        question=f"A file is first cut into one mini-file for each way to choose {t} of the {P} profiles. Strategy "
        f"{plan.strategy} cuts each mini-file into {formula} subpackets. How many subpackets make a whole file? "
        f"{CHOOSING}",
        picture=_network(plan),
        rule="Multiply the mini-files by the subpackets of each. To work out C(n, k), multiply k numbers from n down, "
        "and divide by 1 × 2 × … × k: C(7, 3) = 7 × 6 × 5 ÷ 6 = 35. There is one way to choose none, so C(n, 0) = 1.",
        form="A whole number.",
        answer=str(result.subpacketization),
        worked=(
            f"A file has C({P}, {t}) = {net.minifiles:,} mini-files.",
            f"Each is cut into {formula} = {factors} = {counted(S, 'subpacket')}. Here {meaning}, and "
            f"C(P − t − 1, Q − t − 1) the ways to choose the other profiles of a transmission, with Q = {Q}.",
            f"So a file has {net.minifiles:,} × {S:,} = {result.subpacketization:,} subpackets.",
        ),
        obvious=choices == 1 and (plan.strategy == "A" or plan.nu1 == 1),
        judge=lambda typed: mark_count(typed, result.subpacketization, slips, hint),
    )


def degrees_of_freedom(net: Network, design: Design, dice: Dice) -> Exercise:
    result = _workable("dof", net, design)
    plan, dof, sent = Plan.of(net, result.design), result.dof, result.transmissions
    lacked = net.missing_minifiles * result.subpackets_per_minifile
    total, coded = net.users * lacked, result.coded_transmissions
    steps = f"The base station sends {counted(coded, 'coded transmission')}"
    if result.unicast_transmissions:
        steps += f", and {result.unicast_transmissions:,} more by unicast."
    else:
        steps += ", and leaves nothing to unicast."
    slips: list[tuple[Fraction | int, str]] = [
        (dof / (1 - net.gamma), "That sends whole files. What a user has cached is not sent."),
        (dof * net.gamma / (1 - net.gamma), "That sends the cached share γ. It is the rest that is sent."),
        (Fraction(total, coded or sent), "The unicast transmissions count too."),
        (dof / net.users, f"That is for one user. All {net.users} want a file."),
        (1 / dof, "That is upside down: divide the subpackets by the transmissions."),
        (
            result.no_cc_dof,
            "That is no-CC, the DoF without coded caching. Count the subpackets that are sent.",
        ),
        (result.seats, "That is a full coded transmission. The DoF is the mean over all, full or not."),
    ]
    hint = (
        "How many subpackets does one user lack? Each transmission brings one to every user that it serves."
    )
    fallback = " The base station would fall back to that." if dof < result.no_cc_dof else ""
    return Exercise(
        net=net,
        design=result.design,
        question=f"{counted(net.users, 'user wants', 'users each want')} a file of "
        f"{result.subpacketization:,} subpackets, with γ = {net.gamma} of it cached. {steps} Each brings one subpacket "
        "to every user that it serves. How many users is that on average? This is the DoF.",
        picture=_network(plan),
        rule="A transmission brings one subpacket to each user that it serves. So the DoF is the number of "
        "subpackets sent, divided by the number of transmissions.",
        form="A fraction such as 11/4, or two decimals such as 2.75.",
        answer=str(dof),
        worked=(
            f"A user lacks {1 - net.gamma} of {result.subpacketization:,} subpackets, which is {lacked:,}.",
            f"So the base station sends {net.users} × {lacked:,} = {total:,}, in {counted(sent, 'transmission')}.",
            f"{total:,} over {sent:,} gives the DoF: {exact(dof)}.",
            f"No-CC, without coded caching, reaches {result.no_cc_dof}.{fallback}",
        ),
        obvious=dof in (result.seats, result.no_cc_dof, net.users, 1),
        judge=lambda typed: mark_mean(typed, dof, slips, hint),
    )


def _workable(kind: str, net: Network, design: Design) -> Analysis:
    """The design's analysis, if its numbers can be worked with."""
    result = analyze(net, design)
    if result.subpacketization * (net.users if kind == "dof" else 1) < MAX_COUNT:
        return result
    why = f"a file has {count(result.subpacketization)} subpackets here, and the sums outgrow a calculator"
    raise NotApplicable("kind", kind, why)


def _network(plan: Plan) -> Picture:
    left_out = set(plan.unicast_users)
    caption = f"Numbers are users. The design has η̂ = {plan.eta_hat} and Q = {plan.q}."
    if left_out:
        caption += " Dashed users are served by unicast."
    return Picture(everyone(plan.net, left_out), caption)
