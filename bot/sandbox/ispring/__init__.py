"""A simulated iSpring Learn account."""
