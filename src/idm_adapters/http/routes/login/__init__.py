"""Logging in and out, as JSON and as pages; second factors."""
