"""Results to text, JSON and reports."""
