"""Permissions, roles, grants, and the decision that they lead to."""
