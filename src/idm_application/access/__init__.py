"""What can be granted: permissions, roles, and the policy files that declare them."""
