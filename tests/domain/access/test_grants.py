import pytest

from idm_domain import Grant
from idm_domain.access.grants import parse_scope
from tests.domain.refusals import failure, invalid, refusal
from tests.domain.worlds import HOUR, NOW, ROLES, role_grant

ANYWHERE = (None, None, None)


def test_a_grant_has_what_it_was_given():
    assert Grant.create("READER", ROLES["READER"], ("north", None, None), NOW + HOUR, NOW).unwrap() == (
        role_grant("READER", branch_id="north", expires_at=NOW + HOUR)
    )
    assert Grant.create("g", "A_READ", (None, "doc", "1"), None, NOW).unwrap() == (
        Grant(id="g", permission="A_READ", resource_type="doc", resource_id="1")
    )


@pytest.mark.parametrize("expiry", [NOW, NOW - HOUR, (NOW + HOUR).replace(tzinfo=None), "tomorrow"])
def test_an_expiry_is_a_time_in_the_future(expiry):
    assert failure(Grant.create("g", "A_READ", ANYWHERE, expiry, NOW)) == invalid("expiresAt")


@pytest.mark.parametrize("limit", [{"branch_id": "north"}, {"resource_type": "doc"}, {"expires_at": NOW}])
def test_any_scope_or_expiry_keeps_a_grant_from_being_plain(limit):
    assert role_grant("ADMIN").plain
    assert not role_grant("ADMIN", **limit).plain


@pytest.mark.parametrize(
    ("scope", "field"),
    [
        ((" ", None, None), "branchId"),
        ((7, None, None), "branchId"),
        ((None, " ", " "), "resourceType"),
        ((None, "doc", " "), "resourceId"),
        ((None, "doc", None), "resourceType"),
        ((None, None, "1"), "resourceType"),
        (("north", "doc", "1"), "branchId"),
    ],
)
def test_a_blank_partial_or_double_scope_is_refused_with_its_field(scope, field):
    assert refusal(parse_scope, *scope) == invalid(field)
