"""What the paper's page says: the agreement, what is inferred, and where the paper disagrees with itself."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ccengine import SCHEMES, Reproduced
from ccengine.paper import (
    CLAIMED_GAIN,
    MODERATE_SIGMA,
    EarlierCell,
    SameSigma,
    dynamic_with_full_unicast,
    furthest,
    moderate_gain,
)
from ccengine.text import decimal, percent


class Notes(NamedTuple):
    title: str
    question: str
    setting: str
    inferred: str = ""
    disagreement: str = ""


_THIRTY = "30 users, 5 profiles, γ = 1/5"
NOTES = {
    "fig4": Notes(
        "Fig. 4",
        "Do we get Fig. 4's DoF for every design?",
        f"The DoF of every design: η̂ coded users a profile, and Q profiles in a transmission. {_THIRTY}, α = 8.",
        "The paper gives σ, not the sizes. σ = 0.63 can only be (7, 6, 6, 6, 5). For σ = 2.19, (9, 8, 5, 5, 3) "
        "is the one choice with 9 users in its largest profile that meets every bar. Efficient multicast is on: "
        "without it, Theorem 1 falls below α = 8 for small η̂, and the published bars never do.",
    ),
    "fig5": Notes(
        "Fig. 5",
        "What do uneven profiles gain over no-CC?",
        f"The best DoF of every way to spread the users, and its mean for each unevenness σ. {_THIRTY}.",
        "The paper's source holds no data for this figure. Here each partition counts once, empty profiles "
        "are allowed, and efficient multicast is off.",
    ),
    "fig6": Notes(
        "Fig. 6",
        "Do we get Fig. 6's rates for both strategies?",
        f"Strategies A and B, averaged over profile sizes. {_THIRTY}, L = 10.",
        "The slopes of the published curves imply that the largest profile always has 7 users. Here the mean is "
        "over the 56 ways to fill the other four profiles with at most 7 each, with efficient multicast on. "
        "That setting was chosen because it fits, so this figure is a weaker check than the others.",
        "The text says 60 random associations, and the caption says all possible ones. The text also has B above "
        "A at every SNR for α = 8, but the plotted data have A ahead up to 25 dB.",
    ),
    "fig7": Notes(
        "Fig. 7",
        "Do we get Fig. 7's rates for nearly even profiles?",
        f"The rate for several η̂ (coded users a profile), with nearly even profiles. {_THIRTY}, α = 8, L = 10.",
        "The sizes are (7, 6, 6, 6, 5), the only ones with σ = 0.63.",
        "The data of “A, η̂ = 7” (red rings) are digit for digit those of Fig. 6's “A, α = 10”, "
        "which is another setting.",
    ),
    "fig8": Notes(
        "Fig. 8",
        "Do we get Fig. 8's rates for uneven profiles?",
        f"The rate for several η̂ (coded users a profile), with uneven profiles. {_THIRTY}, α = 8, L = 10.",
        "The sizes are (9, 8, 5, 5, 3), as in Fig. 4.",
    ),
    "fig9": Notes(
        "Fig. 9",
        "Do we get Fig. 9's rates for up to 50 antennas?",
        "The rate against α at 20 dB. 50 users, 25 profiles, γ = 2/25, L = 50.",
        "Two users in each profile, η̂ = 2, and the largest valid Q, min(25, 2 + α/2).",
        "The text gives a gain over no-CC of 18 % at α = 50. The plotted rates give 16 %.",
    ),
    "table2": Notes(
        "Table II",
        "Do we get Table II's DoF for every scheme?",
        f"The DoF of each scheme. {_THIRTY}. The three earlier schemes are our reconstructions, which were not "
        "checked against their own papers.",
        "",
        "It credits the extended shared-cache scheme with 14 in the first row, although its text says that this "
        "scheme needs α/η̂ to be whole, and that no earlier scheme reaches 14 there.",
    ),
    "table3": Notes(
        "Table III",
        "Do we get Table III's figures for many antennas?",
        "How P matters with many antennas. 30 users spread evenly, γ = 1/5, α = 9, L = 10.",
    ),
    "table4": Notes(
        "Table IV",
        "Do we get Table IV's figures for few antennas?",
        "How P matters with few antennas. 30 users spread evenly, γ = 1/5, α = 2, L = 10.",
    ),
}


def gap(deviation: float) -> str:
    return f"{100 * deviation:+.2f} %".replace("-", "−")


def _kinds(values: Sequence[Reproduced]) -> tuple[list[Reproduced], list[Reproduced], list[Reproduced]]:
    """Closed forms, rates, and the rates of the duplicated curve."""
    return (
        [value for value in values if value.quantity != "rate"],
        [value for value in values if value.quantity == "rate" and not value.duplicated],
        [value for value in values if value.duplicated],
    )


def agreement(values: Sequence[Reproduced]) -> str:
    exact, rates, copied = _kinds(values)
    sentences = []
    if exact:
        same = sum(value.same_digits for value in exact)
        sentences.append(f"**{same} of {len(exact)}** exact values have the published digits.")
    if rates:
        worst = furthest(rates)
        widest = max(value.half_width / value.computed for value in rates)
        sentences.append(
            f"The largest gap in {len(rates)} rates is **{gap(worst.deviation)}** ({worst.series}; "
            f"{worst.snr_db} dB). The engine's 95 % intervals are within ±{100 * widest:.2f} %; the paper gives none."
        )
    if copied:
        sentences.append(
            f"Apart from those, “{copied[0].series}” is off by up to **{gap(furthest(copied).deviation)}**."
        )
    return " ".join(sentences)


def overall(values: Sequence[Reproduced], cells: Sequence[EarlierCell]) -> str:
    exact, rates, copied = _kinds(values)
    same, met = sum(value.same_digits for value in exact), sum(cell.met for cell in cells)
    return (
        f"**{same} of {len(exact)}** DoF values and counts have the published digits, and the largest gap in "
        f"{len(rates)} rates is **{gap(furthest(rates).deviation)}**. One more curve, whose data the paper prints "
        f"twice, is off by {gap(furthest(copied).deviation)}. Of Table II's {len(cells)} cells for earlier "
        f"schemes we meet {met}."
    )


def earlier_agreement(cells: Sequence[EarlierCell]) -> str:
    return f"For the earlier schemes we meet **{sum(cell.met for cell in cells)} of {len(cells)}** cells."


def unmet(cells: Sequence[EarlierCell]) -> str:
    return "**The cells that we do not meet (⚠):**" + "".join(
        f"\n- {_unmet(cell)}" for cell in cells if not cell.met
    )


def _unmet(cell: EarlierCell) -> str:
    where = f"**{SCHEMES[cell.name].title}**, {cell.net.profile_sizes}, α = {cell.net.alpha}."
    printed = "a dash" if cell.published is None else decimal(cell.published)
    if cell.computed is None:
        return f"{where} The paper prints {printed}, but {cell.why_not}."
    sentence = f"{where} The paper prints {printed}, and ours reaches {decimal(cell.computed)}."
    if cell.name == "dynamic":
        seats, dof = dynamic_with_full_unicast(cell.net)
        if decimal(dof) == printed:
            sentence += (
                f" The printed value is what η̂ = {seats} would give if unicast always carried α "
                "subpackets at once. But fewer than α users are then left to unicast, and a user takes only one stream "
                "at a time. That may be the cause; it is also the DoF of the paper's own scheme."
            )
    return sentence


def unevenness(curves: Mapping[int, Sequence[SameSigma]]) -> str:
    gains = " and ".join(
        f"**{percent(least)} to {percent(most)}** at α = {alpha}"
        for alpha, groups in curves.items()
        for least, most in [moderate_gain(groups)]
    )
    partitions = sum(len(group.best) for group in next(iter(curves.values())))
    return (
        f"Each dot is one of {partitions} partitions. For σ from {MODERATE_SIGMA[0]} to {MODERATE_SIGMA[1]} (shaded), "
        f"the mean gains {gains} over no-CC. The paper's text says {' to '.join(map(percent, CLAIMED_GAIN))}."
    )


def doubts() -> str:
    inferred = ", ".join(notes.title for notes in NOTES.values() if notes.inferred)
    listed = "".join(
        f"\n- **{notes.title}.** {notes.disagreement}" for notes in NOTES.values() if notes.disagreement
    )
    return (
        f"**Partly inferred settings:** {inferred}. Each says how.\n\n"
        f"**Where the paper disagrees with itself:**{listed}"
    )
