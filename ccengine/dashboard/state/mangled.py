"""Undo what mail and chat programs do to a link."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from urllib.parse import unquote

_TRACKING = re.compile(
    r"(utm|mtm|pk|mc|hsa|_hs|_ga|_gl|oly|vero|matomo|gad)(_\w*)?|\w*clid|[gw]braid|_hs\w+|__\w+|igsh(id)?|si|ref(_\w+)?"
    r"|mkt_tok|trk\w*|srsltid|mibextid|usp|authuser|s_cid|ck_subscriber_id|isappinstalled|wt[._]\w+"
    r"|embed\w*",  # Streamlit's own, which it refuses to have written.
    re.IGNORECASE,
)
_SPELLINGS = {"α": "alpha", "β": "beta", "η̂": "eta_hat", "η": "eta_hat", "eta": "eta_hat"}
# An ampersand, as HTML, JSON and Markdown write it, or a sign that stands in for one before the next key.
_SEPARATOR = re.compile(r"(?:\\?&|\\u0026)(?:amp;)*|[?;](?=[^\W\d]\w*=)", re.IGNORECASE)
_CLOSERS = {")": "(", "]": "[", "}": "{"}
_SENTENCE_ENDS = ".,;:!?>\"'”’»*_`|~/…。、"


def unmangle(
    pairs: Iterable[tuple[str, str]], known: Collection[str], free_text: Collection[str]
) -> list[tuple[str, str]]:
    """The keys and values that were meant, without tracking keys.

    Args:
        pairs: As the server decoded them.
        known: The keys in their right spelling.
        free_text: Keys whose values may hold any sign, and are left alone.
    """
    parted = [part for key, value in pairs for part in _parted(key, value, free_text)]
    meant = [(_spelt(key, known), value) for key, value in parted if key]
    meant = [(key, value) for key, value in meant if key in known or not _TRACKING.fullmatch(key)]
    if meant and all(value.startswith("3D") for _, value in meant):  # Raw mail writes = as =3D.
        meant = [(key, value[2:]) for key, value in meant]
    return [
        (key, value if key in free_text else _without_sentence_end(value))
        for key, value in meant
        if value or _without_sentence_end(key)
    ]


def _parted(key: str, value: str, free_text: Collection[str]) -> list[tuple[str, str]]:
    key = re.sub(r"^(\?|amp;)+", "", key, flags=re.IGNORECASE)
    if key in free_text:
        return [(key, value)]
    text = f"{key}={value}" if value else key
    for _ in range(3):
        text = unquote(text)
    # HTML reads the &not of &notation as a sign.
    text = unicodedata.normalize("NFKC", text).replace("¬ation=", "&notation=")
    text = "".join(sign for sign in text if unicodedata.category(sign) != "Cf").replace("\\_", "_")
    pieces = (piece.partition("=") for piece in _SEPARATOR.split(text))
    return [("".join(name.split()), given.strip().removesuffix("\\")) for name, _, given in pieces]


def _spelt(key: str, known: Collection[str]) -> str:
    def bare(name: str) -> str:
        return name.casefold().replace("_", "").replace("-", "")

    if key in known:
        return key
    return next((name for name in known if bare(name) == bare(key)), _SPELLINGS.get(key, key))


def _without_sentence_end(value: str) -> str:
    kept = value
    while kept and (kept[-1] in _SENTENCE_ENDS or kept[-1].isspace() or _closes_nothing(kept)):
        kept = kept[:-1]
    # A quotation mark that has its partner belongs to the value.
    return value if value[:1] in "\"'*`" and value[:1] == value[-1:] else kept


def _closes_nothing(text: str) -> bool:
    return text[-1] in _CLOSERS and text.count(text[-1]) > text.count(_CLOSERS[text[-1]])
