"""Use cases: log in, refresh and log out."""

from datetime import timedelta
from typing import Any

from attrs import evolve

from idm_application.access_tokens import usable
from idm_application.caller import Caller
from idm_application.core import Core, Feature, Work, use_case
from idm_application.credentials import REFRESH_PREFIX, credential_id, digest_of, invalid_credential
from idm_application.logins import Login, Logins, Tokens, end_session
from idm_application.ports import TokenCodec
from idm_domain.errors import InvalidInput
from idm_domain.events import NOWHERE, Event, Origin
from idm_domain.sessions import SessionKind

_REUSE_GRACE = timedelta(seconds=10)


class Auth(Feature):
    def __init__(self, core: Core, logins: Logins, codec: TokenCodec) -> None:
        super().__init__(core)
        self._logins = logins
        self._codec = codec

    @use_case
    def login(
        self, username: str, password: str, code: str | None = None, *, origin: Origin = NOWHERE
    ) -> Tokens:
        """`username` is any login name. `code` is the second factor, for users who have one."""
        return self._logins.by_password(username, password, code, origin, SessionKind.TOKEN).tokens

    @use_case
    def login_with_cookie(
        self, username: str, password: str, code: str | None = None, *, origin: Origin = NOWHERE
    ) -> str:
        """The value for the session cookie."""
        return self._logins.by_password(username, password, code, origin, SessionKind.COOKIE).secret

    @use_case
    def refresh(self, refresh_token: str, *, origin: Origin = NOWHERE) -> Tokens:
        if credential_id(refresh_token, REFRESH_PREFIX) is None:
            raise invalid_credential()
        with self._core.store.read() as tx:  # junk is refused without holding up the writers
            if tx.sessions.refresh_token(digest_of(refresh_token)) is None:
                raise invalid_credential()
        with self._core.change(origin) as work:
            login = self._replace(work, refresh_token)
        if login is None:
            raise invalid_credential()
        return login.tokens

    def _replace(self, work: Work, presented: str) -> Login | None:
        token = work.tx.sessions.refresh_token(digest_of(presented))
        session = work.tx.sessions.get(token.session_id) if token else None
        user = work.tx.users.get(session.user_id) if session else None
        if not (token and session and user and user.active and session.live(work.now)):
            return None
        if token.used_at and work.now - token.used_at > _REUSE_GRACE:
            end_session(work, user, session, "REFRESH_TOKEN_REUSED")
            return None
        # Derived, not random: a retry gets the same successor, though no token is ever stored.
        successor = f"{REFRESH_PREFIX}.{session.id}.{self._core.vault.digest('refresh-token', presented)}"
        if token.used_at is None:
            if work.now >= token.expires_at:
                return None
            work.tx.sessions.save_refresh_token(evolve(token, used_at=work.now))
            self._logins.save_refresh_token(work, session, successor)
            work.tx.sessions.touch({session.id: work.now})
        work.act_as(user)
        work.record_about(
            Event.TOKEN_REFRESH, user, {"retry": token.used_at is not None}, entity=("session", session.id)
        )
        return self._logins.with_access_token(work, Login(user, session, successor))

    @use_case
    def logout(self, caller: Caller) -> None:
        """Ends the caller's session, with all its tokens or its cookie."""
        with self._core.change(caller) as work:
            session = work.tx.sessions.get(caller.principal.credential_id or "")
            user = work.tx.users.get(caller.access.user_id)
            if session is None or user is None:
                raise InvalidInput(
                    "This credential has no session. An API key is revoked instead.", code="no_session"
                )
            end_session(work, user, session, "LOGOUT")
            work.record_about(Event.USER_LOGOUT, user)

    @use_case
    def jwks(self) -> dict[str, Any]:
        """The public keys that verify access tokens."""
        with self._core.store.read() as tx:
            return self._codec.jwks(usable(tx.keys.signing_keys(), self._core.clock()))
