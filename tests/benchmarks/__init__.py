"""`make bench`: the shipped bot as its own process, beside each baseline."""
