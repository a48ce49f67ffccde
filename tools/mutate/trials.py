"""A pytest plugin that notes which lines each test runs, and tries each mutant on those that reach it."""

import gc
import hashlib
import importlib
import json
import pickle
import signal
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Collection
from pathlib import Path
from typing import NamedTuple

import coverage
import pytest
from _pytest.runner import runtestprotocol
from hypothesis import Phase, settings

from tools.mutate.forks import Child, in_forks
from tools.mutate.mutants import Mutant
from tools.mutate.planting import Functions

# Run before the first fork, so that no child has to start PostgreSQL, make a template or import Litestar.
_WARM_UP = (
    "test_identity_headers_carry_any_name_safely",
    "test_a_write_without_its_users_lock_fails_at_once",
)
_BEFORE_CONTENTION = 30  # tests. Only those of contention notice a missing lock, and they are slow


class Reach(NamedTuple):
    seconds: float
    lines: dict[str, set[int]]  # by file


class Verdict(NamedTuple):
    outcome: str  # killed, timed out or survived
    test: str | None = None


class Trials:
    def __init__(
        self,
        mutants: list[Mutant],
        scope: Collection[Path],
        seconds_for: Callable[[Mutant], float],
        folder: Path,
        at_once: int,
    ) -> None:
        self.verdicts: dict[Mutant, Verdict] = {}
        self.reach: dict[str, Reach] = {}  # by test
        self._mutants = mutants
        self._scope = sorted(map(str, scope))
        self._seconds_for = seconds_for  # of processor time, after which no further test starts
        self._folder = folder
        self._at_once = at_once
        self._kills: dict[tuple[str, object], Counter[str]] = defaultdict(Counter)
        self._killers: dict[str, str] = {}  # by mutant's name, from earlier runs too
        self._on_failure: Callable[[pytest.Item, pytest.CallInfo], None] | None = None

    def pytest_collection(self) -> None:
        settings.register_profile("mutate", settings.default, phases=[Phase.explicit, Phase.generate])
        settings.load_profile("mutate")  # a failure need not be shrunk

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, item: pytest.Item, call: pytest.CallInfo) -> None:
        if call.excinfo and self._on_failure and not call.excinfo.errisinstance(pytest.skip.Exception):
            self._on_failure(item, call)

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if session.testsfailed:
            raise session.Interrupted("the tests cannot be collected")
        self._session, self._items = session, {item.nodeid: item for item in session.items}
        for module in {mutant.module for mutant in self._mutants}:
            importlib.import_module(module)
        for name in _WARM_UP:
            self._passes(next(item for item in session.items if item.name == name))
        sys.addaudithook(_skip_other_processes)
        gc.collect()
        self._functions = Functions()
        gc.freeze()
        self._trace()
        self._try_all()
        return True

    def _passes(self, item: pytest.Item) -> bool:
        return all(report.passed for report in runtestprotocol(item, log=False, nextitem=self._session))

    def _enter(self, child: Child) -> None:
        self._session.config._tmp_path_factory._basetemp = child.folder
        self._functions.forget_results()

    def _trace(self) -> None:
        """Keeps what it finds for each file of tests, until that file or anything but a test changes."""
        shared = [*Path("src").rglob("*.py"), *Path("tests").rglob("*.py")]
        common = b"".join(path.read_bytes() for path in sorted(shared) if not path.name.startswith("test_"))
        notes = {}
        for path in {item.path for item in self._items.values()}:
            digest = hashlib.sha256(repr((path, self._scope)).encode() + common + path.read_bytes())
            notes[path] = self._folder / f"{digest.hexdigest()}.reach"
        for stale in set(self._folder.glob("*.reach")) - set(notes.values()):
            stale.unlink()
        untraced = [path for path, note in notes.items() if not note.exists()]
        print(f"Running {len(untraced)} files of tests without a mutant", flush=True)
        for path, reach in in_forks(self._trace_file, untraced, self._at_once):
            notes[path].write_bytes(pickle.dumps(reach))
        for _, note in sorted(notes.items()):
            self.reach |= pickle.loads(note.read_bytes())

    def _trace_file(self, path: Path, child: Child) -> dict[str, Reach]:
        self._enter(child)
        self._on_failure = lambda item, call: child.finish(
            RuntimeError(f"{item.nodeid} fails without a mutant: {call.excinfo.exconly()}")
        )
        found, tracer = {}, coverage.Coverage(data_file=None, config_file=False, include=self._scope)
        for test, item in self._items.items():
            if item.path == path:
                self._functions.forget_results()
                tracer.erase()
                with tracer.collect():
                    started = time.monotonic()
                    passed, seconds = self._passes(item), time.monotonic() - started
                if passed:
                    data = tracer.get_data()
                    found[test] = Reach(
                        seconds, {file: set(data.lines(file)) for file in data.measured_files()}
                    )
        return found

    def _try_all(self) -> None:
        record = self._folder / "verdicts.tsv"  # grows as the run goes on
        record.write_text("")
        memory = self._folder / "killers.json"
        self._killers = json.loads(memory.read_text()) if memory.exists() else {}
        for name, test in self._killers.items():
            module, function, _ = name.split(":", 2)
            self._kills[module, function][test] += 1
        for mutant, verdict in in_forks(self._try, self._mutants, self._at_once):
            self.verdicts[mutant] = verdict
            with record.open("a") as file:
                print(verdict.outcome, mutant.name, verdict.test or "", sep="\t", file=file)
            if verdict.outcome == "killed":
                self._killers[mutant.name] = verdict.test
                for place in (mutant.lines, mutant.function):
                    self._kills[mutant.module, place][verdict.test] += 1
            if len(self.verdicts) % 250 == 0:
                print(f"{len(self.verdicts)} of {len(self._mutants)} mutants", flush=True)
        memory.write_text(json.dumps(self._killers))

    def _try(self, mutant: Mutant, child: Child) -> Verdict:
        self._enter(child)
        self._functions.plant(mutant)
        self._on_failure = lambda item, _: child.finish(Verdict("killed", item.nodeid))
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        tests = self._tests_for(mutant)
        enough = time.process_time() + self._seconds_for(mutant)
        for test in tests:
            child.note(Verdict("timed out", test))
            signal.setitimer(signal.ITIMER_REAL, 3 + 10 * self.reach[test].seconds)
            self._passes(self._items[test])
            if time.process_time() > enough:
                break
        return Verdict("survived")

    def _tests_for(self, mutant: Mutant) -> list[str]:
        """Its last killer, its neighbours' killers, then the nearest and fastest, a case of each in turn."""
        *_, feature, module = mutant.module.split(".")
        words = {*f"{module}_{mutant.function}".lower().replace(".", "_").split("_")} - {""}
        near = f"/{module if feature == 'idm_domain' else feature}/"
        on_line, in_function = (
            self._kills[mutant.module, place] for place in (mutant.lines, mutant.function)
        )
        cases, ranks, file = Counter(), {}, str(mutant.path)
        for test, reach in self.reach.items():
            if not reach.lines.get(file, set()).isdisjoint(mutant.lines):
                name = test.partition("[")[0]
                cases[name] += 1
                cost = (reach.seconds + 0.02) * cases[name] ** 0.5 * (1 if near in name else 5)
                cost /= 1 + sum(word[:5] in name for word in words if len(word) > 3)
                ranks[test] = cost / (1 + 20 * bool(on_line[test]) + 5 * bool(in_function[test]))
        order = sorted(ranks, key=lambda test: (test != self._killers.get(mutant.name), ranks[test]))
        rest = sorted(order[_BEFORE_CONTENTION:], key=lambda test: "/contention/" not in test)
        return order[:_BEFORE_CONTENTION] + rest


def _skip_other_processes(event: str, _: tuple) -> None:
    if event == "subprocess.Popen":
        pytest.skip("another process would not have the mutant")
