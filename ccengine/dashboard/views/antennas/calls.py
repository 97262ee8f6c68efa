"""What the scene is given for each step, and the script that repeats its numbers."""

from collections.abc import Sequence
from functools import lru_cache

from ccengine import Design, Network, roles
from ccengine.dashboard.compute.deliveries import delivery_of
from ccengine.dashboard.state.positions import Position
from ccengine.dashboard.state.scenario import MAX_ALPHA

_SPARE_ANTENNAS = (0, 1, 2, 4, 8)
_SAMPLED = 12


@lru_cache(maxsize=32)
def full_transmission(net: Network, design: Design) -> int:
    """The place of the fullest among a few transmissions from all over the delivery."""
    delivery = delivery_of(net, design)
    sample = sorted({part * delivery.count // _SAMPLED for part in range(_SAMPLED)})
    return max(sample, key=lambda index: len(delivery[index].streams))


@lru_cache(maxsize=32)
def transmission_data(net: Network, design: Design, index: int, snr_db: int) -> dict[str, object]:
    """One transmission. ``roles`` has a row of letters for each served user: wanted, cached or nulled."""
    sent = delivery_of(net, design)[index]
    table = roles(net, sent)
    nulls = [column.count("nulled") for column in zip(*table, strict=True)]
    return {
        "served": sent.users,
        "roles": ["".join(role[0] for role in row) for row in table],
        "mostNulled": sent.users[nulls.index(max(nulls))],
        "profiles": [net.profile_of(user) for user in range(1, net.users + 1)],
        "power": 10 ** (snr_db / 10),
        "alpha": net.alpha,
        "compared": [net.alpha + spare for spare in _SPARE_ANTENNAS if net.alpha + spare <= MAX_ALPHA],
    }


def channels_code(places: Sequence[Position], antennas: int) -> str:
    """Lines that make ``rows``: the channel of each user, as the beamformers take it."""
    return (
        "import numpy as np\n\n"
        f"angles = np.radians({[place.angle_deg for place in places]})\n"
        f"amplitudes = 60 / np.array({[place.distance for place in places]})\n"
        f"rows = amplitudes[:, None] * np.exp(-1j * np.pi * np.outer(np.sin(angles), range({antennas})))"
    )


def waves_code(phase: int) -> str:
    return f"""
        beam = np.array([1, np.exp(1j * np.radians({phase}))]) / 2
        print(np.round(100 * abs(rows @ beam / amplitudes) ** 2), "% of the most")
    """


def nulls_code(listeners: Sequence[int]) -> str:
    """``listeners`` count from 0: the user who wants the stream, then those at whom it is nulled."""
    return f"""
        listeners = {list(listeners)}
        beam = zero_forcing_beamformers(rows[listeners], np.ones(({len(listeners)}, {len(listeners)})), 1).beams[:, 0]
        beam /= rows[0] @ beam
        print(np.round(100 * abs(rows[1:] @ beam) ** 2), "% at the other users")
        print(round(np.linalg.norm(beam) ** 2 * np.linalg.norm(rows[0]) ** 2, 1), "times the power")
    """


def transmission_code(index: int, snr_db: int, method: str) -> str:
    solve = "zero_forcing_beamformers" if method == "zf" else "max_min_beamformers"
    return f"""
        sent = schedule(net, design)[{index}]
        served = rows[[user - 1 for user in sent.users]]
        found = {solve}(served, hears(net, sent), 10 ** ({snr_db} / 10))
        print(round(10 * np.log10(found.sinr), 1), "dB")
    """
