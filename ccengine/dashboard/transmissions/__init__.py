"""The Transmissions page."""
