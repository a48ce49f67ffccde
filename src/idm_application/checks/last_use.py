"""When sessions and API keys were last used. Written in the background, so that a check never writes."""

from contextlib import suppress
from datetime import datetime
from threading import Lock

from idm_application.credentials.ports import API_KEYS, SESSIONS
from idm_application.kernel.caller import CredentialKind
from idm_application.kernel.forking import at_fork
from idm_application.kernel.ports import Jobs
from idm_application.kernel.storage import Store
from idm_domain.kernel.errors import Unavailable


class LastUse:
    def __init__(self, store: Store, jobs: Jobs) -> None:
        self._store = store
        self._start_over()
        at_fork(self._start_over)
        jobs.every(2, self.flush)
        jobs.on_close(self.flush)

    def _start_over(self) -> None:
        self._lock = Lock()
        self._sessions: dict[str, datetime] = {}
        self._keys: dict[str, datetime] = {}

    def note(self, kind: CredentialKind, credential_id: str, now: datetime) -> None:
        with self._lock:
            (self._keys if kind is CredentialKind.API_KEY else self._sessions)[credential_id] = now

    def unwritten(self, session_id: str) -> datetime | None:
        return self._sessions.get(session_id)

    def flush(self) -> None:
        with self._lock:
            sessions, keys = dict(self._sessions), dict(self._keys)
        if not (sessions or keys):
            return
        with suppress(Unavailable):  # they stay noted for the next run
            with self._store.write([]) as tx:
                tx[SESSIONS].touch(sessions)
                tx[API_KEYS].touch(keys)
            with self._lock:
                self._sessions = dict(self._sessions.items() - sessions.items())
                self._keys = dict(self._keys.items() - keys.items())
