"""Who may ask for a change, and whose approval it takes."""
