"""Issuing and checking mailed links, and the mail that follows a change of address."""

import secrets
from contextlib import nullcontext
from datetime import datetime, timedelta

from idm_application.account.ports import LINKS
from idm_application.credentials.secret_forms import digest_of
from idm_application.kernel.ids import new_id
from idm_application.kernel.storage import Transaction
from idm_application.kernel.unit_of_work import UnitOfWork
from idm_application.kernel.work import Work
from idm_application.login.throttle import Throttle
from idm_application.mail.outbox import Outbox
from idm_application.users.ports import USERS
from idm_domain.account import LIFETIMES, Link, LinkPurpose, can_receive
from idm_domain.kernel.errors import InvalidInput
from idm_domain.kernel.events import Event, Origin
from idm_domain.users.user import User, UserStatus

INVALID_LINK = "invalid_link"

_NOTICE_LIFETIME = timedelta(days=7)


class MailedLinks:
    def __init__(self, unit: UnitOfWork, throttle: Throttle, outbox: Outbox, public_url: str) -> None:
        self._unit = unit
        self._throttle = throttle
        self._outbox = outbox
        self._public_url = public_url

    def send(self, work: Work, user: User, purpose: LinkPurpose) -> None:
        """Ends the older link of this purpose. `user` must be as saved, since the link is tied to that."""
        token, lifetime = secrets.token_urlsafe(32), LIFETIMES[purpose]
        work.tx[LINKS].put(
            Link(
                digest=digest_of(token),
                user_id=user.id,
                purpose=purpose,
                login_version=user.login_version,
                expires_at=work.now + lifetime,
            )
        )
        page = "verify-email" if purpose is LinkPurpose.VERIFICATION else "set-password"
        link = f"{self._public_url}/auth/{page}?token={token}"
        hours = lifetime // timedelta(hours=1)
        self._outbox.queue(work, user, user.email or "", purpose.value, lifetime, link=link, hours=hours)

    def send_counted(self, work: Work, user: User, purpose: LinkPurpose) -> None:
        """Raises `Throttled` if the recipient has had, or the client has caused, too many of these."""
        self._throttle.spend(work.tx, f"mail:{purpose}", user.login_keys["email"], work.origin)
        self.send(work, user, purpose)

    def check(self, token: str, purposes: tuple[LinkPurpose, ...], origin: Origin) -> tuple[Link, User]:
        """Leaves the link as it is. A bad token counts against the client's address."""
        # Under a name of its own each time: reloading a dead link must keep saying what to do next.
        guard = self._throttle.guessing("link", new_id(), origin) if origin.ip_address else nullcontext()
        with guard, self._unit.read() as tx:
            return _find(tx, token, purposes, self._unit.clock())

    def use(self, work: Work, token: str, purposes: tuple[LinkPurpose, ...]) -> tuple[Link, User]:
        link, user = _find(work.tx, token, purposes, work.now)
        work.tx[LINKS].remove(link)
        work.act_as(user)
        return link, user

    def follow_address(self, work: Work, before: User | None, after: User, _: Event) -> None:
        """Listens to every change of a user, so that no route can change an address silently."""
        if before is None or after.deleted_at or after.erased_at:
            return
        if before.login_keys.get("email") == after.login_keys.get("email"):
            return
        self._throttle.spend(work.tx, "mail:email-changed", after.id, work.origin)
        invited = after.status is UserStatus.INVITED
        if before.email and not invited:  # an invitation's old address never had the account
            self._outbox.queue(work, before, before.email, "email-changed", _NOTICE_LIFETIME)
        purpose = LinkPurpose.INVITATION if invited else LinkPurpose.VERIFICATION
        if can_receive(after, purpose) and (invited or not after.email_verified):
            self.send_counted(work, after, purpose)


def _find(tx: Transaction, token: str, purposes: tuple[LinkPurpose, ...], now: datetime) -> tuple[Link, User]:
    link = tx[LINKS].find(digest_of(token)) if isinstance(token, str) else None
    user = tx[USERS].get(link.user_id) if link else None
    if link is None or user is None or link.purpose not in purposes or not link.opens(user, now):
        raise InvalidInput(
            "The link is wrong, used, expired or replaced. Ask for a new one.",
            code=INVALID_LINK,
            field="token",
        )
    return link, user
