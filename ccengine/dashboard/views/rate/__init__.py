"""The symmetric rate page."""
