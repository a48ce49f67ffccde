"""Use cases: registering, confirming an address, and getting a password by mail."""

import time
from typing import Unpack

from idm_application.account.links import MailedLinks
from idm_application.account.registration import Registration, RegistrationFields
from idm_application.credentials.api_keys import revoke_keys
from idm_application.credentials.token_pairs import Tokens
from idm_application.federation.ports import IDENTITIES
from idm_application.kernel.caller import Caller
from idm_application.kernel.unit_of_work import UnitOfWork
from idm_application.kernel.use_case import Feature, use_case
from idm_application.kernel.work import Work
from idm_application.login.throttle import Throttle
from idm_application.users.changes import UserChanges
from idm_application.users.finding import own_user
from idm_application.users.locking import changing_found, changing_owner, changing_user
from idm_application.users.passwords import NewPasswords
from idm_application.users.ports import USERS
from idm_domain.account import LinkPurpose, can_receive
from idm_domain.kernel.errors import Conflict
from idm_domain.kernel.events import NOWHERE, AuditRecord, Event, Origin
from idm_domain.kernel.names import login_key, parse_email
from idm_domain.kernel.results import value_of
from idm_domain.kernel.text import required_text
from idm_domain.users.user import User

SETS_PASSWORD = (LinkPurpose.INVITATION, LinkPurpose.RESET)
VERIFIES = (LinkPurpose.VERIFICATION,)

_ANSWER_SECONDS = 0.2  # many times what queueing a mail takes


class Account(Feature):
    """Registration and mailed links: what people do before they can log in."""

    def __init__(
        self,
        unit: UnitOfWork,
        changes: UserChanges,
        passwords: NewPasswords,
        throttle: Throttle,
        links: MailedLinks,
        registration: Registration,
    ) -> None:
        super().__init__(unit)
        self._changes = changes
        self._passwords = passwords
        self._throttle = throttle
        self._links = links
        self._registration = registration

    @use_case
    def register(
        self, *, password: str, origin: Origin = NOWHERE, **fields: Unpack[RegistrationFields]
    ) -> Tokens:
        """Creates an account, logs it in, and mails a link to confirm its address."""
        return self._registration.register(password, fields, origin)

    @use_case
    def request_verification(self, caller: Caller) -> None:
        """Mails the caller a new link to confirm their address."""
        with changing_owner(self._unit, caller) as work:
            user = own_user(work.tx, caller)
            if user.email is None or user.email_verified:
                raise Conflict("There is no email address to confirm.", code="nothing_to_verify")
            work.record_about(Event.EMAIL_VERIFY_REQUEST, user)
            self._links.send_counted(work, user, LinkPurpose.VERIFICATION)

    @use_case
    def verify_email(self, token: str, *, origin: Origin = NOWHERE) -> None:
        """Confirms an address with its link's token, which is then used up."""
        link, _ = self._links.check(token, VERIFIES, origin)
        with changing_user(self._unit, origin, link.user_id) as work:
            _, user = self._links.use(work, token, VERIFIES)
            self._changes.apply(work, user, value_of(user.with_mailbox_proved()), Event.EMAIL_VERIFY)

    @use_case
    def forgot_password(self, email: str, *, origin: Origin = NOWHERE) -> None:
        """Mails a link if an active user has the address. Neither the result nor its time tells."""
        address = parse_email(required_text(email, "email")) or ""
        key, answer_at = login_key(address), time.monotonic() + _ANSWER_SECONDS
        with self._unit.peek() as tx:  # a flood of these must not keep the user's lock busy
            self._throttle.check_room(tx, "forgot-password", key, origin)
        with changing_found(self._unit, origin, lambda tx: tx[USERS].named(key)) as (work, user):
            self._throttle.spend(work.tx, "forgot-password", key, origin)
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
        link, _ = self._links.check(token, SETS_PASSWORD, origin)
        hashed = self._passwords.hash_new(password)
        with changing_user(self._unit, origin, link.user_id) as work:
            link, user = self._links.use(work, token, SETS_PASSWORD)
            event = (
                Event.INVITATION_ACCEPT if link.purpose is LinkPurpose.INVITATION else Event.PASSWORD_CHANGE
            )
            after = value_of(user.with_password(hashed).bind(User.with_mailbox_proved))
            self._changes.apply(work, user, after, event, {"via": link.purpose.value})
            if link.purpose is LinkPurpose.RESET:
                _shut_out_earlier_holder(work, user)


def _shut_out_earlier_holder(work: Work, user: User) -> None:
    """When a reset is the first proof of an address, someone else may have held the account until now.

    The second factor stays all the same: otherwise reading a user's mail would be enough to get in.
    """
    if user.email_verified:
        return
    if user.email_in_doubt:
        revoke_keys(work, user, "PASSWORD_RESET")
    for identity in work.tx[IDENTITIES].of_user(user.id):
        work.tx[IDENTITIES].remove(identity)
        work.record_about(
            Event.IDENTITY_UNLINK, user, {"provider": identity.provider, "reason": "PASSWORD_RESET"}
        )
