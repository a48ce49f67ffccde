"""Who may change roles and permissions, and what each change leaves in the audit trail."""

from datetime import timedelta

import pytest

from idm_domain import AccessDenied, Conflict, InvalidInput, NotFound
from tests.support.use_cases import entries, newest, refused

WHAT = ("tenant_id", "entity_type", "entity_id", "details")


@pytest.fixture
def backend():
    return "sqlite"


@pytest.fixture
def club(idm):
    return idm.tenants.create(idm.system, "club").unwrap()


@pytest.fixture
def policy(tmp_path):
    def save(text):
        (tmp_path / "policy.toml").write_text(text)
        return tmp_path / "policy.toml"

    return save


def key_of(idm, people, *scopes):
    """A superadmin, through an API key with these scopes."""
    issued = idm.api_keys.create(people.login("admin"), "script", scopes=scopes).unwrap()
    return idm.authenticate(issued.key).unwrap()


def test_a_permissions_life_is_audited(idm):
    created = {"key": "OVEN_HEAT", "description": "Heat", "system": False}
    idm.permissions.create(idm.system, "oven:heat", description="Heat").unwrap()
    assert newest(idm, "PERMISSION_CREATE", *WHAT) == (None, "permission", "OVEN_HEAT", created)
    assert list(refused(idm.permissions.create(idm.system, "OVEN_HEAT"), Conflict, "key_taken").errors) == [
        "key"
    ]
    idm.permissions.update(idm.system, "OVEN_HEAT", description="Bake").unwrap()
    edited = {"updatedFields": ["description"], "description": {"old": "Heat", "new": "Bake"}}
    assert newest(idm, "PERMISSION_UPDATE", *WHAT) == (None, "permission", "OVEN_HEAT", edited)
    idm.permissions.delete(idm.system, "OVEN_HEAT").unwrap()
    deleted = created | {"description": "Bake"}
    assert newest(idm, "PERMISSION_DELETE", *WHAT) == (None, "permission", "OVEN_HEAT", deleted)


def test_a_tenants_role_is_audited_in_that_tenant_and_absent_from_others(idm, club):
    own = {"tenant_id": "club"}
    idm.roles.create(idm.system, "BAKER", permissions=["ORDER_READ", "USER_READ"], **own).unwrap()
    assert newest(idm, "ROLE_CREATE", *WHAT[:3]) == (club.id, "role", "BAKER")
    assert (
        idm.roles.get(idm.system, "BAKER", **own).unwrap()
        in idm.roles.list(idm.system, **own).unwrap().content
    )
    refused(idm.roles.get(idm.system, "BAKER"), NotFound)
    assert list(refused(idm.roles.create(idm.system, "BAKER", **own), Conflict).errors) == ["key"]
    idm.roles.update(idm.system, "BAKER", permissions=["STOCK_READ", "USER_READ"], **own).unwrap()
    edited = {
        "updatedFields": ["permissions"],
        "permissions": {"added": ["STOCK_READ"], "removed": ["ORDER_READ"]},
    }
    assert newest(idm, "ROLE_UPDATE", *WHAT) == (club.id, "role", "BAKER", edited)
    idm.roles.delete(idm.system, "BAKER", **own).unwrap()
    assert newest(idm, "ROLE_DELETE", *WHAT[:3]) == (club.id, "role", "BAKER")


def test_a_role_key_is_free_in_another_tenant_and_a_clash_names_no_other(idm, people, club):
    boss = people.caller("boss", "ADMIN")
    idm.roles.create(idm.system, "BAKER", tenant_id="club").unwrap()
    assert idm.roles.create(boss, "BAKER").unwrap().tenant_id == boss.current_tenant()
    assert refused(idm.roles.create(boss, "BAKER"), Conflict).detail == "A role BAKER already exists."


