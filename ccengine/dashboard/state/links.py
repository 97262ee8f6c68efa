"""A scenario as URL keys, and back. Any link opens: what cannot be used is mended, and reported."""

import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from ccengine.analysis.tradeoffs import Spread, apportion, spread_users
from ccengine.dashboard.state.scenario import MAX_ALPHA, MAX_SEED, START, Scenario
from ccengine.dashboard.state.sizes import MAX_PROFILES, MAX_USERS, SPREADS, BadSizes, read_sizes

_SWITCH = {
    "1": True,
    "true": True,
    "on": True,
    "yes": True,
    "0": False,
    "false": False,
    "off": False,
    "no": False,
}


def to_query(scenario: Scenario) -> dict[str, str]:
    """The keys that restore a scenario. A value that follows the best design is left out."""
    net, design = scenario.net, scenario.design
    values = {
        "K": net.users,
        "P": net.profiles,
        "sizes": ",".join(map(str, net.profile_sizes)) if scenario.spread == "typed" else None,
        "spread": scenario.spread if scenario.spread in ("skewed", "random") else None,
        "t": net.t,
        "alpha": net.alpha,
        "L": scenario.antennas and net.antennas,
        "eta_hat": scenario.eta_hat and design.eta_hat,
        "Q": scenario.q and design.q,
        "beta": scenario.beta and scenario.analysis.beta,
        "efficient": int(scenario.efficient_multicast),
        "seed": scenario.seed,
    }
    return {key: str(value) for key, value in values.items() if value}


def from_query(query: Mapping[str, str]) -> tuple[Scenario, list[str]]:
    """The valid scenario nearest to a link, and what had to change, as plain text."""
    link = LinkReader(query)
    seed = link.number("seed", 0, MAX_SEED) or 0
    sizes, spread = _network(link, seed)
    wanted = replace(
        START.with_sizes(sizes),
        spread=spread,
        seed=seed,
        alpha=link.number("alpha", 1, MAX_ALPHA) or START.alpha,
        antennas=link.number("L", 1, MAX_ALPHA),
        t=link.number("t", 1, len(sizes) - 1) or START.t,
        eta_hat=link.number("eta_hat", 1, max(sizes)),
        q=link.number("Q", 2, len(sizes)),
        beta=link.number("beta", 1, MAX_ALPHA),
        efficient_multicast=bool(link.switch("efficient")),
    )
    return wanted, link.changes + wanted.unmet_wishes()


class LinkReader:
    """Reads the values of a link, and keeps a list of those that it had to change."""

    def __init__(self, query: Mapping[str, str]) -> None:
        self.query = query
        self.changes: list[str] = []

    def number(self, key: str, low: int, high: int) -> int | None:
        if key not in self.query:
            return None
        text = self.query[key].strip()
        if not re.fullmatch(r"[+-]?\d{1,60}(\.\d{0,20})?", text):
            self.ignore(key, f"a whole number from {low} to {high}")
            return None
        exact = Decimal(text)
        value = min(max(round(exact), low), high)
        if value != exact:
            self.changes.append(
                f"{key} is {value}, not {quoted(text)}: it takes whole numbers from {low} to {high}."
            )
        return value

    def choice(self, key: str, options: Mapping[str, object]) -> str | None:
        if key not in self.query:
            return None
        given = self.query[key]
        if given in options:
            return given
        if len(alike := [name for name in options if name.casefold() == given.strip().casefold()]) == 1:
            return alike[0]
        self.ignore(key, "one of " + ", ".join(list(options)[:12]) + (", …" if len(options) > 12 else ""))
        return None

    def switch(self, key: str) -> bool | None:
        value = _SWITCH.get(self.query.get(key, "").strip().lower())
        if value is None and key in self.query:
            self.ignore(key, "1 or 0")
        return value

    def ignore(self, key: str, valid: str) -> None:
        self.changes.append(f"{key} = {quoted(self.query[key])} was ignored: it must be {valid}.")


def _network(link: LinkReader, seed: int) -> tuple[tuple[int, ...], Spread]:
    users, profiles = link.number("K", 1, MAX_USERS), link.number("P", 2, MAX_PROFILES)
    if sizes := _sizes(link):
        for key, given, used in (("K", users, sum(sizes)), ("P", profiles, len(sizes))):
            if given not in (None, used):
                link.changes.append(f"{key} is {used}, not {given}: the sizes decide it.")
        return sizes, "typed"
    named = link.choice("spread", {str(spread): spread for spread in SPREADS})
    spread = next((s for s in SPREADS if s == named), "even" if users or profiles else START.spread)
    return spread_users(users or START.net.users, profiles or START.net.profiles, spread, seed), spread


def _sizes(link: LinkReader) -> tuple[int, ...] | None:
    if "sizes" not in link.query:
        return None
    try:
        given = read_sizes(link.query["sizes"])
    except BadSizes as error:
        link.changes.append(f"The sizes were ignored. {error}")
        return None
    sizes = (*given, 0)[: min(max(len(given), 2), MAX_PROFILES)]
    sizes = apportion(min(sum(sizes), MAX_USERS), sizes) if any(sizes) else (1, *sizes[1:])
    if sizes != given:
        link.changes.append(
            f"The sizes are now {', '.join(map(str, sizes))}: "
            f"the sliders hold 2 to {MAX_PROFILES} profiles and 1 to {MAX_USERS} users."
        )
    return sizes


def quoted(text: str) -> str:
    return f"“{text if len(text) <= 24 else text[:24] + '…'}”"
