"""A diff, a signing and a verification, for people to read."""
