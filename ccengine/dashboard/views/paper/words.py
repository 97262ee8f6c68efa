"""What the paper's page says: the agreement, what is inferred, and where the paper disagrees with itself."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ccengine import Reproduced
from ccengine.paper import CLAIMED_GAIN, MODERATE_SIGMA, SameSigma, furthest, moderate_gain
from ccengine.text import percent


class Notes(NamedTuple):
    title: str
    setting: str
    inferred: str = ""
    disagreement: str = ""


_THIRTY = "30 users, 5 profiles, γ = 1/5"
NOTES = {
    "fig4": Notes(
        "Fig. 4",
        f"The DoF of every η̂ and Q. {_THIRTY}, α = 8.",
        "The paper gives σ, not the sizes. σ = 0.63 can only be (7, 6, 6, 6, 5). For σ = 2.19, (9, 8, 5, 5, 3) "
        "is the one choice with 9 users in its largest profile that meets every bar. Efficient multicast is on: "
        "without it, Theorem 1 falls below α = 8 for small η̂, and the published bars never do.",
    ),
    "fig5": Notes(
        "Fig. 5",
        f"The best DoF of every way to spread the users, and its mean for each σ. {_THIRTY}.",
        "The paper's source holds no data for this figure. Here each partition counts once, empty profiles "
        "are allowed, and efficient multicast is off.",
    ),
    "fig6": Notes(
        "Fig. 6",
        f"Strategies A and B, averaged over profile sizes. {_THIRTY}, L = 10.",
        "The slopes of the published curves imply that the largest profile always has 7 users. Here the mean is "
        "over the 56 ways to fill the other four profiles with at most 7 each, with efficient multicast on. "
        "That setting was chosen because it fits, so this figure is a weaker check than the others.",
        "The text says 60 random associations, and the caption says all possible ones. The text also has B above "
        "A at every SNR for α = 8, but the plotted data have A ahead up to 25 dB.",
    ),
    "fig7": Notes(
        "Fig. 7",
        f"The rate for several η̂, with nearly even profiles. {_THIRTY}, α = 8, L = 10.",
        "The sizes are (7, 6, 6, 6, 5), the only ones with σ = 0.63.",
        "The data of “A, η̂ = 7” (red rings) are digit for digit those of Fig. 6's “A, α = 10”, "
        "which is another setting.",
    ),
    "fig8": Notes(
        "Fig. 8",
        f"The rate for several η̂, with uneven profiles. {_THIRTY}, α = 8, L = 10.",
        "The sizes are (9, 8, 5, 5, 3), as in Fig. 4.",
    ),
    "fig9": Notes(
        "Fig. 9",
        "The rate against α at 20 dB. 50 users, 25 profiles, γ = 2/25, L = 50.",
        "Two users in each profile, η̂ = 2, and the largest valid Q, min(25, 2 + α/2).",
        "The text gives a gain over no-CC of 18 % at α = 50. The plotted rates give 16 %.",
    ),
    "table2": Notes(
        "Table II",
        f"Which earlier schemes apply? {_THIRTY}. They are not implemented here: each verdict follows the "
        "conditions in the paper's text.",
        "",
        "Two cells, marked ⚠, credit a scheme outside its stated conditions. The even-profile scheme gets 14 "
        "although α/η̂ = 8/6 is not whole, and the dynamic one gets 11.43, which here takes η̂ = 9 > α. "
        "The text also says that no earlier scheme reaches 14 in the first row.",
    ),
    "table3": Notes(
        "Table III", "How P matters with many beams. 30 users spread evenly, γ = 1/5, α = 9, L = 10."
    ),
    "table4": Notes(
        "Table IV", "How P matters with few beams. 30 users spread evenly, γ = 1/5, α = 2, L = 10."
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


def headlines(values: Sequence[Reproduced]) -> list[tuple[str, str]]:
    exact, rates, copied = _kinds(values)
    return [
        (
            f"{sum(value.same_digits for value in exact)} of {len(exact)}",
            "DoF values and counts have the published digits",
        ),
        (gap(furthest(rates).deviation), f"is the largest gap in {len(rates)} rates"),
        (gap(furthest(copied).deviation), "on one more curve, whose data the paper prints twice"),
    ]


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
