"""What changed between revisions, and who signed what.

Everything here rests on `fingerprint.py`, which lists a component's inputs in a fixed form, so read that first. Each
command then has a file to start from: `comparison.py` for `diff`, `signing.py` for `sign`, `verification.py` for
`verify` and `starter/` for `init`. `judgement.py` decides what one signed record is worth, and `snapshot.py` gets a
project out of a git revision.

Many of the dataclasses here are written out as JSON, under the names of their fields.
"""
