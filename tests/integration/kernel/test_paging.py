import pytest

from idm_domain import InvalidInput
from tests.support.use_cases import refused


@pytest.fixture
def backend():
    return "sqlite"


def test_a_query_past_a_limit_is_refused_with_its_field(idm):
    for name, values in {
        "page": [-1, 1_000_000_001],
        "size": [0, 201],
        "sort": ["secret", "key,up", "key,asc,desc", 7],
        "q": ["x" * 256],
        "colour": ["red"],
    }.items():
        for value in values:
            assert list(refused(idm.roles.list(idm.system, **{name: value}), InvalidInput).errors) == [name]
    assert idm.roles.list(idm.system, page=1_000_000_000, size=200).unwrap().content == []


def test_a_short_list_is_searched_sorted_and_cut(idm):
    for key, name in (("A", "beta oven"), ("B", "Gamma Oven"), ("C", "Alpha oven")):
        idm.roles.create(idm.system, key, name=name).unwrap()

    def keys(**query):
        page = idm.roles.list(idm.system, q="OVEN", **query).unwrap()
        return "".join(role.key for role in page.content), page.page, page.total_elements, page.total_pages

    assert keys() == ("ABC", 0, 3, 1)
    assert keys(sort="name , DESC", size=2) == ("BA", 0, 3, 2)
    assert keys(sort="name,asc", size=2, page=1) == ("B", 1, 3, 2)
    assert keys(sort="name", size=1, page=1) == ("A", 1, 3, 3)
    assert len(idm.permissions.list(idm.system).unwrap().content) == 20
