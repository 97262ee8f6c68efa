"""Beamformers and rates."""

from ccengine.radio.beamformers import Beamformers, max_min_beamformers, zero_forcing_beamformers
from ccengine.radio.channels import Indices, rayleigh_channels
from ccengine.radio.rate import Beamformer, RateEstimate, symmetric_rate, symmetric_rate_steps

__all__ = [
    "Beamformer",
    "Beamformers",
    "Indices",
    "RateEstimate",
    "max_min_beamformers",
    "rayleigh_channels",
    "symmetric_rate",
    "symmetric_rate_steps",
    "zero_forcing_beamformers",
]
