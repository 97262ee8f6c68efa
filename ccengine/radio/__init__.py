"""Beamformers and rates."""

__all__: list[str] = []
