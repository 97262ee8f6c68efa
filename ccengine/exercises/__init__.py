"""Exercises."""

__all__: list[str] = []
