"""Imports users with hashes into PostgreSQL with the real command. Exits with 1 if a target is missed."""

import argparse
import base64
import csv
import json
import os
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import Iterator
from pathlib import Path

import bcrypt
import psycopg

from tests.support.postgres import Postgres
from tests.support.use_cases import PASSWORD, SETTINGS
from tools.benchmarks import machine

SECONDS, MEGABYTES = 120, 500
IDM = str(Path(sys.executable).with_name("idm"))
LOCK_HELD = "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND granted"


def people(count: int, prefix: str = "user") -> Iterator[dict[str, str]]:
    for n in range(count):
        yield {
            "username": f"{prefix}{n}",
            "email": f"{prefix}{n}@example.com",
            "firstName": "Zoë",
            "lastName": f"No. {n}",
        }


def write_csv(path: Path, count: int, prefix: str = "user") -> None:
    hashed = bcrypt.hashpw(PASSWORD.encode(), bcrypt.gensalt(10)).decode()
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow([*next(people(1)), "branchId", "roles", "passwordHash"])
        for n, person in enumerate(people(count, prefix)):
            writer.writerow([*person.values(), f"branch-{n % 100}", "SALES_STAFF", hashed])


def write_realm(path: Path, count: int) -> None:
    settings = json.dumps({"algorithm": "pbkdf2-sha512", "hashIterations": 210_000})
    with path.open("w", encoding="utf-8") as file:
        file.write('{"realm": "shop", "groups": [{"name": "staff", "realmRoles": ["seller"]}], "users": [')
        for n, person in enumerate(people(count)):
            secret = {
                name: base64.b64encode(os.urandom(size)).decode()
                for name, size in (("value", 64), ("salt", 16))
            }
            credential = {"type": "password", "secretData": json.dumps(secret), "credentialData": settings}
            user = {
                "id": str(uuid.uuid4()),
                **person,
                "enabled": True,
                "groups": ["/staff"],
                "credentials": [credential],
            }
            file.write("," * bool(n) + json.dumps(user, indent=2))
        file.write("]}")


def run(url: str, *arguments: object) -> tuple[float, float, float, int]:
    """Seconds, seconds in which it holds a lock, peak megabytes, and the users who are there afterwards."""
    env = {name: value for name, value in os.environ.items() if not name.startswith("IDM_")}
    env |= SETTINGS | {"IDM_DATABASE_URL": url}
    with psycopg.connect(url, autocommit=True) as connection, tempfile.TemporaryFile("w+") as log:
        started = looked = time.monotonic()
        process = subprocess.Popen(
            [IDM, *map(str, arguments)], env=env, stdout=subprocess.DEVNULL, stderr=log
        )
        locked = 0.0
        while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
            time.sleep(0.05)
            before, looked = looked, time.monotonic()
            locked += (looked - before) * bool(connection.execute(LOCK_HELD).fetchone()[0])
        process.returncode = os.waitstatus_to_exitcode(ended[1])
        if process.returncode:
            log.seek(0)
            sys.exit(log.read()[-2000:])
        users = connection.execute(
            "SELECT count(*) FROM idm.idm_users WHERE password_hash IS NOT NULL"
        ).fetchone()[0]
    return looked - started, locked, ended[2].ru_maxrss / 1024, users - 1


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.benchmarks.user_import", description=__doc__)
    parser.add_argument("--users", type=int, default=100_000, help="how many (default: 100000)")
    count = parser.parse_args().users
    missed = False
    print("| Run | Seconds | Of them, writing | Peak MB |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder, Postgres(durable=True) as server:
        table, realm, exported = (
            Path(folder, name) for name in ("users.csv", "shop-realm.json", "users.json")
        )
        write_csv(table, count)
        write_realm(realm, count)
        first, second, third = urls = [server.url(server.create_database()) for _ in range(3)]
        for url in urls:
            run(url, "policy", "apply", "erp")
        for label, url, arguments in (
            ("Import CSV", first, ("import", table)),
            ("The same again", first, ("import", table)),
            ("Export JSON with secrets", first, ("export", "--with-secrets", "--output", exported)),
            ("Import that JSON", second, ("import", exported)),
            ("Import a realm", third, ("import", realm)),
        ):
            seconds, locked, megabytes, users = run(url, "users", *arguments)
            print(f"| {label} | {seconds:.1f} | {locked:.1f} | {megabytes:.0f} |", flush=True)
            if users != count:
                sys.exit(f"Expected {count} users with a password and found {users}.")
            missed |= seconds >= SECONDS or megabytes >= MEGABYTES
    verdict = "missed" if missed else "met"
    print(f"\n{count:,} users on {machine.describe()}. Target of {SECONDS} s and {MEGABYTES} MB: {verdict}.")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
