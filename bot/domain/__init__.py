"""The rules of the business. Nothing here does I/O."""
