"""Every URL key. docs/links.md says what they mean."""

SCENARIO_KEYS = ("K", "P", "sizes", "spread", "t", "alpha", "L", "eta_hat", "Q", "beta", "efficient", "seed")
MODE_KEYS = ("present", "hide", "notation")
FOLLOWING_KEYS = ("pos", "channel", "csi", "tally", "lesson")
"""Read like a page's own keys, but they follow the visitor from page to page."""

FREE_TEXT_KEYS = ("answer", "array", "pin1", "pin2", "pin3", "pin4")
"""Their values may hold any sign."""

PAGE_KEYS: dict[str, tuple[str, ...]] = {
    "start": ("step", "at", "viewers", "parts", "film", "crowd", "curve", "antennas", "wave"),
    "overview": ("sample", "follow", "file"),
    "race": ("snr", "cancel", "users", "step"),
    "living": (
        *("crowd", "presses", "start", "policy", "minute", "press", "repeat"),
        *("rush_rate", "rush_stay", "emptying_rate", "emptying_stay", "steady_rate", "steady_stay"),
    ),
    "antennas": (
        *("step", "phase", "antennas", "users", "antennas3", "cached", "sent", "stream", "beams", "snr"),
        *("pos1", "pos2", "pos3", "guess1", "guess2", "guess3", "guess4"),
    ),
    "elevation": ("step", "from", "tour", "without"),
    "transmissions": ("split", "steps", "user", "from", "pick", "explain", "thorough"),
    "rate": ("snr", "S", "fastest", "chart", "pin1", "pin2", "pin3", "pin4"),
    "practise": ("question", "answer", "reveal", "sheet"),
    "paper": ("sigma",),
    "schemes": (
        *("scheme", "rates", "at", "explain", "number"),
        *("array", "array_alpha", "array_number", "array_rate", "array_kept"),
    ),
    "tradeoffs": ("x", "y", "show", "colour", "gain", "snr", "most", "fine", "optimal"),
    "optimal": ("subpackets", "of", "open", "explain", "thorough"),
}


def keys_of(page: str) -> tuple[str, ...]:
    return (*PAGE_KEYS.get(page, ()), *SCENARIO_KEYS, *MODE_KEYS, *FOLLOWING_KEYS, "view", "code")
