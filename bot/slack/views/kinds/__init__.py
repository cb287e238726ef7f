"""The words for each kind of change."""
