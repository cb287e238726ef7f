"""Turns a spreadsheet's bytes, however people saved them, into rows of text. Start at `reader.py`."""
