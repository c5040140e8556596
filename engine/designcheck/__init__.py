"""designcheck."""
