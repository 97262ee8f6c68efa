"""The live class: the way in, and what the class does together."""
