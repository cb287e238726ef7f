"""What earlier releases stored, and proof that this one carries on from it."""
