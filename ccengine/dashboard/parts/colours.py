"""The colour code of all pages. Each colour reads on light and on dark, and never carries a meaning alone."""

from ccengine.delivery import Role

# Paul Tol's "light" scheme, made for colour-blind readers and for dark labels.
_PROFILES = ("#77AADD", "#EE8866", "#EEDD88", "#44BB99", "#FFAABB", "#99DDFF", "#BBCC33", "#AAAA00")
INK = "#14181f"
"""Text on a profile's colour."""

CODED = "#2f80d6"
"""Coded caching, and Strategy A where the two strategies are told apart."""
STRATEGY_B = "#d9730d"
NO_CC = "#858b95"
"""No coded caching, and the unicast step."""
UNIFORM = "#1a9a78"
OPTIMAL = "#b565c9"
"""What is not from the paper: the best one-shot schedule."""
LOSS = "#d9534f"
STRATEGY = {"A": CODED, "B": STRATEGY_B}
OTHER_SERIES = ("#b8901f", "#2aa3b8", "#d95f8e", "#7f9c2c", "#8a7be0", "#a87a5c")

ROLE_COLOURS: dict[Role, str] = {"wanted": "#14784a", "cached": "#2a6ab3", "nulled": "#666c76"}
"""Backgrounds for white marks."""
ROLE_MARKS: dict[Role, str] = {"wanted": "★", "cached": "■", "nulled": "×"}


def profile_colour(profile: int) -> str:
    """Colours repeat after eight profiles, so always show the number too."""
    return _PROFILES[(profile - 1) % len(_PROFILES)]


def faded(colour: str, opacity: float) -> str:
    red, green, blue = (int(colour[at : at + 2], 16) for at in (1, 3, 5))
    return f"rgba({red},{green},{blue},{opacity})"


def for_scenes() -> dict[str, object]:
    """The same code for the browser."""
    series = {"coded": CODED, "strategyB": STRATEGY_B, "noCc": NO_CC, "uniform": UNIFORM, "optimal": OPTIMAL}
    return {
        "profiles": _PROFILES,
        "ink": INK,
        "loss": LOSS,
        "roles": ROLE_COLOURS,
        "marks": ROLE_MARKS,
        **series,
    }
