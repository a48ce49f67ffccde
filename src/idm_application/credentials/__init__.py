"""Sessions, access and refresh tokens, API keys, and the keys that sign tokens."""
