import json

import bcrypt
import pytest
from attrs import evolve

from idm_application.kernel.caller import Caller
from idm_bootstrap import BadRows
from idm_domain.kernel.errors import AccessDenied, InvalidInput, NotFound
from tests.support.use_cases import ADMIN_PASSWORD, PASSWORD, at_once, refused

HASH = bcrypt.hashpw(PASSWORD.encode(), bcrypt.gensalt(4)).decode()
one_database = pytest.mark.parametrize("backend", ["sqlite"])


def faults(result):
    return [(fault.line, fault.field) for fault in refused(result, BadRows).faults]


def entries(idm, **where):
    return idm.audit.list(idm.system, size=200, **where).unwrap().content


def test_imported_users_log_in_with_their_roles_and_get_a_new_hash(idm, load, people, stored):
    report = load(f"username,roles,branchId,passwordHash\njdoe,production_worker,b1,{HASH}\n").unwrap()
    assert report.users == ["jdoe"]
    assert stored(with_secrets=True)["jdoe"]["passwordHash"] == "{bcrypt}" + HASH
    jdoe = people.login("jdoe")
    assert (jdoe.can("RECIPE_READ"), jdoe.can("RECIPE_WRITE"), jdoe.current_branch()) == (True, False, "b1")
    upgraded = stored(with_secrets=True)["jdoe"]["passwordHash"]
    assert upgraded.startswith("$2b$") and upgraded != HASH
    assert people.login("jdoe").can("RECIPE_READ")
    assert [user.username for user in idm.users.list(idm.system, q="JDO").unwrap().content] == ["jdoe"]


@one_database
def test_each_user_has_an_audit_entry_without_secrets_and_plain_text_is_not_stored(idm, load, people, export):
    load(f"username,roles,passwordHash\nann,SALES_STAFF,{{noop}}{PASSWORD}\nbob,,{HASH}\n").unwrap()
    found = entries(idm, event="USER_IMPORT")
    assert sorted(entry.details["username"] for entry in found) == ["ann", "bob"]
    assert all(entry.details["withPassword"] and entry.actor_identifier == "system" for entry in found)
    assert PASSWORD not in repr(found) and HASH[7:] not in repr(found)
    assert PASSWORD.encode() not in export(with_secrets=True)
    assert people.login("ann").can("ORDER_READ")


@one_database
def test_every_bad_row_is_reported_by_line_and_field_and_nothing_is_imported(idm, load):
    before = entries(idm)
    result = load(
        "username,email,roles,status,passwordHash,tenant\n"
        "good,good@example.com,,,,\n"
        "two,not an address,,asleep,,\n"
        "\n"
        "role,,SALES_STAF,,,\n"
        f"costly,,,,$2b$31${'a' * 53},\n"
        "GOOD,,,,,\n"
        "good@example.com,,,,,\n"
        ",,SALES_STAFF,,,\n"
        "nul\0,,,,,\n"
        "lost,,,,,nowhere\n"
        "long,,,,,,,surplus\n"
    )
    assert faults(result) == [
        *[(3, "email"), (3, "status"), (5, "roles"), (6, "passwordHash"), (7, "username"), (8, "username")],
        *[(9, "username"), (10, "username"), (11, "tenant"), (12, "row")],
    ]
    errors = result.failure().errors
    assert "Did you mean SALES_STAFF?" in errors["line 5: roles"]
    assert "also used in line 2" in errors["line 7: username"]
    assert entries(idm) == before
    refused(idm.users.find(idm.system, "good"), NotFound)


def test_a_failure_after_the_first_batch_leaves_nothing_behind(idm, load):
    def interrupt(stage, done, total):
        if stage == "Writing":
            raise KeyboardInterrupt

    before = entries(idm)
    with pytest.raises(KeyboardInterrupt):
        load(
            {"roles": [{"key": "NEW"}], "users": [{"username": "ann", "roles": ["NEW"]}]}, progress=interrupt
        )
    assert entries(idm) == before
    refused(idm.users.find(idm.system, "ann"), NotFound)
    refused(idm.roles.get(idm.system, "NEW"), NotFound)


def test_a_row_with_an_existing_name_is_skipped_and_changes_nobody(idm, load, people, stored):
    gone = people.add("gone", email="gone@example.com", phone="+49 30 123456")
    idm.users.delete(idm.system, gone.id).unwrap()
    before = stored(with_secrets=True)
    report = load(
        f"username,email,phone,passwordHash\nADMIN,,,{HASH}\na,Gone@Example.com,,\nb,,+4930123456,\nnew,,,\n"
    ).unwrap()
    assert [(row.line, row.field) for row in report.skipped] == [(2, "username"), (3, "email"), (4, "phone")]
    assert report.users == ["new"]
    assert stored(with_secrets=True)["gone"] == before["gone"]
    assert idm.auth.login("admin", ADMIN_PASSWORD).unwrap()


