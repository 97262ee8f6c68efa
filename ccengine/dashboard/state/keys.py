"""Every URL key. docs/links.md says what they mean."""

SCENARIO_KEYS = ("K", "P", "sizes", "spread", "t", "alpha", "L", "eta_hat", "Q", "beta", "efficient", "seed")
MODE_KEYS = ("present", "hide", "notation")
FOLLOWING_KEYS = ("pos", "channel", "csi")
"""Read like a page's own keys, but they follow the visitor from page to page."""

FREE_TEXT_KEYS = ("answer", "array", "pin1", "pin2", "pin3", "pin4")
"""Their values may hold any sign."""

PAGE_KEYS: dict[str, tuple[str, ...]] = {
    "start": ("step", "at", "viewers", "parts", "film", "crowd", "curve", "antennas", "wave"),
    "practise": ("question", "answer", "reveal", "sheet", "tally"),
    "antennas": (
        *("step", "phase", "antennas", "users", "antennas3", "cached", "sent", "stream", "beams", "snr"),
        *("pos1", "pos2", "pos3", "guess1", "guess2", "guess3", "guess4"),
    ),
}


def keys_of(page: str) -> tuple[str, ...]:
    return (*PAGE_KEYS.get(page, ()), *SCENARIO_KEYS, *MODE_KEYS, *FOLLOWING_KEYS, "view", "code")
