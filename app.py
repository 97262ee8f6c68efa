"""The dashboard's entry point: ``streamlit run app.py``.

Streamlit imports this once, to find the server, and then runs it for every redraw.
"""

import streamlit as st

if __name__ == "app":
    from ccengine.dashboard.serve import web

    app = st.App(__file__, routes=web.routes(), middleware=web.middleware(), lifespan=web.lifespan)
else:
    from ccengine.dashboard.shell.frame import run_dashboard

    run_dashboard()
