"""A design seen as seats: who sits where, where the DoF is lost, and what the subpackets cost."""

from ccengine.analysis.seats.account import (
    Phase,
    Rule,
    SeatAccount,
    accounts_by_eta_hat,
    rule_for,
    seat_account,
)
from ccengine.analysis.seats.factors import TheoremFactors, theorem_factors
from ccengine.analysis.seats.moves import Move, best_after, moved, moves_from
from ccengine.analysis.seats.packets import HEADER_BYTES, PAYLOAD_BYTES, PacketCost, packet_cost
from ccengine.analysis.seats.seating import Seating, Window, sample_seatings, seating_at
from ccengine.analysis.seats.strategies import (
    ConditionsForB,
    SeatSources,
    both_strategies,
    conditions_for_b,
    nearest_with_b,
    seat_sources,
)

__all__ = [
    "HEADER_BYTES",
    "PAYLOAD_BYTES",
    "ConditionsForB",
    "Move",
    "PacketCost",
    "Phase",
    "Rule",
    "SeatAccount",
    "SeatSources",
    "Seating",
    "TheoremFactors",
    "Window",
    "accounts_by_eta_hat",
    "best_after",
    "both_strategies",
    "conditions_for_b",
    "moved",
    "moves_from",
    "nearest_with_b",
    "packet_cost",
    "rule_for",
    "sample_seatings",
    "seat_account",
    "seat_sources",
    "seating_at",
    "theorem_factors",
]
