"""The work of each verb but `run` and `demo`."""
