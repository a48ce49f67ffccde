"""Mail is queued with the change that causes it, and sent afterwards by whichever process gets to it."""

import json
import logging
import time
from collections.abc import Mapping
from datetime import timedelta

from attrs import asdict, evolve

from idm_application.kernel.locks import rule_lock
from idm_application.kernel.ports import Jobs, Vault
from idm_application.kernel.unit_of_work import UnitOfWork
from idm_application.kernel.work import Work
from idm_application.mail.ports import (
    MAIL_QUEUE,
    Composer,
    Mail,
    Mailer,
    MailNotSent,
    MailRefused,
    QueuedMail,
)
from idm_application.tenants.ports import TENANTS
from idm_application.users.info import name_of
from idm_domain.kernel.errors import Misconfigured
from idm_domain.tenants import DEFAULT_TENANT
from idm_domain.users.user import User

log = logging.getLogger("idm.mail")

_SEALED_AS = "mail"
_POLL_SECONDS = 2
_ROUND_SECONDS = 5  # a backlog must not hold up closing; the next round follows at once
_LEASE = timedelta(minutes=5)
_FIRST_WAIT = timedelta(seconds=2)
_LONGEST_WAIT = timedelta(minutes=10)


class Outbox:
    """A mail goes out twice only if its sender fails between the server's acceptance and noting that."""

    def __init__(
        self, unit: UnitOfWork, vault: Vault, jobs: Jobs, composer: Composer, mailer: Mailer
    ) -> None:
        self._unit = unit
        self._vault = vault
        self._composer = composer
        self._mailer = mailer
        self._has_queued = False
        self._wake = jobs.every(_POLL_SECONDS, self._send_some)
        jobs.on_close(self._send_rest)

    def queue(
        self, work: Work, user: User, recipient: str, kind: str, lifetime: timedelta, **more: str | int
    ) -> None:
        """Delivery is tried for `lifetime`."""
        tenant = work.tx[TENANTS].get(user.tenant_id)
        values: Mapping[str, str | int] = {
            # Anybody can enter a stranger's address, and must not be able to write to them through the name.
            "name": "" if user.email_in_doubt else name_of(user),
            "login": recipient,
            "tenant": tenant.name if tenant and tenant.key != DEFAULT_TENANT else "",
            **more,
        }
        mail = self._composer.compose(kind, recipient, user.language, values)
        work.tx[MAIL_QUEUE].add(
            QueuedMail(
                id=mail.id,
                user_id=user.id,
                kind=kind,
                sealed=self._vault.seal(_SEALED_AS, json.dumps(asdict(mail)).encode()),
                needs_delivery=self._mailer.delivers,
                due_at=work.now,
                expires_at=work.now + lifetime,
            )
        )
        self._has_queued = True
        work.after_commit.append(self._wake)

    def _send_some(self) -> None:
        until = time.monotonic() + _ROUND_SECONDS
        while self._anything_due() and self._send_next():
            if time.monotonic() > until:
                self._wake()
                return

    def _send_rest(self) -> None:
        """A script that queued mail may be the only process there is, so it sends before it ends."""
        while self._has_queued and self._anything_due() and self._send_next():
            pass

    def _anything_due(self) -> bool:
        """A read, so that an idle process never holds up the writers."""
        with self._unit.peek() as tx:
            return tx[MAIL_QUEUE].next_due(self._unit.clock(), delivering=self._mailer.delivers) is not None

    def _send_next(self) -> bool:
        """False when nothing is due, or when the next mail would fail in the same way."""
        queued = self._claim()
        if queued is None:
            return False
        try:
            self._mailer.send(Mail(**json.loads(self._vault.unseal(_SEALED_AS, queued.sealed))))
        except (MailNotSent, Misconfigured) as error:
            wait = min(_FIRST_WAIT * 2 ** min(queued.attempts - 1, 16), _LONGEST_WAIT)
            log.warning("Mail %s was not sent: %s. Next attempt in %s.", queued.id, error, wait)
            with self._unit.write([]) as tx:
                # Due at its expiry at the latest, so that giving up is logged before a clean-up gets to it.
                tx[MAIL_QUEUE].postpone(
                    queued.id, min(self._unit.clock() + wait, queued.expires_at), queued.attempts
                )
            return isinstance(error, MailRefused | Misconfigured)
        with self._unit.write([], patient=True) as tx:
            tx[MAIL_QUEUE].remove(queued.id)
        return True

    def _claim(self) -> QueuedMail | None:
        """Hides the next mail from all other senders until the lease ends."""
        with self._unit.write([rule_lock("mail")]) as tx:
            now = self._unit.clock()
            while queued := tx[MAIL_QUEUE].next_due(now, delivering=self._mailer.delivers):
                if now < queued.expires_at:
                    tx[MAIL_QUEUE].postpone(queued.id, now + _LEASE, queued.attempts + 1)
                    return evolve(queued, attempts=queued.attempts + 1)
                log.error("Mail %s (%s, user %s) expired unsent.", queued.id, queued.kind, queued.user_id)
                tx[MAIL_QUEUE].remove(queued.id)
        return None
