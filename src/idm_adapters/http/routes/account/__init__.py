"""One's own account, invitations, and the pages behind mailed links."""
