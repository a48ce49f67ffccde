"""The databases and servers of one run. Each is set up when a measurement first needs it."""

import sys
import tempfile
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path

import psycopg

from idm_bootstrap import Idm
from tests.support.postgres import Postgres
from tests.support.server import Server
from tools.benchmarks.load import Question, Side
from tools.benchmarks.machine import SERVER, pinned
from tools.benchmarks.population import Population
from tools.benchmarks.processes import granian
from tools.benchmarks.seed import Seeded, seed, settings_for

ALLOWED = '"allowed":true'


class Stage(ExitStack):
    def __init__(self, population: Population, seconds: int) -> None:
        super().__init__()
        self.population = population
        self.seconds = seconds
        self.sides: list[Side] = []

    def verify_sides(self) -> None:
        """Last of all: a worker that sits idle through the set-up's thousands of logins empties its cache."""
        for side in {id(side): side for side in self.sides}.values():
            side.verified()

    def directory(self) -> Path:
        return Path(self.enter_context(tempfile.TemporaryDirectory(prefix="idm-bench-")))

    @cached_property
    def postgres(self) -> Postgres:
        return self.enter_context(Postgres(durable=True))

    def new_database(self) -> str:
        return self.postgres.url(self.postgres.create_database())

    def database_version(self) -> str:
        with psycopg.connect(self.postgres.url("postgres")) as connection:
            return connection.execute("SHOW server_version").fetchone()[0]

    @cached_property
    def base(self) -> Seeded:
        return self._seed(self.new_database(), self.population)

    @cached_property
    def grown(self) -> Seeded:
        base = self.population
        return self._seed(self.new_database(), Population(base.users * 10, base.roles * 10, base.rotation))

    @cached_property
    def sqlite(self) -> Seeded:
        return self._seed(f"sqlite:///{self.directory()}/idm.db", self.population)

    @cached_property
    def server(self) -> Server:
        return self.serve(self.base)

    @cached_property
    def grown_server(self) -> Server:
        return self.serve(self.grown)

    @cached_property
    def bearer(self) -> Side:
        return checks(self.server, self.base, self.base.tokens)

    def serve(
        self, seeded: Seeded, *, workers: int = 1, cores: set[int] = SERVER, profile: str = "prod"
    ) -> Server:
        server = Server(self.directory(), settings_for(seeded.url, profile), workers=workers)
        with pinned(cores):
            return self.enter_context(server)

    def host(self, module: str, settings: dict[str, str]) -> int:
        return self.enter_context(granian(sys.executable, f"tools.benchmarks.hosts.{module}", settings))

    def _seed(self, url: str, population: Population) -> Seeded:
        settings = settings_for(url, "test") | {"IDM_MAIL_DIR": str(self.directory())}
        return seed(self.enter_context(Idm.open(settings=settings)), url, population)


def checks(server: Server, seeded: Seeded, credentials: list[str], route: str = "check") -> Side:
    """Each caller asks for a permission that they hold; some also for one that they lack."""
    yes, no = ((204, ""), (403, "")) if route == "gate" else ((200, ALLOWED), (200, '"allowed":false'))

    def question(key: str, credential: str, answer: tuple[int, str]) -> Question:
        cookie = credential.startswith("sess.")
        header = (
            ("Cookie", f"session_id={credential}") if cookie else ("Authorization", f"Bearer {credential}")
        )
        return Question(f"/api/v1/authz/{route}?permission={key}", *header, *answer)

    callers = list(zip(seeded.population.callers, credentials, strict=True))
    refusals = [question(caller.lacked, credential, no) for caller, credential in callers[:50]]
    forged = question(callers[0][0].held, credentials[0][:-8] + "A" * 8, (401, ""))
    questions = [question(caller.held, credential, yes) for caller, credential in callers]
    return Side(server.port, questions, [*refusals, forged], yes[1], yes[0])
