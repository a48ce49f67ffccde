"""From a credential to a caller, and from a caller to a decision: the fast path."""
