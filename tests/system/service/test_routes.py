"""The core's routes, as a client uses them."""

import jwt
import pytest

from tests.support.http import PASSWORD, log_in, problem
from tests.support.use_cases import at_once

one_database = pytest.mark.parametrize("backend", ["sqlite"])


def allowed(client, permission, **resource):
    reply = client.get("/api/v1/authz/check", params={"permission": permission, **resource})
    assert reply.status_code == 200, reply.text
    return reply.json()["allowed"]


def test_the_first_walk_from_login_to_the_audit_trail(admin, connect):
    new = {
        "username": "jdoe",
        "password": PASSWORD,
        "roleNames": ["PRODUCTION_WORKER"],
        "branchId": "branch-123",
    }
    created = admin.post("/api/v1/users", json=new)
    assert created.status_code == 201
    user = created.json()
    assert (user["roles"], user["branchId"], user["status"]) == (
        ["PRODUCTION_WORKER"],
        "branch-123",
        "ACTIVE",
    )
    assert "password" not in created.text.lower()

    jdoe = log_in(connect(), "jdoe")
    assert set(jdoe.tokens) == {"accessToken", "tokenType", "expiresIn", "expiresAt", "refreshToken"}
    assert allowed(jdoe, "RECIPE_READ")
    assert not allowed(jdoe, "RECIPE_WRITE")

    assert admin.post(f"/api/v1/users/{user['id']}/lock").json()["status"] == "LOCKED"
    problem(jdoe.get("/api/v1/authz/check?permission=RECIPE_READ"), 401)

    trail = admin.get("/api/v1/audit", params={"entityId": user["id"]}).json()["content"]
    assert {"USER_CREATE", "USER_LOGIN_SUCCESS", "USER_LOCK"} <= {entry["event"] for entry in trail}
    creation = next(entry for entry in trail if entry["event"] == "USER_CREATE")
    assert (creation["traceId"], creation["ipAddress"]) == (created.headers["x-request-id"], "127.0.0.1")


@one_database
def test_any_login_name_logs_in_and_the_session_refreshes_until_logout(sign_up, client, connect):
    sign_up("jdoe", email="jdoe@example.com", phone="+49 30 123456")
    for name in ({"email": "JDoe@example.com"}, {"phone": "+4930123456"}, {"username": "jdoe@example.com"}):
        tokens = client.post("/api/v1/auth/login", json={**name, "password": PASSWORD}).json()
        assert tokens["tokenType"] == "Bearer"
    assert (
        "username" in problem(client.post("/api/v1/auth/login", json={"password": PASSWORD}), 400)["errors"]
    )

    newer = client.post("/api/v1/auth/refresh", json={"refreshToken": tokens["refreshToken"]}).json()
    assert connect(tokens["accessToken"]).get("/api/v1/me").json()["username"] == "jdoe"
    assert connect(newer["accessToken"]).post("/api/v1/auth/logout").status_code == 204
    problem(connect(tokens["accessToken"]).get("/api/v1/me"), 401)
    problem(client.post("/api/v1/auth/refresh", json={"refreshToken": newer["refreshToken"]}), 401)


@one_database
def test_the_published_keys_verify_an_access_token(admin, client):
    token = admin.tokens["accessToken"]
    keys = jwt.PyJWKSet.from_dict(client.get("/.well-known/jwks.json").json())
    key = keys[jwt.get_unverified_header(token)["kid"]]
    assert jwt.decode(token, key, ["RS256"], audience="idm", issuer="idm")["username"] == "admin"


def test_a_patch_keeps_what_is_absent_and_clears_what_is_null(sign_up, admin):
    url = f"/api/v1/users/{sign_up('jdoe', firstName='J', lastName='Doe').user['id']}"
    changed = admin.patch(url, json={"firstName": None, "customFields": {"shift": [1]}}).json()
    assert (changed["firstName"], changed["lastName"], changed["customFields"]) == (
        None,
        "Doe",
        {"shift": [1]},
    )
    assert admin.get(url).json() == changed


def test_a_user_goes_through_every_status(sign_up, admin):
    url = f"/api/v1/users/{sign_up('jdoe').user['id']}"
    steps = {"lock": "LOCKED", "unlock": "ACTIVE", "deactivate": "INACTIVE", "activate": "ACTIVE"}
    assert {step: admin.post(f"{url}/{step}").json()["status"] for step in steps} == steps
    assert admin.delete(url).status_code == 204
    assert [user["username"] for user in admin.get("/api/v1/users?status=DELETED").json()["content"]] == [
        "jdoe"
    ]
    assert admin.post(f"{url}/restore").json()["deletedAt"] is None
    problem(admin.get("/api/v1/users/no-such-id"), 404)
    problem(admin.post(f"/api/v1/users/{admin.get('/api/v1/me').json()['id']}/lock"), 422)


