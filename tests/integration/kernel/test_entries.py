"""What every use case puts into its audit entries."""

import pytest

from idm_domain import AccessDenied, InvalidInput, NotFound, Origin, ResourceId
from tests.support.use_cases import entries, newest, refused

WHO = ("tenant_id", "actor_id", "actor_identifier", "ip_address", "trace_id")
WHAT = ("entity_type", "entity_id", "details")


@pytest.fixture
def backend():
    return "sqlite"


@pytest.fixture
def jdoe(idm, people):
    """The caller, and what an entry should say of them."""
    user = people.add("jdoe", permissions=["USER_MANAGE"])
    origin = Origin("192.0.2.1", "Probe/1", "trace-1")
    caller = idm.authenticate(people.tokens("jdoe").access_token, origin=origin).unwrap()
    return caller, (user.tenant_id, user.id, "jdoe", "192.0.2.1", "trace-1")


def test_a_change_names_its_actor_and_says_if_an_api_key_was_used(idm, people, jdoe):
    (caller, who), ann = jdoe, people.add("ann")
    idm.users.lock(caller, ann.id).unwrap()
    locked = {"status": {"old": "ACTIVE", "new": "LOCKED"}, "updatedFields": ["status"]}
    assert newest(idm, "USER_LOCK", *WHO, *WHAT) == (*who, "user", ann.id, locked)
    key = idm.api_keys.create(caller, "script").unwrap()
    idm.users.unlock(idm.authenticate(key.key).unwrap(), ann.id).unwrap()
    (details,) = newest(idm, "USER_UNLOCK", "details")
    assert details.keys() == {*locked, "viaApiKey"}


def test_a_denied_use_case_is_audited_with_its_target_however_it_is_called(idm, jdoe):
    caller, who = jdoe
    details = {"reason": "access_denied", "detail": "This needs the permission USER_READ."}
    refused(idm.users.get(caller, who[1]), AccessDenied)
    got = details | {"operation": "Users.get"}
    assert newest(idm, "ACCESS_DENIED", *WHO, *WHAT) == (*who, None, who[1], got)
    refused(idm.users.list(caller=caller), AccessDenied)
    listed = details | {"operation": "Users.list"}
    assert newest(idm, "ACCESS_DENIED", *WHO, *WHAT) == (*who, None, None, listed)


def test_a_denied_use_case_does_not_quote_a_name_or_a_secret(idm, jdoe):
    refused(idm.users.find(jdoe[0], "ann@example.com"), AccessDenied)
    assert newest(idm, "ACCESS_DENIED", "entity_id") == (None,)


def test_a_denial_in_host_code_is_audited_with_its_resource_and_reason(idm, jdoe):
    caller, who = jdoe
    for resource in (None, ResourceId("order", 7, "north", "club")):
        with pytest.raises(AccessDenied):
            caller.assert_can("ORDER_READ", resource)
    abroad, plain = [tuple(getattr(e, name) for name in WHO + WHAT) for e in entries(idm, "ACCESS_DENIED")]
    assert plain == (*who, None, None, {"permission": "ORDER_READ", "reason": "NO_GRANT"})
    details = {"permission": "ORDER_READ", "reason": "OTHER_TENANT", "branchId": "north"}
    assert abroad == (*who, "order", "7", details)


def test_the_system_caller_is_named_and_acts_in_the_default_tenant(idm, people):
    people.add("ann")
    assert newest(idm, "USER_CREATE", "tenant_id", "actor_id", "actor_identifier") == (
        idm.system.current_tenant(),
        "00000000-0000-0000-0000-000000000000",
        "system",
    )
    assert idm.system.can("ORDER_READ")


def test_a_failure_that_is_no_denial_leaves_no_entry(idm, jdoe):
    refused(idm.users.lock(jdoe[0], "nobody"), NotFound)
    assert entries(idm, "ACCESS_DENIED") == []


def test_a_persons_values_are_in_their_entries_until_they_are_erased(idm, people):
    ann = people.add("ann")
    session = people.login("ann").principal.credential_id
    idm.users.lock(idm.system, ann.id).unwrap()
    assert newest(idm, "SESSION_REVOKE", *WHAT) == (
        "session",
        session,
        {"userId": ann.id, "reason": "USER_LOCK"},
    )
    assert entries(idm, "USER_CREATE")[0].details["username"] == "ann"
    idm.users.erase(idm.system, ann.id).unwrap()
    assert "username" not in entries(idm, "USER_CREATE")[0].details


def test_an_entry_names_only_the_fields_that_changed(idm):
    idm.roles.update(idm.system, "SALES_STAFF", name="Sales").unwrap()
    assert newest(idm, "ROLE_UPDATE", "details")[0]["updatedFields"] == ["name"]


def test_an_entry_without_details_of_its_own_names_the_api_key_too(idm, people):
    people.add("ann", email="ann@example.com")
    key = idm.api_keys.create(people.login("ann"), "script").unwrap()
    idm.account.request_verification(idm.authenticate(key.key).unwrap()).unwrap()
    assert list(entries(idm, "EMAIL_VERIFY_REQUEST")[0].details) == ["viaApiKey"]


def test_an_erasure_empties_the_write_ahead_log(idm, people, tmp_path):
    idm.users.erase(idm.system, people.add("ann").id).unwrap()
    assert (tmp_path / "idm.db-wal").stat().st_size == 0


def test_a_filter_by_a_malformed_event_names_its_field(idm):
    assert list(refused(idm.audit.list(idm.system, event="no event"), InvalidInput).errors) == ["event"]
