"""Multi-antenna coded caching with dynamic users."""
from ccengine.network import Network
from ccengine.design import Design
