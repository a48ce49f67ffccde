"""Use cases: registering, confirming an address, and getting a password by mail."""

import time
from typing import Unpack

from attrs import evolve, frozen

from idm_application.api_keys import revoke_keys
from idm_application.caller import Caller
from idm_application.core import Core, Feature, Work, use_case
from idm_application.credentials import new_id
from idm_application.links import MailedLinks
from idm_application.logins import Logins, Tokens
from idm_application.lookups import own_user
from idm_application.me import ProfileFields
from idm_application.user_changes import UserChanges
from idm_domain.errors import AccessDenied, Conflict, Misconfigured, RuleViolation
from idm_domain.events import NOWHERE, AuditRecord, Event, Origin
from idm_domain.grants import Grant
from idm_domain.links import LinkPurpose, can_receive
from idm_domain.names import login_key, parse_email
from idm_domain.passwords import check_new_password
from idm_domain.sessions import SessionKind
from idm_domain.tenants import Tenant
from idm_domain.text import camel, invalid, required_text
from idm_domain.users import User, UserStatus

SETS_PASSWORD = (LinkPurpose.INVITATION, LinkPurpose.RESET)
VERIFIES = (LinkPurpose.VERIFICATION,)

_ANSWER_SECONDS = 0.2  # many times what queueing a mail takes


class RegistrationFields(ProfileFields, total=False):
    username: str | None


@frozen(kw_only=True)
class Registration:
    """Where open registration puts people, by key."""

    tenant: str
    role: str | None


class Account(Feature):
    def __init__(
        self,
        core: Core,
        changes: UserChanges,
        logins: Logins,
        links: MailedLinks,
        registration: Registration | None,
    ) -> None:
        super().__init__(core)
        self._changes = changes
        self._logins = logins
        self._links = links
        self._registration = registration

    @use_case
    def register(
        self, *, password: str, origin: Origin = NOWHERE, **fields: Unpack[RegistrationFields]
    ) -> Tokens:
        """Creates an account, logs it in, and mails a link to confirm its address."""
        core, registration = self._core, self._registration
        if registration is None:
            raise AccessDenied("Registration is closed. Ask for an invitation.", code="registration_closed")
        for name in fields.keys() - RegistrationFields.__annotations__.keys():
            raise invalid(camel(name), "cannot be set when registering")
        blank = User(id=new_id(), tenant_id="", created_at=core.clock(), updated_at=core.clock())
        draft = _without_address_as_username(blank.edited(fields, by_self=True))
        check_new_password(password, core.options.password_policy, core.passwords.is_common)
        with core.store.write() as tx:  # on its own, so that asking for names that are taken counts too
            core.throttle.spend(tx, "register", login_key(draft.email or draft.identifier), origin)
        hashed = core.passwords.hash(password)
        with core.change(origin) as work:
            tenant, grants = _place(work, registration)
            if tenant.allowed_email_pattern and draft.email is None:
                raise RuleViolation("An email address is required.", code="email_not_allowed", field="email")
            work.act_as(draft)
            user = evolve(draft, tenant_id=tenant.id, grants=grants, password_hash=hashed)
            user = self._changes.apply(work, None, user, Event.USER_REGISTER)
            if user.email:
                self._links.send_counted(work, user, LinkPurpose.VERIFICATION)
            work.tx.users.note_login(user.id, work.now, None)
            login = self._logins.open_session(work, user, SessionKind.TOKEN)
        return login.tokens

    @use_case
    def request_verification(self, caller: Caller) -> None:
        """Mails the caller a new link to confirm their address."""
        with self._core.change(caller) as work:
            user = own_user(work.tx, caller)
            if user.email is None or user.email_verified:
                raise Conflict("There is no email address to confirm.", code="nothing_to_verify")
            work.record_about(Event.EMAIL_VERIFY_REQUEST, user)
            self._links.send_counted(work, user, LinkPurpose.VERIFICATION)

    @use_case
    def verify_email(self, token: str, *, origin: Origin = NOWHERE) -> None:
        self._links.check(token, VERIFIES, origin)
        with self._core.change(origin) as work:
            _, user = self._links.use(work, token, VERIFIES)
            self._changes.apply(work, user, evolve(user, email_verified=True), Event.EMAIL_VERIFY)

    @use_case
    def forgot_password(self, email: str, *, origin: Origin = NOWHERE) -> None:
        """Mails a link if an active user has the address. Neither the result nor its time tells."""
        address = parse_email(required_text(email, "email")) or ""
        key, answer_at = login_key(address), time.monotonic() + _ANSWER_SECONDS
        with self._core.change(origin) as work:
            self._core.throttle.spend(work.tx, "forgot-password", key, origin)
            user = work.tx.users.named(key)
            if user and user.login_keys.get("email") != key:  # a username that looks like an address
                user = None
            mailed = user is not None and can_receive(user, LinkPurpose.RESET)
            if user and mailed:
                self._links.send(work, user, LinkPurpose.RESET)
            work.records.append(
                AuditRecord(
                    event=Event.PASSWORD_RESET_REQUEST,
                    occurred_at=work.now,
                    tenant_id=user.tenant_id if user else None,
                    actor_identifier=address,
                    entity_type="user",
                    entity_id=user.id if user else None,
                    details={"mailed": mailed},
                    subject_id=user.id if user else None,
                    login_key=key,
                    origin=origin,
                )
            )
        time.sleep(max(0, answer_at - time.monotonic()))

    @use_case
    def set_password(self, token: str, password: str, *, origin: Origin = NOWHERE) -> None:
        """With the token of an invitation or a reset. It logs nobody in, so it skips no second factor."""
        self._links.check(token, SETS_PASSWORD, origin)
        hashed = self._core.hash_new_password(password)
        with self._core.change(origin) as work:
            link, user = self._links.use(work, token, SETS_PASSWORD)
            event = (
                Event.INVITATION_ACCEPT if link.purpose is LinkPurpose.INVITATION else Event.PASSWORD_CHANGE
            )
            after = evolve(user, password_hash=hashed, status=UserStatus.ACTIVE, email_verified=True)
            self._changes.apply(work, user, after, event, {"via": link.purpose.value})
            if link.purpose is LinkPurpose.RESET:
                _shut_out_earlier_holder(work, user)


