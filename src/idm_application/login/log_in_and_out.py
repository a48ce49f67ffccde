"""Use cases: log in, refresh and log out."""

from typing import Any

from idm_application.credentials.access_tokens import usable
from idm_application.credentials.ending import end_session
from idm_application.credentials.ports import SESSIONS, SIGNING_KEYS, TokenCodec
from idm_application.credentials.secret_forms import REFRESH_PREFIX, credential_id, digest_of
from idm_application.credentials.token_pairs import TokenPairs, Tokens
from idm_application.kernel.caller import Caller, invalid_credential
from idm_application.kernel.unit_of_work import UnitOfWork
from idm_application.kernel.use_case import Feature, use_case
from idm_application.login.by_password import PasswordLogin
from idm_application.users.locking import changing_owner, changing_user
from idm_application.users.ports import USERS
from idm_domain.credentials.sessions import SessionKind
from idm_domain.kernel.errors import InvalidInput
from idm_domain.kernel.events import NOWHERE, Event, Origin


class Auth(Feature):
    """Logging in and out."""

    def __init__(
        self, unit: UnitOfWork, by_password: PasswordLogin, pairs: TokenPairs, codec: TokenCodec
    ) -> None:
        super().__init__(unit)
        self._by_password = by_password
        self._pairs = pairs
        self._codec = codec

    @use_case
    def login(
        self, username: str, password: str, code: str | None = None, *, origin: Origin = NOWHERE
    ) -> Tokens:
        """`username` is any login name. `code` is the second factor, for users who have one."""
        return self._by_password.log_in(username, password, code, origin, SessionKind.TOKEN).tokens

    @use_case
    def login_with_cookie(
        self, username: str, password: str, code: str | None = None, *, origin: Origin = NOWHERE
    ) -> str:
        """The value for the session cookie."""
        return self._by_password.log_in(username, password, code, origin, SessionKind.COOKIE).secret

    @use_case
    def refresh(self, refresh_token: str, *, origin: Origin = NOWHERE) -> Tokens:
        """A new pair of tokens. The refresh token is used up, and a later reuse ends its session."""
        session_id = credential_id(refresh_token, REFRESH_PREFIX)
        if session_id is None:
            raise invalid_credential()
        digest = digest_of(refresh_token)
        with self._unit.peek() as tx:  # junk is refused without taking anybody's lock
            tx.read_ahead(
                lambda tx: tx[SESSIONS].refresh_token(digest), lambda tx: tx[SESSIONS].get(session_id)
            )
            token = tx[SESSIONS].refresh_token(digest)
            session = tx[SESSIONS].get(token.session_id) if token else None
        if session is None:
            raise invalid_credential()
        reads = self._pairs.reads(session, refresh_token)
        with changing_user(self._unit, origin, session.user_id, *reads) as work:
            tokens = self._pairs.next(work, refresh_token)
        if tokens is None:
            raise invalid_credential()
        return tokens

    @use_case
    def logout(self, caller: Caller) -> None:
        """Ends the caller's session, with all its tokens or its cookie."""
        with changing_owner(self._unit, caller) as work:
            session = work.tx[SESSIONS].get(caller.principal.credential_id or "")
            user = work.tx[USERS].get(caller.access.user_id)
            if session is None or user is None:
                raise InvalidInput(
                    "This credential has no session. An API key is revoked instead.", code="no_session"
                )
            end_session(work, user, session, "LOGOUT")
            work.record_about(Event.USER_LOGOUT, user)

    @use_case
    def jwks(self) -> dict[str, Any]:
        """The public keys that verify access tokens."""
        with self._unit.read() as tx:
            return self._codec.jwks(usable(tx[SIGNING_KEYS].all(), self._unit.clock()))
