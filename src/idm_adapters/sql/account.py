"""Mailed links."""

from datetime import datetime

from attrs import asdict
from sqlalchemy import Column, ForeignKey, Integer, Table, UniqueConstraint, delete, select

from idm_adapters.sql.kernel.repository import Binding, Repository
from idm_adapters.sql.kernel.schema import Id, Label, Moment, metadata
from idm_application.account.ports import LINKS
from idm_application.kernel.locks import user_lock
from idm_domain.account import Link, LinkPurpose

links = Table(
    "idm_links",
    metadata,
    Column("digest", Label(64), primary_key=True),
    Column("user_id", Id, ForeignKey("idm_users.id"), nullable=False),
    Column("purpose", Label(32), nullable=False),
    Column("login_version", Integer, nullable=False),
    Column("expires_at", Moment, nullable=False),
    UniqueConstraint("user_id", "purpose"),
)


class SqlLinks(Repository):
    def put(self, link: Link) -> None:
        self._under(user_lock(link.user_id))
        self._connection.execute(
            delete(links).where(links.c.user_id == link.user_id, links.c.purpose == link.purpose.value)
        )
        self._insert(links, {**asdict(link), "purpose": link.purpose.value})

    def find(self, digest: str) -> Link | None:
        row = self._connection.execute(select(links).where(links.c.digest == digest)).first()
        return None if row is None else Link(**{**row._asdict(), "purpose": LinkPurpose(row.purpose)})

    def remove(self, link: Link) -> None:
        self._under(user_lock(link.user_id))
        self._delete(links.c.digest, link.digest)

    def forget(self, user_id: str) -> None:
        self._under(user_lock(user_id))
        self._delete(links.c.user_id, user_id)

    def purge(self, now: datetime) -> int:
        return self._connection.execute(delete(links).where(links.c.expires_at <= now)).rowcount


BINDINGS = (Binding(LINKS, SqlLinks, (links,)),)
