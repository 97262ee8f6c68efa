"""Single-antenna coded caching."""

__all__: list[str] = []
