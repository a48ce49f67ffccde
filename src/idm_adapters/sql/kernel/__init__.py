"""The two databases, and what all repositories share."""
