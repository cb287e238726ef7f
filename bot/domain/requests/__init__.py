"""Requests and their items, and how events move an item from state to state."""
