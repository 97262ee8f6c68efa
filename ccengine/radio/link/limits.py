"""The largest delivery that the link simulates, judged without listing the schedule."""

from ccengine.delivery.schedule import Schedule
from ccengine.errors import LimitExceeded
from ccengine.network import Network
from ccengine.radio.link.modem import SYMBOLS_PER_BYTE

MAX_PIECES = 2_000_000
MAX_TRANSMISSIONS = 200_000
MAX_STORED_BYTES = 256_000_000
MAX_OPERATIONS = 50_000_000_000


def operations(net: Network, schedule: Schedule, longest_file: int, laps: int = 1) -> int:
    """Roughly the multiplications in a delivery, weighted by how slow each kind is."""
    streams = net.users * net.missing_minifiles * schedule.subpackets_per_minifile * laps
    symbols = SYMBOLS_PER_BYTE * -(-longest_file // (schedule.subpacketization * laps))
    load = min(-(-streams // max(schedule.count * laps, 1)), net.users)
    per_symbol = 100 + net.antennas + 4 * load
    per_beam = 10_000 + 20 * net.antennas * (net.alpha + load)
    return streams * (symbols * per_symbol + per_beam) + 50_000 * schedule.count * laps


def refuse_past_limits(
    net: Network, design: object, schedule: Schedule, longest_file: int, laps: int
) -> None:
    pieces, transmissions = schedule.subpacketization * laps, schedule.count * laps
    argument, value = ("design", design) if laps == 1 else ("laps", laps)
    mend = "use fewer profiles, fewer laps or a design with fewer subpackets"
    if net.users * pieces > MAX_PIECES:
        raise LimitExceeded(
            argument, value, f"the limit is {MAX_PIECES:,} subpackets in all files together; {mend}"
        )
    if transmissions > MAX_TRANSMISSIONS:
        needs = f"it needs {transmissions:,} transmissions, and the limit is {MAX_TRANSMISSIONS:,}"
        raise LimitExceeded(argument, value, f"{needs}; {mend}")
    if operations(net, schedule, 0, laps) > MAX_OPERATIONS:
        needs = f"its beams take more than the limit of {MAX_OPERATIONS:,} operations"
        raise LimitExceeded(argument, value, f"{needs}; {mend}, or fewer antennas")

    # The caches of all profiles add up to at most t libraries; the rest is the library, scrambler, results and score.
    longest_stored = MAX_STORED_BYTES // (net.users * (net.t + 6) * pieces) * pieces
    fixed = operations(net, schedule, 0, laps)
    longest_sent = (MAX_OPERATIONS - fixed) // (operations(net, schedule, 1, laps) - fixed) * pieces
    limit = min(longest_stored, longest_sent)
    if longest_file > limit:
        advice = f"the limit for this network and design is {limit:,} bytes a file"
        raise LimitExceeded("max(map(len, files))", longest_file, advice)
