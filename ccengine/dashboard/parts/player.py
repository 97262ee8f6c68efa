"""Animation that runs in the browser, with play, pause, step and scrub, and no rerun per frame."""

import json
from collections.abc import Callable, Mapping
from functools import cache
from hashlib import sha1
from pathlib import Path
from typing import Any

import streamlit as st

from ccengine.dashboard.parts.colours import for_scenes
from ccengine.dashboard.state import view
from ccengine.dashboard.state.visit import visit

_HERE = Path(__file__).parent


def player(
    scene: Path,
    data: Mapping[str, object],
    *,
    key: str,
    steps: int,
    alt: str,
    seconds_per_step: float = 1.0,
    autoplay: bool = False,
    start: int = 0,
    on_event: Callable[[Any], None] | None = None,
) -> int:
    """Play a scene from position 0 to ``steps``, and return the position at which it last came to rest.

    Args:
        scene: A script that defines ``scene(stage, data, ui)``, as player.js describes. A style sheet of the
            same name is loaded with it.
        data: For the scene, as JSON.
        key: The URL key of the position.
        alt: What the picture shows.
        autoplay: Play when shown or changed, unless a link names a position or reduced motion is asked for.
        start: The position when none is stored.
        on_event: A callback for what the scene passes to ``ui.emit``.
    """
    state = visit()
    widget, linked = f"player-{state.page}-{key}", key in state.unread
    payload = json.dumps(data, separators=(",", ":"))
    content = sha1(f"{scene}{steps}{payload}".encode(), usedforsecurity=False).hexdigest()
    mounted: dict[str, Any] = st.session_state.setdefault(f"{widget}-mounted", {"cue": 0})
    changed = mounted.get("content") != content
    if changed and autoplay and not linked:
        view.put(key, None)
    position = view.number(key, 0, steps, start)
    # The browser owns the position. It is only cued when something other than the player has moved it.
    if changed or position != mounted["position"] or widget not in st.session_state:
        play = autoplay and not view.get(key)
        mounted.update(content=content, position=position, start=position, play=play, cue=mounted["cue"] + 1)

    def rested() -> None:
        mounted["position"] = st.session_state[widget]["position"]
        view.put(key, mounted["position"])

    def emitted() -> None:
        if on_event:
            on_event(st.session_state[widget]["event"])

    settings = {"steps": steps, "seconds": seconds_per_step, "alt": alt, "colours": for_scenes()}
    cue = {name: mounted[name] for name in ("content", "start", "play", "cue")}
    _component(scene)(
        key=widget,
        data={"scene": payload, **settings, **cue},
        on_position_change=rested,
        on_event_change=emitted,
    )
    return position


@cache
def _component(scene: Path) -> Any:
    def joined(*files: Path) -> str:
        return "\n".join(file.read_text(encoding="utf-8") for file in files if file.exists())

    return st.components.v2.component(
        f"player_{scene.parent.name}_{scene.stem}",
        css=joined(_HERE / "player.css", scene.with_suffix(".css")),
        js=joined(_HERE / "player.js", scene),
    )
