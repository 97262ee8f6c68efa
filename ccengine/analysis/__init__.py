"""What a delivery achieves, found without listing it."""
