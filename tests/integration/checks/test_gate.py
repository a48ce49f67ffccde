"""The gate, alone and behind a real nginx that is set up as the docs say."""

import re
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote

import httpx
import pytest

from tests.support.http import PASSWORD, problem
from tests.support.nginx import Nginx
from tests.support.server import Server

GATE = "/api/v1/authz/gate?permission=RECIPE_READ"
DOCS = Path(__file__).parents[3] / "docs/guides/reverse-proxy.md"


@pytest.fixture
def backend():
    return "sqlite"


class Application(BaseHTTPRequestHandler):
    """Answers with the identity that it was told."""

    def do_GET(self):
        self.rfile.read(int(self.headers["Content-Length"] or 0))
        self.send_response(200)
        self.end_headers()
        self.wfile.write(f"{self.headers['X-Auth-User-Id']} {self.headers['X-Auth-Branch-Id']}".encode())

    do_POST = do_GET  # noqa: N815

    def log_message(self, *_):
        pass


@pytest.fixture
def application():
    with ThreadingHTTPServer(("127.0.0.1", 0), Application) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def test_identity_headers_carry_any_name_safely(sign_up):
    user = sign_up("Łukasz", roles=["PRODUCTION_WORKER"], branchId="Köln, 100%\r\nX-Evil: 1")
    reply = user.get(GATE)
    assert (reply.status_code, reply.content) == (204, b"")
    told = {name: value for name, value in reply.headers.items() if name.startswith("x-auth-")}
    assert all(re.fullmatch(r"[!-~]+", value) for value in told.values())
    assert {name: unquote(value) for name, value in told.items()} == {
        "x-auth-user-id": user.user["id"],
        "x-auth-username": "Łukasz",
        "x-auth-tenant-id": user.user["tenantId"],
        "x-auth-branch-id": user.user["branchId"],
    }


def test_a_cookie_counts_as_unsafe_unless_the_proxy_names_a_safe_method(idm, people, client):
    people.add("jdoe", "PRODUCTION_WORKER")
    session = idm.auth.login_with_cookie("jdoe", PASSWORD).unwrap()
    client.headers["Cookie"] = f"session_id={session}; XSRF-TOKEN=echo-me"
    for headers in (
        {"X-Original-Method": "GET"},
        {"X-Forwarded-Method": "HEAD"},
        {"X-XSRF-TOKEN": "echo-me"},
    ):
        assert client.get(GATE, headers=headers).status_code == 204
    for headers in (
        {},
        {"X-Original-Method": "DELETE"},
        {"X-Original-Method": "GET", "X-Forwarded-Method": "PUT"},
    ):
        problem(client.get(GATE, headers=headers), 403, "csrf")


def test_nginx_lets_through_only_those_whom_the_gate_admits(idm, idm_env, people, application, tmp_path):
    jdoe, _ = people.add("jdoe", "PRODUCTION_WORKER"), people.add("seller", "SALES_STAFF")
    worker, seller = (
        {"Authorization": f"Bearer {people.tokens(n).access_token}"} for n in ("jdoe", "seller")
    )
    cookie = {
        "Cookie": f"session_id={idm.auth.login_with_cookie('jdoe', PASSWORD).unwrap()}; XSRF-TOKEN=echo"
    }
    locations = re.search(r"```nginx\n(.*?)```", DOCS.read_text(), re.DOTALL)[1]
    with Server(tmp_path, idm_env) as server:
        locations = locations.replace("http://127.0.0.1:8080", server.url)
        with (
            Nginx(locations.replace("http://127.0.0.1:3000", application)) as nginx,
            httpx.Client(base_url=nginx.url, trust_env=False, timeout=60) as client,
        ):
            forged = {"X-Auth-User-Id": "admin", "X-Auth-Branch-Id": "any"}
            assert client.get("/recipes/1", headers=worker | forged).text == f"{jdoe.id} None"
            assert client.get("/recipes/1", headers=forged).status_code == 401
            assert client.get("/recipes/1", headers=seller).status_code == 403

            def post(headers):
                return client.post("/recipes/1", content=b"body", headers=headers).status_code

            assert client.get("/recipes/1", headers=cookie).status_code == 200
            assert post(cookie) == post(cookie | {"X-Original-Method": "GET"}) == 403
            assert post(cookie | {"X-XSRF-TOKEN": "echo"}) == post(worker) == 200

            idm.users.lock(idm.system, jdoe.id).unwrap()
            assert client.get("/recipes/1", headers=worker).status_code == 401
    events = idm.audit.list(idm.system, event="ACCESS_DENIED").unwrap().content
    assert [entry.actor_identifier for entry in events] == ["seller"]
