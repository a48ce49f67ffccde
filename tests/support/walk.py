"""The README's first steps, over HTTP."""


def take_the_walk(client, admin_password):
    def call(method, path, status, token=None, **request):
        headers = {"Authorization": f"Bearer {token}"} if token else {}
        reply = client.request(method, f"/api/v1{path}", headers=headers, **request)
        assert reply.status_code == status, reply.text
        return reply.json()

    def log_in(name, password):
        return call("POST", "/auth/login", 200, json={"username": name, "password": password})["accessToken"]

    admin = log_in("admin", admin_password)
    new = {
        "username": "jdoe",
        "password": "SecurePass123!",
        "roleNames": ["PRODUCTION_WORKER"],
        "branchId": "branch-123",
    }
    user = call("POST", "/users", 201, admin, json=new)
    jdoe = log_in("jdoe", "SecurePass123!")
    assert call("GET", "/authz/check?permission=RECIPE_READ", 200, jdoe) == {"allowed": True}
    assert call("GET", "/authz/check?permission=RECIPE_WRITE", 200, jdoe) == {"allowed": False}
    call("POST", f"/users/{user['id']}/lock", 200, admin)
    call("GET", "/authz/check?permission=RECIPE_READ", 401, jdoe)
    trail = call("GET", f"/audit?entityId={user['id']}", 200, admin)["content"]
    assert [entry["event"] for entry in trail] == ["USER_LOCK", "USER_LOGIN_SUCCESS", "USER_CREATE"]
    call("POST", f"/users/{user['id']}/unlock", 200, admin)
