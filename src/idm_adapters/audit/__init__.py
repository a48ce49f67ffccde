"""What the audit trail needs besides the database: signatures and archive files."""
