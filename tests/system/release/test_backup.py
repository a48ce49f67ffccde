"""Runs the very commands of docs/guides/production.md."""

import os
import re
import subprocess
import sys
from pathlib import Path

from idm_domain import NotFound, Unauthenticated
from tests.support.use_cases import People, refused

PAGE = (Path(__file__).parents[3] / "docs/guides/production.md").read_text("utf-8")


def test_a_restored_backup_has_its_users_sessions_and_audit_chain(
    backend, request, database_url, open_idm, tmp_path
):
    path = [str(Path(sys.executable).parent), os.environ["PATH"]]
    if backend == "postgres":
        path.insert(0, str(request.getfixturevalue("postgres").bin("pg_dump").parent))

    def run(step):
        name = {"sqlite": "SQLite", "postgres": "PostgreSQL"}[backend]
        (command,) = re.findall(rf"# {name}: {step}\n(.*?)```", PAGE, re.S)
        env = os.environ | {"PATH": os.pathsep.join(path), "IDM_DATABASE_URL": database_url}
        subprocess.run(["sh", "-ec", command], cwd=tmp_path, env=env, check=True)

    idm = open_idm()
    people = People(idm)
    people.add("jdoe", "SALES_STAFF")
    kept = people.tokens("jdoe").access_token
    run("back up")
    people.add("later")
    lost = people.tokens("later").access_token
    idm.authenticate(lost).unwrap()
    if backend == "sqlite":
        idm.close()
    run("restore")
    if backend == "sqlite":
        idm = open_idm()
    refused(idm.authenticate(lost), Unauthenticated)
    refused(idm.users.find(idm.system, "later"), NotFound)
    assert idm.authenticate(kept).unwrap().can("ORDER_READ")
    People(idm).add("later")
    idm.audit.verify(idm.system).unwrap()
