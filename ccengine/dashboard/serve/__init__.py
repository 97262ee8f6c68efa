"""The server: its addresses, its routes, and what it must know of Streamlit's insides."""
