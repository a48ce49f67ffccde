import pytest

from idm_domain import Conflict, InvalidInput, NotFound, RuleViolation
from tests.support.use_cases import entries, refused

BAKERY = """\
[permissions]
OVEN_READ = "See ovens"
OVEN_HEAT = ""

[roles.BAKER]
name = "Baker"
permissions = ["OVEN_*", "USER_READ"]
"""


@pytest.fixture
def apply(idm, tmp_path):
    def apply_(text, encoding="utf-8", **options):
        (tmp_path / "policy.toml").write_text(text, encoding)
        return idm.policies.apply(idm.system, tmp_path / "policy.toml", **options)

    return apply_


def held(idm, key):
    return idm.roles.get(idm.system, key).unwrap().permissions


def test_the_erp_policy_expands_its_patterns_by_prefix(idm):
    assert held(idm, "SALES_MANAGER") == {
        f"{d}_{a}" for d in ("ORDER", "INVOICE", "CUSTOMER") for a in ("READ", "WRITE")
    }
    assert held(idm, "PRODUCTION_WORKER") == {
        "RECIPE_READ",
        "BATCH_READ",
        "BATCH_WRITE",
        "BATCH_COMPLETE",
        "LABEL_READ",
        "LABEL_WRITE",
    }
    assert idm.roles.list(idm.system).unwrap().total_elements == 9
    assert idm.policies.apply(idm.system, "erp").unwrap() == []


def test_a_dry_run_shows_what_a_real_one_does(idm, apply):
    planned = apply(BAKERY, dry_run=True).unwrap()
    refused(idm.roles.get(idm.system, "BAKER"), NotFound)
    assert apply(BAKERY, "utf-16").unwrap() == planned
    assert [(c.action, c.key) for c in planned] == [
        ("create", "OVEN_READ"),
        ("create", "OVEN_HEAT"),
        ("create", "BAKER"),
    ]
    assert apply(BAKERY, "utf-8-sig").unwrap() == []


def test_applying_again_keeps_an_administrators_edits_and_adds_what_is_new(idm, apply):
    apply(BAKERY).unwrap()
    idm.roles.update(
        idm.system, "BAKER", name="Master baker", permissions=["OVEN_READ", "STOCK_READ"]
    ).unwrap()
    assert apply(BAKERY).unwrap() == []
    (_, change) = apply(BAKERY.replace("OVEN_HEAT", 'OVEN_CLEAN = ""\nOVEN_HEAT')).unwrap()
    assert change.summary == "+OVEN_CLEAN"
    assert held(idm, "BAKER") == {"OVEN_READ", "OVEN_CLEAN", "STOCK_READ"}
    assert idm.roles.get(idm.system, "BAKER").unwrap().name == "Master baker"


def test_only_pruning_removes_and_never_what_is_in_use(idm, people, apply):
    idm.roles.create(idm.system, "HANDMADE").unwrap()
    refused(apply("", prune=True), InvalidInput, "invalid_policy")
    user = people.add("jdoe", "SALES_STAFF")
    refused(apply(BAKERY, prune=True), Conflict, "in_use")
    refused(idm.roles.get(idm.system, "BAKER"), NotFound)
    idm.grants.set_roles(idm.system, user.id, []).unwrap()
    apply(BAKERY, prune=True).unwrap()
    assert [role.key for role in idm.roles.list(idm.system).unwrap().content] == [
        "ADMIN",
        "BAKER",
        "HANDMADE",
    ]
    assert idm.permissions.list(idm.system).unwrap().total_elements == 10


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"Baker"', '"Baker', "line 6"),
        ('"USER_READ"', '"USER_RAED"', "line 7: There is no permission USER_RAED. Did you mean USER_READ?"),
        ("OVEN_*", "STOVE_*", "line 7: STOVE_* matches no permission"),
        ("name =", "nmae =", "line 6: 'nmae' is unknown"),
        ("roles.BAKER", "roles.admin", "line 5: the role ADMIN is built in"),
        ('OVEN_HEAT = ""', "OVEN_HEAT = 3", "line 3: the description of OVEN_HEAT must be text"),
        ('name = "Baker"', "max_holders = -1", "line 6: max_holders must be a whole number"),
        ("[permissions]", "[permission]", "line 1: 'permission' is unknown"),
    ],
)
@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_bad_policy_is_refused_with_its_line(idm, apply, old, new, message):
    assert message in refused(apply(BAKERY.replace(old, new)), InvalidInput, "invalid_policy").detail
    refused(idm.permissions.get(idm.system, "OVEN_READ"), NotFound)


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_policy_names_the_tenant_whose_own_role_is_in_its_way(idm, apply):
    idm.tenants.create(idm.system, "club").unwrap()
    idm.roles.create(idm.system, "BAKER", tenant_id="club").unwrap()
    error = refused(apply(BAKERY), Conflict, "key_taken")
    assert error.detail == "A role BAKER already exists in the tenant club."


