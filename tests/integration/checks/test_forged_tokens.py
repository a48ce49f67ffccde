import base64
import hmac
import json
import time

import jwt
import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa

from idm_domain import Unauthenticated
from tests.support.use_cases import PASSWORD, People, refused

SECRET = "a shared secret of more than thirty-two bytes"


@pytest.fixture
def backend():
    return "sqlite"


def unverified(token):
    return jwt.decode(token, options={"verify_signature": False})


def part(value):
    data = value if isinstance(value, bytes) else json.dumps(value).encode()
    return base64.urlsafe_b64encode(data).rstrip(b"=").decode()


def signed_by_hand(header, claims, key):
    body = f"{part(header)}.{part(claims)}"
    return f"{body}.{part(hmac.digest(key, body.encode(), 'sha256'))}"


def test_a_token_that_our_key_did_not_sign_is_refused(idm, people):
    token = people.tokens("admin").access_token
    header, claims = jwt.get_unverified_header(token), unverified(token)
    public = jwt.PyJWK(idm.auth.jwks().unwrap()["keys"][0]).key
    pem = public.public_bytes(serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo)
    stranger = rsa.generate_private_key(65537, 2048)
    strangers_jwk = jwt.algorithms.RSAAlgorithm.to_jwk(stranger.public_key(), as_dict=True)
    forgeries = [
        f"{part(header | {'alg': 'none'})}.{part(claims)}.",
        signed_by_hand(header | {"alg": "HS256"}, claims, pem),
        jwt.encode(claims, stranger, "RS256", {"kid": header["kid"]}),
        jwt.encode(claims, stranger, "RS256", {"kid": "unknown", "jwk": strangers_jwk}),
        f"{part(header)}.{part(claims | {'exp': claims['exp'] + 1})}.{token.rpartition('.')[2]}",
        f"{part(header | {'kid': ['a']})}.{part(claims)}.AAAA",
        f"{part(b'[' * 3000)}.e30.AAAA",
        *("", "..", "\u00e9", "x" * 100_000, None),
    ]
    for forgery in forgeries:
        refused(idm.authenticate(forgery), Unauthenticated)
    idm.authenticate(token).unwrap()


def test_a_token_for_another_issuer_or_audience_is_refused(idm, open_idm):
    for setting in ("IDM_ISSUER", "IDM_AUDIENCE"):
        token = People(open_idm(**{setting: "other"})).tokens("admin").access_token
        refused(idm.authenticate(token), Unauthenticated)


def test_one_kind_of_credential_does_not_pass_as_another(idm, people):
    people.add("jdoe")
    tokens, cookie = people.tokens("jdoe"), idm.auth.login_with_cookie("jdoe", PASSWORD).unwrap()
    for credential in (tokens.refresh_token, "sess" + tokens.refresh_token[3:], "uak" + cookie[4:]):
        refused(idm.authenticate(credential), Unauthenticated)
    for credential in (tokens.access_token, cookie, "ref" + cookie[4:]):
        refused(idm.auth.refresh(credential), Unauthenticated)


def test_with_a_shared_secret_only_hs256_counts(idm, people, open_idm):
    shared = open_idm(JWT_SECRET=SECRET)
    token = People(shared).tokens("admin").access_token
    assert jwt.decode(token, SECRET, ["HS256"], audience="idm")["username"] == "admin"
    assert shared.auth.jwks().unwrap() == {"keys": []}
    refused(idm.authenticate(token), Unauthenticated)
    refused(shared.authenticate(people.tokens("admin").access_token), Unauthenticated)


def test_a_correctly_signed_token_with_a_bad_claim_is_refused(open_idm):
    idm = open_idm(JWT_SECRET=SECRET)
    people = People(idm)
    admin_id = people.login("admin").current_actor()
    people.add("jdoe")
    claims, header = unverified(people.tokens("jdoe").access_token), {"alg": "HS256", "typ": "JWT"}
    wrong = [{name: value} for name in claims for value in ({"a": 1}, [[1]], True)]
    wrong += [{name: None} for name in ("sub", "sid", "exp", "iat", "iss", "aud", "ver")]
    wrong += [{"exp": str(claims["exp"])}, {"exp": 10**30}, {"exp": 1}, {"nbf": int(time.time()) + 3600}]
    wrong += [
        {"iat": int(time.time()) + 3600},
        {"sid": "\x00"},
        {"sid": admin_id},
        {"sub": admin_id, "userId": admin_id},
    ]
    for change in wrong:
        refused(idm.authenticate(signed_by_hand(header, claims | change, SECRET.encode())), Unauthenticated)
    refused(
        idm.authenticate(signed_by_hand(header | {"typ": "id+jwt"}, claims, SECRET.encode())), Unauthenticated
    )
    boasting = signed_by_hand(
        header, claims | {"roles": ["ADMIN"], "permissions": ["USER_READ"]}, SECRET.encode()
    )
    assert not idm.authenticate(boasting).unwrap().can("USER_READ")


def test_a_credential_may_have_8192_characters_and_no_more(open_idm):
    idm = open_idm(JWT_SECRET=SECRET)
    claims = unverified(People(idm).tokens("admin").access_token)
    padded = (  # base64 skips every fourth length, so the header varies too
        jwt.encode(claims | {"more": "x" * length}, SECRET, headers={"more": more})
        for length in range(4500, 6200)
        for more in ("", "x")
    )
    by_length = {len(token): token for token in padded}
    idm.authenticate(by_length[8192]).unwrap()
    refused(idm.authenticate(by_length[min(n for n in by_length if n > 8192)]), Unauthenticated)
