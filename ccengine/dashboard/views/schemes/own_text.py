"""The visitor's array, as text. A short one lives in the URL, a long one in the session and the browser's tab."""

from dataclasses import dataclass
from hashlib import sha1
from pathlib import Path

import streamlit as st

from ccengine.dashboard.parts.scene import touchable
from ccengine.dashboard.state import view

EXAMPLES = {
    "3 users": ("* 1 2\n1 * 3\n2 3 *", 1),
    "6 users, few subpackets": ("* 1 * 2 * 3\n* 4 3 * 2 *\n3 * * 4 1 *\n2 * 1 * * 4", 1),
    "2 antennas": ("* 1 1\n2 * 2\n1 2 *", 2),
    "A wrong one": ("* 1 2\n1 * 3\n3 2 *", 1),
}
"""Each with its α."""

MAX_IN_LINK = 1_500
_TEXT, _ALPHA, _KEPT = "array", "array_alpha", "array_kept"
_KEEPER = Path(__file__).with_suffix(".js")


@dataclass
class _Desk:
    text: str | None = None
    earlier: tuple[str, int] | None = None
    """The visitor's own text and α, while something else has taken their place."""


def text() -> str | None:
    """``None`` until the visitor has brought or changed one."""
    desk, linked = _desk(), view.get(_TEXT)
    if linked and linked != desk.text:
        if not _is_in_link():
            _set_aside()
        desk.text = linked
    elif not linked and desk.text and _is_in_link():
        view.put(_TEXT, desk.text)
    return desk.text


def alpha() -> int:
    return view.number(_ALPHA, 1, 1_024, 1)


def _is_in_link() -> bool:
    return len(_desk().text or "") <= MAX_IN_LINK


def edit(new: str) -> None:
    _desk().text = new
    view.put(_TEXT, new if new and _is_in_link() else None)
    view.put(_KEPT, None if _is_in_link() else _fingerprint(new))


def keep_if_long() -> None:
    """The link names a long text by its fingerprint, and the browser holds the text itself."""
    desk, named = _desk(), view.get(_KEPT)
    if not _is_in_link():
        st.caption("This text is too long for the link. It stays in this tab; to share it, send the CSV.")
        data = {"keep": desk.text}
    elif named and desk.text is None:
        st.caption("This link's array was too long to travel in it. Paste or upload it.")
        data = {"missing": named}
    else:
        return
    touchable(_KEEPER, data, key="array-keeper", alt="Keeps your text in this tab", on_event=_take_back)


def replace(new: str, new_alpha: int | None = None) -> None:
    """Put an example, a file or a copy in place, and keep what the visitor had."""
    if new != _desk().text:
        _set_aside()
    edit(new)
    if new_alpha:
        view.put(_ALPHA, new_alpha)


def has_earlier() -> bool:
    return _desk().earlier is not None


def bring_back() -> None:
    desk = _desk()
    earlier, desk.earlier = desk.earlier, None
    if earlier:
        replace(*earlier)


def _take_back(kept: object) -> None:
    if isinstance(kept, str) and _desk().text is None and _fingerprint(kept) == view.get(_KEPT):
        edit(kept)


def _fingerprint(whole: str) -> str:
    return sha1(whole.encode(errors="replace"), usedforsecurity=False).hexdigest()[:8]


def _set_aside() -> None:
    desk = _desk()
    if desk.text and all(desk.text != example for example, _ in EXAMPLES.values()):
        desk.earlier = desk.text, alpha()


def _desk() -> _Desk:
    desk: _Desk = st.session_state.setdefault("own-array", _Desk())
    return desk
