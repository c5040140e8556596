"""What users describe, and the results."""
