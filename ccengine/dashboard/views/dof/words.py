"""The sentences and formulas of the Degrees of freedom page, with the present numbers put in."""

from collections.abc import Sequence

from ccengine import Analysis, DofBounds
from ccengine.analysis import merit
from ccengine.design import Plan
from ccengine.text import between, count, counted, decimal, exact, latex_count, percent


def comparison_in_words(result: Analysis, ceiling: DofBounds) -> str:
    words = f"This design serves **{exact(result.dof)}** user{'s' * (result.dof != 1)} at once, "
    if result.dof > result.no_cc_dof:
        words += (
            f"so the wait is {percent(1 - result.no_cc_dof / result.dof)} shorter than without coded caching."
        )
    elif result.dof == result.no_cc_dof:
        words += "as many as the antennas do alone."
    else:
        words += "fewer than the antennas do alone, so the base station would fall back to unicast."
    bound = exact(ceiling.upper) if ceiling.exact else between(ceiling.lower, ceiling.upper)
    return (
        f"{words} The ceiling, {bound}, is the most that any one-shot schedule can reach with these caches. "
        "The uniform optimum would need the users spread evenly."
    )


def designs_in_words(results: Sequence[Analysis]) -> str:
    best = max(results, key=merit)
    below = sum(result.dof < result.no_cc_dof for result in results)
    words = (
        f"Of {counted(len(results), 'design')}, the best is **η̂ = {best.design.eta_hat}, Q = {best.design.q}**, "
        f"with {exact(best.dof)}. Click one to load it."
    )
    if below:
        words += (
            f" Under the dashed line ({below} of them), the base station would fall back to unicast. "
            "The paper's Fig. 4 has efficient multicast on, under More settings."
        )
    return words


def losses_in_words(result: Analysis) -> str:
    seats, coded = result.seats, result.coded_transmissions
    words = [f"A coded transmission has {seats} seats."]
    if result.lost_to_empty_seats:
        empty = seats * coded - result.coded_subpackets
        words.append(f"Short profiles leave {count(empty)} of all {count(seats * coded)} seats **empty**.")
    elif coded:
        words.append("Every one of them is taken.")
    if result.unicast_transmissions:
        words.append(
            f"The **unicast step** takes {percent(result.unicast_transmissions / result.transmissions)} of the time, "
            f"and serves {decimal(result.unicast_subpackets / result.unicast_transmissions)} at once."
        )
    if result.lost_to_empty_seats > 0 or result.lost_to_unicast > 0:
        words.append(
            "η̂ trades the two losses: a small one sends users to unicast, a large one leaves seats empty."
        )
    return " ".join(words)


def dof_formulas(result: Analysis) -> list[str]:
    """The definition of the DoF, then Theorem 1's counts in symbols and in numbers. Efficient multicast has none."""
    J_M, J_U, T_M, T_U = map(
        latex_count,
        (
            result.coded_subpackets,
            result.unicast_subpackets,
            result.coded_transmissions,
            result.unicast_transmissions,
        ),
    )
    dof = result.dof
    value = f"= {decimal(dof)}" if (dof * 100).denominator == 1 else rf"\approx {decimal(dof, 4)}"
    ratio = (
        rf"\mathrm{{DoF}} = \frac{{J_M + J_U}}{{T_M + T_U}} = \frac{{{J_M} + {J_U}}}{{{T_M} + {T_U}}} {value}"
    )
    if result.design.efficient_multicast:
        return [ratio]
    net, plan = result.net, Plan.of(result.net, result.design)
    P, Q, K_U = net.profiles, plan.q, result.unicast_users
    nu1, nu2, slots = map(latex_count, (plan.nu1, plan.nu2, result.coded_transmissions // plan.parts))
    served = rf"{net.users - K_U} \cdot \tbinom{{{P - 1}}}{{{Q - 1}}}"
    if result.strategy == "A":
        counts = [
            ("J_M", r"K_M \tbinom{P-1}{Q-1} \beta\nu_2", rf"{served} \cdot {plan.beta} \cdot {nu2} = {J_M}"),
            ("T_M", r"\nu_2 \textstyle\sum_r D(\delta_r) \tbinom{P-r}{Q-1}", rf"{nu2} \cdot {slots} = {T_M}"),
        ]
    else:
        counts = [
            (
                "J_M",
                r"K_M \tbinom{P-1}{Q-1} (\hat\eta t + \alpha)\nu_2\nu_1",
                rf"{served} \cdot {plan.seats} \cdot {nu2} \cdot {nu1} = {J_M}",
            ),
            ("T_M", r"\nu_1 N_M", rf"{nu1} \cdot {slots} = {T_M}"),
        ]
    if K_U:
        S, missing = latex_count(result.subpackets_per_minifile), rf"\tbinom{{{P - 1}}}{{{net.t}}}"
        counts += [
            ("J_U", r"K_U \tbinom{P-1}{t} S", rf"{K_U} \cdot {missing} \cdot {S} = {J_U}"),
            (
                "T_U",
                r"\lceil J_U / \min(K_U, \alpha) \rceil",
                rf"\lceil {J_U} / {min(K_U, net.alpha)} \rceil = {T_U}",
            ),
        ]
    names, symbols, numbers = zip(*counts, strict=True)
    return [ratio, _equations(names, symbols), _equations(names, numbers)]


def _equations(names: Sequence[str], values: Sequence[str]) -> str:
    lines = (f"{name} &= {value}" for name, value in zip(names, values, strict=True))
    return r"\begin{aligned}" + r" \\ ".join(lines) + r"\end{aligned}"


def formula_key(result: Analysis) -> str:
    key = "$J$ counts subpackets and $T$ transmissions, in the coded ($M$) and unicast ($U$) steps."
    if result.design.efficient_multicast:
        return f"{key} With efficient multicast they have no closed form, and are counted exactly by kinds."
    own = (
        r"$D(\delta_r)$ is the number of windows of the $r$-th largest profile"
        if result.strategy == "A"
        else r"$\nu_1 = \binom{Q-2}{t}$, and $N_M$ counts the sets that hold a real user"
    )
    return (
        rf"This is the paper's Theorem 1. {key} $K_M$ and $K_U$ are the users of each step, $S$ the subpackets in a "
        rf"mini-file, $t = P\gamma$ and $\nu_2 = \binom{{Q-1}}{{t}}$; {own}."
    )
