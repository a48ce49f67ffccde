"""What a user holds to prove who they are after a login."""
