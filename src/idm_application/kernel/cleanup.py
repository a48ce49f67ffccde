"""Use case: removing what has expired. Nothing depends on it for safety: expiry is checked at each use."""

from idm_application.kernel.belongings import Belongings
from idm_application.kernel.caller import Caller
from idm_application.kernel.locks import LONG_WRITE
from idm_application.kernel.ports import Jobs
from idm_application.kernel.unit_of_work import UnitOfWork
from idm_application.kernel.use_case import Feature, use_case
from idm_application.kernel.work import Work
from idm_domain.access.authority import check_superadmin
from idm_domain.access.permissions import Builtin
from idm_domain.kernel.events import NOWHERE, Event


class Cleanup(Feature):
    """Removes what has expired. It runs in the background; only a superadmin may run it by hand."""

    def __init__(self, unit: UnitOfWork, belongings: Belongings, jobs: Jobs, every_seconds: float) -> None:
        super().__init__(unit)
        self._belongings = belongings
        if every_seconds:
            jobs.every(every_seconds, self._periodically)

    @use_case
    def run(self, caller: Caller) -> dict[str, int]:
        """How many of each kind were removed, in all tenants."""
        caller.require(Builtin.TENANT_MANAGE)
        check_superadmin(caller.access, "clean up")
        with self._unit.change(caller, [LONG_WRITE], patient=True) as work:
            return self._purge(work)

    def _periodically(self) -> None:
        with self._unit.change(NOWHERE, [LONG_WRITE]) as work:
            work.act_as_system()
            self._purge(work)

    def _purge(self, work: Work) -> dict[str, int]:
        removed = self._belongings.purge(work.tx, work.now)
        if any(removed.values()):
            work.record(Event.CLEANUP_RUN, None, None, removed, tenant_id=None)
        return removed
