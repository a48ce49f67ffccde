"""The mail queue, and the links that mails carry."""

from datetime import datetime

from attrs import asdict
from sqlalchemy import (
    Boolean,
    Column,
    Connection,
    ForeignKey,
    Integer,
    LargeBinary,
    Table,
    UniqueConstraint,
    delete,
    insert,
    select,
    update,
)

from idm_adapters.sql.schema import Id, Label, Moment, metadata
from idm_application.mail_ports import QueuedMail
from idm_domain.links import Link, LinkPurpose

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

mail_queue = Table(
    "idm_mail_queue",
    metadata,
    Column("id", Id, primary_key=True),
    Column("user_id", Id, ForeignKey("idm_users.id"), nullable=False, index=True),
    Column("kind", Label(32), nullable=False),
    Column("sealed", LargeBinary, nullable=False),
    Column("needs_delivery", Boolean, nullable=False),
    Column("due_at", Moment, nullable=False, index=True),
    Column("expires_at", Moment, nullable=False),
    Column("attempts", Integer, nullable=False),
)


class SqlLinks:
    def __init__(self, connection: Connection) -> None:
        self._run = connection.execute

    def put(self, link: Link) -> None:
        self._run(delete(links).where(links.c.user_id == link.user_id, links.c.purpose == link.purpose.value))
        self._run(insert(links), {**asdict(link), "purpose": link.purpose.value})

    def find(self, digest: str) -> Link | None:
        row = self._run(select(links).where(links.c.digest == digest)).first()
        return None if row is None else Link(**{**row._asdict(), "purpose": LinkPurpose(row.purpose)})

    def remove(self, link: Link) -> None:
        self._run(delete(links).where(links.c.digest == link.digest))

    def forget(self, user_id: str) -> None:
        self._run(delete(links).where(links.c.user_id == user_id))

    def purge(self, now: datetime) -> int:
        return self._run(delete(links).where(links.c.expires_at <= now)).rowcount


class SqlMailQueue:
    def __init__(self, connection: Connection) -> None:
        self._run = connection.execute

    def add(self, mail: QueuedMail) -> None:
        self._run(insert(mail_queue), asdict(mail))

    def next_due(self, now: datetime, *, delivering: bool) -> QueuedMail | None:
        due = select(mail_queue).where(mail_queue.c.due_at <= now)
        if not delivering:
            due = due.where(~mail_queue.c.needs_delivery)
        row = self._run(due.order_by(mail_queue.c.due_at).limit(1)).first()
        return None if row is None else QueuedMail(**row._asdict())

    def postpone(self, mail_id: str, due_at: datetime, attempts: int) -> None:
        own = update(mail_queue).where(mail_queue.c.id == mail_id, mail_queue.c.attempts <= attempts)
        self._run(own.values(due_at=due_at, attempts=attempts))

    def remove(self, mail_id: str) -> None:
        self._run(delete(mail_queue).where(mail_queue.c.id == mail_id))

    def forget(self, user_id: str) -> None:
        self._run(delete(mail_queue).where(mail_queue.c.user_id == user_id))

    def purge(self, now: datetime) -> int:
        return self._run(delete(mail_queue).where(mail_queue.c.expires_at <= now)).rowcount
