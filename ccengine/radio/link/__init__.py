"""The symbol-level link: real bytes through beams, fading and noise."""

from ccengine.radio.link.limits import operations
from ccengine.radio.link.result import Delivery
from ccengine.radio.link.simulation import deliver

__all__ = ["Delivery", "deliver", "operations"]
