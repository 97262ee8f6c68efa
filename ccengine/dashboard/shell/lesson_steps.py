"""The lesson. Its words are projected, so they never give away the answer to their own step's vote."""

from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

MINUTES = 45


class Poll(NamedTuple):
    """A prediction that a page makes of its own picture, as a vote."""

    text: str
    choices: tuple[str, ...]
    right: str
    answer: str


class Step(NamedTuple):
    minute: int
    title: str
    link: str
    words: str
    """For the teacher, in Markdown."""
    vote: str | Poll | None = None
    """A name is one of ``parts.questions.offers``."""

    @property
    def page(self) -> str:
        return urlsplit(self.link).path

    @property
    def query(self) -> dict[str, str]:
        return dict(parse_qsl(urlsplit(self.link).query))


_TWELVE = "K=12&P=3&t=1&alpha=4"
_SMALL = "sizes=5,4,3&t=1&alpha=6"
_UNEVEN = "sizes=9,8,6,5,2&t=1&alpha=8"

STEPS = (
    Step(0, "Join", "class?view=join", "Let everyone scan the code. From here on, the phones follow you."),
    Step(
        2,
        "A cache saves time",
        "start?step=2",
        "A phone stores part of every file before it knows which it will want. That part need not be sent.",
    ),
    Step(
        4,
        "One transmission serves two",
        "start?step=3",
        "This is the whole trick. Let a student say what each phone subtracts, and where it got that from.",
    ),
    Step(
        7,
        "The seat map",
        f"overview?{_TWELVE}",
        "With 4 antennas, 8 of these 12 users are served at once: that is the DoF. Press **Ask**, let them "
        "discuss, and vote again.",
        "alpha",
    ),
    Step(
        11,
        "Antennas make silence",
        f"antennas?{_TWELVE}&step=2",
        "Press **Ask**. Then tap the class's answer in the picture, and drag a user about.",
        Poll(
            "3 antennas reach one user and are silent at 2 others. Can they be silent at a third too?",
            ("Yes", "With more power", "No"),
            "No",
            "No: 3 antennas serve 3 users at once, however much power they have.",
        ),
    ),
    Step(
        14,
        "Caches and antennas add up",
        f"antennas?{_TWELVE}&step=3",
        "A user who has a stream cached needs no silence. Press **Ask**, then tap the class's answer in the picture.",
        Poll(
            "Of 8 users, 2 have each stream cached. How many can 3 antennas then serve at once?",
            ("3", "5", "6", "8"),
            "5",
            "The gains add: 2 by the caches and 3 by the antennas make 5.",
        ),
    ),
    Step(
        17,
        "Why windows slide",
        "elevation?sizes=3,2,1&t=2&alpha=2&eta_hat=3&Q=3&without=sliding",
        "The largest profile has 3 users for 2 seats. Who never gets a turn? Then choose **As designed**.",
    ),
    Step(
        19,
        "Why phantom users",
        "elevation?sizes=4,4,3&t=1&alpha=6&eta_hat=4&Q=3&without=phantoms",
        "Strategy B gives 2 spare antennas to an extra window. See who loses turns, then choose **As designed**.",
    ),
    Step(
        21,
        "One transmission",
        "transmissions?sizes=4,4,4&t=1&alpha=6&eta_hat=4&Q=3&beta=3",
        "Here 6 antennas serve 9 users. Follow one user: each stream is wanted, cached or nulled.",
    ),
    Step(
        24,
        "Their turn",
        f"practise?{_SMALL}&view=nulled",
        "Press **Ask**. They answer alone, convince a neighbour, and vote again.",
        "practise nulled",
    ),
    Step(
        27,
        "Uneven profiles",
        f"dof?{_UNEVEN}&view=losses",
        "Real profiles are uneven, so seats stay empty: these 30 users get a DoF of 11.43. Press **Ask**.",
        "even",
    ),
    Step(
        30,
        "The drop at small η̂",
        f"dof?{_UNEVEN}&eta_hat=2&view=losses",
        "At η̂ = 2 no seat is empty, but 20 of the 30 users wait for unicast, and the DoF drops to 8.57. "
        "Drag η̂ back up.",
    ),
    Step(
        32,
        "With noise",
        f"rate?{_SMALL}&view=gain",
        "The DoF counts users, and the rate counts bits. Drag along the curves: where does coding pay most?",
    ),
    Step(
        34,
        "Other schemes",
        f"schemes?{_TWELVE}&view=compare",
        "Coding costs subpackets. Which schemes pay least, and which survive a user joining?",
    ),
    Step(
        36,
        "The class is the network",
        "class?view=network",
        "Let everyone choose a picture. Start, **Step** until a served student has read out their phone, "
        "**Play**, and then the same with no-CC.",
    ),
    Step(
        42,
        "The last question",
        f"practise?{_TWELVE}&view=dof",
        "Press **Ask**. For homework, print a worksheet from **For teachers** below. That ends the lesson.",
        "practise dof",
    ),
)
