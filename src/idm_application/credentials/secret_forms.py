"""The form of our own secrets: `<prefix>.<id>.<secret>`, stored as a digest only."""

import hashlib
import hmac
import re
import secrets

API_KEY_PREFIX = "uak"
COOKIE_PREFIX = "sess"
REFRESH_PREFIX = "ref"

_FORM = re.compile(r"([a-z]+)\.([0-9a-f-]{36})\.[A-Za-z0-9_-]{43,64}")


def new_credential(prefix: str, owner_id: str) -> str:
    return f"{prefix}.{owner_id}.{secrets.token_urlsafe(32)}"


def credential_id(credential: object, prefix: str) -> str | None:
    """The id in a well-formed credential of this kind."""
    match = _FORM.fullmatch(credential) if isinstance(credential, str) else None
    return match[2] if match and match[1] == prefix else None


def digest_of(credential: str) -> str:
    """A fast hash is enough for 256 random bits."""
    return hashlib.sha256(credential.encode(errors="replace")).hexdigest()


def matches_digest(credential: str, digest: str | None) -> bool:
    return digest is not None and hmac.compare_digest(digest_of(credential), digest)
