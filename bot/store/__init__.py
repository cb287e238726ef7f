"""Everything that lasts: tables, queries, the audit trail and the job queue."""
