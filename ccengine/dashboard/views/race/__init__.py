"""The delivery race: the same pictures sent with coded caching and without it."""
