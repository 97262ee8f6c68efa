"""The symbol-level link."""

__all__: list[str] = []
