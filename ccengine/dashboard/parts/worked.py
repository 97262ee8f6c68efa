"""A sum or a product with its numbers put in, and each of them named in words."""

from collections.abc import Sequence
from functools import cache
from html import escape
from pathlib import Path
from typing import NamedTuple


class Term(NamedTuple):
    value: str
    meaning: str
    sign: str = ""
    """What stands before it, such as × or =."""
    symbol: str = ""


def worked(terms: Sequence[Term]) -> str:
    """HTML: cards in a row, which a phone stacks. A term after = is the result."""
    cards = "".join(
        f'<li class="{"cc-result" if term.sign in ("=", "≈") else ""}"><span class="cc-sign">{escape(term.sign)}</span>'
        f"<div><b>{escape(term.value)}</b><span>{_symbol(term)}{escape(term.meaning)}</span></div></li>"
        for term in terms
    )
    return f'{style_sheet(Path(__file__).with_suffix(".css"))}<ul class="cc-worked">{cards}</ul>'


@cache
def style_sheet(path: Path) -> str:
    """A style sheet, to stand before the HTML that needs it."""
    return f"<style>{path.read_text(encoding='utf-8')}</style>"


def _symbol(term: Term) -> str:
    return f"<em>{escape(term.symbol)}</em> " if term.symbol else ""