@one_database
def test_users_edit_their_own_profile_and_password_and_nothing_more(sign_up, admin, connect):
    jdoe = sign_up("jdoe", roles=["SALES_STAFF"])
    assert jdoe.patch("/api/v1/me", json={"displayName": "J. Doe"}).json()["displayName"] == "J. Doe"
    assert "superadmin" in problem(jdoe.patch("/api/v1/me", json={"superadmin": True}), 400)["errors"]
    access = jdoe.get("/api/v1/me/access").json()
    assert access["permissions"] == ["CUSTOMER_READ", "ORDER_READ", "ORDER_WRITE", "STOCK_READ"]
    assert [grant["role"] for grant in access["grants"]] == ["SALES_STAFF"]

    own = f"/api/v1/users/{jdoe.user['id']}/password"
    assert "newPassword" in problem(jdoe.put(own, json={}), 400)["errors"]
    problem(jdoe.put(own, json={"currentPassword": PASSWORD, "newPassword": "weak"}), 422)
    change = {"currentPassword": PASSWORD, "newPassword": "Second-Pass-456!"}
    assert jdoe.put("/api/v1/me/password", json=change).status_code == 204
    problem(jdoe.get("/api/v1/me"), 401)
    assert admin.put(own, json={"newPassword": "Third-Pass-789!"}).status_code == 204
    log_in(connect(), "jdoe", "Third-Pass-789!")


def test_grants_are_given_explained_and_taken(sign_up, admin):
    jdoe = sign_up("jdoe")
    url = f"/api/v1/users/{jdoe.user['id']}"
    recipe = {"resourceType": "recipe", "resourceId": "42"}
    given = admin.post(
        f"{url}/grants",
        json={"permission": "recipe:write", "expiresAt": "2099-01-01T02:00:00+02:00", **recipe},
    )
    grant = given.json()
    assert (given.status_code, grant["expiresAt"]) == (201, "2099-01-01T00:00:00Z")
    assert admin.get(f"{url}/grants").json()["content"] == [grant]
    explained = admin.get(f"{url}/explain", params={"permission": "RECIPE_WRITE", **recipe}).json()
    assert explained == {"allowed": True, "reason": "GRANTED", "grants": [grant]}

    assert admin.put(f"{url}/roles", json={"roleNames": ["SALES_STAFF"]}).json()["roles"] == ["SALES_STAFF"]
    assert admin.put(f"{url}/permissions", json={"permissions": ["LABEL_READ"]}).json()["permissions"] == [
        "LABEL_READ"
    ]
    checks = [{"permission": "RECIPE_WRITE"}, {"permission": "RECIPE_WRITE", **recipe}]
    results = log_in(jdoe, "jdoe").post("/api/v1/authz/check", json={"checks": checks}).json()["results"]
    assert results == [{"allowed": False}, {"allowed": True}]
    assert admin.delete(f"{url}/grants/{grant['id']}").status_code == 204
    assert not allowed(log_in(jdoe, "jdoe"), "RECIPE_WRITE", **recipe)


@one_database
def test_a_check_never_widens_because_of_a_slip_in_its_query(sign_up):
    jdoe = sign_up("jdoe", roles=["PRODUCTION_WORKER"], branchId="north")
    assert allowed(jdoe, "recipe:read", resourceType="recipe", resourceId="1", branchId="north")
    assert not allowed(jdoe, "recipe:read", resourceType="recipe", resourceId="1", branchId="south")
    assert not allowed(jdoe, "recipe:read", tenantId="another")
    slips = {"branch=south": "branch", "branchId=": "branchId", "branchId=south&branchId=north": "branchId"}
    for slip, field in slips.items():
        assert field in problem(jdoe.get(f"/api/v1/authz/check?permission=RECIPE_READ&{slip}"), 400)["errors"]
    unknown = problem(jdoe.get("/api/v1/authz/check?permission=RECIPE_RED"), 400, "unknown_permission")
    assert "RECIPE_READ" in unknown["detail"]


def test_permissions_and_roles_are_created_edited_and_deleted(admin, sign_up):
    assert admin.post("/api/v1/permissions", json={"key": "cake:taste"}).json()["key"] == "CAKE_TASTE"
    assert admin.patch("/api/v1/permissions/CAKE_TASTE", json={"description": "Yum"}).status_code == 200
    assert admin.get("/api/v1/permissions?q=yum").json()["content"] == [
        admin.get("/api/v1/permissions/cake:taste").json()
    ]
    assert admin.post("/api/v1/roles", json={"key": "TASTER", "maxHolders": 2}).status_code == 201
    problem(admin.post("/api/v1/roles", json={"key": "TASTER"}), 409)
    jdoe = sign_up("jdoe", roles=["TASTER"])
    role = admin.patch("/api/v1/roles/TASTER", json={"permissions": ["RECIPE_READ", "CAKE_TASTE"]}).json()
    assert (role["permissions"], role["maxHolders"]) == (["CAKE_TASTE", "RECIPE_READ"], 2)
    assert allowed(jdoe, "CAKE_TASTE")

    admin.put(f"/api/v1/users/{jdoe.user['id']}/roles", json={"roleNames": []})
    for url in ("/api/v1/roles/TASTER", "/api/v1/permissions/CAKE_TASTE"):
        assert admin.delete(url).status_code == 204
        problem(admin.get(url), 404)


