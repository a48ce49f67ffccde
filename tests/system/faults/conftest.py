import pytest

from tools.faults.site import Site


@pytest.fixture
def site(kind, request, tmp_path):
    postgres = None if kind == "sqlite" else request.getfixturevalue("postgres")
    with Site(kind, tmp_path, postgres) as site:
        yield site
