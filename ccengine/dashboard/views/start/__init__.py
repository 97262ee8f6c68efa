"""Start here: a story in six steps, for a visitor with no background."""
