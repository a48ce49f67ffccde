"""Changing the secret key.

The key file and the database cannot change in one step. So the file holds the new key beside the old one
until the database has committed, and a start tries each of its lines.
"""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from idm_adapters.kernel.vault import RootKeyVault, unlock
from idm_adapters.sql.store import SqlStore
from idm_bootstrap.storage import key_file, write_key_file
from idm_domain.kernel.errors import InvalidInput, Misconfigured


class StoredSecretKey:
    def __init__(self, store: SqlStore, vault: RootKeyVault, *, generated: bool) -> None:
        self._store = store
        self._vault = vault
        self._generated = generated

    def wrap_anew(self, secret_key: str | None) -> bytes:
        if secret_key is None:
            if not self._generated:
                raise InvalidInput("IDM_SECRET_KEY is set, so the new key must be given.", field="secretKey")
            secret_key = secrets.token_urlsafe(48)
            self._rewrite_file(secret_key)
        elif self._opens(secret_key):
            raise InvalidInput("This is already the secret key.", field="secretKey")
        return self._vault.wrap(secret_key)

    def drop_unused(self) -> None:
        self._rewrite_file()

    def _rewrite_file(self, *added: str) -> None:
        with self._file() as file:
            working = [key for key in file.read_text("utf-8").split() if self._opens(key)]
            if not working:
                raise Misconfigured(f"The key file {file} does not open this database any more.")
            owner = file.stat()
            write_key_file(file, "\n".join([*added, *working]))
            if file.stat().st_uid != owner.st_uid:  # root must not lock the service's own account out
                os.chown(file, owner.st_uid, owner.st_gid)

    def _opens(self, secret_key: str) -> bool:
        """By what is committed."""
        return unlock(self._store, secret_key) is not None

    @contextmanager
    def _file(self) -> Iterator[Path]:
        file = key_file(self._store.database).resolve()
        try:
            yield file
        except (OSError, ValueError) as error:
            reason = getattr(error, "strerror", "it is not UTF-8 text")
            raise Misconfigured(f"The key file {file} cannot be changed: {reason}.") from None
