"""What the comparison says, in words."""

from collections.abc import Mapping
from fractions import Fraction

from ccengine import Analysis, Design, DofBounds, OptimalSchedule, RateEstimate
from ccengine.dashboard.compute.rates import SNRS
from ccengine.dashboard.compute.timeline import Timeline
from ccengine.dashboard.views.optimal.figures import MAX_USER_ROWS, NAMES, by_profile
from ccengine.text import between, count, counted, decimal, exact, mean_users

SNR_DB = 20

PROGRAMME = (
    r"\begin{aligned} \min_{x \ge 0} \quad & \textstyle\sum_{c} x_c \\ \text{such that} \quad & "
    r"\textstyle\sum_{c} a_{c,p,\Lambda}\, x_c \ge \eta_p \quad \forall\, p \notin \Lambda \end{aligned}"
)
PROGRAMME_IN_WORDS = (
    "Send each decodable transmission $c$ for a time $x_c$. It carries $a_{c,p,\\Lambda}$ streams of the "
    "mini-file $\\Lambda$ to profile $p$, whose $\\eta_p$ users all need it. The least total time gives the "
    "ceiling, which is proved in exact fractions. It holds for the paper's placement, different requests, "
    "and one-shot zero forcing: each user decodes each transmission by itself, as interference is either "
    "cached or nulled."
)


def comparison_in_words(papers: Analysis, best: OptimalSchedule) -> str:
    words = (
        f"The paper's design serves {mean_users(papers.dof)} at once, on average, and cuts a file into "
        f"{counted(papers.subpacketization, 'subpacket')}. The best schedule found with "
        f"{count(best.subpacketization)} subpackets "
    )
    if best.dof > papers.dof:
        sooner = _share(1 - papers.dof / best.dof)
        return f"{words}serves {decimal(best.dof)}, and so **finishes {sooner} sooner** with a very strong signal."
    words += "serves as many." if best.dof == papers.dof else f"serves only {decimal(best.dof)}."
    if papers.dof == best.bounds.upper:
        return f"{words} **The paper's design is optimal here**: it leaves no seat that could be filled."
    return f"{words} More subpackets may do better."


def better_design_in_words(papers: Analysis, strongest: Analysis) -> str:
    """Keeps the gain honest when the sliders are not on the paper's best design."""
    if strongest.dof <= papers.dof:
        return ""
    design = strongest.design
    return f" The paper has a better design here: η̂ = {design.eta_hat}, Q = {design.q} serves {decimal(strongest.dof)}."


def proof_in_words(best: OptimalSchedule) -> str:
    if best.proved_optimal:
        words = (
            f"**Proved optimal for this many subpackets:** no one-shot schedule needs fewer than its "
            f"{counted(best.count, 'transmission')}."
        )
    else:
        words = (
            f"**Not proved optimal:** it has {counted(best.count, 'transmission')}, and the proof only rules "
            f"out fewer than {count(best.least_count)}."
        )
    distance = f"lies {_share(best.gap)} below {decimal(best.bounds.upper)}" if best.gap else "reaches it"
    return f"{words} {ceiling_in_words(best.bounds, best.dof)} This schedule {distance}."


def rates_in_words(best: RateEstimate, papers: RateEstimate, design: Design) -> str:
    at = SNRS.index(SNR_DB)
    (own, own_margin), (other, margin) = ((found.rate[at], found.half_width[at]) for found in (best, papers))
    if abs(own - other) <= own_margin + margin:
        verdict = "cannot be told from"
    else:
        verdict = f"is **{decimal(100 * abs(own / other - 1), 1)} % {'above' if own > other else 'below'}**"
    return (
        f"**Best here means best in DoF, not in rate.** At {SNR_DB} dB this schedule's symmetric rate, "
        f"{own:.2f} ± {max(own_margin, 0.01):.2f} bit/s/Hz, {verdict} that of the paper's design tuned for rate "
        f"(η̂ = {design.eta_hat}, Q = {design.q}), {other:.2f} ± {max(margin, 0.01):.2f}. Each seat that is filled "
        "takes a share of the power, and needs more nulls."
    )


def bounds_in_words(bounds: DofBounds, papers: Fraction) -> str:
    return f"The paper's design reaches {decimal(papers)}. {ceiling_in_words(bounds, papers)}"


def ceiling_in_words(bounds: DofBounds, reached: Fraction) -> str:
    """``reached`` is the DoF of a known schedule, which may improve on the lower bound."""
    lower = max(bounds.lower, reached)
    if lower == bounds.upper:
        return f"With any number of subpackets, the ceiling is a DoF of {exact(bounds.upper)}."
    return f"With any number of subpackets, the ceiling is proved to lie {between(lower, bounds.upper)}."


def picture_in_words(lines: Mapping[str, Timeline]) -> str:
    net = lines["best"].schedule.net
    words = "A column is a transmission, narrower where subpackets are smaller; click one to open it. "
    if not by_profile(net):
        words += "Each fifth of the users has a band, filled as far as they are served."
    elif net.users > MAX_USER_ROWS:
        words += "Each profile has a band in its colour, filled as far as its users are served."
    else:
        words += "A row is a user, in its profile's colour: solid while served, pale while waiting."
    if lines["best"].schedule.dof > lines["paper"].schedule.dof:
        words += " Seats count as empty where the paper's schedule serves fewer than the best one's average."
    for name, line in lines.items():
        if line.sampled:
            words += (
                f" {NAMES[name]} schedule has {count(line.schedule.count)} transmissions; "
                f"{len(line.slots)} spread over it stand for the rest."
            )
    return words


def _share(share: Fraction) -> str:
    return f"{decimal(share * 100, 1)} %" if share >= 0.001 else "under 0.1 %"
