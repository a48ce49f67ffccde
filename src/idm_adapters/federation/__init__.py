"""Clients of other identity systems."""
