"""A spreadsheet's bytes, as people really save them, to rows of text."""
