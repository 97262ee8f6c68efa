"""What a visitor has chosen, and its round trip through the URL."""
