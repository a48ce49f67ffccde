"""Ending sessions, and with them their tokens or their cookie."""

from attrs import evolve

from idm_application.credentials.ports import SESSIONS
from idm_application.kernel.work import Work
from idm_domain.credentials.sessions import Session
from idm_domain.kernel.events import Event
from idm_domain.users.user import User


def end_session(work: Work, user: User, session: Session, reason: str) -> None:
    work.tx[SESSIONS].save(evolve(session, revoked_at=work.now))
    work.record_about(Event.SESSION_REVOKE, user, {"reason": reason}, entity=("session", session.id))


def end_sessions(work: Work, user: User, reason: str, *, keep: str | None = None) -> None:
    # Also those that look idle: a process may hold a last use that it has not written yet.
    for session in work.tx[SESSIONS].of_user(user.id):
        if session.id != keep:
            end_session(work, user, session, reason)


def end_lost_sessions(work: Work, before: User | None, after: User, event: Event) -> None:
    """Listens to every change of a user, so that no lock or new password leaves a session behind."""
    if before and before.loses_sessions(after):
        end_sessions(work, after, event.value)
