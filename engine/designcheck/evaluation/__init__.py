"""Which rules apply, their batched evaluation, solving and verdicts."""
