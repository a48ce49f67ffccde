"""Every secret that idm hands out, at every door; and tokens that bring a key of their own."""

import jwt
import pyotp

from idm_domain.kernel.errors import Unauthenticated
from tests.integration.account.forms import Document, echo, form_login
from tests.integration.federation.signing_in import sign_in
from tests.support.http import problem
from tests.support.keycloak import public_jwk, rsa_key
from tests.support.loopback import LoopbackServer
from tests.support.smtp import MailFolder
from tests.support.use_cases import PASSWORD, People, refused

ANN = "ann@example.com"


def test_each_kind_of_secret_opens_its_own_door_and_no_other(idm, idm_env, people, connect, client):
    ann, mailbox = people.caller("ann", email=ANN), MailFolder(idm_env["IDM_MAIL_DIR"])
    app = pyotp.TOTP(idm.totp.enrol(ann, PASSWORD).unwrap().secret)
    codes = idm.totp.confirm(ann, app.now()).unwrap().recovery_codes
    tokens = idm.auth.login("ann", PASSWORD, codes[0]).unwrap()
    secrets = {
        "access token": tokens.access_token,
        "API key": idm.api_keys.create(ann, "till").unwrap().key,
        "cookie": idm.auth.login_with_cookie("ann", PASSWORD, codes[1]).unwrap(),
        "refresh token": tokens.refresh_token,
    }
    inputs = Document(form_login(client)).all("input")
    secrets["ticket"] = next(each["value"] for each in inputs if each["name"] == "ticket")
    idm.account.request_verification(ann).unwrap()
    secrets["email link"] = mailbox.take(ANN).token
    idm.account.forgot_password(ANN).unwrap()
    secrets["reset link"] = mailbox.take(ANN).token

    def post(path, **body):
        return client.post(path, json=body, headers=echo(client))

    doors = {  # the new password ends all the others, so it comes last
        "bearer": lambda value: connect(value).get("/api/v1/me"),
        "check": lambda value: connect(value).get("/api/v1/authz/check?permission=USER_READ"),
        "cookie": lambda value: connect().get("/api/v1/me", headers={"Cookie": f"session_id={value}"}),
        "refresh": lambda value: post("/api/v1/auth/refresh", refreshToken=value),
        "second step": lambda value: post("/portal/login", ticket=value, code=codes[2]),
        "verify": lambda value: post("/api/v1/auth/verify-email", token=value),
        "set password": lambda value: post("/api/v1/auth/set-password", token=value, password=PASSWORD),
    }
    statuses = {
        (door, kind): knock(value).status_code
        for door, knock in doors.items()
        for kind, value in secrets.items()
    }
    assert {pair for pair, status in statuses.items() if status not in (400, 401)} == {
        *((door, kind) for door in ("bearer", "check") for kind in ("access token", "API key")),
        ("cookie", "cookie"),
        ("refresh", "refresh token"),
        ("second step", "ticket"),
        ("verify", "email link"),
        ("set password", "reset link"),
    }
    assert set(statuses.values()) == {200, 204, 400, 401}


def test_a_key_that_the_token_names_is_neither_fetched_nor_used(idm, people):
    token = people.tokens("admin").access_token
    claims, own = jwt.decode(token, options={"verify_signature": False}), jwt.get_unverified_header(token)
    with LoopbackServer(lambda _: (200, {"keys": [public_jwk("stranger")]})) as server:
        for kid in ("stranger", own["kid"]):
            for header in ({"jku": server.url}, {"x5u": server.url}, {"jwk": public_jwk("stranger")}):
                forged = jwt.encode(claims, rsa_key("stranger"), "RS256", {"kid": kid, **header})
                refused(idm.authenticate(forged), Unauthenticated)
    assert server.requests == []


def test_an_unsigned_token_is_refused_under_a_shared_secret_too(open_idm):
    secret = "a shared secret of more than sixty-four bytes, as HS512 wants one to be"
    idm = open_idm(JWT_SECRET=secret)
    claims = jwt.decode(People(idm).tokens("admin").access_token, options={"verify_signature": False})
    idm.authenticate(jwt.encode(claims, secret, "HS256")).unwrap()
    for key, algorithm in ((None, "none"), (secret, "HS512"), (secret + "x", "HS256")):
        refused(idm.authenticate(jwt.encode(claims, key, algorithm)), Unauthenticated)


def test_an_id_token_needs_the_signature_of_its_provider(configure, connect, realm, monkeypatch):
    realm.visitor = {"sub": "ann-1"}
    browser, sign = connect(app=configure(CREATE_USERS="true").asgi()), realm.sign
    for forge in (
        lambda claims: jwt.encode(claims, None, "none"),
        lambda claims: jwt.encode(claims, realm.client_secret * 4, "HS256"),
        lambda claims: sign(claims, key="stranger", kid=realm.kids[-1]),
    ):
        monkeypatch.setattr(realm, "sign", forge)
        problem(sign_in(browser), 401, "unauthenticated")
    monkeypatch.setattr(realm, "sign", sign)
    assert sign_in(browser).status_code == 303
