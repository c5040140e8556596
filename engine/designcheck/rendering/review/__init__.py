"""A diff, a signing and a verification, for people to read.

Start with `text.py`, which writes each of them for the terminal. `markdown.py` writes a diff for a pull request, and
`phrases.py` holds the wording that the two share.
"""
