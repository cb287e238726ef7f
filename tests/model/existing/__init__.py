"""Histories of accounts that exist: changed, deactivated and reactivated, on the sandbox's own rules."""
