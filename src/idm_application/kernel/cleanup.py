"""Use case: removing what has expired. Nothing depends on it for safety: expiry is checked at each use."""

from collections import Counter

from idm_application.kernel.belongings import PURGED_AT_ONCE, Belongings
from idm_application.kernel.caller import Caller
from idm_application.kernel.locks import LONG_WRITE
from idm_application.kernel.ports import Jobs
from idm_application.kernel.unit_of_work import UnitOfWork
from idm_application.kernel.use_case import Feature, use_case
from idm_domain.access.authority import check_superadmin
from idm_domain.access.permissions import Builtin
from idm_domain.kernel.events import NOWHERE, Event, Origin


class Cleanup(Feature):
    """Removes what has expired. It runs in the background; only a superadmin may run it by hand."""

    def __init__(self, unit: UnitOfWork, belongings: Belongings, jobs: Jobs, every_seconds: float) -> None:
        super().__init__(unit)
        self._belongings = belongings
        if every_seconds:
            jobs.every(every_seconds, self._purge)

    @use_case
    def run(self, caller: Caller) -> dict[str, int]:
        """How many of each kind were removed, in all tenants."""
        caller.require(Builtin.TENANT_MANAGE)
        check_superadmin(caller.access, "clean up")
        return self._purge(caller, patient=True)

    def _purge(self, by: Caller | Origin = NOWHERE, *, patient: bool = False) -> dict[str, int]:
        """In steps, since whoever ends a session that is being removed has to wait for the commit."""
        total: Counter[str] = Counter()
        while True:
            with self._unit.change(by, [LONG_WRITE], patient=patient) as work:
                if isinstance(by, Origin):
                    work.act_as_system()
                removed = self._belongings.purge(work.tx, work.now)
                if any(removed.values()):
                    work.record(Event.CLEANUP_RUN, None, None, removed, tenant_id=None)
            total.update(removed)
            if max(removed.values()) < PURGED_AT_ONCE:
                return dict(total)
