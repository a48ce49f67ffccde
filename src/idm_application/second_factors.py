"""Use cases: turning the second factor on and off. `Logins` checks it at login."""

import secrets
from base64 import b32encode
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import Protocol

from attrs import evolve, field, frozen

from idm_application.caller import Caller
from idm_application.core import Core, Feature, Work, use_case
from idm_application.credential_owners import credential_owner
from idm_application.logins import TOTP_SEED, Logins
from idm_application.lookups import own_user
from idm_application.sessions import end_sessions
from idm_application.store import Transaction
from idm_domain.errors import AccessDenied, Conflict, RuleViolation
from idm_domain.events import NOWHERE, Event
from idm_domain.second_factors import SecondFactor, recovery_digest
from idm_domain.tenants import DEFAULT_TENANT
from idm_domain.text import required_text
from idm_domain.users import User

_RECOVERY_CODES = 10
_RECOVERY_BYTES = 15  # 120 bits: short enough to type, and too many to guess from a digest
_CHANGE = "change its owner's login details"


class TotpSeeds(Protocol):
    def new_seed(self) -> str: ...

    def uri(self, seed: str, issuer: str, account: str) -> str: ...

    def qr_code(self, uri: str) -> str: ...


@frozen(kw_only=True)
class TotpStatus:
    enabled: bool
    enabled_at: datetime | None
    recovery_codes_left: int


@frozen(kw_only=True, repr=False)
class Enrolment:
    """The seed three ways: to type, as an otpauth:// address, and as a QR image in a data: address."""

    secret: str
    uri: str
    qr_code: str


@frozen
class RecoveryCodes:
    """Each stands in for a code once. They are not stored, and cannot be shown again."""

    recovery_codes: list[str] = field(repr=False)


