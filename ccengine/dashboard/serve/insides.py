"""All that the dashboard knows of Streamlit beyond its public API. A test fails when any of it moves."""

from streamlit.runtime.scriptrunner import get_script_run_ctx


def in_a_run() -> bool:
    """Whether this thread draws a page."""
    return get_script_run_ctx(suppress_warning=True) is not None


def came_by_back_or_forward() -> bool:
    context = get_script_run_ctx()
    return context is not None and context.is_history_navigation
