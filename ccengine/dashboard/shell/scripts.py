"""The scripts and style sheets of this folder, which every page loads."""

from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st

from ccengine.dashboard.shell.following import CLASS_PAGE, following
from ccengine.dashboard.state import actions
from ccengine.dashboard.state.visit import visit

_HERE = Path(__file__).parent
# Each script runs once, in a scope of its own. onPageData(take) gives it the component whenever its data changes.
_FRAME = """
const takers = [];
const onPageData = (take) => takers.push(take);
%s
export default (component) => takers.forEach((take) => take(component));
"""


def load_scripts(query: str | None) -> None:
    """``query`` replaces the one in the address bar, if it is given."""
    state, ledger = visit(), actions.ledger()
    data = {
        "page": CLASS_PAGE if following() else state.page,
        "presenter": state.presenter,
        "query": query,
        "session": ledger.session,
        "heard": ledger.heard,
    }
    _component()(key=actions.OUTBOX, data=data, on_outbox_change=lambda: None)


@cache
def _component() -> Any:
    def read(pattern: str) -> list[str]:
        return [file.read_text("utf-8") for file in sorted(_HERE.glob(pattern))]

    scripts = "\n".join(f"(() => {{\n{script}\n}})();" for script in read("*.js"))
    styles = "\n".join(read("*.css"))
    return st.components.v2.component("page_script", css=styles, js=_FRAME % scripts, isolate_styles=False)
