import pytest

from idm_domain.tenants import parse_tenant_key
from tests.domain.refusals import invalid, refusal


@pytest.mark.parametrize(("given", "key"), [(" Club_7-a ", "club_7-a"), ("x" * 63, "x" * 63)])
def test_a_tenants_key_is_trimmed_and_in_lower_case(given, key):
    assert parse_tenant_key(given) == key


@pytest.mark.parametrize(
    "key", [None, "", "x" * 64, "-club", "a/b", "ME", "123e4567-e89b-12d3-a456-426614174000"]
)
def test_a_key_that_is_malformed_or_could_name_another_tenant_is_refused(key):
    assert refusal(parse_tenant_key, key) == invalid("key")
