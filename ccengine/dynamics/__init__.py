"""Users joining and leaving."""

__all__: list[str] = []
