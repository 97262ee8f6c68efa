"""Classic coded caching (Maddah-Ali and Niesen): one antenna, one cache per user, XORed subpackets."""

from ccengine.classic.delivery import ClassicDelivery, classic_deliver
from ccengine.classic.scheme import ClassicScheme, memory_load_curve

__all__ = ["ClassicDelivery", "ClassicScheme", "classic_deliver", "memory_load_curve"]