def test_a_role_is_changed_only_by_one_who_holds_all_of_it_before_and_after(idm, people):
    manager = people.caller("manager", permissions=["ROLE_MANAGE", "ORDER_READ"])
    idm.roles.create(idm.system, "MORE", tenant_id="default", permissions=["ORDER_WRITE"]).unwrap()
    idm.roles.create(manager, "LESS", permissions=["ORDER_READ"]).unwrap()
    for attempt in (
        idm.roles.update(manager, "MORE", permissions=[]),
        idm.roles.delete(manager, "MORE"),
        idm.roles.update(manager, "LESS", permissions=["ORDER_WRITE"]),
    ):
        refused(attempt, AccessDenied, "escalation")


def test_a_superadmins_key_changes_the_catalogue_only_with_role_manage(idm, people):
    refused(idm.permissions.create(key_of(idm, people, "ROLE_READ"), "OVEN_HEAT"), AccessDenied)


def test_a_superadmins_key_applies_no_policy_that_goes_beyond_its_scopes(idm, people, policy):
    key = key_of(idm, people, "ROLE_MANAGE")
    for text, prune in (
        ('[roles.NEW]\npermissions = ["USER_READ"]', False),
        ("[roles.SALES_STAFF]", False),
        ("[roles.NEW]", True),
    ):
        refused(idm.policies.apply(key, policy(text), prune=prune), AccessDenied, "escalation")
    idm.policies.apply(key, policy("[roles.NEW]")).unwrap()


def test_a_permission_is_in_use_by_a_role_alone_and_by_a_live_grant_alone(idm, people, clock):
    for key in ("OVEN_HEAT", "OVEN_READ"):
        idm.permissions.create(idm.system, key).unwrap()
    idm.roles.create(idm.system, "BAKER", permissions=["OVEN_HEAT"]).unwrap()
    ann, end = people.add("ann"), clock() + timedelta(hours=1)
    idm.grants.add(idm.system, ann.id, permission="OVEN_READ", expires_at=end).unwrap()
    idm.grants.add(idm.system, ann.id, role="BAKER", expires_at=end).unwrap()
    for key in ("OVEN_HEAT", "OVEN_READ"):
        refused(idm.permissions.delete(idm.system, key), Conflict, "in_use")
    clock.advance(hours=1)
    idm.permissions.delete(idm.system, "OVEN_READ").unwrap()
    idm.roles.delete(idm.system, "BAKER").unwrap()
    assert idm.grants.list(idm.system, ann.id).unwrap().content == []


def test_pruning_resets_edits_and_keeps_what_a_role_uses_or_was_made_by_hand(idm, policy):
    idm.permissions.create(idm.system, "HAND_MADE").unwrap()
    idm.permissions.update(idm.system, "ORDER_READ", description="Edited").unwrap()
    text = '[permissions]\nUSER_READ = "Mine"\nORDER_READ = "Read"\n'
    text += '[roles.SALES_STAFF]\npermissions = ["STOCK_READ"]'
    idm.policies.apply(idm.system, policy(text)).unwrap()
    idm.permissions.update(idm.system, "ORDER_READ", description="Edited").unwrap()
    idm.policies.apply(idm.system, policy(text), prune=True).unwrap()
    left = {p.key: p.description for p in idm.permissions.list(idm.system).unwrap().content}
    assert {"HAND_MADE", "STOCK_READ"} <= left.keys()
    assert (len(left), left["ORDER_READ"], left["USER_READ"]) == (11, "Read", "See users and what they hold")
    assert idm.roles.get(idm.system, "SALES_STAFF").unwrap().permissions == {"STOCK_READ"}
    assert len(entries(idm, "ROLE_DELETE")) == 7


def test_a_policys_role_has_what_the_file_says(idm, policy):
    text = """\
permissions = ["OVEN_READ", "OVENS_READ"]
[roles.baker]
name = "Baker"
description = "Bakes"
max_holders = 2
permissions = ["oven:*", "ORDER_READ"]
[roles.BARE]
"""
    idm.policies.apply(idm.system, policy(text)).unwrap()
    roles = [idm.roles.get(idm.system, key).unwrap() for key in ("BAKER", "BARE")]
    assert [(r.name, r.description, r.max_holders, r.permissions) for r in roles] == [
        ("Baker", "Bakes", 2, {"OVEN_READ", "ORDER_READ"}),
        ("BARE", None, None, set()),
    ]
    assert idm.permissions.get(idm.system, "OVEN_READ").unwrap().description is None


