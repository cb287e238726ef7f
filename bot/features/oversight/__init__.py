"""The approvers' lists of idle accounts and administrators, and the warning about seats."""