@one_database
def test_a_misspelt_tenant_does_not_pick_the_own_tenants_role(admin):
    admin.post("/api/v1/tenants", json={"key": "club"})
    for tenant in ("default", "club"):
        assert admin.post("/api/v1/roles", json={"key": "COACH", "tenantId": tenant}).status_code == 201
    assert "tenant" in problem(admin.delete("/api/v1/roles/COACH?tenant=club"), 400)["errors"]
    assert admin.delete("/api/v1/roles/COACH?tenantId=club").status_code == 204
    assert admin.get("/api/v1/roles/COACH").status_code == 200


def test_put_replaces_a_tenants_settings_and_patch_edits_them(admin, sign_up):
    new = {"key": "north", "name": "North", "contactEmail": "office@example.com"}
    north = admin.post("/api/v1/tenants", json=new).json()
    boss = sign_up("boss", roles=["ADMIN"], tenantId=north["id"])
    patched = boss.patch("/api/v1/tenants/me", json={"roleLimits": {"SALES_STAFF": 2}}).json()
    assert (patched["contactEmail"], patched["roleLimits"]) == ("office@example.com", {"SALES_STAFF": 2})
    put = boss.put("/api/v1/tenants/me", json={"name": "Far north"}).json()
    assert (put["name"], put["contactEmail"], put["roleLimits"]) == ("Far north", None, {})
    assert admin.get("/api/v1/tenants/north").json() == boss.get("/api/v1/tenants/me").json() == put
    assert boss.get("/api/v1/tenants").json()["content"] == [put]
    problem(boss.get("/api/v1/tenants/default"), 404)


@one_database
def test_one_email_created_twice_at_once_gives_one_user(admin):
    def create():
        return admin.post("/api/v1/users", json={"email": "ann@example.com"}).status_code

    assert sorted(at_once(create, create)) == [201, 409]


def test_paging_through_equal_sort_values_shows_each_user_once(admin, people):
    roles = ("SALES_STAFF", "WAREHOUSE_WORKER", "QUALITY_INSPECTOR")
    ids = sorted(people.add(f"twin{n}", *roles, last_name="Same", password=None).id for n in range(7))
    for sort in ("lastName,asc", "lastName,desc", "status", "lastLogin,desc"):
        query = {"size": 2, "sort": sort, "q": "twin", "role": "SALES_STAFF"}
        pages = [admin.get("/api/v1/users", params={**query, "page": n}).json() for n in range(5)]
        assert sorted(user["id"] for page in pages for user in page["content"]) == ids
        assert {(page["totalElements"], page["totalPages"], page["size"]) for page in pages} == {(7, 4, 2)}


@one_database
def test_the_unversioned_api_gives_plain_arrays_with_a_link_header(client, sign_up, people):
    sign_up("boss", roles=["ADMIN"])
    tokens = client.post("/api/auth/login", json={"username": "boss", "password": PASSWORD}).json()
    tokens = client.post("/api/auth/refresh", json={"refreshToken": tokens["refreshToken"]}).json()
    client.headers["Authorization"] = f"Bearer {tokens['accessToken']}"
    assert "ADMIN" in [role["key"] for role in client.get("/api/roles").json()]
    assert client.post("/api/users", json={"username": "extra"}).status_code == 201

    first = client.get("/api/users?size=2&sort=username")
    second = client.get(first.links["next"]["url"])
    assert [user["username"] for user in first.json() + second.json()] == ["admin", "boss", "extra"]
    assert set(second.links) == {"prev", "first", "last"}
    for n in range(20):
        people.add(f"user{n}", password=None)
    assert len(client.get("/api/users").json()) == 23
    assert client.post("/api/auth/logout").status_code == 204


@one_database
def test_a_cookie_needs_its_csrf_token_for_unsafe_methods_only(idm, people, client):
    people.add("jdoe")
    session = idm.auth.login_with_cookie("jdoe", PASSWORD).unwrap()
    client.headers["Cookie"] = f'other="x; session_id={session}; XSRF-TOKEN=echo-me'
    assert client.get("/api/v1/me").status_code == 200
    assert not allowed(client, "RECIPE_READ")
    for headers in ({}, {"X-XSRF-TOKEN": "wrong"}):
        problem(client.patch("/api/v1/me", json={"firstName": "J"}, headers=headers), 403, "csrf")
    assert (
        client.patch("/api/v1/me", json={}, headers={"X-XSRF-TOKEN": "echo-me"}).json()["firstName"] is None
    )
    assert client.post("/api/v1/auth/logout", data={"_csrf": "echo-me"}).status_code == 204
