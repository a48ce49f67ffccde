"""Administering users and their grants; the one way in which a user changes; erasure."""
