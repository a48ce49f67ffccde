"""The tenant and branch rule in a host's own tables: as a filter, and as row-level security."""

import asyncio
import secrets
from uuid import UUID

import pytest
from sqlalchemy import (
    Column,
    Integer,
    MetaData,
    String,
    Table,
    Uuid,
    create_engine,
    make_url,
    select,
    text,
)
from sqlalchemy.exc import ProgrammingError
from sqlalchemy.ext.asyncio import AsyncSession, create_async_engine
from sqlalchemy.orm import DeclarativeBase, Mapped, Session, aliased, mapped_column

from idm_adapters.sqlalchemy import act_as, row_security, visible_to
from idm_domain import Misconfigured
from idm_domain.testing import FakeAuthorization

BAKERY = "aaaaaaaa-0000-4000-8000-000000000001"
DAIRY = "bbbbbbbb-0000-4000-8000-000000000002"

metadata = MetaData()
stock = Table(
    "stock",
    metadata,
    Column("article", String, primary_key=True),
    Column("tenant_id", Uuid),
    Column("branch_id", String(5)),
)
# One tenant, numbered branches, and a name that needs quoting.
tills = Table("Tills: 100%", metadata, Column("name", String, primary_key=True), Column("Shop", Integer))


class Base(DeclarativeBase):
    metadata = metadata


class Order(Base):
    __tablename__ = "orders"
    name: Mapped[str] = mapped_column(primary_key=True)
    company: Mapped[str] = mapped_column("company_id")


ROWS = {
    stock: [
        ("flour", UUID(BAKERY), "north"),
        ("yeast", UUID(BAKERY), "south"),
        ("salt", UUID(BAKERY), None),
        ("milk", UUID(DAIRY), "north"),
        ("orphan", None, None),
    ],
    tills: [("first", 7), ("second", 8)],
    Order.__table__: [("bread", BAKERY), ("cheese", DAIRY)],
}
CALLERS = pytest.mark.parametrize(
    ("tenant", "branch", "articles"),
    [
        (BAKERY, None, {"flour", "yeast", "salt"}),
        (BAKERY, "north", {"flour"}),
        (BAKERY, "northwest", set()),
        (BAKERY, "north' OR '1'='1", set()),
        (DAIRY, "north", {"milk"}),
        (None, None, set()),
    ],
)


def fill(engine):
    with engine.begin() as connection:
        metadata.create_all(connection)
        for table, rows in ROWS.items():
            connection.execute(table.insert().values(rows))


@pytest.fixture(scope="module")
def new_database(postgres):
    names = []

    def create():
        names.append(postgres.create_database())
        return make_url(postgres.url(names[-1])).set(drivername="postgresql+psycopg")

    yield create
    for name in names:
        postgres.drop_database(name)


@pytest.fixture(scope="module", params=["sqlite", "postgresql"])
def unguarded(request):
    url = "sqlite://" if request.param == "sqlite" else request.getfixturevalue("new_database")()
    engine = create_engine(url)
    fill(engine)
    yield engine
    engine.dispose()


@pytest.fixture(scope="module")
def roles(new_database):
    """Addresses of a guarded database, for the tables' owner and for a role that owns nothing."""
    url = new_database()
    owner, clerk = f"owner_{secrets.token_hex(4)}", f"clerk_{secrets.token_hex(4)}"
    superuser = create_engine(url)
    with superuser.begin() as connection:
        connection.execute(text(f"CREATE ROLE {owner} LOGIN; CREATE ROLE {clerk} LOGIN"))
        connection.execute(text(f"GRANT CREATE ON SCHEMA public TO {owner}"))
    superuser.dispose()
    engine = create_engine(url.set(username=owner))
    fill(engine)
    policies = [
        *row_security(stock),
        *row_security(tills, tenant=None, branch="Shop"),
        *row_security(Order, tenant="company", branch=None),
    ]
    with engine.begin() as connection:
        for statement in policies * 2:
            connection.execute(statement)
        connection.execute(text(f"GRANT ALL ON ALL TABLES IN SCHEMA public TO {clerk}"))
    engine.dispose()
    return {"owner": url.set(username=owner), "clerk": url.set(username=clerk)}


@pytest.fixture
def guarded(roles):
    """The clerk's pool. It has one connection, so every transaction inherits the one before."""
    engine = create_engine(roles["clerk"], pool_size=1, max_overflow=0)
    yield engine
    engine.dispose()


def seen(connection, query):
    return set(connection.scalars(query))


@CALLERS
def test_the_filter_leaves_the_rows_of_the_callers_tenant_and_branch(unguarded, tenant, branch, articles):
    caller = FakeAuthorization(tenant=tenant, branch=branch)
    with unguarded.connect() as connection:
        assert seen(connection, select(stock).where(visible_to(caller, stock))) == articles


