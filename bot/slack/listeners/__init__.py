"""Listeners: each reads a payload from Slack, calls an operation, and answers."""
