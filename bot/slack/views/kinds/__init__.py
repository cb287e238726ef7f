"""The words for each kind of change, one module each. `registry.Words` says what their functions return."""
