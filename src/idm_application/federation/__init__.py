"""Other identity systems: sign-in through a provider, and asking another server who a caller is."""
