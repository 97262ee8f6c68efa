"""The Elevation windows page."""

from pathlib import Path

SCENE = Path(__file__).with_name("scene.js")
