"""Animation that runs in the browser, with play, pause, step and scrub, and no rerun per frame."""

from collections.abc import Callable, Mapping
from hashlib import sha1
from typing import Any

import streamlit as st

from ccengine.dashboard.parts.colours import for_scenes
from ccengine.dashboard.parts.first_screen import drew
from ccengine.dashboard.parts.scene import Scripts, component, listen_on_this_page, to_json
from ccengine.dashboard.state import view
from ccengine.dashboard.state.visit import visit


def player(
    scene: Scripts,
    data: Mapping[str, object],
    *,
    key: str,
    steps: int,
    alt: str,
    seconds_per_step: float | list[float] = 1.0,
    autoplay: bool = False,
    start: int = 0,
    on_event: Callable[[Any], None] | None = None,
) -> int:
    """Play a scene from position 0 to ``steps``, and return the position at which it last came to rest.

    Args:
        scene: Defines ``scene(stage, data, ui)``, as player.js describes.
        data: For the scene, as JSON.
        key: The URL key of the position.
        alt: What the picture shows.
        seconds_per_step: One for all steps, or one for each.
        autoplay: Play when shown or changed, unless a link names a position or reduced motion is asked for.
        start: The position when none is stored.
        on_event: A callback for what the scene passes to ``ui.emit``.
    """
    state = visit()
    widget, linked = f"player-{state.page}-{key}", key in state.unread
    payload = to_json(data)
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

    def rested(report: dict[str, int]) -> None:
        if report["cue"] == mounted["cue"]:
            mounted["position"] = report["position"]
            view.put(key, report["position"])

    listen_on_this_page(widget, on_event)
    listen_on_this_page(f"{widget}-rested", rested)
    settings = {
        "name": widget,
        "steps": steps,
        "seconds": seconds_per_step,
        "alt": alt,
        "colours": for_scenes(),
    }
    cue = {name: mounted[name] for name in ("content", "start", "play", "cue")}
    component("player", scene)(key=widget, data={"scene": payload, **settings, **cue})
    drew("picture")
    return position
