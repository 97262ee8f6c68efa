"""The subpacketization and the DoF of a design."""

from fractions import Fraction
from math import comb

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.design import Design, Plan
from ccengine.errors import NotApplicable
from ccengine.exercises.dice import DRAWS, Dice
from ccengine.exercises.marking import mark_count, mark_mean
from ccengine.exercises.model import Exercise
from ccengine.exercises.picture import Picture, everyone
from ccengine.network import Network
from ccengine.text import count, counted, exact

MAX_COUNT = 10**10
"""A pocket calculator shows ten digits."""


def subpacketization(net: Network, design: Design, dice: Dice) -> Exercise:
    result = _workable("subpacketization", net, design, dice)
    plan = Plan.of(net, result.design)
    P, t, Q, S = net.profiles, net.t, plan.q, plan.subpackets_per_minifile
    companions = f"C({P - t - 1}, {Q - t - 1})"
    choices = comb(P - t - 1, Q - t - 1)
    if plan.strategy == "A":
        given, formula = f"β = {plan.beta}", "β × C(P − t − 1, Q − t − 1)"
        working = f"{plan.beta} × {companions} = {plan.beta} × {choices:,}"
    else:
        given = f"η̂ = {plan.eta_hat}, α = {net.alpha}"
        formula = "(η̂t + α) × C(P − t − 1, Q − t − 1) × C(Q − 2, t)"
        working = (
            f"({plan.eta_hat} × {t} + {net.alpha}) × {companions} × C({Q - 2}, {t}) = "
            f"{plan.seats} × {choices:,} × {plan.nu1:,}"
        )
    slips = [
        (net.minifiles, "Those are the mini-files. Each of them is cut again."),
        (S, "Those are the subpackets of one mini-file. How many mini-files make a file?"),
        (net.missing_minifiles * S, "Those are the subpackets that a user lacks. Count the cached ones too."),
        (net.minifiles + S, "Every mini-file is cut that often, so multiply."),
    ]
    hint = f"Start with the mini-files, C({P}, {t}). Remember that C(n, 0) = C(n, n) = 1."
    return Exercise(
        net=net,
        design=result.design,
        question=_change(design, plan)
        + f"There are P = {P} profiles, and t = {t} of them cache each mini-file. Strategy "
        f"{plan.strategy}, with {given} and Q = {Q}, cuts a mini-file into {formula} subpackets. "
        "How many subpackets make a whole file?",
        picture=_network(plan),
        rule="A file has one mini-file for each choice of t of the P profiles. "
        "C(n, k) = n! / (k! (n − k)!) counts the ways to choose k of n.",
        form="A whole number.",
        answer=str(result.subpacketization),
        worked=(
            f"A file has C({P}, {t}) = {net.minifiles:,} mini-files.",
            f"Each is cut into {working} = {counted(S, 'subpacket')}.",
            f"So a file has {net.minifiles:,} × {S:,} = {result.subpacketization:,} subpackets.",
        ),
        judge=lambda typed: mark_count(typed, result.subpacketization, slips, hint),
    )


def degrees_of_freedom(net: Network, design: Design, dice: Dice) -> Exercise:
    result = _workable("dof", net, design, dice)
    plan, dof, sent = Plan.of(net, result.design), result.dof, result.transmissions
    lacked = net.missing_minifiles * result.subpackets_per_minifile
    total, coded = net.users * lacked, result.coded_transmissions
    steps = f"The coded step takes {counted(coded, 'transmission')}"
    if result.unicast_transmissions:
        steps += f", and the unicast step {result.unicast_transmissions:,} more."
    else:
        steps += ", and leaves nothing to unicast."
    slips: list[tuple[Fraction | int, str]] = [
        (dof / (1 - net.gamma), "That sends whole files. What a user has cached is not sent."),
        (dof * net.gamma / (1 - net.gamma), "That sends the cached share γ. It is the rest that is sent."),
        (Fraction(total, coded or sent), "The transmissions of the unicast step count too."),
        (dof / net.users, f"That is for one user. All {net.users} want a file."),
        (1 / dof, "That is upside down: divide the subpackets by the transmissions."),
        (result.no_cc_dof, "That is what the antennas reach alone. Count the subpackets that are sent."),
        (result.seats, "That is a full coded transmission. The DoF is the mean over all, full or not."),
    ]
    hint = (
        "How many subpackets does one user lack? Each transmission brings one to every user that it serves."
    )
    fallback = " The base station would fall back to that." * (dof < result.no_cc_dof)
    return Exercise(
        net=net,
        design=result.design,
        question=_change(design, plan) + f"{counted(net.users, 'user wants', 'users each want')} a file of "
        f"{result.subpacketization:,} subpackets, with γ = {net.gamma} of it cached. {steps} How many users "
        "does a transmission serve on average? That is the DoF.",
        picture=_network(plan),
        rule="A transmission brings one subpacket to each user that it serves. So the DoF is the number of "
        "subpackets sent, divided by the number of transmissions.",
        form="A fraction such as 11/4, or two decimals such as 2.75.",
        answer=str(dof),
        worked=(
            f"A user lacks {1 - net.gamma} of {result.subpacketization:,} subpackets, which is {lacked:,}.",
            f"So the base station sends {net.users} × {lacked:,} = {total:,}, in {counted(sent, 'transmission')}.",
            f"{total:,} over {sent:,} gives the DoF: {exact(dof)}.",
            f"The antennas alone reach {result.no_cc_dof}.{fallback}",
        ),
        judge=lambda typed: mark_mean(typed, dof, slips, hint),
    )


def _workable(kind: str, net: Network, design: Design, dice: Dice) -> Analysis:
    """The design that the seed asks about, if its numbers can be worked with."""
    others = [dice.other_design(net) for _ in range(DRAWS * dice.varies)]
    for candidate in (*(other for other in others if other != design), design):
        result = analyze(net, candidate)
        if result.subpacketization * (net.users if kind == "dof" else 1) < MAX_COUNT:
            return result
    why = f"a file has {count(result.subpacketization)} subpackets here, and the sums outgrow a calculator"
    raise NotApplicable("kind", kind, why)


def _change(given: Design, plan: Plan) -> str:
    same = Plan.of(plan.net, given) == plan
    return "" if same else f"Take another design, with η̂ = {plan.eta_hat} and Q = {plan.q}. "


def _network(plan: Plan) -> Picture:
    left_out = set(plan.unicast_users)
    caption = "Numbered dots are users." + " Dashed users are served by unicast." * bool(left_out)
    return Picture(everyone(plan.net, left_out), caption)
