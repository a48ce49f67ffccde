"""Users, a clock and assertions for tests of use cases."""

from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from threading import Barrier

from returns.result import Failure

ADMIN_PASSWORD = "Admin-Pass-123!"
PASSWORD = "SecurePass123!"
SETTINGS = {
    "IDM_PROFILE": "test",
    "IDM_ADMIN_PASSWORD": ADMIN_PASSWORD,
    "IDM_SECRET_KEY": "a secret key for tests, and for nothing else",
}


class Clock:
    """The real time, plus whatever has been skipped."""

    def __init__(self):
        self._skipped = timedelta()
        self._stopped_at = None

    def __call__(self):
        return (self._stopped_at or datetime.now(UTC)) + self._skipped

    def stop(self):
        """At the next whole second. Only `advance` moves it then, so a test can hit an expiry exactly."""
        self._stopped_at = datetime.now(UTC).replace(microsecond=0) + timedelta(seconds=1)

    def advance(self, **span):
        self._skipped += timedelta(**span)


class People:
    def __init__(self, idm):
        self._idm = idm

    def add(self, name, *roles, **fields):
        fields = {"username": name, "password": PASSWORD, "role_names": roles} | fields
        return self._idm.users.create(self._idm.system, **fields).unwrap()

    def tokens(self, name):
        return self._idm.auth.login(name, ADMIN_PASSWORD if name == "admin" else PASSWORD).unwrap()

    def login(self, name):
        return self._idm.authenticate(self.tokens(name).access_token).unwrap()

    def caller(self, name, *roles, **fields):
        self.add(name, *roles, **fields)
        return self.login(name)


def refused(result, kind, code=None):
    """Asserts a failure of this kind, and returns the error."""
    assert isinstance(result, Failure), result
    error = result.failure()
    assert isinstance(error, kind), repr(error)
    assert code in (None, error.code), (error.code, error.detail)
    return error


def at_once(*calls):
    """Runs each call on a thread of its own, all released together, and returns their results."""
    barrier = Barrier(len(calls))

    def run(call):
        barrier.wait()
        return call()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def entries(idm, event):
    """The audit entries of one event, newest first."""
    return idm.audit.list(idm.system, event=event, size=200).unwrap().content


def newest(idm, event, *names):
    """Some fields of an event's newest entry."""
    entry = entries(idm, event)[0]
    return tuple(getattr(entry, name) for name in names)
