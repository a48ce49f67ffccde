"""Changes the security core in thousands of small ways, and reports each change that no test notices."""

import argparse
import math
import os
import re
import sys
import time
import tomllib
from collections import Counter
from pathlib import Path

import pytest

from tools.mutate.mutants import Mutant, mutants_of
from tools.mutate.trials import Trials, Verdict

ROOT = Path(__file__).parents[2]
FOLDER = ROOT / "build/mutate"
SURVIVORS = FOLDER / "survivors.txt"
AREAS = {
    "domain": ["idm_domain/**/*.py"],
    **{name: [f"idm_application/{name}/*.py"] for name in ("kernel", "login", "checks", "access")},
    "users": [f"idm_application/users/{name}.py" for name in ("changes", "finding", "grants")],
}
TESTS = [
    "tests/domain",
    "tests/integration",
    "tests/system/security",
    "tests/system/contention",
    *(
        f"tests/system/service/test_{name}.py"
        for name in ("bad_input", "every_route", "route_walk", "routes")
    ),
    *(f"tests/system/whole/test_{name}.py" for name in ("audit_completeness", "limits", "two_tenants")),
]
# These repeat others on PostgreSQL, need a browser or a server of their own, or test the tests.
LEFT_OUT = "postgres or test_browser or test_conformance or breaks_without"
OPTIONS = [
    "-k",
    f"not ({LEFT_OUT})",
    "-qqs",
    "--disable-warnings",
    "--tb=no",
    "--timeout=0",
    "-pno:cacheprovider",
]


def main() -> int:
    parser = argparse.ArgumentParser(prog="make mutate", description=__doc__)
    parser.add_argument("only", nargs="*", help="parts of modules' names, such as login.throttle")
    parser.add_argument("--survivors", action="store_true", help="only those not accepted in the last run")
    parser.add_argument("--seconds", type=float, default=math.inf, help="the most to spend on one mutant")
    parser.add_argument("--list", action="store_true", help="name the mutants, and run nothing")
    parser.add_argument("--jobs", type=int, default=(os.cpu_count() or 1) + 1)
    options, started = parser.parse_args(), time.monotonic()
    os.chdir(ROOT)
    FOLDER.mkdir(parents=True, exist_ok=True)

    areas = {
        path: area
        for area, patterns in AREAS.items()
        for pattern in patterns
        for path in sorted((ROOT / "src").glob(pattern))
    }
    mutants = []
    for path in areas:
        module = ".".join(path.relative_to(ROOT / "src").with_suffix("").parts)
        if not options.only or any(part in module for part in options.only):
            mutants += mutants_of(module, path)
    if options.survivors:
        names = set(SURVIVORS.read_text().splitlines())
        mutants = [mutant for mutant in mutants if mutant.name in names]
    if not mutants:
        parser.error("no mutant matches")
    if options.list:
        print(*(mutant.name for mutant in mutants), sep="\n")
        return 0

    accepted = Accepted()

    def seconds_for(mutant: Mutant) -> float:
        return 0 if accepted.group(mutant) else options.seconds  # 0 still runs the nearest test

    trials = Trials(mutants, areas, seconds_for, FOLDER, options.jobs)
    pytest.main([*TESTS, *OPTIONS], plugins=[trials])
    if len(trials.verdicts) < len(mutants):
        return 2
    verdicts = {mutant: trials.verdicts[mutant] for mutant in mutants}

    survivors = [mutant for mutant, verdict in verdicts.items() if verdict.outcome == "survived"]
    new = [mutant for mutant in survivors if not accepted.group(mutant)]
    SURVIVORS.write_text("".join(f"{mutant.name}\n" for mutant in new))
    for mutant in survivors:
        if group := accepted.group(mutant):
            print(f"accepted ({group}): {mutant.name}")
    for mutant in new:
        print(f"SURVIVED at line {mutant.lines.start}: {mutant.name}")
    if not (options.only or options.survivors):
        for pattern in accepted.unused(survivors):
            print(f"No survivor needs this line of accepted.toml: {pattern}")
    print_scores(verdicts, areas)
    for group, count in Counter(filter(None, map(accepted.group, survivors))).items():
        print(f"{count} accepted as {group}")
    print(f"{len(new)} not accepted. {len(trials.reach)} tests, {time.monotonic() - started:.0f} seconds.")
    return 1 if new else 0


class Accepted:
    """A line of accepted.toml is the start of a mutant's name, less the package. `...` is any text."""

    def __init__(self) -> None:
        groups = tomllib.loads(Path(__file__).with_name("accepted.toml").read_text())
        self._patterns = {
            line: (name, re.compile(r"idm_\w+\." + ".*".join(map(re.escape, line.split("...")))))
            for name, group in groups.items()
            for line in group["mutants"].strip().splitlines()
        }

    def group(self, mutant: Mutant) -> str | None:
        return next((group for group, pattern in self._patterns.values() if pattern.match(mutant.name)), None)

    def unused(self, survivors: list[Mutant]) -> list[str]:
        names = [mutant.name for mutant in survivors]
        return [line for line, (_, pattern) in self._patterns.items() if not any(map(pattern.match, names))]


def print_scores(verdicts: dict[Mutant, Verdict], areas: dict[Path, str]) -> None:
    print(f"\n{'Area':8}{'Mutants':>9}{'Killed':>9}{'Timed out':>11}{'Survived':>10}{'Score':>8}")
    for area in (*AREAS, "all"):
        counts = Counter(v.outcome for mutant, v in verdicts.items() if area in (areas[mutant.path], "all"))
        if total := counts.total():
            killed, timed_out, survived = (counts[name] for name in ("killed", "timed out", "survived"))
            print(f"{area:8}{total:9}{killed:9}{timed_out:11}{survived:10}{1 - survived / total:8.1%}")


if __name__ == "__main__":
    sys.exit(main())
