"""Use case: removing what has expired. Nothing depends on it for safety: expiry is checked at each use."""

from idm_application.access_tokens import usable
from idm_application.caller import SYSTEM_ID, Caller
from idm_application.core import Core, Feature, Work, use_case
from idm_application.first_start import SYSTEM_NAME
from idm_domain.administration import check_superadmin
from idm_domain.events import NOWHERE, Event
from idm_domain.permissions import Builtin


class Cleanup(Feature):
    def __init__(self, core: Core, every_seconds: float) -> None:
        super().__init__(core)
        if every_seconds:
            core.jobs.every(every_seconds, self._periodically)

    @use_case
    def run(self, caller: Caller) -> dict[str, int]:
        """How many of each kind were removed, in all tenants."""
        caller.require(Builtin.TENANT_MANAGE)
        check_superadmin(caller.access, "clean up")
        with self._core.change(caller, patient=True) as work:
            return _purge(work)

    def _periodically(self) -> None:
        with self._core.change(NOWHERE) as work:
            work.actor_id, work.actor_identifier = SYSTEM_ID, SYSTEM_NAME
            _purge(work)


def _purge(work: Work) -> dict[str, int]:
    tx, now = work.tx, work.now
    keys = tx.keys.signing_keys()
    expired = [key for key in keys if not usable([key], now)]
    for key in expired:
        tx.keys.delete_signing_key(key.kid)
    removed = {
        "sessions": tx.sessions.purge(now),
        "links": tx.links.purge(now),
        "mails": tx.mail.purge(now),
        "counters": tx.attempts.purge(now),
        "signingKeys": len(expired),
    }
    if any(removed.values()):
        work.record(Event.CLEANUP_RUN, None, None, removed, tenant_id=None)
    return removed
