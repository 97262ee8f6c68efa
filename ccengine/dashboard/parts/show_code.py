"""The foot of a page: the code that gives its numbers, and its formulas as LaTeX."""

from collections.abc import Sequence
from textwrap import dedent

import streamlit as st

from ccengine import Design, Network
from ccengine.dashboard.state import view


def setup_code(net: Network, design: Design | None = None) -> str:
    """The lines that make ``net``, and ``design`` if one is given."""
    antennas = f", antennas={net.antennas}" if net.antennas != net.alpha else ""
    lines = f"net = Network(profile_sizes={net.profile_sizes}, t={net.t}, alpha={net.alpha}{antennas})\n"
    if design:
        extras = f", beta={design.beta}" if design.beta else ""
        if design.efficient_multicast:
            extras += ", efficient_multicast=True"
        lines += f"design = Design(eta_hat={design.eta_hat}, q={design.q}{extras})\n"
    return lines


def show_the_code(*pieces: str, formulas: Sequence[str] = ()) -> None:
    """Offer a script, joined from ``pieces``, that prints this view's numbers by the public API."""
    label = "Show the code and the LaTeX" if formulas else "Show the code"
    if view.toggle(label, "code", help="A few lines of Python that give the numbers of this view."):
        script = "from ccengine import *\n\n" + "\n".join(dedent(piece).strip("\n") for piece in pieces)
        st.code(script.rstrip(), language="python", wrap_lines=True)
        for formula in formulas:
            st.code(formula, language="latex", wrap_lines=True)
