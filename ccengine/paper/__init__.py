"""The published results."""

__all__: list[str] = []
