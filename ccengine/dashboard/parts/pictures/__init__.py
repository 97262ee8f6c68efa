"""The pictures that users ask for: drawn by us, or uploaded by a visitor."""
