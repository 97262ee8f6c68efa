"""Channels, beamformers and rates."""

from ccengine.radio.beamformers import Beamformer, Beamformers, max_min_beamformers, zero_forcing_beamformers
from ccengine.radio.channels import Indices, rayleigh_channels
from ccengine.radio.models import ChannelModel, LineOfSight, Rayleigh, Recorded
from ccengine.radio.rate import RateEstimate, symmetric_rate, symmetric_rate_steps

__all__ = [
    "Beamformer",
    "Beamformers",
    "ChannelModel",
    "Indices",
    "LineOfSight",
    "RateEstimate",
    "Rayleigh",
    "Recorded",
    "max_min_beamformers",
    "rayleigh_channels",
    "symmetric_rate",
    "symmetric_rate_steps",
    "zero_forcing_beamformers",
]