def _without_address_as_username(draft: User) -> User:
    """Such a username would take the address from its owner for good, since no reset link goes to it."""
    keys = draft.login_keys
    if "@" not in keys.get("username", ""):
        return draft
    if keys["username"] != keys.get("email"):
        raise invalid("username", "cannot contain @ when registering; give an address as email")
    return evolve(draft, username=None)


def _place(work: Work, registration: Registration) -> tuple[Tenant, tuple[Grant, ...]]:
    tenant = work.tx.tenants.get(registration.tenant)
    if tenant is None:
        raise _missing("IDM_REGISTRATION_TENANT")
    if registration.role is None:
        return tenant, ()
    role = work.tx.roles.by_keys([registration.role], tenant.id).get(registration.role)
    if role is None:
        raise _missing("IDM_REGISTRATION_ROLE")
    return tenant, (Grant(id=new_id(), role_id=role.id, role=role.key),)


def _missing(setting: str) -> Misconfigured:
    return Misconfigured(f"Registration is not possible: what {setting} names does not exist.")


def _shut_out_earlier_holder(work: Work, user: User) -> None:
    """When a reset is the first proof of an address, someone else may have held the account until now.

    The second factor stays all the same: otherwise reading a user's mail would be enough to get in.
    """
    if user.email_verified:
        return
    if user.email_in_doubt:
        revoke_keys(work, user, "PASSWORD_RESET")
    for identity in work.tx.identities.of_user(user.id):
        work.tx.identities.remove(identity)
        work.record_about(
            Event.IDENTITY_UNLINK, user, {"provider": identity.provider, "reason": "PASSWORD_RESET"}
        )
