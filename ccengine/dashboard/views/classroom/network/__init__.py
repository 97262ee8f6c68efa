"""The class is the network: each phone is a user, and gets a picture through the simulated air."""
