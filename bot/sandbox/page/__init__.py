"""The demo's page: a small chat client for the simulated workspace."""