def test_admin_holds_permissions_that_are_added_later(idm, people):
    people.add("boss", "ADMIN")
    token = people.tokens("boss").access_token
    idm.authenticate(token).unwrap()
    idm.permissions.create(idm.system, "oven:heat").unwrap()
    assert idm.authenticate(token).unwrap().can("OVEN_HEAT")
    assert "OVEN_HEAT" in held(idm, "ADMIN")
    refused(idm.roles.update(idm.system, "ADMIN", permissions=["USER_READ"]), RuleViolation)


def test_system_things_are_edited_but_not_deleted(idm):
    assert idm.roles.update(idm.system, "ADMIN", name="Boss").unwrap().name == "Boss"
    assert idm.permissions.update(idm.system, "user:read", description="Look").unwrap().description == "Look"
    refused(idm.roles.delete(idm.system, "ADMIN"), RuleViolation, "system_role")
    refused(idm.permissions.delete(idm.system, "USER_READ"), RuleViolation, "system_permission")


def test_what_is_in_use_is_not_deleted_and_does_not_come_back(idm, people):
    idm.permissions.create(idm.system, "OVEN_HEAT").unwrap()
    idm.roles.create(idm.system, "BAKER", permissions=["OVEN_HEAT"]).unwrap()
    user = people.add("jdoe", "BAKER", permissions=["OVEN_HEAT"])
    refused(idm.roles.create(idm.system, "baker", tenant_id="default"), Conflict, "key_taken")
    refused(idm.roles.delete(idm.system, "BAKER"), Conflict, "in_use")
    refused(idm.permissions.delete(idm.system, "OVEN_HEAT"), Conflict, "in_use")
    idm.users.delete(idm.system, user.id).unwrap()
    idm.roles.delete(idm.system, "BAKER").unwrap()
    idm.permissions.delete(idm.system, "OVEN_HEAT").unwrap()
    idm.permissions.create(idm.system, "OVEN_HEAT").unwrap()
    idm.users.restore(idm.system, user.id).unwrap()
    assert not people.login("jdoe").can("OVEN_HEAT")
    assert entries(idm, "ROLE_DELETE")[0].details["permissions"] == ["OVEN_HEAT"]


def test_a_deleted_permission_is_unknown_in_every_process_at_once(idm, people, open_idm):
    idm.permissions.create(idm.system, "DOOMED_READ").unwrap()
    people.add("chair", "ADMIN")
    token, elsewhere = people.tokens("chair").access_token, open_idm()
    assert elsewhere.authenticate(token).unwrap().can("DOOMED_READ")
    idm.permissions.delete(idm.system, "DOOMED_READ").unwrap()
    with pytest.raises(InvalidInput, match="no permission DOOMED_READ"):
        elsewhere.authenticate(token).unwrap().can("DOOMED_READ")
