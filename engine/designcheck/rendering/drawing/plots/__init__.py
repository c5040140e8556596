"""Each plot that a rule may list, and the diagrams of a shaft."""
