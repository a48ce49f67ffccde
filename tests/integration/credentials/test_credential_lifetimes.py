"""What each change does to each kind of credential, seen from a second instance with a warm cache."""

from datetime import timedelta

import jwt
import pytest
from returns.result import Failure

from idm_domain.kernel.errors import Unauthenticated
from tests.support.http import problem
from tests.support.use_cases import PASSWORD, refused

one_database = pytest.mark.parametrize("backend", ["sqlite"])
ALL = {"access", "refresh", "cookie", "key"}


class Holder:
    """A user with one credential of each kind."""

    def __init__(self, idm, worker, people):
        self.worker = worker
        self.id = people.add("jdoe", "SALES_STAFF", email="jdoe@example.com").id
        tokens = people.tokens("jdoe")
        self.access, self.refresh = tokens.access_token, tokens.refresh_token
        self.cookie = idm.auth.login_with_cookie("jdoe", PASSWORD).unwrap()
        self.caller = idm.authenticate(self.access).unwrap()
        self.key = idm.api_keys.create(self.caller, "till").unwrap().key
        assert self.working() == ALL

    def working(self):
        results = {name: self.worker.authenticate(getattr(self, name)) for name in ALL - {"refresh"}}
        results["refresh"] = self.worker.auth.refresh(self.refresh)
        failed = {name for name, result in results.items() if isinstance(result, Failure)}
        assert all(isinstance(results[name].failure(), Unauthenticated) for name in failed)
        if "refresh" not in failed:
            self.renewed = results["refresh"].unwrap().access_token
            self.refresh = results["refresh"].unwrap().refresh_token
        return ALL - failed

    def callers(self, *names):
        return [self.worker.authenticate(getattr(self, name)).unwrap() for name in names]


@pytest.fixture
def holder(idm, open_idm, people):
    return Holder(idm, open_idm(), people)


def test_logout_ends_that_session_alone(idm, holder):
    idm.auth.logout(holder.caller).unwrap()
    assert holder.working() == {"cookie", "key"}
    idm.auth.logout(idm.authenticate(holder.cookie).unwrap()).unwrap()
    assert holder.working() == {"key"}


@one_database
def test_ending_sessions_leaves_the_key(idm, holder):
    idm.sessions.end(holder.caller, holder.cookie.split(".")[1]).unwrap()
    assert holder.working() == ALL - {"cookie"}
    idm.sessions.end_all(idm.system, holder.id).unwrap()
    assert holder.working() == {"key"}


@one_database
def test_a_reused_refresh_token_ends_that_session_alone(idm, holder, clock):
    used = holder.refresh
    assert holder.working() == ALL
    clock.advance(seconds=11)
    refused(idm.auth.refresh(used), Unauthenticated)
    assert holder.working() == {"cookie", "key"}


def test_new_grants_end_access_tokens_and_reach_the_rest(idm, holder):
    idm.grants.set_roles(idm.system, holder.id, ["WAREHOUSE_WORKER"]).unwrap()
    assert holder.working() == ALL - {"access"}
    for caller in holder.callers("renewed", "cookie", "key"):
        assert (caller.can("ORDER_READ"), caller.can("LABEL_READ")) == (False, True)
    assert jwt.decode(holder.renewed, options={"verify_signature": False})["roles"] == ["WAREHOUSE_WORKER"]


@one_database
def test_a_new_branch_ends_access_tokens_and_reaches_the_rest(idm, holder):
    idm.users.update(idm.system, holder.id, branch_id="north").unwrap()
    assert holder.working() == ALL - {"access"}
    assert [caller.current_branch() for caller in holder.callers("renewed", "cookie", "key")] == ["north"] * 3


def test_a_roles_new_permissions_reach_all_and_end_none(idm, holder):
    idm.roles.update(idm.system, "SALES_STAFF", permissions=["LABEL_READ"]).unwrap()
    assert holder.working() == ALL
    for caller in holder.callers("access", "renewed", "cookie", "key"):
        assert (caller.can("ORDER_READ"), caller.can("LABEL_READ")) == (False, True)


@one_database
def test_a_grants_expiry_reaches_all_and_ends_none(idm, holder, clock):
    idm.grants.add(
        idm.system, holder.id, permission="LABEL_READ", expires_at=clock() + timedelta(minutes=5)
    ).unwrap()
    holder.working()
    holder.access = holder.renewed
    assert all(caller.can("LABEL_READ") for caller in holder.callers("access", "cookie", "key"))
    clock.advance(minutes=5)
    assert holder.working() == ALL
    assert not any(
        caller.can("LABEL_READ") for caller in holder.callers("access", "renewed", "cookie", "key")
    )


@pytest.mark.parametrize(("backend", "by"), [("sqlite", "the user"), ("postgres", "an administrator")])
def test_a_new_password_leaves_only_the_key(idm, holder, by):
    caller = holder.caller if by == "the user" else idm.system
    idm.users.set_password(caller, holder.id, "Another-Pass-456!", current_password=PASSWORD).unwrap()
    assert holder.working() == {"key"}


@pytest.mark.parametrize(
    ("block", "undo"), [("lock", "unlock"), ("deactivate", "activate"), ("delete", "restore")]
)
def test_blocking_a_user_refuses_all_four_and_only_the_key_comes_back(idm, holder, block, undo):
    getattr(idm.users, block)(idm.system, holder.id).unwrap()
    assert holder.working() == set()
    getattr(idm.users, undo)(idm.system, holder.id).unwrap()
    assert holder.working() == {"key"}


@pytest.mark.parametrize(("method", "path"), [("POST", "/lock"), ("DELETE", "")])
@one_database
def test_a_locked_or_deleted_user_gets_401_for_all_four_over_http(holder, connect, admin, method, path):
    def replies():
        return [
            connect(holder.access).get("/api/v1/me"),
            connect().post("/api/v1/auth/refresh", json={"refreshToken": holder.refresh}),
            connect().get("/api/v1/me", headers={"Cookie": f"session_id={holder.cookie}"}),
            connect(holder.key).get("/api/v1/me"),
        ]

    assert [reply.status_code for reply in replies()] == [200] * 4
    assert admin.request(method, f"/api/v1/users/{holder.id}{path}").is_success
    for reply in replies():
        problem(reply, 401)
