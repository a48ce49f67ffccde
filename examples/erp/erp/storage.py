"""The contexts' repositories, on SQLite. Each serves one caller, and `visible_to` keeps it to their rows."""

from dataclasses import asdict, dataclass
from datetime import UTC

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    ColumnElement,
    DateTime,
    Engine,
    Float,
    Integer,
    MetaData,
    String,
    Table,
    select,
)
from sqlalchemy.dialects.sqlite import insert

from erp.production import Recipe, StockLevel
from erp.quality import Reading
from idm_adapters.sqlalchemy import visible_to
from idm_domain import AuthorizationPort

LATEST_READINGS = 500

metadata = MetaData()
recipes = Table(
    "recipes",
    metadata,
    Column("tenant_id", String, primary_key=True),
    Column("id", String, primary_key=True),
    Column("name", String, nullable=False),
    Column("ingredients", JSON, nullable=False),
)
stock = Table(
    "stock",
    metadata,
    Column("tenant_id", String, primary_key=True),
    Column("branch_id", String, primary_key=True),
    Column("article", String, primary_key=True),
    Column("grams", Integer, nullable=False),
)
readings = Table(
    "readings",
    metadata,
    Column("id", String, primary_key=True),
    Column("tenant_id", String, nullable=False, index=True),
    Column("branch", String, nullable=False),
    Column("cold_store", String, nullable=False),
    Column("celsius", Float, nullable=False),
    Column("too_warm", Boolean, nullable=False),
    Column("measured_at", DateTime, nullable=False),
    Column("measured_by", String, nullable=False),
)


@dataclass(frozen=True)
class SqlRecipeBook:
    engine: Engine
    auth: AuthorizationPort

    def all(self) -> list[Recipe]:
        return self._where()

    def find(self, recipe_id: str) -> Recipe | None:
        return next(iter(self._where(recipes.c.id == recipe_id)), None)

    def save(self, recipe: Recipe) -> None:
        new = insert(recipes).values(tenant_id=self.auth.current_tenant(), **asdict(recipe))
        with self.engine.begin() as connection:
            connection.execute(new.on_conflict_do_update(set_=asdict(recipe)))

    def remove(self, recipe_id: str) -> None:
        with self.engine.begin() as connection:
            connection.execute(recipes.delete().where(self._own(), recipes.c.id == recipe_id))

    def _own(self) -> ColumnElement[bool]:
        return visible_to(self.auth, recipes, branch=None)

    def _where(self, *conditions: ColumnElement[bool]) -> list[Recipe]:
        query = select(recipes).where(self._own(), *conditions).order_by(recipes.c.name, recipes.c.id)
        with self.engine.connect() as connection:
            return [Recipe(row.id, row.name, row.ingredients) for row in connection.execute(query)]


@dataclass(frozen=True)
class SqlStock:
    engine: Engine
    auth: AuthorizationPort

    def in_reach(self) -> list[StockLevel]:
        return self._where(visible_to(self.auth, stock))

    def of_branch(self, branch: str) -> list[StockLevel]:
        return self._where(visible_to(self.auth, stock, branch=None), stock.c.branch_id == branch)

    def add(self, branch: str, article: str, grams: int) -> StockLevel | None:
        change = (
            insert(stock)
            .values(tenant_id=self.auth.current_tenant(), branch_id=branch, article=article, grams=grams)
            .on_conflict_do_update(set_={"grams": stock.c.grams + grams})
            .returning(stock.c.grams)
        )
        with self.engine.connect() as connection:
            level = connection.execute(change).scalar_one()
            if level < 0:
                return None
            connection.commit()
        return StockLevel(branch, article, level)

    def _where(self, *conditions: ColumnElement[bool]) -> list[StockLevel]:
        query = select(stock).where(*conditions).order_by(stock.c.branch_id, stock.c.article)
        with self.engine.connect() as connection:
            return [StockLevel(row.branch_id, row.article, row.grams) for row in connection.execute(query)]


@dataclass(frozen=True)
class SqlTemperatureLog:
    engine: Engine
    auth: AuthorizationPort

    def latest_in_reach(self) -> list[Reading]:
        query = (
            select(*(column for column in readings.c if column is not readings.c.tenant_id))
            .where(visible_to(self.auth, readings, branch="branch"))
            .order_by(readings.c.measured_at.desc())
            .limit(LATEST_READINGS)
        )
        with self.engine.connect() as connection:
            rows = connection.execute(query).all()
        # SQLite keeps no time zone.
        return [
            Reading(**row._asdict() | {"measured_at": row.measured_at.replace(tzinfo=UTC)}) for row in rows
        ]

    def add(self, reading: Reading) -> None:
        with self.engine.begin() as connection:
            connection.execute(
                insert(readings).values(tenant_id=self.auth.current_tenant(), **asdict(reading))
            )
