"""Entries that have committed with their change, and wait for their place in the chain."""

from collections.abc import Collection

from sqlalchemy import bindparam, or_, select

from idm_adapters.sql.audit.tables import pending
from idm_adapters.sql.kernel.repository import Repository
from idm_application.audit.parcels import Parcel

_LISTED = select(pending.c.mac, pending.c.bulk).order_by(pending.c.position)
_WAITING = (
    select(pending.c.position, pending.c.mac, pending.c.content)
    .where(or_(~pending.c.bulk, pending.c.mac == bindparam("mac")))
    .order_by(pending.c.position)
)
_REMOVE = pending.delete().where(pending.c.position.in_(bindparam("positions", expanding=True)))


class SqlPendingParcels(Repository):
    def add(self, parcel: Parcel, *, bulk: bool) -> None:
        self._insert(pending, {"bulk": bulk, **parcel._asdict()})

    def listed(self) -> dict[str, bool]:
        return {row[0]: row[1] for row in self._sql.rows(_LISTED, {})}

    def waiting(self, bulk: str | None) -> dict[int, Parcel]:
        return {row[0]: Parcel(row[1], row[2]) for row in self._sql.rows(_WAITING, {"mac": bulk})}

    def remove(self, positions: Collection[int]) -> None:
        if positions:
            self._sql.write(_REMOVE, {"positions": list(positions)})
