"""Every URL key. docs/links.md says what they mean."""

SCENARIO_KEYS = ("K", "P", "sizes", "spread", "t", "alpha", "L", "eta_hat", "Q", "beta", "efficient", "seed")
MODE_KEYS = ("present", "hide", "notation")
FOLLOWING_KEYS = ("pos", "channel", "csi")
"""Read like a page's own keys, but they follow the visitor from page to page."""

PAGE_KEYS: dict[str, tuple[str, ...]] = {}
