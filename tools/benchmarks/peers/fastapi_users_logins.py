"""fastapi-users' own login route, with sessions in the database and bcrypt at idm's test cost.

Run as a module, it fills the database.
"""

import asyncio
import os
import sys
import uuid
from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import Depends, FastAPI
from fastapi_users import FastAPIUsers
from fastapi_users.authentication import AuthenticationBackend, BearerTransport
from fastapi_users.authentication.strategy.db import DatabaseStrategy
from fastapi_users.db import SQLAlchemyUserDatabase
from fastapi_users.password import PasswordHelper
from fastapi_users_db_sqlalchemy.access_token import (
    SQLAlchemyAccessTokenDatabase,
    SQLAlchemyBaseAccessTokenTableUUID,
)
from pwdlib import PasswordHash
from pwdlib.hashers.bcrypt import BcryptHasher
from sqlalchemy import insert, text
from sqlalchemy.ext.asyncio import AsyncSession

from tools.benchmarks.peers.fastapi_users_app import Base, User, UserManager, engine, sessions
from tools.benchmarks.population import Population


class AccessToken(SQLAlchemyBaseAccessTokenTableUUID, Base):
    pass


passwords = PasswordHelper(PasswordHash([BcryptHasher(rounds=4)]))


async def get_session() -> AsyncIterator[AsyncSession]:
    async with sessions() as session:
        yield session


Session = Annotated[AsyncSession, Depends(get_session)]


async def get_manager(session: Session) -> UserManager:
    return UserManager(SQLAlchemyUserDatabase(session, User), passwords)


async def get_strategy(session: Session) -> DatabaseStrategy:
    return DatabaseStrategy(SQLAlchemyAccessTokenDatabase(session, AccessToken), lifetime_seconds=8 * 3600)


backend = AuthenticationBackend("database", BearerTransport(tokenUrl="login"), get_strategy)
app = FastAPI()
app.include_router(FastAPIUsers[User, uuid.UUID](get_manager, [backend]).get_auth_router(backend))


async def seed(population: Population) -> None:
    hashed = passwords.hash(os.environ["PASSWORD"])
    rows = [
        {"id": uuid.uuid4(), "email": f"{population.username(n)}@example.com", "hashed_password": hashed}
        for n in range(population.users)
    ]
    async with engine.begin() as connection:
        await connection.run_sync(Base.metadata.create_all)
        await connection.execute(insert(User), rows)
        # It looks users up by lower(email), which its own index does not serve.
        await connection.execute(text('CREATE INDEX ON "user" (lower(email))'))
        await connection.execute(text("ANALYZE"))


if __name__ == "__main__":
    asyncio.run(seed(Population.parse(sys.argv[1:])))
    print("null")
