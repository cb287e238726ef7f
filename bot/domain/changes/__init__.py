"""The five kinds of change to an account, and how typed values become one."""
