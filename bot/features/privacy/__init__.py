"""Erasing personal data: by age, or for one person on request."""
