"""What people do for themselves: their profile, registration, recovery, invitations, mailed links."""