class SecondFactors(Feature):
    def __init__(self, core: Core, logins: Logins, seeds: TotpSeeds) -> None:
        super().__init__(core)
        self._logins = logins
        self._seeds = seeds

    @use_case
    def status(self, caller: Caller, *, user_id: str | None = None) -> TotpStatus:
        """One's own or, with USER_MANAGE, another user's."""
        with self._core.store.read() as tx:
            user = credential_owner(tx, caller, user_id, "see its owner's login details")
            factor = tx.second_factors.get(user.id)
        since = factor.confirmed_at if factor else None
        left = len(factor.recovery_digests) if factor else 0
        return TotpStatus(enabled=since is not None, enabled_at=since, recovery_codes_left=left)

    @use_case
    def enrol(self, caller: Caller, current_password: str | None) -> Enrolment:
        """Makes a seed, which counts once it is confirmed. It replaces one that never was."""
        self._logins.confirm_identity(caller, current_password)
        seed = self._seeds.new_seed()
        with self._core.change(caller) as work:
            user = own_user(work.tx, caller)
            _refuse_enabled(work.tx.second_factors.get(user.id))
            if user.email_in_doubt:  # no reset removes the factor, so it would lock the address's owner out
                raise RuleViolation(
                    "Confirm your email address first, with the link that was mailed to it.",
                    code="email_not_verified",
                )
            sealed = self._core.vault.seal(TOTP_SEED, seed.encode())
            work.tx.second_factors.save(SecondFactor(user_id=user.id, sealed_seed=sealed))
            work.record_about(Event.TOTP_ENROL, user)
            issuer = _issuer(work.tx, user)
        uri = self._seeds.uri(seed, issuer, user.identifier)
        return Enrolment(secret=seed, uri=uri, qr_code=self._seeds.qr_code(uri))

    @use_case
    def confirm(self, caller: Caller, code: str) -> RecoveryCodes:
        """Turns it on, and ends one's other sessions, none of which has passed it."""
        with self._with_code(caller, code, enabled=False) as (work, user, factor):
            work.record_about(Event.TOTP_CONFIRM, user)
            end_sessions(work, user, Event.TOTP_CONFIRM.value, keep=caller.principal.credential_id)
            return _new_recovery_codes(work, evolve(factor, confirmed_at=work.now))

    @use_case
    def renew_recovery_codes(self, caller: Caller, current_password: str | None, code: str) -> RecoveryCodes:
        """The earlier ones end."""
        self._logins.confirm_identity(caller, current_password)
        with self._with_code(caller, code, enabled=True) as (work, user, factor):
            work.record_about(Event.TOTP_RECOVERY_RENEW, user)
            return _new_recovery_codes(work, factor)

    @use_case
    def disable(self, caller: Caller, current_password: str | None, code: str) -> None:
        """`code` may be a recovery code."""
        self._logins.confirm_identity(caller, current_password)
        with self._with_code(caller, code, enabled=True) as (work, user, _):
            work.tx.second_factors.delete(user.id)
            work.record_about(Event.TOTP_DISABLE, user)

    @use_case
    def reset(self, caller: Caller, user_id: str) -> None:
        """Removes another user's second factor, and ends their sessions, which a lost phone may hold."""
        with self._core.change(caller) as work:
            user = credential_owner(work.tx, caller, str(user_id), _CHANGE)
            if user.id == caller.access.user_id:
                raise AccessDenied(
                    "Turn your own second factor off with your password and a code.", code="own_second_factor"
                )
            if work.tx.second_factors.get(user.id) is not None:
                work.tx.second_factors.delete(user.id)
                work.record_about(Event.TOTP_RESET, user)
                end_sessions(work, user, Event.TOTP_RESET.value)

    @contextmanager
    def _with_code(
        self, caller: Caller, code: str, *, enabled: bool
    ) -> Iterator[tuple[Work, User, SecondFactor]]:
        """A transaction in which the code has been used up. Wrong codes count with those tried at login."""
        with self._core.store.read() as tx:
            user = credential_owner(tx, caller, None, _CHANGE)
            code = required_text(code, "code")
            _factor(tx, user, enabled)  # being in the wrong state is no guess
        with self._core.throttle.guessing("code", user.id, NOWHERE):
            with self._core.change(caller) as work:
                if self._logins.use_code(work, _factor(work.tx, user, enabled), code):
                    yield work, user, _factor(work.tx, user, enabled)
                    return
                work.record_about(Event.PASSWORD_CHECK_FAILURE, user, {"reason": "WRONG_CODE"})
            raise RuleViolation("The code is wrong or used up.", code="invalid_code", field="code")


def _factor(tx: Transaction, user: User, enabled: bool) -> SecondFactor:
    factor = tx.second_factors.get(user.id)
    if not enabled:
        _refuse_enabled(factor)
    if factor is None or (enabled and factor.confirmed_at is None):
        detail = "The second factor is not turned on." if enabled else "There is no enrolment to confirm."
        raise Conflict(detail, code="totp_not_enrolled")
    return factor


def _refuse_enabled(factor: SecondFactor | None) -> None:
    if factor and factor.confirmed_at:
        raise Conflict("The second factor is already turned on.", code="totp_enabled")


def _issuer(tx: Transaction, user: User) -> str:
    """What the app shows above the code. A default tenant that nobody has named would mean nothing there."""
    tenant = tx.tenants.get(user.tenant_id)
    return "idm" if tenant is None or tenant.name.lower() == DEFAULT_TENANT else tenant.name


def _new_recovery_codes(work: Work, factor: SecondFactor) -> RecoveryCodes:
    texts = [b32encode(secrets.token_bytes(_RECOVERY_BYTES)).decode() for _ in range(_RECOVERY_CODES)]
    codes = ["-".join(text[at : at + 4] for at in range(0, len(text), 4)) for text in texts]
    work.tx.second_factors.save(evolve(factor, recovery_digests=frozenset(map(recovery_digest, codes))))
    return RecoveryCodes(codes)
