"""fastapi-users at its quickest: asyncpg, a pool of 32, and no dependency that needs a thread.

Run as a module, it fills the database and prints one token for each caller.
"""

import asyncio
import json
import os
import sys
import uuid
from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import Depends, FastAPI
from fastapi_users import BaseUserManager, FastAPIUsers, UUIDIDMixin
from fastapi_users.authentication import AuthenticationBackend, BearerTransport, JWTStrategy
from fastapi_users.db import SQLAlchemyBaseUserTableUUID, SQLAlchemyUserDatabase
from fastapi_users.password import PasswordHelper
from sqlalchemy import insert, text
from sqlalchemy.ext.asyncio import async_sessionmaker, create_async_engine
from sqlalchemy.orm import DeclarativeBase

from tools.benchmarks.population import Population


class Base(DeclarativeBase):
    pass


class User(SQLAlchemyBaseUserTableUUID, Base):
    pass


class UserManager(UUIDIDMixin, BaseUserManager[User, uuid.UUID]):
    pass


engine = create_async_engine(os.environ["DATABASE_URL"].replace("://", "+asyncpg://"), pool_size=32)
sessions = async_sessionmaker(engine, expire_on_commit=False)
strategy = JWTStrategy(secret=os.environ["SECRET"], lifetime_seconds=8 * 3600)
passwords = PasswordHelper()


async def get_manager() -> AsyncIterator[UserManager]:
    async with sessions() as session:
        yield UserManager(SQLAlchemyUserDatabase(session, User), passwords)


async def get_strategy() -> JWTStrategy:
    return strategy


backend = AuthenticationBackend("jwt", BearerTransport(tokenUrl="login"), get_strategy)
current_active_user = FastAPIUsers[User, uuid.UUID](get_manager, [backend]).current_user(active=True)
app = FastAPI()


@app.get("/report")
async def report(user: Annotated[User, Depends(current_active_user)]) -> dict[str, str]:
    return {"actor": str(user.id)}


async def seed(population: Population) -> list[dict[str, str]]:
    hashed = passwords.hash(os.environ["SECRET"])
    rows = [
        {"id": uuid.uuid4(), "email": f"{population.username(n)}@example.com", "hashed_password": hashed}
        for n in range(population.users)
    ]
    async with engine.begin() as connection:
        await connection.run_sync(Base.metadata.create_all)
        await connection.execute(insert(User), rows)
        await connection.execute(text("ANALYZE"))
    users = [User(**rows[caller.number]) for caller in population.callers]
    return [{"id": str(user.id), "token": await strategy.write_token(user)} for user in users]


if __name__ == "__main__":
    print(json.dumps(asyncio.run(seed(Population.parse(sys.argv[1:])))))
