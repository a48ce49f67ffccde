"""Decisions, and what a remote host needs to make its own."""
