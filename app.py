"""The dashboard's entry point: ``streamlit run app.py``."""

from ccengine.dashboard.shell.frame import run_dashboard

run_dashboard()
