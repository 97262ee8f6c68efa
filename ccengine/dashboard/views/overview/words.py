"""The headline numbers of a design, and why it uses its strategy."""

from ccengine import Analysis
from ccengine.text import count, counted, decimal, exact, mean_users


def headlines(result: Analysis) -> list[tuple[str, str]]:
    return [
        (decimal(result.dof), f"user{'s' * (result.dof != 1)} served at once (DoF)"),
        (
            f"{decimal(result.dof / result.no_cc_dof)} ×",
            f"as many as the antennas alone ({result.no_cc_dof})",
        ),
        (count(result.subpacketization), "pieces a file (subpackets)"),
        (count(result.transmissions), f"transmission{'s' * (result.transmissions != 1)} in all"),
    ]


def strategy_in_words(result: Analysis) -> str:
    net, design = result.net, result.design
    uncached = design.q - net.t
    if result.strategy == "A":
        needed = uncached * result.beta
        why = (
            f"Each transmission serves up to {counted(result.beta, 'user')} from each of {design.q} profiles. "
            f"Every stream is cached by {net.t} of them, so the antennas have to keep only "
            f"{uncached} × {result.beta} = {counted(needed, 'user')} apart"
        )
        why += f", and α = {net.alpha} is {'just ' * (needed == net.alpha)}enough for that."
    else:
        theta = net.alpha % design.eta_hat
        why = (
            f"With α = {net.alpha}, the antennas can keep {counted(uncached - 1, 'whole profile')} of "
            f"{design.eta_hat} users apart, with room for {theta} more. A would leave that room idle; B gives it "
            f"to one more profile. Caches make room for {design.eta_hat * net.t} more, so a transmission has "
            f"{result.seats} seats."
        )
    if result.lost_to_empty_seats:
        why += " Small profiles leave some seats empty."
    if result.unicast_users:
        why += f" Afterwards, unicast serves the {counted(result.unicast_users, 'user')} beyond η̂."
    if design.efficient_multicast:
        why += f" Efficient multicast leaves any transmission with fewer than {net.alpha} users to unicast."
    return f"The paper has two ways to seat users, A and B. This is **Strategy {result.strategy}.** {why}"


def design_in_words(result: Analysis, best: Analysis) -> str:
    if result.dof < result.no_cc_dof:
        verdict = (
            f"This design serves {mean_users(result.dof)} at once, fewer than the {result.no_cc_dof} of "
            "plain unicast, so the base station would fall back to unicast. "
        )
    elif result.no_cc_dof == result.net.users:
        verdict = "The antennas alone can serve everybody here, so coding has nothing to add. "
    else:
        verdict = ""
    if result.dof >= best.dof:
        return verdict + "No other choice of η̂ and Q serves more users at once."
    return (
        verdict
        + f"The best design, η̂ = {best.design.eta_hat} and Q = {best.design.q}, reaches {exact(best.dof)}."
    )
