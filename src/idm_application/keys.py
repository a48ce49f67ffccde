"""Use cases: the installation's own keys. Only a superadmin may use them, and no route leads here."""

from datetime import datetime, timedelta
from typing import Protocol

from attrs import evolve, frozen

from idm_application.access_tokens import usable
from idm_application.caller import Caller
from idm_application.core import Core, Feature, use_case
from idm_application.lookups import refuse_api_key
from idm_application.ports import SigningKey, TokenCodec
from idm_domain.administration import check_superadmin
from idm_domain.errors import Conflict
from idm_domain.events import Event
from idm_domain.text import checked_flag, checked_text, invalid

_SHORTEST_SECRET, _LONGEST_SECRET = 32, 4096
# For tokens signed while the rotation commits, and by replicas whose clocks run ahead.
_MARGIN = timedelta(minutes=1)


class SecretKey(Protocol):
    """Call both inside a write transaction. Whenever the process dies, a start finds a key that works."""

    def wrap_anew(self, secret_key: str | None) -> bytes:
        """The root key, wrapped under `secret_key`; for None, under a new key in the key file."""

    def drop_unused(self) -> None:
        """Leaves in the key file only the key that opens the database."""


@frozen(kw_only=True)
class SigningKeyInfo:
    """The key without `expires_at` signs. The others only verify, until then."""

    kid: str
    created_at: datetime
    expires_at: datetime | None


class Keys(Feature):
    def __init__(self, core: Core, codec: TokenCodec, secret_key: SecretKey) -> None:
        super().__init__(core)
        self._codec = codec
        self._secret_key = secret_key

    @use_case
    def rotate(self, caller: Caller, *, retire: bool = False) -> list[SigningKeyInfo]:
        """Signs with a new key from now on, and returns the keys in use, newest first.

        Earlier keys verify until their tokens have expired. With `retire` they end at once in every
        process: their access tokens get 401, and clients go on with their refresh tokens.
        """
        _check_operator(caller)
        checked_flag(retire, "retire")
        new = self._codec.new_key(self._core.clock())
        if new is None:
            raise Conflict(
                "Tokens are signed with JWT_SECRET. Change that setting instead.", code="shared_secret"
            )
        with self._core.change(caller) as work:
            earlier = work.tx.keys.signing_keys()
            work.tx.keys.save_signing_key(new)
            replaced = [key for key in earlier if key.expires_at is None]
            details = {"replaces": [key.kid for key in replaced]}
            work.record(Event.SIGNING_KEY_ROTATE, "signing-key", new.kid, details, tenant_id=None)
            if retire:
                for key in earlier:
                    work.tx.keys.delete_signing_key(key.kid)
                    work.record(Event.SIGNING_KEY_RETIRE, "signing-key", key.kid, tenant_id=None)
            else:
                expires_at = work.now + self._core.options.access_token_ttl + _MARGIN
                for key in replaced:
                    work.tx.keys.save_signing_key(evolve(key, expires_at=expires_at))
            return [_info(key) for key in reversed(usable(work.tx.keys.signing_keys(), work.now))]

    @use_case
    def change_secret(self, caller: Caller, secret_key: str | None = None) -> None:
        """Every later start needs `secret_key` as IDM_SECRET_KEY. Processes that are running go on.

        Without one, the generated key file of a SQLite database gets a new key.
        """
        _check_operator(caller)
        if secret_key is not None:
            checked_text(secret_key, "secretKey", _LONGEST_SECRET)
            if len(secret_key) < _SHORTEST_SECRET:
                raise invalid("secretKey", f"must have at least {_SHORTEST_SECRET} characters")
            if secret_key != secret_key.strip() or not secret_key.isprintable():
                # A shell or a settings file would drop these, and the database would stay locked.
                raise invalid("secretKey", "must be one line of visible text, with no spaces around it")
        with self._core.change(caller) as work:
            work.tx.keys.save_wrapped_root_key(self._secret_key.wrap_anew(secret_key))
            work.record(
                Event.SECRET_KEY_CHANGE, None, None, {"generated": secret_key is None}, tenant_id=None
            )
        if secret_key is None:
            with self._core.store.write(patient=True):
                self._secret_key.drop_unused()


def _check_operator(caller: Caller) -> None:
    check_superadmin(caller.access, "change the installation's keys")
    refuse_api_key(caller, "change the installation's keys")


def _info(key: SigningKey) -> SigningKeyInfo:
    return SigningKeyInfo(kid=key.kid, created_at=key.created_at, expires_at=key.expires_at)
