"""Pictures that are drawn in the browser, so that they answer while the finger is down."""

import json
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st

from ccengine.dashboard.parts.colours import for_scenes
from ccengine.dashboard.parts.first_screen import drew
from ccengine.dashboard.state import actions
from ccengine.dashboard.state.visit import visit

_HERE = Path(__file__).parent

Scripts = Path | Sequence[Path]
"""A scene's script, or several that are joined in order. Style sheets of the same names are loaded too."""


def touchable(
    scene: Scripts,
    data: Mapping[str, object],
    *,
    key: str,
    alt: str,
    on_event: Callable[[Any], None] | None = None,
) -> None:
    """Show a picture that is its own control.

    Args:
        scene: Defines ``scene(stage, data, ui)``, as touchable.js describes.
        data: For the scene, as JSON.
        key: Unique on the page.
        alt: What the picture shows.
        on_event: Given each value of ``ui.emit``, before a run. It should read the state when it is called,
            as several may come together, and check the value, which is the browser's.
    """
    name = f"scene-{visit().page}-{key}"
    listen_on_this_page(name, on_event)
    settings = {"name": name, "alt": alt, "colours": for_scenes(), "heard": actions.ledger().heard}
    component("touchable", scene)(key=name, data={"scene": to_json(data), **settings})
    drew("picture")


def listen_on_this_page(name: str, take: Callable[[Any], None] | None) -> None:
    page = visit().page

    def listener(value: Any) -> None:
        if take and visit().page == page:
            take(value)

    actions.listen(name, listener)


def to_json(data: Mapping[str, object]) -> str:
    return json.dumps(data, separators=(",", ":"))


def component(kind: str, scene: Scripts) -> Any:
    """The scene, joined to scene.js and to the script of its kind."""
    return _component(kind, (scene,) if isinstance(scene, Path) else tuple(scene))


@cache
def _component(kind: str, scene: tuple[Path, ...]) -> Any:
    def joined(suffix: str) -> str:
        files = (file.with_suffix(suffix) for file in (_HERE / "scene", _HERE / kind, *scene))
        return "\n".join(file.read_text(encoding="utf-8") for file in files if file.exists())

    name = "_".join([kind, scene[-1].parent.name, *(file.stem for file in scene)])
    return st.components.v2.component(name, css=joined(".css"), js=joined(".js"))
