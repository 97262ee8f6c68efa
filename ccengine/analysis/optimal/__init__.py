"""The best one-shot schedule."""

__all__: list[str] = []
