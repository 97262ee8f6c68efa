"""The Schemes page."""
