"""Pictures that the class's room keeps up to date, with no page being redrawn."""

from collections.abc import Mapping
from pathlib import Path

from ccengine.dashboard.parts.scene import Scripts, touchable

ROOM_SCRIPT = Path(__file__).with_name("room.js")


def live_scene(scene: Scripts, data: Mapping[str, object], *, key: str, alt: str) -> None:
    """As ``touchable``, for a scene that also uses ``room``, which room.js describes."""
    touchable([ROOM_SCRIPT, *([scene] if isinstance(scene, Path) else scene)], data, key=key, alt=alt)
