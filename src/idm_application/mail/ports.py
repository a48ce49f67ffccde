"""What mail needs from the outside."""

from collections.abc import Mapping
from datetime import datetime
from typing import Protocol

from attrs import field, frozen

from idm_application.kernel.storage import Port


@frozen(kw_only=True)
class Mail:
    """Complete, so that it reads the same whichever process sends it, and however often."""

    id: str
    sender: str
    recipient: str = field(repr=False)
    language: str
    subject: str = field(repr=False)
    text: str = field(repr=False)
    html: str = field(repr=False)


class Composer(Protocol):
    def compose(self, kind: str, recipient: str, language: str, values: Mapping[str, str | int]) -> Mail:
        """Values stay text: none can add a line, a header or markup."""


class MailNotSent(Exception):
    """The message names the cause, and nothing of the mail or its recipient."""


class MailRefused(MailNotSent):
    """The server works, and declined this one mail."""


class Mailer(Protocol):
    @property
    def delivers(self) -> bool:
        """False if mail only gets written to files."""

    def send(self, mail: Mail) -> None:
        """Raises `MailNotSent`."""


@frozen(kw_only=True)
class QueuedMail:
    id: str
    user_id: str
    kind: str
    sealed: bytes = field(repr=False)
    needs_delivery: bool  # queued by a process with a mail server, so a file will not do
    due_at: datetime
    expires_at: datetime
    attempts: int = 0


class MailQueue(Protocol):
    def add(self, mail: QueuedMail) -> None: ...

    def next_due(self, now: datetime, *, delivering: bool) -> QueuedMail | None:
        """The one due longest. Those that need delivery are passed over unless `delivering`."""

    def postpone(self, mail_id: str, due_at: datetime, attempts: int) -> None:
        """Does nothing if a later attempt has begun."""

    def remove(self, mail_id: str) -> None: ...

    def forget(self, user_id: str) -> None: ...

    def purge(self, now: datetime) -> int:
        """Removes expired mail, and counts it."""


MAIL_QUEUE = Port[MailQueue]("mail queue")
