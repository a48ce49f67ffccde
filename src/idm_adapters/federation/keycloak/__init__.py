"""Callers who bring a Keycloak access token."""
