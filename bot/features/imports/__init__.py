"""Many new accounts from a spreadsheet: upload, preview and confirmation."""