@one_database
def test_a_dry_run_shows_the_plan_and_a_second_run_changes_nothing(idm, load):
    content = {"roles": [{"key": "NEW", "maxHolders": 1}], "users": [{"username": "ann", "roles": ["NEW"]}]}
    before = entries(idm)
    plan = load(content, dry_run=True).unwrap()
    assert entries(idm) == before
    assert (plan.users, plan.roles) == (["ann"], ["NEW"])
    assert load(content).unwrap() == evolve(plan, dry_run=False)
    after = entries(idm)
    again = load(content).unwrap()
    assert (again.users, again.roles, len(again.skipped)) == ([], [], 1)
    assert entries(idm) == after


def test_a_user_renamed_since_the_first_run_is_known_by_id(idm, load):
    content = [{"id": "1eed6a8e-0000-4000-8000-000000000001", "username": "ann"}]
    load(content).unwrap()
    idm.users.update(idm.system, content[0]["id"], username="anne").unwrap()
    assert [row.field for row in load(content).unwrap().skipped] == ["id"]


def test_the_email_pattern_and_holder_limits_hold(idm, load, people):
    settings = {"allowed_email_pattern": r".*@example\.com", "role_limits": {"SALES_STAFF": 2}}
    idm.tenants.update(idm.system, **settings).unwrap()
    people.add("first", "SALES_STAFF")
    rows = "email,roles\na@EXAMPLE.com,SALES_STAFF\nb@example.com,SALES_STAFF\nc@example.com.evil.org,\n"
    assert faults(load(rows)) == [(3, "roles"), (4, "email")]
    lifted = {"tenants": [{"key": "default"} | {"roleLimits": {}}], "users": [{"email": "c@evil.org"}]}
    assert [field for _, field in faults(load(lifted))] == ["email"]


@one_database
def test_a_deleted_user_takes_no_seat(idm, load):
    idm.roles.update(idm.system, "SALES_STAFF", max_holders=1).unwrap()
    rows = "username,roles,deletedAt\ngone,SALES_STAFF,2020-02-03\nann,SALES_STAFF,\nbob,SALES_STAFF,\n"
    assert faults(load(rows)) == [(4, "roles")]


def test_what_changes_between_plan_and_write_is_seen(idm, load, people):
    idm.roles.update(idm.system, "SALES_STAFF", max_holders=1).unwrap()

    def meanwhile(name, *roles):
        return lambda stage, done, total: stage == "Hashing" and people.add(name, *roles)

    rows = "username,roles,passwordHash\nann,SALES_STAFF,{noop}secret\n"
    assert faults(load(rows, progress=meanwhile("rival", "SALES_STAFF"))) == [(2, "roles")]
    report = load(rows.replace("SALES_STAFF", ""), progress=meanwhile("ann")).unwrap()
    assert (report.users, len(report.skipped)) == ([], 1)


def test_two_imports_at_once_create_each_user_once(idm, open_idm, file):
    path, other = file("username\n" + "".join(f"user{n}\n" for n in range(50))), open_idm()
    results = at_once(*(lambda i=i: i.transfer.import_users(i.system, path).unwrap() for i in (idm, other)))
    assert sorted(len(report.users) for report in results) == [0, 50]


def test_checks_go_on_while_an_import_writes(load, people, open_idm):
    people.add("jdoe", "SALES_STAFF")
    token, other, answers = people.tokens("jdoe").access_token, open_idm(), []

    def check(stage, done, total):
        if stage == "Writing":
            answers.append(other.authenticate(token).unwrap().can("ORDER_READ"))

    load("username\nann\n", progress=check).unwrap()
    assert answers == [True]


def test_more_users_than_fit_a_batch_go_in_and_out(idm, load, stored, monkeypatch):
    for size in ("plan.BATCH", "import_and_export._WRITTEN_AT_ONCE"):
        monkeypatch.setattr(f"idm_application.transfer.{size}", 20)
    monkeypatch.setattr("idm_adapters.sql.transfer._PAGE", 7)
    load("username,roles\n" + "".join(f"user{n},SALES_STAFF\n" for n in range(41))).unwrap()
    users = stored()
    assert len(users) == 41 and all(user["roles"] == ["SALES_STAFF"] for user in users.values())
    assert idm.audit.list(idm.system, event="USER_IMPORT").unwrap().total_elements == 41


