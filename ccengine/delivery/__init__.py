"""Who is sent what, and when."""

from ccengine.delivery.coded import Slot
from ccengine.delivery.lazy import CodedSchedule
from ccengine.delivery.strategy_a import StrategyA
from ccengine.delivery.strategy_b import StrategyB
from ccengine.delivery.transmission import Role, role_at

__all__ = ["CodedSchedule", "Role", "Slot", "StrategyA", "StrategyB", "role_at"]
