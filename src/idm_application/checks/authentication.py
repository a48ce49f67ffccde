"""From a credential to a caller: confirm the cache, look the credential up, and verify it on a miss."""

import asyncio
from collections.abc import Callable
from contextlib import ExitStack
from datetime import UTC, datetime, timedelta
from functools import cache
from hashlib import sha256

from attrs import evolve
from returns.result import Failure, Result, Success

from idm_application.access.ports import PERMISSIONS
from idm_application.checks.cache import AccessCache, Entry, Fill
from idm_application.checks.freshness import Freshness
from idm_application.checks.last_use import LastUse
from idm_application.checks.ports import ANY_PERMISSION, ANY_SIGNING_KEY, ChangeFeed, subject
from idm_application.credentials.access_tokens import AccessTokens, VerifiedToken, usable
from idm_application.credentials.ports import API_KEYS, SESSIONS, SIGNING_KEYS
from idm_application.credentials.secret_forms import (
    API_KEY_PREFIX,
    COOKIE_PREFIX,
    credential_id,
    matches_digest,
)
from idm_application.kernel.caller import Caller, CredentialKind, Principal, invalid_credential
from idm_application.kernel.ports import Jobs
from idm_application.kernel.storage import Read, Transaction
from idm_application.kernel.unit_of_work import UnitOfWork
from idm_application.tenants.ports import TENANTS
from idm_application.users.finding import user_reads
from idm_application.users.ports import USERS
from idm_domain.credentials.sessions import Session
from idm_domain.kernel.errors import IdmError, Unavailable
from idm_domain.kernel.events import NOWHERE, Origin
from idm_domain.users.administration import access_of
from idm_domain.users.user import User

_MAX_CREDENTIAL = 8192
_MISS_SECONDS = 5.0
_TOUCH_EVERY = timedelta(minutes=1)
_NEVER = datetime.max.replace(tzinfo=UTC)

Reader = Callable[[], Transaction]


