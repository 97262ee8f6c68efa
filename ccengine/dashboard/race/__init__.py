"""The delivery race: the same pictures sent with coded caching and without it."""

from pathlib import Path

SCENE = Path(__file__).with_name("scene.js")
