"""Sweeps and advice."""

__all__: list[str] = []
