"""The Streamlit dashboard. The engine never imports this package."""
