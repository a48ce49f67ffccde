"""What erasure, export and the clean-up do with sessions and keys."""

from datetime import datetime

from idm_application.credentials.access_tokens import usable
from idm_application.credentials.ports import API_KEYS, SESSIONS, SIGNING_KEYS
from idm_application.kernel.belongings import Belonging, Never, Person, picked
from idm_application.kernel.storage import Transaction
from idm_application.kernel.work import Work

_SESSION = ("id", "kind", "name", "ip_address", "user_agent", "created_at", "last_used_at", "expires_at")
_API_KEY = ("id", "name", "scopes", "created_at", "last_used_at", "expires_at")


def _erase_api_keys(work: Work, person: Person) -> None:
    for key in work.tx[API_KEYS].of_user(person.id):
        work.tx[API_KEYS].delete(key)


def _purge_signing_keys(tx: Transaction, now: datetime) -> dict[str, int]:
    expired = [key for key in tx[SIGNING_KEYS].all() if not usable([key], now)]
    for key in expired:
        tx[SIGNING_KEYS].delete(key.kid)
    return {"signingKeys": len(expired)}


SESSION = Belonging(
    port=SESSIONS,
    erase=lambda work, person: work.tx[SESSIONS].forget(person.id),
    export=lambda tx, user: {"sessions": picked(tx[SESSIONS].of_user(user.id), _SESSION)},
    purge=lambda tx, now: {"sessions": tx[SESSIONS].purge(now)},
)
API_KEY = Belonging(
    port=API_KEYS,
    erase=_erase_api_keys,
    export=lambda tx, user: {"api_keys": picked(tx[API_KEYS].of_user(user.id), _API_KEY)},
    purge=Never("An expired key is listed until its owner revokes it."),
)
_NOBODYS = Never("Signing keys belong to the installation.")
SIGNING_KEY = Belonging(port=SIGNING_KEYS, erase=_NOBODYS, export=_NOBODYS, purge=_purge_signing_keys)
