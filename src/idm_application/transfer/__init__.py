"""Moving users in from files, and out to them."""
