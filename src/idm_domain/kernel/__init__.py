"""What all features share: errors, results, checks on values, and the events of the audit trail."""
