"""A host's tests rest on the fake, so it has to refuse what the real port refuses."""

import pytest

from idm_domain import AccessDenied, ResourceId
from idm_domain.testing import FakeAuthorization


def test_the_fake_is_who_it_was_told_to_be():
    def identity(fake):
        return fake.current_actor(), fake.current_branch(), fake.current_tenant()

    assert identity(FakeAuthorization()) == ("test-user", None, None)
    assert identity(FakeAuthorization(actor="ann", branch="north", tenant="one")) == ("ann", "north", "one")


@pytest.mark.parametrize(
    ("action", "resource", "allowed"),
    [
        ("doc:read", None, True),
        ("DOC_READ", ResourceId("doc", 1, "north", "one"), True),
        ("DOC_READ", ResourceId("doc", 1, "south"), False),
        ("DOC_READ", ResourceId("doc", 1, tenant="two"), False),
        ("DOC_WRITE", ResourceId("doc", 1, "south"), True),
        ("DOC_WRITE", None, False),
        ("DOC_SIGN", ResourceId("doc", 1), True),
        ("DOC_SIGN", ResourceId("doc", 2), False),
        ("DOC_SIGN", None, False),
        ("DOC_BURN", None, False),
    ],
)
def test_the_fake_keeps_to_its_tenant_branch_and_scopes(action, resource, allowed):
    fake = FakeAuthorization("DOC_READ", branch="north", tenant="one").grant("doc:write", branch="south")
    fake.grant("DOC_SIGN", resource=ResourceId("doc", 1))
    assert fake.can(action, resource) is allowed
    if allowed:
        fake.assert_can(action, resource)
    else:
        with pytest.raises(AccessDenied, match=action):
            fake.assert_can(action, resource)


def test_a_fakes_grant_has_one_scope():
    with pytest.raises(ValueError, match="not both"):
        FakeAuthorization().grant("DOC_READ", branch="north", resource=ResourceId("doc", 1))
