"""The wrapped root key."""

from sqlalchemy import Column, Integer, LargeBinary, Table, select

from idm_adapters.sql.kernel.repository import Binding, Repository
from idm_adapters.sql.kernel.schema import metadata
from idm_application.kernel.storage import ROOT_KEY

root_key = Table(
    "idm_root_key",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("wrapped", LargeBinary, nullable=False),
)


class SqlRootKey(Repository):
    def get(self) -> bytes | None:
        wrapped: bytes | None = self._connection.scalar(select(root_key.c.wrapped))
        return wrapped

    def save(self, wrapped: bytes) -> None:
        self._put(root_key, {"id": 1, "wrapped": wrapped})


BINDINGS = (Binding(ROOT_KEY, SqlRootKey, (root_key,)),)