def test_the_filter_takes_mapped_classes_aliases_and_other_column_names(unguarded):
    caller = FakeAuthorization(tenant=DAIRY, branch="north")
    order, shelf = aliased(Order), stock.alias()
    with Session(unguarded) as session:
        for source in (Order, order):
            own = visible_to(caller, source, tenant="company", branch=None)
            assert seen(session, select(source.name).where(own)) == {"cheese"}
        assert seen(session, select(shelf).where(visible_to(caller, shelf))) == {"milk"}


@pytest.mark.parametrize(("branch", "names"), [("7", {"first"}), ("007", set()), ("north", set())])
def test_the_filter_compares_a_numbered_branch_as_text(unguarded, branch, names):
    own = visible_to(FakeAuthorization(branch=branch), tills, tenant=None, branch="Shop")
    with unguarded.connect() as connection:
        assert seen(connection, select(tills).where(own)) == names


def test_a_tenant_id_that_does_not_fit_the_column_matches_nothing(unguarded):
    with unguarded.connect() as connection:
        assert not seen(connection, select(stock).where(visible_to(FakeAuthorization(tenant="x"), stock)))


def test_the_filter_limits_a_delete(unguarded):
    with unguarded.connect() as connection:
        connection.execute(stock.delete().where(visible_to(FakeAuthorization(tenant=BAKERY), stock)))
        assert seen(connection, select(stock)) == {"milk", "orphan"}


def test_a_missing_column_is_an_error_even_for_a_caller_who_has_no_branch():
    with pytest.raises(Misconfigured, match=r"no column 'branch_id'.*branch=None"):
        visible_to(FakeAuthorization(tenant=BAKERY), Order, tenant="company")
    with pytest.raises(Misconfigured, match="no column 'tenant_id'"):
        row_security(tills)


@CALLERS
def test_the_policy_leaves_the_same_rows_as_the_filter(guarded, tenant, branch, articles):
    with guarded.begin() as connection:
        connection.execute(act_as(FakeAuthorization(tenant=tenant, branch=branch)))
        assert seen(connection, select(stock)) == articles


def test_the_policy_covers_tables_with_one_of_the_two_columns(guarded):
    with Session(guarded) as session:
        session.execute(act_as(FakeAuthorization(tenant=BAKERY, branch="8")))
        assert seen(session, select(tills)) == {"second"}
        assert seen(session, select(Order.name)) == {"bread"}


@pytest.mark.parametrize("role", ["clerk", "owner"])
def test_a_transaction_without_a_caller_sees_no_rows(roles, role):
    engine = create_engine(roles[role])
    with engine.connect() as connection:
        assert [seen(connection, select(table)) for table in ROWS] == [set(), set(), set()]
    engine.dispose()


@pytest.mark.parametrize("ending", ["commit", "rollback", "close"])
def test_nothing_leaks_through_a_pooled_connection(guarded, ending):
    with guarded.connect() as connection:
        backend = connection.scalar(text("SELECT pg_backend_pid()"))
        connection.execute(act_as(FakeAuthorization(tenant=BAKERY)))
        assert all(seen(connection, select(table)) for table in ROWS)
        getattr(connection, ending)()
    with guarded.connect() as connection:
        assert connection.scalar(text("SELECT pg_backend_pid()")) == backend
        assert [seen(connection, select(table)) for table in ROWS] == [set(), set(), set()]


def test_a_second_caller_replaces_the_first_entirely(guarded):
    with guarded.begin() as connection:
        connection.execute(act_as(FakeAuthorization(tenant=DAIRY, branch="north")))
        connection.execute(act_as(FakeAuthorization(tenant=BAKERY)))
        assert seen(connection, select(stock)) == {"flour", "yeast", "salt"}


@pytest.mark.parametrize(
    "statement",
    [
        stock.insert().values(article="rye", tenant_id=UUID(DAIRY), branch_id="north"),
        stock.insert().values(article="rye", tenant_id=UUID(BAKERY), branch_id="south"),
        stock.insert().values(article="rye", tenant_id=UUID(BAKERY)),
        stock.update().values(branch_id="south"),
    ],
)
def test_the_policy_refuses_to_write_a_row_out_of_the_callers_reach(guarded, statement):
    with guarded.connect() as connection:
        connection.execute(act_as(FakeAuthorization(tenant=BAKERY, branch="north")))
        connection.execute(stock.insert().values(article="oats", tenant_id=UUID(BAKERY), branch_id="north"))
        with pytest.raises(ProgrammingError, match="row-level security"):
            connection.execute(statement)


def test_an_empty_branch_does_not_widen_into_all_branches():
    with pytest.raises(Misconfigured, match="empty"):
        act_as(FakeAuthorization(tenant=BAKERY, branch=""))


def test_an_async_session_names_its_caller_the_same_way(roles):
    async def read():
        engine = create_async_engine(roles["clerk"])
        async with AsyncSession(engine) as session:
            await session.execute(act_as(FakeAuthorization(tenant=DAIRY)))
            articles = set(await session.scalars(select(stock)))
        await engine.dispose()
        return articles

    assert asyncio.run(read()) == {"milk"}