class TestAuthority:
    @pytest.fixture
    def backend(self):
        return "sqlite"

    def test_it_needs_the_permission_before_the_file_is_opened(self, idm, people):
        refused(idm.transfer.import_users(people.caller("nobody"), "absent.csv"), AccessDenied)
        assert (
            "absent.csv" in refused(idm.transfer.import_users(idm.system, "absent.csv"), InvalidInput).detail
        )

    @pytest.mark.parametrize(
        "content",
        [
            [{"username": "x", "roles": ["ADMIN"]}],
            [{"username": "x", "permissions": ["RECIPE_WRITE"]}],
            [{"username": "x", "grants": [{"permission": "RECIPE_READ", "branchId": "b2"}]}],
            [{"username": "x", "superadmin": True}],
            [{"username": "x", "branchId": "b2"}],
            [{"email": "first@example.com"}, {"email": "x@example.com", "emailVerified": True}],
            [{"username": "x", "identities": [{"provider": "google", "subject": "1"}]}],
            {"users": [], "roles": [{"key": "SHARED"}]},
            {"users": [], "roles": [{"key": "OWN", "tenant": "default", "permissions": ["RECIPE_WRITE"]}]},
            {"users": [], "permissions": [{"key": "NEW_ONE"}]},
            {"users": [], "tenants": [{"key": "acme"}]},
        ],
        ids=json.dumps,
    )
    def test_nobody_imports_more_than_they_hold(self, idm, load, people, stored, content):
        held = ["USER_MANAGE", "ROLE_ASSIGN", "ROLE_MANAGE", "TENANT_MANAGE", "RECIPE_READ"]
        manager = people.caller("manager", permissions=held, branch_id="b1")
        refused(load(content, manager), AccessDenied)
        assert list(stored()) == ["manager"]
        assert len(entries(idm, event="ACCESS_DENIED")) == 1

    def test_roles_need_role_assign(self, load, people):
        manager = people.caller("manager", "SALES_STAFF", permissions=["USER_MANAGE"])
        refused(load("username,roles\nann,SALES_STAFF\n", manager), AccessDenied)

    def test_a_superadmins_scoped_credential_makes_no_superadmin(self, idm, load):
        system = idm.system.principal
        scoped = Caller(
            evolve(system, access=evolve(system.access, scopes=frozenset({"USER_MANAGE"}))), idm.system.now
        )
        refused(load("username,superadmin\nroot,true\n", scoped), AccessDenied)

    def test_an_administrator_imports_into_their_own_tenant_and_branch_only(self, idm, load, people, stored):
        idm.tenants.create(idm.system, "acme").unwrap()
        boss = people.caller("boss", "ADMIN", tenant_id="acme", branch_id="b1")
        chosen = "1eed6a8e-0000-4000-8000-000000000001"
        load(f"id,username,roles\n{chosen},ann,SALES_STAFF\n", boss).unwrap()
        ann = stored()["ann"]
        assert (ann["tenant"], ann["branchId"], ann["id"] != chosen) == ("acme", "b1", True)
        assert faults(load("username,tenant\nbob,default\n", boss)) == [(2, "tenant")]
        refused(load("username,tenant\nbob,\n", boss, tenant_id="default"), NotFound)

    def test_a_row_cannot_leave_the_tenant_that_is_named(self, idm, load):
        idm.tenants.create(idm.system, "acme").unwrap()
        assert faults(load("username,tenant\nann,\nbob,default\n", tenant_id="acme")) == [(3, "tenant")]

    def test_another_systems_admin_is_not_ours_unless_it_is_mapped(self, load, stored):
        assert faults(load("username,roles\nann,admin\n")) == [(2, "roles")]
        load("username,roles\nann,admin\nbob,ADMIN\n", role_map={"admin": "SALES_MANAGER"}).unwrap()
        assert (stored()["ann"]["roles"], stored()["bob"]["roles"]) == (["SALES_MANAGER"], ["ADMIN"])

    @pytest.mark.parametrize(
        ("field", "value"),
        [
            ("grants", [{"role": "SALES_STAFF", "branch": "b1"}]),
            ("grants", [{"role": "SALES_STAFF", "branchId": " "}]),
            ("grants", [{"role": "SALES_STAFF", "expiresAt": "01/02/2030"}]),
            ("grants", ["SALES_STAFF"]),
            ("roles", "SALES_STAFF"),
            ("permissions", ["NO_SUCH"]),
            ("superadmin", "false"),
            ("disabled", True),
            ("email", 7),
            ("customFields", {"big": "x" * 20_000}),
            ("createdAt", "0001-01-01T00:00:00+05:00"),
            ("secondFactor", {"seed": "not base32!"}),
            ("identities", [{"provider": "google", "subject": "1"}, {"provider": "Google", "subject": "2"}]),
            ("passwordHash", 12345),
        ],
    )
    def test_a_bad_json_value_is_a_fault_of_its_line_and_field(self, load, field, value):
        text = f'{{"users": [\n{{"username": "ann"}},\n{json.dumps({"username": "bob", field: value})}\n]}}'
        assert faults(load(text)) == [(3, field)]

    def test_an_identity_of_an_existing_user_is_not_taken_over(self, load):
        identities = [{"provider": "google", "subject": "1"}]
        load([{"username": "ann", "identities": identities}]).unwrap()
        assert faults(load([{"username": "eve", "identities": identities}])) == [(2, "identities")]


@pytest.mark.parametrize(
    ("column", "value"),
    [("superadmin", "true"), ("emailVerified", "true"), ("branchId", "south"), ("roles", "ADMIN")],
)
def test_a_row_that_passed_does_not_vouch_for_one_that_differs(idm, people, load, stored, column, value):
    manager = people.caller("manager", permissions=["USER_MANAGE", "ROLE_ASSIGN"], branch_id="north")
    harmless = f"email,{column}\nann@example.com,\n"
    refused(load(f"{harmless}bob@example.com,{value}\n", manager), AccessDenied)
    assert list(stored()) == ["manager"]
    assert load(harmless, manager).unwrap().users == ["ann@example.com"]
