import stat
import subprocess
import sys
from enum import auto

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import column, create_engine, table

from idm_adapters.sql import migrations
from idm_adapters.sql.kernel.schema import metadata
from idm_bootstrap import Idm
from idm_domain import Action, Misconfigured, Unavailable
from tests.support.use_cases import SETTINGS, entries


class Bakery(Action):
    OVEN_HEAT = auto()


def test_the_first_start_shows_a_random_password_once_and_makes_a_private_key_file(tmp_path, capsys):
    url, settings = f"sqlite:///{tmp_path}/idm.db", {"IDM_PROFILE": "test"}
    with Idm.open(url, settings=settings) as idm:
        password = idm.first_password
        assert password in capsys.readouterr().err
    with Idm.open(url, settings=settings) as idm:
        assert idm.first_password is None
        assert (
            idm.me.get(idm.authenticate(idm.auth.login("admin", password).unwrap().access_token).unwrap())
            .unwrap()
            .superadmin
        )
    assert {stat.S_IMODE((tmp_path / name).stat().st_mode) for name in ("idm.db", "idm.db.key")} == {0o600}
    (tmp_path / "idm.db.key").unlink()
    with pytest.raises(Misconfigured, match=r"idm\.db\.key"):
        Idm.open(url, settings=settings)
    assert not (tmp_path / "idm.db.key").exists()


def test_actions_are_registered_once(open_idm):
    open_idm([Bakery])
    idm = open_idm([Bakery])
    assert idm.permissions.get(idm.system, "OVEN_HEAT").unwrap().system
    assert [entry.entity_id for entry in entries(idm, "PERMISSION_CREATE")].count("OVEN_HEAT") == 1


def test_a_wrong_secret_key_stops_the_start(open_idm):
    with pytest.raises(Misconfigured, match="IDM_SECRET_KEY is not the key"):
        open_idm(IDM_SECRET_KEY="x" * 32)


def test_a_secret_can_come_from_a_file(database_url, tmp_path):
    (tmp_path / "key").write_text(SETTINGS["IDM_SECRET_KEY"] + "\n")
    with Idm.open(
        database_url.replace("postgresql:", "postgres:"), settings={"IDM_SECRET_KEY_FILE": tmp_path / "key"}
    ) as idm:
        assert idm.users.find(idm.system, "admin").unwrap().superadmin


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("IDM_DATABASE_URL", "mysql://user:hunter2@localhost/db"),
        ("IDM_DATABASE_URL", "postgresql://user:hunter2@[bad/db"),
        ("IDM_DATABASE_URL", "sqlite:////no/such/folder/idm.db"),
        ("IDM_SECRET_KEY", "hunter2"),
        ("IDM_SECRET_KEY_FILE", "/no/such/file"),
        ("JWT_SECRET", "hunter2"),
        ("IDM_ADMIN_PASSWORD", "hunter2"),
        ("IDM_PROFILE", "production"),
        ("IDM_ACCESS_TOKEN_TTL", "8h"),
        ("IDM_PUBLIC_URL", "id.example.com"),
    ],
)
def test_a_bad_setting_is_named_and_no_secret_is_shown(name, value):
    with pytest.raises(Misconfigured, match=name) as error:
        Idm.open(settings={"IDM_DATABASE_URL": "sqlite://", **SETTINGS, name: value})
    assert "hunter2" not in str(error.value)


def test_postgres_needs_a_secret_key_and_says_why_it_cannot_connect(postgres):
    with pytest.raises(Misconfigured, match="IDM_SECRET_KEY is required"):
        Idm.open(postgres.url("absent"))
    with pytest.raises(Unavailable, match=r'IDM_DATABASE_URL.*"absent" does not exist'):
        Idm.open(postgres.url("absent"), settings=SETTINGS)


def test_a_database_from_a_newer_release_is_refused(idm, open_idm):
    database = idm._wired.storage.store.database
    version = table(migrations.VERSION_TABLE, column("version_num"), schema=database.schema)
    with database.transaction(write=True) as connection:
        connection.execute(version.update().values(version_num="9999"))
    with pytest.raises(Misconfigured, match="newer release"):
        open_idm()


def test_the_migrations_make_the_schema_that_the_code_expects(idm):
    scripts = ScriptDirectory(migrations.__path__[0])
    assert tuple(script.revision for script in scripts.walk_revisions()) == migrations.REVISIONS[::-1]
    database = idm._wired.storage.store.database
    with database.transaction(write=False) as connection:
        if database.schema:
            connection.exec_driver_sql(f"SET LOCAL search_path = {database.schema}")
        context = MigrationContext.configure(connection, opts={"version_table": migrations.VERSION_TABLE})
        assert compare_metadata(context, metadata) == []


def test_a_hosts_tables_in_the_same_database_are_left_alone(new_database):
    url = new_database(empty=True)
    host = create_engine(url.replace("postgresql:", "postgresql+psycopg:"))
    with host.begin() as connection:
        for name in ("users", "roles", "sessions", "alembic_version"):
            connection.exec_driver_sql(f"CREATE TABLE {name} AS SELECT 7 AS mine")
    Idm.open(url, settings=SETTINGS).close()
    with host.begin() as connection:
        assert connection.exec_driver_sql("SELECT * FROM users, alembic_version").all() == [(7, 7)]
    host.dispose()


def test_embedding_loads_no_web_framework_and_configures_no_logging(tmp_path):
    program = """
import logging, sys
from idm_bootstrap import Idm
Idm.open("sqlite://", settings={"IDM_PROFILE": "test"}).close()
print([name for name in ("litestar", "granian", "fastapi", "django", "structlog") if name in sys.modules])
print(logging.getLogger().handlers)
"""
    done = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, cwd=tmp_path, check=True
    )
    assert done.stdout.split() == ["[]", "[]"]
