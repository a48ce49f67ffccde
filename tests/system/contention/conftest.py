import psycopg
import pytest


@pytest.fixture
def backend():
    return "postgres"


@pytest.fixture
def sql(database_url):
    """A connection past idm."""
    with psycopg.connect(database_url, autocommit=True, options="-csearch_path=idm") as connection:
        yield connection
