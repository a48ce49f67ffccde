"""The audit trail: sealing, queries, proofs, retention and erasure."""
