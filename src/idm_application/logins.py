"""The steps of logging in that all ways in share: the password, the second factor, the new session."""

import logging
from contextlib import nullcontext
from datetime import datetime, timedelta
from functools import partial

from attrs import evolve, field, frozen

from idm_application.access_tokens import AccessTokens
from idm_application.caller import Caller
from idm_application.core import Core, Work
from idm_application.credentials import COOKIE_PREFIX, REFRESH_PREFIX, digest_of, new_credential, new_id
from idm_application.lookups import own_user, refuse_api_key
from idm_application.ports import TotpCodes
from idm_application.throttle import SECOND_FACTOR_REQUIRED, Guess
from idm_domain.errors import AccessDenied, IdmError, RuleViolation, Unauthenticated
from idm_domain.events import NOWHERE, AuditRecord, Event, Origin
from idm_domain.names import login_key
from idm_domain.passwords import MAX_PASSWORD
from idm_domain.second_factors import SecondFactor, recovery_digest
from idm_domain.sessions import RefreshToken, Session, SessionKind
from idm_domain.text import MAX_NAME, checked_text, cut, invalid, optional_text
from idm_domain.users import User, UserStatus

log = logging.getLogger("idm.login")

TOTP_SEED = "totp-seed"  # the vault's purpose

_RECENT_LOGIN = timedelta(minutes=10)


@frozen(kw_only=True)
class Tokens:
    access_token: str = field(repr=False)
    refresh_token: str = field(repr=False)
    expires_in: int
    expires_at: datetime
    token_type: str = "Bearer"


@frozen
class Login:
    """A new session. `secret` is its cookie's value, or its first refresh token."""

    user: User
    session: Session
    secret: str = field(repr=False)
    _tokens: Tokens | None = None

    @property
    def tokens(self) -> Tokens:
        if self._tokens is None:
            raise TypeError("A cookie session has no tokens.")
        return self._tokens


class _Refused(Exception):
    """Carries the real reason to the audit trail, and the vague one to the caller."""

    def __init__(self, reason: str, error: IdmError | None = None) -> None:
        self.reason = reason
        self.error = error or Unauthenticated("The name or the password is wrong.", code="invalid_login")


