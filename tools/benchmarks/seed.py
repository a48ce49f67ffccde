"""Fills an idm database with a population, and logs its callers in."""

import secrets
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cached_property
from uuid import uuid4

import bcrypt
import psycopg

from idm_adapters.sql.kernel.repository import batches
from idm_application.transfer.ports import BULK_USERS
from idm_bootstrap import Idm
from idm_domain.access.grants import Grant
from idm_domain.users.user import User
from tests.support.server import ADMIN_PASSWORD
from tools.benchmarks.population import COMMON, PERMISSIONS, Population

PASSWORD = "Correct-Horse-42!"
SPARE = "SPARE_READ"  # held by nobody at first, and never asked about
_FIRST_NAMES = ("Anna", "Ben", "Chloé", "Deniz", "Eva", "Farid", "Greta")
_SECRET_KEY = secrets.token_hex(32)


def settings_for(url: str, profile: str) -> dict[str, str]:
    return {
        "IDM_DATABASE_URL": url,
        "IDM_SECRET_KEY": _SECRET_KEY,
        "IDM_ADMIN_PASSWORD": ADMIN_PASSWORD,
        "IDM_PROFILE": profile,
    }


@dataclass
class Seeded:
    """Credentials are made when first asked for. `idm` hashes cheaply; the servers under test do not."""

    idm: Idm
    url: str
    population: Population
    user_ids: list[str]

    @cached_property
    def names(self) -> list[str]:
        return [self.population.username(caller.number) for caller in self.population.callers]

    @cached_property
    def tokens(self) -> list[str]:
        return [self.idm.auth.login(name, PASSWORD).unwrap().access_token for name in self.names]

    @cached_property
    def cookies(self) -> list[str]:
        return [self.idm.auth.login_with_cookie(name, PASSWORD).unwrap() for name in self.names]

    @cached_property
    def api_keys(self) -> list[str]:
        callers = (self.idm.authenticate(token).unwrap() for token in self.tokens)
        return [self.idm.api_keys.create(caller, name="bench").unwrap().key for caller in callers]

    @cached_property
    def admin_token(self) -> str:
        return self.idm.auth.login("admin", ADMIN_PASSWORD).unwrap().access_token

    @cached_property
    def bystanders(self) -> list[int]:
        """Some users who are not in the rotation."""
        callers = {caller.number for caller in self.population.callers}
        return [number for number in range(200) if number not in callers]


def seed(idm: Idm, url: str, population: Population) -> Seeded:
    for key in (COMMON, SPARE, *PERMISSIONS):
        idm.permissions.create(idm.system, key).unwrap()
    role_ids = {
        key: idm.roles.create(idm.system, key, permissions=permissions).unwrap().id
        for key, permissions in population.role_permissions.items()
    }
    tenant_id = idm.users.find(idm.system, "admin").unwrap().tenant_id
    hashed = bcrypt.hashpw(PASSWORD.encode(), bcrypt.gensalt(4)).decode()
    start = datetime.now(UTC) - timedelta(minutes=population.users)
    user_ids = [str(uuid4()) for _ in range(population.users)]

    def user(number: int) -> User:
        name, created = population.username(number), start + timedelta(minutes=number)
        roles = population.roles_of(number)
        return User(
            id=user_ids[number],
            tenant_id=tenant_id,
            created_at=created,
            updated_at=created,
            username=name,
            email=f"{name}@example.com",
            first_name=_FIRST_NAMES[number % len(_FIRST_NAMES)],
            last_name=f"Family{number % 5003}",
            branch_id=f"branch-{number % 50}",
            password_hash=hashed,
            grants=tuple(Grant(id=str(uuid4()), role_id=role_ids[key], role=key) for key in roles),
        )

    # The rows that an import writes, without its checks, which are measured elsewhere.
    for numbers in batches(range(population.users), 5000):
        with idm._wired.unit.write(patient=True) as tx:
            tx[BULK_USERS].add_all([user(number) for number in numbers])
    if url.startswith("postgresql"):
        with psycopg.connect(url, autocommit=True) as connection:
            connection.execute("VACUUM ANALYZE")  # as autovacuum would a minute later, in mid-measurement
    return Seeded(idm, url, population, user_ids)
