"""Puts load on a loopback port with wrk, and counts correct answers only."""

import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from tests.support.wire import Reply, Wire
from tools.benchmarks.machine import LOAD, pinned
from tools.programs import program

CONNECTIONS = 32


@dataclass(frozen=True)
class Question:
    """A GET request with one header, and the answer that it must get."""

    path: str
    header: str
    value: str
    status: int = 200
    text: str = ""

    def ask(self, wire: Wire) -> Reply:
        reply = wire.call("GET", self.path, headers={self.header: self.value})
        if reply.status != self.status or self.text.encode() not in reply.body:
            raise AssertionError(
                f"{self.path} must give {self.status} with {self.text!r}, "
                f"but gave {reply.status} with {reply.body[:300]!r}"
            )
        return reply


@dataclass(frozen=True)
class Sample:
    rate: float
    p50_ms: float
    p99_ms: float
    wrong: int


@dataclass(frozen=True)
class Side:
    """A running server with its questions. Under load, a correct answer has `status` and holds `text`."""

    port: int
    questions: list[Question]
    refusals: list[Question]
    text: str
    status: int = 200

    def verified(self) -> "Side":
        """Checks each caller's own answer, and that the side can say no. This also warms it up."""
        with Wire(self.port) as wire:
            for question in (*self.questions, *self.refusals):
                question.ask(wire)
        self.measure(2)
        return self

    def measure(self, seconds: int, connections: int = CONNECTIONS) -> Sample:
        with tempfile.NamedTemporaryFile("w") as requests, pinned(LOAD):
            requests.writelines(f"{one.path}\t{one.header}\t{one.value}\n" for one in self.questions)
            requests.flush()
            options = ["-t1", f"-c{connections}", f"-d{seconds}s", "--timeout=30s"]
            script = ["-s", Path(__file__).with_name("rotate.lua")]
            arguments = ["--", requests.name, str(self.status), self.text]
            command = [program("wrk"), *options, *script, f"http://127.0.0.1:{self.port}", *arguments]
            output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
        correct, wrong, microseconds, p50, p99 = map(int, output.splitlines()[-1].split())
        return Sample(correct / microseconds * 1e6, p50 / 1e3, p99 / 1e3, wrong)
