"""The Elevation windows page."""
