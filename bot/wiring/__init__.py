"""Which code answers which payload, command word, job and clock tick."""