class Authentication:
    def __init__(
        self, unit: UnitOfWork, feed: ChangeFeed, tokens: AccessTokens, jobs: Jobs, cache_size: int
    ) -> None:
        self._unit = unit
        self._clock = unit.clock
        self._tokens = tokens
        self.cache = AccessCache(cache_size)
        self.freshness = Freshness(feed, self.cache)
        self.last_use = LastUse(unit, jobs)

    def authenticate(self, credential: str, *, origin: Origin = NOWHERE) -> Result[Caller, IdmError]:
        try:
            digest = _digest(credential)
            self.freshness.catch_up()
            now = self._clock()
            entry = self.cache.get(digest, now) or self._verify(credential, digest, now)
        except IdmError as error:
            return Failure(error)
        return Success(self._caller(entry, now, origin))

    async def authenticate_async(
        self, credential: str, *, origin: Origin = NOWHERE
    ) -> Result[Caller, IdmError]:
        try:
            digest = _digest(credential)
            await self.freshness.catch_up_async()
            now = self._clock()
            entry = self.cache.get(digest, now) or await self._verify_async(credential, digest, now)
        except IdmError as error:
            return Failure(error)
        return Success(self._caller(entry, now, origin))

    async def _verify_async(self, credential: str, digest: bytes, now: datetime) -> Entry:
        """Misses queue for threads. Behind stalled ones, the wait would grow with the queue."""
        try:
            async with asyncio.timeout(_MISS_SECONDS):
                return await asyncio.to_thread(self._verify, credential, digest, now)
        except TimeoutError:
            raise Unavailable("The database does not answer.") from None

    def _caller(self, entry: Entry, now: datetime, origin: Origin) -> Caller:
        principal = entry.principal
        if now >= entry.touch_after:
            entry.touch_after = now + entry.touch_every
            self.last_use.note(principal.kind, principal.credential_id or "", now)
        return Caller(principal, now, origin)

    def _verify(self, credential: str, digest: bytes, now: datetime) -> Entry:
        """Only a credential that passes is cached, so invalid ones neither grow the cache nor evict."""
        with self.cache.filling() as fill, ExitStack() as stack:
            read = cache(lambda: stack.enter_context(self._unit.peek()))  # opened only if needed
            if key_id := credential_id(credential, API_KEY_PREFIX):
                entry = self._api_key(fill, read, credential, key_id, now)
            elif session_id := credential_id(credential, COOKIE_PREFIX):
                entry = self._cookie(fill, read, credential, session_id, now)
            else:
                entry = self._access_token(fill, read, credential, digest, now)
            if now >= entry.valid_until:
                raise invalid_credential()
            self.cache.put(digest, entry, fill)
            return entry

    def _api_key(self, fill: Fill, read: Reader, credential: str, key_id: str, now: datetime) -> Entry:
        key = fill.get(subject("key", key_id), lambda: read()[API_KEYS].get(key_id))
        if key is None or not matches_digest(credential, key.secret_digest):
            raise invalid_credential()
        user = _active_user(fill, read, key.user_id)
        principal = self._principal(fill, read, user, CredentialKind.API_KEY, key.id, key.scopes)
        return Entry(principal, key.expires_at or _NEVER, _TOUCH_EVERY, now)

    def _cookie(self, fill: Fill, read: Reader, credential: str, session_id: str, now: datetime) -> Entry:
        session = self._live_session(fill, read, session_id, now)
        if not matches_digest(credential, session.secret_digest):
            raise invalid_credential()
        user = _active_user(fill, read, session.user_id)
        return _session_entry(self._principal(fill, read, user, CredentialKind.COOKIE, session.id), session)

    def _access_token(self, fill: Fill, read: Reader, credential: str, digest: bytes, now: datetime) -> Entry:
        if credential.count(".") != 2:
            raise invalid_credential()
        keys = fill.get(ANY_SIGNING_KEY, lambda: read()[SIGNING_KEYS].all())
        # Named after all that it rests on, so that a change of rights needs no second look at the signature.
        signed = f"token:{digest.hex()}:{[key.kid for key in usable(keys, now)]}"
        token = fill.get(signed, lambda: self._tokens.verify(credential, keys, now))
        if reads := _missing(fill, token):
            read().read_ahead(*reads)
        session = self._live_session(fill, read, token.session_id, now)
        user = _active_user(fill, read, session.user_id)
        if (user.id, user.token_version) != (token.user_id, token.version):
            raise invalid_credential()
        principal = self._principal(fill, read, user, CredentialKind.TOKEN, session.id)
        # When a replaced key expires, the token is verified again without it.
        key_expiries = [key.expires_at for key in usable(keys, now) if key.expires_at]
        return _session_entry(principal, session, min([token.expires_at, *key_expiries]))

    def _live_session(self, fill: Fill, read: Reader, session_id: str, now: datetime) -> Session:
        name = subject("session", session_id)
        session: Session | None = fill.cached(name)
        if session is None or not session.live(now):  # use is not announced, so it may only seem idle
            unwritten = self.last_use.unwritten(session_id)
            session = read()[SESSIONS].get(session_id)
            if session and unwritten:
                session = evolve(session, last_used_at=max(unwritten, session.last_used_at))
        if session is None or not session.live(now):
            raise invalid_credential()
        return fill.use(name, session)

    def _principal(
        self,
        fill: Fill,
        read: Reader,
        user: User,
        kind: CredentialKind,
        credential_id: str,
        scopes: frozenset[str] | None = None,
    ) -> Principal:
        roles = {
            role_id: role for role_id in user.role_ids if (role := fill.cached(subject("role", role_id)))
        }
        if user.role_ids - roles.keys():
            loaded = read()[USERS].roles_of(user.id)
            roles |= {role_id: fill.use(subject("role", role_id), role) for role_id, role in loaded.items()}
        # Only the key is used, and that never changes.
        tenant = fill.get(subject("tenant", user.tenant_id), lambda: read()[TENANTS].get(user.tenant_id))
        return Principal(
            access=access_of(user, roles, tenant_key=tenant.key if tenant else None, scopes=scopes),
            known=fill.get(ANY_PERMISSION, lambda: read()[PERMISSIONS].known()),
            identifier=user.identifier,
            kind=kind,
            credential_id=credential_id,
            report=self._unit.audit_buffer.put,
        )


def _digest(credential: object) -> bytes:
    if not isinstance(credential, str) or not credential.isascii() or len(credential) > _MAX_CREDENTIAL:
        raise invalid_credential()
    return sha256(credential.encode()).digest()


def _missing(fill: Fill, token: VerifiedToken) -> list[Read]:
    """A token names all that it rests on, so one round trip brings whatever the cache lacks."""
    facts: list[tuple[str, Read]] = [
        (subject("session", token.session_id), lambda tx: tx[SESSIONS].get(token.session_id)),
        (subject("tenant", token.tenant_id), lambda tx: tx[TENANTS].get(token.tenant_id)),
        (ANY_PERMISSION, lambda tx: tx[PERMISSIONS].known()),
        *((subject("user", token.user_id), read) for read in user_reads(token.user_id)),
    ]
    return [read for name, read in facts if not fill.knows(name)]


def _active_user(fill: Fill, read: Reader, user_id: str) -> User:
    user = fill.get(subject("user", user_id), lambda: read()[USERS].get(user_id))
    if user is None or not user.active:
        raise invalid_credential()
    return user


def _session_entry(principal: Principal, session: Session, latest: datetime = _NEVER) -> Entry:
    touch_every = min(_TOUCH_EVERY, session.idle_timeout / 10)
    return Entry(principal, min(latest, session.ends_at), touch_every, session.last_used_at + touch_every)
