"""What the statistics need from storage."""

from datetime import datetime
from typing import Protocol

from idm_application.kernel.storage import Port


class Headcounts(Protocol):
    """Of a tenant's users who are not deleted; with `branch_id`, of that branch only. Zeros are left out."""

    def by_status(self, tenant_id: str, branch_id: str | None) -> dict[str, int]: ...

    def by_role(self, tenant_id: str, branch_id: str | None, now: datetime) -> dict[str, int]:
        """By role id. A user with several unexpired grants of one role counts once."""


HEADCOUNTS = Port[Headcounts]("headcounts")
