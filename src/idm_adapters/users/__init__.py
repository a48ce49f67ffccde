"""Password hashing: our own schemes, other systems' hashes, and the commonest passwords."""

from idm_adapters.users.hasher import Passwords

__all__ = ["Passwords"]
