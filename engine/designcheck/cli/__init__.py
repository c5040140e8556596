"""The command line: arguments in, exit code out.

A command loads a project, hands it to the floors below, and prints what they return. It computes nothing itself.
Start with `main.py`, which gathers the commands of `checking.py`, `reviewing.py` and `listing.py`, and turns every
error into a message and an exit code. `options.py` holds the arguments that they share, and `streams.py` the output.
"""