def test_a_malformed_policy_is_refused_with_its_line(idm, policy):
    for text, message in {
        "\nroles = 1": "line 2: roles must be a table",
        "\npermissions = 1": "line 2: permissions must be a table",
        "[roles]\nBAKER = 1": "line 2: the role BAKER must be a table",
        "[roles.baker]\n[roles.BAKER]": "line 2: the role BAKER is declared twice",
        "[roles.A]\n[roles.1x]": "line 2: a role's key must be words",
        'permissions = [\n"A_B",\n"a:b"]': "line 3: the permission A_B is declared twice",
        "permissions = [\n7]": "line 2: a permission's key must be text",
        '[roles.A]\npermissions = []\n[roles.B]\npermissions = "A"': "line 4: permissions must be a list",
        "[roles.A]\npermissions = [\n7]": "line 3: permission must be text",
        '[roles.A]\n[roles.B]\nname = " "': "line 2: name is required",
        "[roles.A]\ndescription = 7": "line 1: description must be text",
        '[roles.A]\npermissions = ["USER_*"]': "line 2: USER_* matches no permission",
        "# junk # junk\njunk = 1": "line 2: 'junk' is unknown",
        f"a = {'[' * 5000}": "is not valid TOML: a value is too large or too deep",
    }.items():
        error = refused(idm.policies.apply(idm.system, policy(text)), InvalidInput, "invalid_policy")
        assert message in error.detail
        assert "policy.toml" in error.detail


def test_reading_takes_role_read_and_changing_the_catalogue_a_superadmin(idm, people, policy):
    reader, boss = people.caller("reader", permissions=["ROLE_READ"]), people.caller("boss", "ADMIN")
    nobody = people.caller("nobody")
    for read in (idm.roles.list, idm.permissions.list):
        assert read(reader).unwrap().content
        refused(read(nobody), AccessDenied)
    for read, key in ((idm.roles.get, "ADMIN"), (idm.permissions.get, "USER_READ")):
        assert read(reader, key).unwrap().key == key
        refused(read(nobody, key), AccessDenied)
    refused(idm.policies.apply(boss, policy('permissions = ["OVEN_READ"]')), AccessDenied, "superadmin_only")


def test_a_dry_run_names_each_thing_that_pruning_would_take_away(idm, policy):
    def plan(text, **options):
        changes = idm.policies.apply(idm.system, policy(text), dry_run=True, **options).unwrap()
        return {change.key: (change.action, change.kind, change.summary) for change in changes}

    assert plan("") == {}
    changes = plan('[permissions]\nOVEN_READ = "See ovens"\nOVEN_HEAT = ""', prune=True)
    assert changes["OVEN_READ"] == ("create", "permission", "See ovens")
    assert changes["OVEN_HEAT"] == ("create", "permission", "")
    assert changes["SALES_STAFF"] == ("delete", "role", "CUSTOMER_READ, ORDER_READ, ORDER_WRITE, STOCK_READ")
    fewer = '[roles.SALES_STAFF]\npermissions = ["ORDER_READ", "ORDER_WRITE"]'
    assert plan(fewer, prune=True)["SALES_STAFF"][2].endswith("-CUSTOMER_READ, -STOCK_READ")


def test_applying_again_keeps_an_edited_description(idm):
    idm.permissions.update(idm.system, "ORDER_READ", description="Edited").unwrap()
    assert idm.policies.apply(idm.system, "erp").unwrap() == []


def test_a_permission_whose_description_is_blank_stays_under_its_policy(idm, policy):
    idm.policies.apply(idm.system, policy('[permissions]\nNEW_READ = ""')).unwrap()
    idm.policies.apply(idm.system, policy('[permissions]\nOTHER_READ = ""'), prune=True).unwrap()
    assert [p.key for p in idm.permissions.list(idm.system, q="NEW_READ").unwrap().content] == []
