"""Sessions, API keys, second factors, the service's own keys, and the counts of attempts."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime, timedelta
from typing import Any

from attrs import asdict
from sqlalchemy import Connection, Table, and_, bindparam, or_, select

from idm_adapters.sql.repository import Repository, amended
from idm_adapters.sql.tables import (
    api_keys,
    attempts,
    refresh_tokens,
    root_key,
    second_factors,
    sessions,
    signing_keys,
)
from idm_application.ports import SigningKey
from idm_application.store import SIGNING_KEYS, Attempt, subject
from idm_domain.api_keys import ApiKey
from idm_domain.second_factors import SecondFactor
from idm_domain.sessions import RefreshToken, Session, SessionKind

# Uses are written lazily, so a session that seems idle is left alone for a while.
_PURGE_MARGIN = timedelta(minutes=5)


def _touch(connection: Connection, table: Table, last_used: Mapping[str, datetime]) -> None:
    if last_used:
        earlier = or_(table.c.last_used_at.is_(None), table.c.last_used_at < bindparam("at"))
        statement = (
            table.update().where(table.c.id == bindparam("row"), earlier).values(last_used_at=bindparam("at"))
        )
        connection.execute(statement, [{"row": row, "at": at} for row, at in last_used.items()])


def _session(row: dict[str, Any]) -> Session:
    idle_timeout = timedelta(seconds=row.pop("idle_seconds"))
    return Session(**amended(row, kind=SessionKind(row["kind"])), idle_timeout=idle_timeout)


class SqlSessions(Repository):
    def get(self, session_id: str) -> Session | None:
        return next(map(_session, self._with_id(sessions.c.id, session_id)), None)

    def of_user(self, user_id: str) -> list[Session]:
        statement = select(sessions).where(sessions.c.user_id == user_id, sessions.c.revoked_at.is_(None))
        return [_session(row) for row in self._rows(statement.order_by(sessions.c.created_at, sessions.c.id))]

    def save(self, session: Session, *, new: bool = False) -> None:
        row = amended(asdict(session), kind=session.kind.value)
        row["idle_seconds"] = int(row.pop("idle_timeout").total_seconds())
        self._put(sessions, row, new=new)
        self._changed.add(subject("session", session.id))

    def touch(self, last_used: Mapping[str, datetime]) -> None:
        _touch(self._connection, sessions, last_used)

    def forget(self, user_id: str) -> None:
        self._connection.execute(sessions.delete().where(sessions.c.user_id == user_id))
        self._changed.add(subject("user", user_id))

    def refresh_token(self, digest: str) -> RefreshToken | None:
        rows = self._rows(select(refresh_tokens).where(refresh_tokens.c.digest == digest))
        return RefreshToken(**rows[0]) if rows else None

    def save_refresh_token(self, token: RefreshToken) -> None:
        self._put(refresh_tokens, asdict(token), new=token.used_at is None)

    def purge(self, now: datetime) -> int:
        over = [sessions.c.revoked_at.is_not(None), sessions.c.expires_at <= now]
        for seconds in self._connection.scalars(select(sessions.c.idle_seconds).distinct()).all():
            idle_since = now - timedelta(seconds=seconds) - _PURGE_MARGIN
            over.append(and_(sessions.c.idle_seconds == seconds, sessions.c.last_used_at <= idle_since))
        return self._connection.execute(sessions.delete().where(or_(*over))).rowcount


def _api_key(row: dict[str, Any]) -> ApiKey:
    return ApiKey(**amended(row, scopes=None if row["scopes"] is None else frozenset(row["scopes"])))


class SqlApiKeys(Repository):
    def get(self, key_id: str) -> ApiKey | None:
        return next(map(_api_key, self._with_id(api_keys.c.id, key_id)), None)

    def of_user(self, user_id: str) -> list[ApiKey]:
        return sorted(
            map(_api_key, self._with_id(api_keys.c.user_id, user_id)), key=lambda k: (k.created_at, k.id)
        )

    def save(self, key: ApiKey) -> None:
        self._put(api_keys, asdict(key) | {"scopes": None if key.scopes is None else sorted(key.scopes)})
        self._changed.add(subject("key", key.id))

    def delete(self, key_id: str) -> None:
        self._connection.execute(api_keys.delete().where(api_keys.c.id == key_id))
        self._changed.add(subject("key", key_id.lower()))

    def touch(self, last_used: Mapping[str, datetime]) -> None:
        _touch(self._connection, api_keys, last_used)


class SqlSecondFactors(Repository):
    def get(self, user_id: str) -> SecondFactor | None:
        for row in self._with_id(second_factors.c.user_id, user_id):
            return SecondFactor(**amended(row, recovery_digests=frozenset(row["recovery_digests"])))
        return None

    def save(self, factor: SecondFactor) -> None:
        self._put(second_factors, asdict(factor) | {"recovery_digests": sorted(factor.recovery_digests)})

    def delete(self, user_id: str) -> None:
        self._connection.execute(second_factors.delete().where(second_factors.c.user_id == user_id))


class SqlKeys(Repository):
    def signing_keys(self) -> list[SigningKey]:
        rows = self._rows(select(signing_keys).order_by(signing_keys.c.created_at, signing_keys.c.kid))
        return [SigningKey(**row) for row in rows]

    def save_signing_key(self, key: SigningKey) -> None:
        self._put(signing_keys, asdict(key))
        self._changed.add(SIGNING_KEYS)

    def delete_signing_key(self, kid: str) -> None:
        self._connection.execute(signing_keys.delete().where(signing_keys.c.kid == kid))
        self._changed.add(SIGNING_KEYS)

    def wrapped_root_key(self) -> bytes | None:
        wrapped: bytes | None = self._connection.scalar(select(root_key.c.wrapped))
        return wrapped

    def save_wrapped_root_key(self, wrapped: bytes) -> None:
        self._put(root_key, {"id": 1, "wrapped": wrapped})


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
