"""Administration for cannabis cultivation clubs. Each club is a tenant."""
