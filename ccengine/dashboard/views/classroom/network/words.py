"""The computed sentences. In them, **this** is bold."""

from ccengine.dashboard.views.classroom.network.cast import Cast
from ccengine.dashboard.views.classroom.network.jobs import Broadcast, Lane
from ccengine.text import counted, decimal, mean_users

FAILED = "The delivery could not be worked out. The server's log says why. Start it again."
WHAT_IS_REAL = (
    "The radio is simulated, without noise. Every picture is cut up, sent as symbols through random channels, and "
    "rebuilt by a receiver that has only its own cache and what it hears."
)


def gathering(cast: Cast) -> str:
    if not cast.users:
        return "Nobody is here yet. Let a phone join, or add a simulated user."
    result = cast.analysis
    users, antennas = counted(len(cast.users), "user"), counted(result.net.alpha, "antenna")
    if result.dof == result.no_cc_dof:
        return f"With **{users}** and {antennas}, coding gains nothing yet: it needs users with different caches."
    return (
        f"With **{users}** and {antennas}, coded caching serves **{decimal(result.dof)} at once** (the DoF). "
        f"Without coding (no-CC) it is {decimal(result.no_cc_dof)}."
    )


def progress(broadcast: Broadcast, lane: Lane, sent: int) -> str:
    coded = lane is broadcast.coded
    if sent == lane.transmissions:
        return _coded_result(broadcast) if coded else _comparison(broadcast)
    if not sent and coded:
        return "Each user has a third of its picture in its cache. The base station must send the rest."
    if not sent:
        return "Now with no-CC: the same pictures, caches and antennas, but nobody subtracts anything."
    served = f"Transmission {sent} serves **{counted(lane.loads[sent - 1], 'user')}**"
    if sent <= lane.coded_transmissions:
        return f"{served}, with coded caching."
    return f"{served}, with no-CC." if not coded else f"{served} by unicast, which sends without coding."


def _coded_result(broadcast: Broadcast) -> str:
    transmissions = counted(broadcast.coded.transmissions, "transmission")
    return (
        f"Coded caching took **{transmissions}**, for {mean_users(broadcast.cast.analysis.dof)} at once. "
        "How many will it take without coding?"
    )


def _comparison(broadcast: Broadcast) -> str:
    took = f"No-CC took **{counted(broadcast.no_cc.transmissions, 'transmission')}**"
    if broadcast.speed_up == 1:
        return f"{took}, as coded caching did: coding needs users with different caches."
    return (
        f"{took} and coded caching **{broadcast.coded.transmissions}**. "
        f"Without coding, the class waits **{decimal(broadcast.speed_up)} times as long**."
    )
