"""Encryption and keyed digests.

One random root key is kept in the database, wrapped under the secret key. Every other key is derived from
it, so changing the secret key rewrites one row, and leaves sealed data and the audit chain as they are.
"""

import base64
import hmac
import os

from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.kdf.hkdf import HKDF

from idm_application.kernel.storage import ROOT_KEY, Store
from idm_domain.kernel.errors import Misconfigured

_NONCE = 12


def _derive(secret: bytes, purpose: str) -> bytes:
    return HKDF(SHA256(), length=32, salt=None, info=f"idm/1/{purpose}".encode()).derive(secret)


def _encrypt(key: bytes, plain: bytes) -> bytes:
    nonce = os.urandom(_NONCE)
    return nonce + AESGCM(key).encrypt(nonce, plain, None)


def _decrypt(key: bytes, sealed: bytes) -> bytes | None:
    try:
        return AESGCM(key).decrypt(sealed[:_NONCE], sealed[_NONCE:], None)
    except (InvalidTag, ValueError):
        return None


def _wrapping_key(secret_key: str) -> bytes:
    return _derive(secret_key.encode(errors="surrogateescape"), "root-key")


def unlock(store: Store, secret_key: str) -> "RootKeyVault | None":
    """None if the secret key is wrong. The first start makes the root key."""
    with store.read() as tx:
        wrapped = tx[ROOT_KEY].get()
    if wrapped is None:
        with store.write(patient=True) as tx:
            if (wrapped := tx[ROOT_KEY].get()) is None:
                wrapped = _encrypt(_wrapping_key(secret_key), os.urandom(32))
                tx[ROOT_KEY].save(wrapped)
    root = _decrypt(_wrapping_key(secret_key), wrapped)
    return None if root is None else RootKeyVault(root)


class RootKeyVault:
    def __init__(self, root: bytes) -> None:
        self._root = root
        self._keys: dict[str, bytes] = {}

    def wrap(self, secret_key: str) -> bytes:
        """The root key, wrapped under another secret key."""
        return _encrypt(_wrapping_key(secret_key), self._root)

    def key(self, purpose: str) -> bytes:
        if purpose not in self._keys:
            self._keys[purpose] = _derive(self._root, purpose)
        return self._keys[purpose]

    def digest(self, purpose: str, text: str) -> str:
        mac = hmac.digest(self.key(f"digest/{purpose}"), text.encode(errors="surrogatepass"), "sha256")
        return base64.urlsafe_b64encode(mac).rstrip(b"=").decode()

    def seal(self, purpose: str, plain: bytes) -> bytes:
        return _encrypt(self.key(f"seal/{purpose}"), plain)

    def unseal(self, purpose: str, sealed: bytes) -> bytes:
        plain = _decrypt(self.key(f"seal/{purpose}"), sealed)
        if plain is None:
            raise Misconfigured(
                f"An encrypted value ({purpose}) is damaged, or belongs to another installation."
            )
        return plain
