"""Channels from the files that people have."""

from ccengine.radio.files.loading import load_channels

__all__ = ["load_channels"]
