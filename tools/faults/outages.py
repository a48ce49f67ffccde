"""The database goes away, or stops taking writes, under load; then it comes back."""

import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial

import psutil

from tests.support.crowd import Crowd, wait_for
from tests.support.server import Server
from tests.support.wire import Reply
from tools.faults.ledger import Ledger
from tools.faults.site import CHECK, PASSWORD, Admin, Site, verdict
from tools.faults.tally import Tally

Outage = Callable[[Site, Server], AbstractContextManager]


@contextmanager
def stopped(site: Site, _: Server, *, crash: bool = False) -> Iterator[None]:
    site.postgres.stop(crash=crash)
    try:
        yield
    finally:
        site.postgres.start()


crashed = partial(stopped, crash=True)


@contextmanager
def frozen(site: Site, _: Server) -> Iterator[None]:
    site.postgres.freeze()
    try:
        yield
    finally:
        site.postgres.thaw()


def locked(site: Site, _: Server) -> AbstractContextManager:
    return site.writes_blocked()


@contextmanager
def disk_full(site: Site, server: Server) -> Iterator[None]:
    if site.kind == "sqlite":
        # The kernel now refuses all but the first bytes of any file: the database's, and the log's too.
        parent = psutil.Process(server.process.pid)
        limits = {one: one.rlimit(psutil.RLIMIT_FSIZE) for one in (parent, *parent.children(recursive=True))}
        for process, (_, hard) in limits.items():
            process.rlimit(psutil.RLIMIT_FSIZE, (64, hard))
        yield
        for process, limit in limits.items():
            process.rlimit(psutil.RLIMIT_FSIZE, limit)
    else:
        # Filling a volume takes root, so PostgreSQL raises its error for a full disk at a change's last row.
        site.sql(
            "CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';"
            "CREATE TRIGGER full_disk AFTER INSERT ON audit_logs EXECUTE FUNCTION full_disk()"
        )
        yield
        site.sql("DROP FUNCTION full_disk CASCADE")


class Client:
    """Repeats one request. `usual` is its answer when all is well; `needs` is nothing, reads or writes."""

    def __init__(self, name: str, needs: str, usual: str, request: Callable[[], Reply]) -> None:
        self.name, self.needs, self.usual, self._request = name, needs, usual, request
        self.answers: list[tuple[float, float, str]] = []

    def ask(self) -> None:
        reply = self._request()
        ended = time.monotonic()
        answer = verdict(reply) if self.name.startswith("check") else str(reply.status or reply.body)
        self.answers.append((ended - reply.seconds, ended, answer))

    def answered_since(self, moment: float) -> bool:
        return bool(self.answers) and self.answers[-1][0] > moment

    def well_since(self, moment: float) -> bool:
        return self.answered_since(moment) and self.answers[-1][2] == self.usual


def outages(site: Site, kinds: list[Outage], seconds: float, patience: float = 5) -> Tally:
    """Each outage lasts `seconds`, and at least until every client has had an answer during it."""
    tally, ledger = Tally(), Ledger()
    server = site.serve()
    admin = Admin(site.wire(server))
    clients = _clients(site, server, admin, ledger)
    spans = []

    def wait_until_well() -> float:
        now = time.monotonic()
        wait_for(lambda: all(client.well_since(now) for client in clients), "the usual answers")
        return time.monotonic() - now

    with Crowd((client.ask for client in clients), pause=0.03):
        wait_until_well()
        for outage in kinds:
            with outage(site, server):
                start = time.monotonic()
                time.sleep(seconds)
                wait_for(lambda start=start: all(one.answered_since(start) for one in clients), "answers")
                spans.append((start, time.monotonic(), outage in (locked, disk_full)))
            tally.count("outages")
            tally.highest("seconds to recover, without a restart", wait_until_well())

    for client in clients:
        for started, ended, answer in client.answers:
            readable = next((reads for start, end, reads in spans if start < started and ended < end), None)
            _judge(tally, client, answer, readable)
            tally.highest("seconds for the slowest answer", ended - started)
            tally.forbid(f"answers after more than {patience} s", ended - started > patience, client.name)
    tally.forbid("workers restarted", server.output().count("worker ready") != 1, server.output()[-400:])
    admin.wire.close()
    ledger.settle(site, admin, tally)
    return tally


def _judge(tally: Tally, client: Client, answer: str, readable: bool | None) -> None:
    """`readable` is None unless the request fell wholly within an outage."""
    if client.needs == "nothing":
        right = {client.usual}
    elif readable is None or (readable and client.needs == "reads"):
        right = {client.usual, "503"}
    else:
        right = {"503"}
    tally.count("requests")
    tally.count("answered with 503", answer == "503")
    tally.forbid("wrong answers", answer not in right, f"{client.name}: {answer}, not one of {sorted(right)}")


def _clients(site: Site, server: Server, admin: Admin, ledger: Ledger) -> list[Client]:
    person, barred = admin.enrol(), admin.enrol()
    admin.wire.call("GET", CHECK, barred.token).expect(200)
    admin.do("POST", f"/users/{barred.id}/lock")

    def get(path: str, credential: str | None = None) -> Callable[[], Reply]:
        return partial(site.wire(server).call, "GET", path, credential)

    def write() -> Callable[[], Reply]:
        return partial(ledger.write, Admin(site.wire(server), admin.token))

    login = {"username": person.name, "password": PASSWORD}
    return [
        Client("liveness", "nothing", "200", get("/health/live")),
        Client("readiness", "reads", "200", get("/health/ready")),
        Client("check of a locked user", "reads", "401", get(CHECK, barred.token)),
        *(Client(f"check by {k}", "reads", "allowed", get(CHECK, v)) for k, v in person.credentials.items()),
        *(Client("list", "reads", "200", get("/api/v1/users?size=2", admin.token)) for _ in range(2)),
        # More writers than a worker has threads, so that some have to queue.
        *(Client("write", "writes", "200", write()) for _ in range(10)),
        Client(
            "login",
            "writes",
            "200",
            partial(site.wire(server).call, "POST", "/api/v1/auth/login", None, login),
        ),
    ]
