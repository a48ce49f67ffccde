"""Installs, fills and starts each peer, and phrases its nearest equivalent of a check."""

import json
import os
import secrets
import sqlite3
import subprocess
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cache, partial
from pathlib import Path

import bcrypt

from tests.support.daemons import free_port
from tests.support.wire import Wire
from tools.benchmarks.load import Question, Side
from tools.benchmarks.machine import LOAD, SERVER, pinned
from tools.benchmarks.population import Population
from tools.benchmarks.processes import ROOT, granian, serving

REQUIREMENTS = Path(__file__).with_name("requirements.txt")


@cache
def environment() -> Path:
    """The `bin` of the peers' own virtual environment, which is built when the lock file has changed."""
    home = ROOT / ".venv-peers"
    installed = home / REQUIREMENTS.name
    if not installed.exists() or installed.read_bytes() != REQUIREMENTS.read_bytes():
        print("Installing the peers into .venv-peers", file=sys.stderr)
        subprocess.run([sys.executable, "-m", "venv", "--clear", home], check=True)
        pip = [home / "bin/python", "-m", "pip", "--quiet", "--disable-pip-version-check"]
        subprocess.run([*pip, "install", "--require-hashes", "-r", REQUIREMENTS], check=True)
        installed.write_bytes(REQUIREMENTS.read_bytes())
    return home / "bin"


def version(package: str) -> str:
    line = next(line for line in REQUIREMENTS.read_text().splitlines() if line.startswith(f"{package}=="))
    return line.split("==")[1].split()[0]


def _run(module: str, arguments: list[str], env: dict[str, str]):
    command = [environment() / "python", "-m", module, *arguments]
    done = subprocess.run(command, cwd=ROOT, env=os.environ | env, check=True, stdout=subprocess.PIPE)
    return json.loads(done.stdout)


@contextmanager
def fastapi_users(population: Population, url: str) -> Iterator[Side]:
    module, env = (
        "tools.benchmarks.peers.fastapi_users_app",
        {"DATABASE_URL": url, "SECRET": secrets.token_hex(32)},
    )
    questions = [
        Question("/report", "Authorization", f"Bearer {user['token']}", text=user["id"])
        for user in _run(module, population.arguments(), env)
    ]
    forged = Question("/report", "Authorization", questions[0].value[:-8] + "A" * 8, 401)
    with granian(environment() / "python", module, env) as port:
        yield Side(port, questions, [forged], '"actor"')


@contextmanager
def fastapi_users_logins(population: Population, url: str, password: str) -> Iterator[list[int]]:
    """The ports of two replicas."""
    module = "tools.benchmarks.peers.fastapi_users_logins"
    env = {"DATABASE_URL": url, "SECRET": secrets.token_hex(32), "PASSWORD": password}
    _run(module, population.arguments(), env)
    replica = partial(granian, environment() / "python", module, env)
    with replica(cores=SERVER) as first, replica(cores=LOAD) as second:
        yield [first, second]


@contextmanager
def django(population: Population, url: str) -> Iterator[Side]:
    module, env = "tools.benchmarks.peers.django_app", {"DATABASE_URL": url, "SECRET": secrets.token_hex(32)}
    tokens = [f"Bearer {user['token']}" for user in _run(module, population.arguments(), env)]
    callers = list(zip(population.callers, tokens, strict=True))
    allowed, refused = '"allowed":true', '"allowed":false'
    questions = [
        Question(f"/check?permission={c.held}", "Authorization", t, text=allowed) for c, t in callers
    ]
    refusals = [
        Question(f"/check?permission={c.lacked}", "Authorization", t, text=refused) for c, t in callers
    ]
    with granian(environment() / "python", module, env, "--interface=wsgi", "--blocking-threads=4") as port:
        yield Side(port, questions, refusals[:50], allowed)


@contextmanager
def pocketbase(population: Population, directory: Path, *, request_log: bool) -> Iterator[Side]:
    program, data, password = environment() / "pocketbase", f"--dir={directory}/data", secrets.token_hex(16)
    create = [program, "superuser", "create", "admin@example.com", password, data]
    subprocess.run(create, check=True, stdout=subprocess.DEVNULL)
    hashed = bcrypt.hashpw(password.encode(), bcrypt.gensalt(4)).decode()
    rows = [
        (f"{number:015}", f"{population.username(number)}@example.com", hashed, secrets.token_hex(25))
        for number in range(population.users)
    ]
    with closing(sqlite3.connect(directory / "data/data.db")) as database, database:
        database.executemany("INSERT INTO users (id, email, password, tokenKey) VALUES (?, ?, ?, ?)", rows)
    port = free_port()
    with serving([program, "serve", f"--http=127.0.0.1:{port}", data], port), Wire(port) as wire:
        login = {"identity": "admin@example.com", "password": password}
        admin = wire.call("POST", "/api/collections/_superusers/auth-with-password", body=login).expect(200)
        if not request_log:
            wire.call("PATCH", "/api/settings", admin["token"], {"logs": {"maxDays": 0}}).expect(200)
        questions = []
        for caller in population.callers:
            key, email, *_ = rows[caller.number]
            path = f"/api/collections/users/impersonate/{key}"
            token = wire.call("POST", path, admin["token"], {"duration": 8 * 3600}).expect(200)["token"]
            questions.append(
                Question(f"/api/collections/users/records/{key}", "Authorization", token, 200, email)
            )
        anothers = Question(questions[0].path, "Authorization", questions[1].value, 404)
        yield Side(port, questions, [anothers], "@example.com")


def casbin_microseconds(population: Population, seconds: float) -> float:
    environment()
    with pinned(SERVER):
        return _run("tools.benchmarks.peers.casbin_can", [str(seconds), *population.arguments()], {})
