"""What the subpacketization costs on a real file: each subpacket travels in packets with headers of their own."""

from fractions import Fraction
from math import ceil
from typing import NamedTuple

from ccengine.arguments import whole_number

HEADER_BYTES = 40
"""The least that IPv4 and TCP put on a packet: 20 bytes each."""
PAYLOAD_BYTES = 1_460
"""What is then left of Ethernet's 1,500 bytes."""


class PacketCost(NamedTuple):
    subpacket_bytes: Fraction
    """Below 1 where the file has fewer bytes than subpackets."""
    header_share: Fraction
    """Of all the bytes that are sent. A subpacket is padded to whole bytes."""


def packet_cost(subpacketization: int, file_bytes: int) -> PacketCost:
    """How small the subpackets of a file get, and how much of what is sent is then headers.

    >>> cost = packet_cost(100_000, file_bytes=1_000_000)
    >>> print(cost.subpacket_bytes, cost.header_share)
    10 4/5
    """
    subpackets = whole_number("subpacketization", subpacketization, 1)
    size = Fraction(whole_number("file_bytes", file_bytes, 1), subpackets)
    headers = HEADER_BYTES * ceil(size / PAYLOAD_BYTES)
    return PacketCost(size, Fraction(headers, headers + ceil(size)))
