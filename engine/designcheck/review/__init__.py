"""What changed between revisions, and who signed what."""
