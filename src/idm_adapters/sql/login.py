"""Second factors, and the counts of attempts."""

from collections.abc import Collection, Sequence
from datetime import datetime

from attrs import asdict
from sqlalchemy import BigInteger, Column, ForeignKey, LargeBinary, Table, and_, bindparam, or_, select

from idm_adapters.sql.kernel.repository import Binding, Repository, amended
from idm_adapters.sql.kernel.schema import Id, Label, Moment, VerbatimJson, metadata
from idm_adapters.sql.users.tables import users
from idm_application.login.ports import ATTEMPTS, SECOND_FACTORS, Attempt
from idm_domain.login import SecondFactor

second_factors = Table(
    "idm_second_factors",
    metadata,
    Column("user_id", ForeignKey(users.c.id), primary_key=True),
    Column("sealed_seed", LargeBinary, nullable=False),
    Column("confirmed_at", Moment),
    Column("last_step", BigInteger, nullable=False),
    Column("recovery_digests", VerbatimJson, nullable=False),
)
attempts = Table(
    "idm_attempts",
    metadata,
    Column("id", Id, primary_key=True),
    Column("counter", Label(), primary_key=True, index=True),
    Column("expires_at", Moment, nullable=False),
    Column("pending_until", Moment),
)


class SqlSecondFactors(Repository):
    def get(self, user_id: str) -> SecondFactor | None:
        for row in self._with_id(second_factors.c.user_id, user_id):
            return SecondFactor(**amended(row, recovery_digests=frozenset(row["recovery_digests"])))
        return None

    def save(self, factor: SecondFactor) -> None:
        self._put(second_factors, asdict(factor) | {"recovery_digests": sorted(factor.recovery_digests)})

    def delete(self, user_id: str) -> None:
        self._connection.execute(second_factors.delete().where(second_factors.c.user_id == user_id))


_ATTEMPTS = (
    select(attempts.c.counter, attempts.c.expires_at, attempts.c.pending_until)
    .where(
        attempts.c.counter.in_(bindparam("counters", expanding=True)),
        attempts.c.expires_at > bindparam("now"),
    )
    .order_by(attempts.c.expires_at)
)


class SqlAttempts(Repository):
    def of(self, counters: Collection[str], now: datetime) -> list[Attempt]:
        return [Attempt(**row) for row in self._rows(_ATTEMPTS, {"counters": list(counters), "now": now})]

    def add(self, attempt_id: str, new: Sequence[Attempt]) -> None:
        self._connection.execute(
            attempts.insert(), [{"id": attempt_id, **attempt._asdict()} for attempt in new]
        )

    def confirm(self, attempt_id: str) -> None:
        self._connection.execute(
            attempts.update().where(attempts.c.id == attempt_id).values(pending_until=None)
        )

    def remove(self, attempt_id: str, reset: str | None = None) -> None:
        forgiven = and_(attempts.c.counter == reset, attempts.c.pending_until.is_(None))
        self._connection.execute(attempts.delete().where(or_(attempts.c.id == attempt_id, forgiven)))

    def purge(self, now: datetime) -> int:
        return self._connection.execute(attempts.delete().where(attempts.c.expires_at <= now)).rowcount


BINDINGS = (
    Binding(SECOND_FACTORS, SqlSecondFactors, (second_factors,)),
    Binding(ATTEMPTS, SqlAttempts, (attempts,)),
)
