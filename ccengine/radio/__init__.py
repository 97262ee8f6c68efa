"""Channels, beamformers and rates."""

from ccengine.radio.beamformers import Beamformer, Beamformers, max_min_beamformers, zero_forcing_beamformers
from ccengine.radio.channels import Indices, rayleigh_channels
from ccengine.radio.field import field_power
from ccengine.radio.files import load_channels
from ccengine.radio.models import ChannelModel, LineOfSight, Rayleigh
from ccengine.radio.rate import RateEstimate, symmetric_rate, symmetric_rate_steps
from ccengine.radio.reasons import Hearing, fastest_of, hearing, rise_per_10_db, stream_speed
from ccengine.radio.recorded import Recorded

__all__ = [
    "Beamformer",
    "Beamformers",
    "ChannelModel",
    "Hearing",
    "Indices",
    "LineOfSight",
    "RateEstimate",
    "Rayleigh",
    "Recorded",
    "fastest_of",
    "field_power",
    "hearing",
    "load_channels",
    "max_min_beamformers",
    "rayleigh_channels",
    "rise_per_10_db",
    "stream_speed",
    "symmetric_rate",
    "symmetric_rate_steps",
    "zero_forcing_beamformers",
]
