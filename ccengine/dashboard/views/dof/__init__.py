"""The Degrees of freedom page."""
