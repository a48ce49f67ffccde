"""Change access on one process, and ask all the others at once, under load and with warm caches."""

import itertools
import json
import random
import subprocess
import sys
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from tests.support.crowd import Crowd
from tests.support.server import Server, environment
from tests.support.wire import Wire
from tests.support.workers import workers_of
from tools.faults.changes import ENDED, STORIES, YES, Step
from tools.faults.site import CHECK, Admin, Person, Site, verdict
from tools.faults.tally import Tally

# A refresh token may be used again for ten seconds; after that, using it ends its session.
_REUSE_AFTER = 10.5


class Worker:
    def __init__(self, name: str, wire: Wire) -> None:
        self.name, self.wire = name, wire

    def ask(self, credential: str) -> None:
        self.wire.send("GET", CHECK, credential)

    def answer(self) -> str:
        return verdict(self.wire.receive())

    def make(self, step: Step, credential: str) -> None:
        method, path = step.request.split()
        refused = path == "/auth/refresh"
        reply = self.wire.call(method, f"/api/v1{path}", None if refused else credential, step.body)
        reply.expect(*((401,) if refused else (200, 201, 204)))


class Embedder:
    name = "embedding program"

    def __init__(self, site: Site) -> None:
        self._ways = itertools.cycle(("ask", "await"))
        self._process = site.cleanup.enter_context(
            subprocess.Popen(
                [sys.executable, "-m", "tools.faults.embedder"],
                cwd=Path(__file__).parents[2],
                env=environment(site.settings | {"IDM_MAIL_DIR": site.directory / "mail"}),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                text=True,
            )
        )
        site.cleanup.callback(self._process.kill)

    def ask(self, credential: str) -> None:
        self._send(next(self._ways), credential)

    def answer(self) -> str:
        line = self._process.stdout.readline()
        assert line, "the embedding program has ended"
        return json.loads(line)

    def make(self, step: Step, credential: str) -> None:
        self._send("call", step.use_case, credential, step.arguments, step.keywords)
        self.answer()

    def keep_busy(self, credentials: list[str]) -> None:
        self._send("busy", credentials)
        self.answer()

    def _send(self, *message: object) -> None:
        print(json.dumps(message), file=self._process.stdin, flush=True)


class Deployment:
    """Four processes on one database: a server's two workers, a second server, and an embedding program."""

    def __init__(self, site: Site, second: Server | None = None) -> None:
        servers = {"first": site.serve(workers=2, wait=False), "second": second or site.serve(wait=False)}
        self.first = servers["first"]
        self.embedder = Embedder(site)
        self.workers: list[Worker] = []
        self._load: list[Wire] = []
        for name, server in servers.items():
            server.wait_until_ready()
            for number, wire in enumerate(workers_of(server).values(), 1):
                self.workers.append(
                    Worker(f"{name} server, worker {number}", site.cleanup.enter_context(wire))
                )
            self._load += [
                site.cleanup.enter_context(one) for _ in "12" for one in workers_of(server).values()
            ]
        self.admin = Admin(site.wire(servers["first"]))
        self._bystander = self.admin.enrol()
        self._subject = self._bystander
        self._dice = random.Random(1)

    def run(self, rounds: int) -> Tally:
        tally, expected, kinds = Tally(), (YES, YES, YES), set()
        with Crowd((partial(self._background, wire, tally) for wire in self._load), pause=0.002):
            for person, step in itertools.islice(self._steps(), rounds):
                if person is not self._subject:
                    self._subject, expected = person, (YES, YES, YES)
                    self.embedder.keep_busy([*person.credentials.values()])
                self._ask_everywhere(person, expected, tally, "wrong answers before a change", step)
                maker = self._dice.choice([*self.workers, self.embedder] if step.use_case else self.workers)
                maker.make(step, step.by or self.admin.token)
                self._ask_everywhere(person, step.expected, tally, "stale answers", step, before=expected)
                expected = step.expected
                kinds.add(step.name)
                tally.count("rounds")
                tally.count("of them changed in the embedding program", maker is self.embedder)
                tally.highest("kinds of change", len(kinds))
        return tally

    def _ask_everywhere(
        self,
        person: Person,
        expected: tuple,
        tally: Tally,
        fault: str,
        step: Step,
        before: tuple | None = None,
    ) -> None:
        cases = list(zip(person.credentials.items(), expected, before or expected, strict=True))
        self._dice.shuffle(cases)
        # Only the first question can find a process behind, so it is one whose answer has to have changed.
        cases.sort(key=lambda case: case[1] == case[2])
        processes = [*self.workers, self.embedder]
        for (kind, credential), right, _ in cases:
            for process in processes:
                process.ask(credential)
            for process in processes:
                answer = process.answer()
                tally.count("answers checked after a change", before is not None)
                tally.forbid(
                    fault, answer != right, f"{process.name}, {kind}, {step.name}: {answer}, not {right}"
                )

    def _background(self, wire: Wire, tally: Tally) -> None:
        """Keeps a revision read in flight, and races the change with fills for the very user who changes."""
        credential = random.choice([*self._subject.credentials.values()])
        racing = verdict(wire.call("GET", CHECK, credential))
        steady = verdict(wire.call("GET", CHECK, random.choice([*self._bystander.credentials.values()])))
        tally.count("background checks", 2)
        wrong = steady != YES or racing not in ("allowed", "denied", ENDED)
        tally.forbid("wrong answers in the background", wrong, f"{steady}, {racing}")

    def _steps(self) -> Iterator[tuple[Person, Step]]:
        robbed, ripe_at = None, 0.0
        for story in itertools.cycle(STORIES):
            yield from story(self.admin)
            if time.monotonic() > ripe_at:
                if robbed:
                    body = {"refreshToken": robbed.refresh_token}
                    yield (
                        robbed,
                        Step("refresh token reused", (ENDED, YES, YES), "POST /auth/refresh", body=body),
                    )
                robbed = self.admin.enrol()
                self.admin.do("POST", "/auth/refresh", {"refreshToken": robbed.refresh_token})
                ripe_at = time.monotonic() + _REUSE_AFTER


def prove(site: Site, rounds: int) -> Tally:
    return Deployment(site).run(rounds)
