"""Users, and the rules for administering them."""
