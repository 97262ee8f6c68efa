"""What each step asks, predicts and concludes. The sentences that follow a finger are in scripts/."""

from collections.abc import Mapping
from typing import NamedTuple


class Prediction(NamedTuple):
    """``experiment`` is the state that an answer brings about. ``right`` counts from 1; 0 leaves it to the scene."""

    question: str
    options: tuple[str, ...]
    experiment: Mapping[str, object]
    onward: str
    right: int = 0
    why: str = ""


class Step(NamedTuple):
    tab: str
    title: str
    prediction: Prediction
    suggestion: str
    conclusion: str


STEPS = (
    Step(
        "1 Waves",
        "How can antennas make silence?",
        Prediction(
            "delay one antenna by half a wave. What will user 1, straight ahead, get?",
            ("The same", "Half", "Nothing"),
            {"phase": 180, "moved": {}},
            "Next: more antennas",
            3,
            "Half a wave late, each crest meets a trough straight ahead, and the two cancel.",
        ),
        "turn the phase until user 2 hears nothing.",
        "A **stream** is a subpacket, a small part of a file, on the air. "
        "Each antenna sends it as a wave, and the waves travel "
        "slightly different ways to each user. Where crest meets crest they add, and where crest meets trough "
        "they cancel. So by timing its antennas, the base station chooses a direction in which the stream is "
        "silent: a **null**. A user who stands there is free to receive a different stream at the same time.",
    ),
    Step(
        "2 Nulls",
        "How many users can be silenced?",
        Prediction(
            "3 antennas can reach user 1 and be silent at 2 others. Can they be silent at a third too?",
            ("Yes", "With more power", "No"),
            {"antennas": 3, "users": 4, "moved": {}},
            "Next: caches",
            3,
            "Each antenna gives one thing to set. One is spent on reaching user 1, and each null takes another.",
        ),
        "drag user 2 towards user 1, and watch the power.",
        "Each antenna has one setting: the timing and strength of its wave. Reaching the user who wants the stream "
        "spends one setting, and each null spends another. So antennas that can tell **α** users apart (here, α is "
        "the number of antennas) silence a stream at **α − 1** of them, and serve α at once, each with a stream "
        "like this one.\n\n"
        "**Close users cost power.** Two users in nearly the same direction get nearly the same waves. Whatever "
        "cancels at one almost cancels at the other, and only much stronger waves leave enough over.",
    ),
    Step(
        "3 Caches",
        "Why do caches and antennas add up?",
        Prediction(
            "if 2 of these 8 users had user 1's stream cached, how many could 3 antennas serve at once?",
            ("3", "5", "6", "8"),
            {"antennas3": 3, "cached": [2, 3], "moved": {}},
            "Next: your scenario",
            2,
            "The 2 who have it cached subtract it, which frees both nulls for 2 more users: 2 + 3 = 5.",
        ),
        "tap a silent user to put the stream in its cache.",
        "A **cache** is memory in a user's device, filled beforehand with the share γ of every file. A user who "
        "already holds a stream can subtract it from what it hears, so it needs no null. Of K users, Kγ hold any "
        "one stream. Beside its own user, a stream therefore tolerates Kγ users by their caches and α − 1 by its "
        "nulls. The other users' streams are chosen to work the same way, so all **Kγ + α** go out at once.",
    ),
    Step(
        "4 All at once",
        "What does each user really get?",
        Prediction(
            "perfect nulls (zero forcing) cost power. Can letting a little through (max-min) be faster?",
            ("No", "Yes"),
            {"beams": "maxmin"},
            "Next: the rate",
        ),
        "tap a user to see its stream. Then drag it.",
        "This is one transmission of the scenario that the sliders set. Its streams are on the air together, "
        "each on its own **beam**, and the picture shows one of them. "
        "What a user hears of the others' streams, after subtracting those that it caches, is **interference**. "
        "**SINR** is its own signal over noise plus interference, and sets its speed; 10 dB more is ten times the "
        "ratio. A transmission lasts until its slowest user is done, so the power is shared out to make all SINRs "
        "equal. **Zero forcing** allows no interference at any price. **Max-min** beams allow as much as makes that "
        "common SINR highest.",
    ),
)

ALT = (
    "A floor plan with a base station's antennas on one wall, users who can be moved, and one stream's field: "
    "bright where its waves add, and dark where they cancel."
)
MODEL = (
    "The floor is {width:g} m by {depth:g} m, with no echoes. The antennas stand half a wavelength apart. They and "
    "the ripples are drawn far larger than life; the strength is true at every point. Steps 1 to 3 are small "
    "examples of their own, and the sliders act on step 4."
)
