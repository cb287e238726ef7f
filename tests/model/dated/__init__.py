"""Histories with plans: a start, ends, courses, and the roles that the bot takes away."""
