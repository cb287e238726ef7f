"""Deactivating the accounts of people who have left Slack."""
