"""Beamformers and rates."""

from ccengine.radio.beamformers import Beamformers, max_min_beamformers, zero_forcing_beamformers
from ccengine.radio.channels import rayleigh_channels

__all__ = ["Beamformers", "max_min_beamformers", "rayleigh_channels", "zero_forcing_beamformers"]