class Logins:
    def __init__(self, core: Core, tokens: AccessTokens, totp: TotpCodes) -> None:
        self._core = core
        self._tokens = tokens
        self._totp = totp

    def by_password(
        self, name: str, password: str, code: str | None, origin: Origin, kind: SessionKind
    ) -> Login:
        core = self._core
        checked_text(password, "password", MAX_PASSWORD)
        # A name that is too long is refused further down, so that the attempt is counted and audited.
        key = login_key(checked_text(name[:MAX_NAME] if isinstance(name, str) else name, "username"))
        with core.store.read() as tx:
            user = tx.users.named(key)

        def failed(reason: str) -> None:
            self._record_failure(user, name, reason, origin)

        with core.throttle.guessing("login", key, origin, lambda: failed("THROTTLED")) as guess:
            if len(name) > MAX_NAME:
                failed("NAME_TOO_LONG")
                checked_text(name, "username")
            stored = user.password_hash if user else None
            right = core.passwords.verify(password, stored)
            if user is None or stored is None or not right or not user.active:
                refusal = _Refused(_reason(user, right))
                failed(refusal.reason)
                raise refusal.error
            upgraded = core.passwords.hash(password) if core.passwords.needs_upgrade(stored) else None
            return self.admit(
                user, code, origin, kind, method="password", name=name, upgraded_hash=upgraded, guess=guess
            )

    def admit(
        self,
        proved: User,
        code: str | None,
        origin: Origin,
        kind: SessionKind,
        *,
        method: str,
        name: str | None = None,
        upgraded_hash: str | None = None,
        guess: Guess | None = None,
    ) -> Login:
        """Lets in a user who has passed the first factor, if they pass the second and are still as they were.

        Fails with the code `second_factor_required` if the user has one and no code is given.
        """
        code = optional_text(code, "code")
        throttled = partial(self._record_failure, proved, name, "THROTTLED", origin)
        # Counted per user, so that codes cannot be tried from many addresses or under several names.
        guard = self._core.throttle.guessing("code", proved.id, NOWHERE, throttled) if code else nullcontext()
        try:
            with guard, self._core.change(origin) as work:
                user = work.tx.users.get(proved.id)
                if user is None or not user.active or user.login_version != proved.login_version:
                    raise _Refused(_reason(user, True))
                work.act_as(user)
                details: dict[str, object] = {"method": method}
                factor = work.tx.second_factors.get(user.id)
                if factor and factor.confirmed_at:
                    details["secondFactor"] = self._pass_second_factor(work, factor, code)
                if upgraded_hash:
                    details["hashUpgraded"] = True
                if guess:
                    guess.forgive(work.tx)
                work.tx.users.note_login(user.id, work.now, upgraded_hash)
                work.record_about(Event.USER_LOGIN_SUCCESS, user, details)
                return self.open_session(work, user, kind)
        except _Refused as refusal:
            self._record_failure(proved, name, refusal.reason, origin)
            raise refusal.error from None

    def _pass_second_factor(self, work: Work, factor: SecondFactor, code: str | None) -> str:
        if code is None:
            # Not a failure, as every two-step login passes here. But a stolen password ends here too.
            facts = {"user_id": factor.user_id, "address": work.origin.ip_address}
            log.info("second factor due", extra=facts)
            raise Unauthenticated("Enter the code from your authenticator app.", code=SECOND_FACTOR_REQUIRED)
        used = self.use_code(work, factor, code)
        if used is None:
            raise _Refused(
                "WRONG_CODE", Unauthenticated("The code is wrong or used up.", code="invalid_code")
            )
        return used

    def use_code(self, work: Work, factor: SecondFactor, code: str) -> str | None:
        """Uses up a TOTP or recovery code and says which it was; None if it is neither."""
        seed = self._core.vault.unseal(TOTP_SEED, factor.sealed_seed).decode()
        step = self._totp.matching_step(seed, code, work.now)
        if step is not None and step > factor.last_step:
            work.tx.second_factors.save(evolve(factor, last_step=step))
            return "totp"
        if (digest := recovery_digest(code)) in factor.recovery_digests:
            work.tx.second_factors.save(evolve(factor, recovery_digests=factor.recovery_digests - {digest}))
            return "recovery-code"
        return None

    def open_session(self, work: Work, user: User, kind: SessionKind) -> Login:
        """Checks nothing. Only for `admit`, and for a user who has just been created."""
        options, cookie, session_id = self._core.options, kind is SessionKind.COOKIE, new_id()
        secret = new_credential(COOKIE_PREFIX if cookie else REFRESH_PREFIX, session_id)
        session = Session(
            id=session_id,
            user_id=user.id,
            kind=kind,
            created_at=work.now,
            last_used_at=work.now,
            expires_at=work.now + (options.cookie_ttl if cookie else options.session_ttl),
            idle_timeout=options.cookie_idle
            if cookie
            else max(options.refresh_token_ttl, options.access_token_ttl),
            secret_digest=digest_of(secret) if cookie else None,
            ip_address=cut(work.origin.ip_address, 64),
            user_agent=cut(work.origin.user_agent, 512),
        )
        if cookie and (cap := options.cookie_sessions_per_user):
            others = [s for s in work.tx.sessions.of_user(user.id) if s.kind is kind and s.live(work.now)]
            for oldest in others[: max(0, len(others) + 1 - cap)]:
                end_session(work, user, oldest, "SESSION_CAP")
        work.tx.sessions.save(session, new=True)
        if not cookie:
            self.save_refresh_token(work, session, secret)
        work.record_about(Event.SESSION_CREATE, user, {"kind": kind.value}, entity=("session", session.id))
        login = Login(user, session, secret)
        return login if cookie else self.with_access_token(work, login)

    def save_refresh_token(self, work: Work, session: Session, token: str) -> None:
        expires_at = work.now + self._core.options.refresh_token_ttl
        work.tx.sessions.save_refresh_token(
            RefreshToken(digest=digest_of(token), session_id=session.id, expires_at=expires_at)
        )

    def with_access_token(self, work: Work, login: Login) -> Login:
        """Signs inside the transaction, so that nothing can fail once the login has committed."""
        access_token, expires_at = self._tokens.issue(work.tx, login.user, login.session, work.now)
        tokens = Tokens(
            access_token=access_token,
            refresh_token=login.secret,
            expires_in=int(expires_at.timestamp()) - int(work.now.timestamp()),
            expires_at=expires_at,
        )
        return evolve(login, tokens=tokens)

    def confirm_identity(self, caller: Caller, password: str | None) -> None:
        """A borrowed session must not be enough. Without a password, a fresh login stands in for it."""
        refuse_api_key(caller, "change its owner's login details")
        with self._core.store.read() as tx:
            user, session = own_user(tx, caller), tx.sessions.get(caller.principal.credential_id or "")
        if user.password_hash is not None:
            self.confirm_password(user, password, caller.origin)
        elif session is None or self._core.clock() - session.created_at > _RECENT_LOGIN:
            raise AccessDenied("Sign in again, and do this within ten minutes.", code="recent_login_required")

    def confirm_password(self, user: User, password: str | None, origin: Origin) -> None:
        """The current password, before a change to how a user logs in. Call it outside a transaction."""
        if password is None:
            raise invalid("currentPassword", "is required for this change")
        checked_text(password, "currentPassword", MAX_PASSWORD)
        with self._core.throttle.guessing("current-password", user.id, NOWHERE):
            if not self._core.passwords.verify(password, user.password_hash):
                with self._core.change(origin) as work:
                    work.act_as(user)
                    work.record_about(Event.PASSWORD_CHECK_FAILURE, user)
                raise RuleViolation(
                    "The current password is wrong.", code="wrong_password", field="currentPassword"
                )

    def _record_failure(self, user: User | None, name: str | None, reason: str, origin: Origin) -> None:
        name = name and name[:MAX_NAME]
        self._core.record_apart(
            AuditRecord(
                event=Event.USER_LOGIN_FAILURE,
                occurred_at=self._core.clock(),
                tenant_id=user.tenant_id if user else None,
                actor_identifier=name or (user.identifier if user else None),
                entity_type="user",
                entity_id=user.id if user else None,
                details={"reason": reason},
                subject_id=user.id if user else None,
                login_key=name and login_key(name),
                origin=origin,
            )
        )


def end_session(work: Work, user: User, session: Session, reason: str) -> None:
    work.tx.sessions.save(evolve(session, revoked_at=work.now))
    work.record_about(Event.SESSION_REVOKE, user, {"reason": reason}, entity=("session", session.id))


def _reason(user: User | None, right_password: bool) -> str:
    if user is None:
        return "UNKNOWN_USER"
    if user.deleted_at:
        return "USER_DELETED"
    if user.status is not UserStatus.ACTIVE:
        return f"USER_{user.status}"
    if user.password_hash is None:
        return "NO_PASSWORD"
    return "CHANGED_MEANWHILE" if right_password else "WRONG_PASSWORD"
